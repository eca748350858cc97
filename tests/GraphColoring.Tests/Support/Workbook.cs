using System.IO.Compression;
using System.Security;
using System.Text;

namespace GraphColoring.Tests.Support;

/// <summary>
/// Writes the least that makes an Excel workbook. A sheet is given as lines with commas between the cells.
/// </summary>
internal static class Workbook
{
    private const string Schemas = "http://schemas.openxmlformats.org";
    private const string Main =
        $"xmlns='{Schemas}/spreadsheetml/2006/main'", Relations = $"{Schemas}/officeDocument/2006/relationships";

    public static byte[] Of(params (string Name, string Rows)[] sheets) => Of(part => part, sheets);

    /// <summary>The same, with each part of the archive passed through a function.</summary>
    public static byte[] Of(Func<byte[], byte[]> change, params (string Name, string Rows)[] sheets)
    {
        using var packed = new MemoryStream();
        using (var archive = new ZipArchive(packed, ZipArchiveMode.Create))
        {
            void Add(string path, string xml)
            {
                ZipArchiveEntry entry = archive.CreateEntry(path);
                entry.LastWriteTime = new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero);
                using Stream part = entry.Open();
                part.Write(change(Encoding.UTF8.GetBytes(xml)));
            }

            string list = string.Concat(
                sheets.Select((sheet, index) => $"<sheet name='{sheet.Name}' sheetId='{index + 1}' r:id='s{index}'/>"));
            string links = string.Concat(sheets.Select((_, index) => $"<Relationship Id='s{index}' "
                + $"Type='{Relations}/worksheet' Target='worksheets/{index}.xml'/>"));
            Add("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets>{list}</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='{Schemas}/package/2006/relationships'>{links}</Relationships>");
            foreach ((int index, (_, string rows)) in sheets.Index())
            {
                string data = string.Concat(rows.Split('\n').Select(Row));
                Add($"xl/worksheets/{index}.xml", $"<worksheet {Main}><sheetData>{data}</sheetData></worksheet>");
            }
        }

        return packed.ToArray();
    }

    private static string Row(string line, int index)
    {
        string Place(int column) => $"{(char)('A' + column)}{index + 1}";
        string cells = string.Concat(line.Split(',').Select((text, column) => Cell(text, Place(column))));
        return $"<row r='{index + 1}'>{cells}</row>";
    }

    private static string Cell(string text, string place) => text.Length == 0 ? ""
        : text[0] == '=' ? $"<c r='{place}'><f>{text[1..]}</f><v/></c>"
        : text is ['#', .., '!'] ? $"<c r='{place}' t='e'><v>{text}</v></c>"
        : text.All(letter => char.IsAsciiDigit(letter) || letter == '.') ? $"<c r='{place}'><v>{text}</v></c>"
        : $"<c r='{place}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>";
}
