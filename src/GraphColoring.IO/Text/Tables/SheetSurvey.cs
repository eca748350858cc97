using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace GraphColoring.IO.Text.Tables;

/// <summary>
/// What the workbook library does not tell of a sheet: how far its data reaches, as against its formatting, and which
/// formulas have no stored value. Rows and columns count from 1.
/// </summary>
internal sealed class SheetSurvey
{
    private readonly HashSet<(int Row, int Column)> _uncomputed = [];

    public int Rows { get; private set; }

    public int Columns { get; private set; }

    /// <summary>Surveys a sheet by its place in the workbook. A binary workbook gives null.</summary>
    public static SheetSurvey? Of(ZipArchive archive, int sheet)
    {
        XElement? listed = Elements(archive, "workbook.xml", "sheet").ElementAtOrDefault(sheet);
        string? id = listed?.Attributes().FirstOrDefault(attribute => attribute.Name.LocalName == "id")?.Value;
        string? path = Elements(archive, "workbook.xml.rels", "Relationship")
            .FirstOrDefault(link => link.Attribute("Id")?.Value == id)?.Attribute("Target")?.Value;
        using XmlReader? xml = path is null ? null : Open(archive, path.TrimStart('.', '/'));
        return xml is null ? null : new SheetSurvey().Read(xml);
    }

    public bool IsUncomputed(int row, int column) => _uncomputed.Contains((row, column));

    private static XmlReader? Open(ZipArchive archive, string path)
    {
        ZipArchiveEntry? part = archive.Entries.FirstOrDefault(
            entry => $"/{entry.FullName}".Replace('\\', '/').EndsWith($"/{path}", StringComparison.OrdinalIgnoreCase));
        return part is null ? null : XmlReader.Create(part.Open(), new() { CloseInput = true });
    }

    private static XElement[] Elements(ZipArchive archive, string path, string name)
    {
        using XmlReader? xml = Open(archive, path);
        return xml is null ? [] : [.. XDocument.Load(xml).Descendants().Where(item => item.Name.LocalName == name)];
    }

    private SheetSurvey Read(XmlReader xml)
    {
        (int row, int column, string element, string? type) = (0, 0, "", null);
        for (xml.Read(); xml is not { NodeType: XmlNodeType.EndElement, LocalName: "sheetData" } && xml.Read();)
        {
            element = xml.NodeType == XmlNodeType.Element ? xml.LocalName : element;
            switch (xml.NodeType, element)
            {
                case (XmlNodeType.Element, "row"):
                    (row, column) = (int.TryParse(xml["r"], out int number) ? number : row + 1, 0);
                    break;
                case (XmlNodeType.Element, "c"):
                    column = xml["r"]?.Where(char.IsAsciiLetterUpper).Aggregate(0, AddLetter) ?? column + 1;
                    type = xml["t"];
                    break;

                // The library takes the newer errors, such as #SPILL!, for empty cells.
                case (XmlNodeType.Element, "f"):
                case (XmlNodeType.Text, "v") when type == "e":
                    _uncomputed.Add(Reach(row, column));
                    break;

                // The value of a formula that gives text may be empty.
                case (XmlNodeType.Element, "v") when type == "str":
                case (XmlNodeType.Text or XmlNodeType.CDATA, "v" or "t"):
                    _uncomputed.Remove(Reach(row, column));
                    break;
            }
        }

        return this;

        static int AddLetter(int column, char letter) => (26 * column) + letter - 'A' + 1;
    }

    private (int Row, int Column) Reach(int row, int column)
    {
        (Rows, Columns) = (Math.Max(Rows, row), Math.Max(Columns, column));
        return (row, column);
    }
}
