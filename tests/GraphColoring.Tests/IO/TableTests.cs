using System.Text;
using System.Text.Json.Nodes;
using GraphColoring.IO;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.IO;

public class TableTests
{
    [Theory]
    [InlineData("student,exam\nann,a\nbob,b\nann,b\nbob,c\ncy,d\nann,a\n", GraphFormat.Memberships, null, 4, "a-b b-c")]
    [InlineData("Term,Kurs,Wer\n1,a,ann\n1,b,ann\n2,c,bob\n", GraphFormat.Memberships, "wer,Kurs", 3, "a-b")]
    [InlineData("a,b,c\nc d,a,\ne,,\n", GraphFormat.Groups, null, 5, "a-b a-c a-c d b-c")]
    [InlineData("who,first,second\nann,a,b\nbob,b,c\n", GraphFormat.Groups, "first,second", 3, "a-b b-c")]
    [InlineData("a,b,c\nb,a\nd\n", GraphFormat.Neighbors, null, 4, "a-b a-c")]
    [InlineData("from_code,x,to_code\nNA,1,ZA\nZA,2,BW\nAQ,3,\n", null, "1,3", 4, "BW-ZA NA-ZA")]
    [InlineData("\n,,\n,Source,Target\n,a,b\n", null, null, 2, "a-b")]
    [InlineData("Source,From,To\nweb,a,b\n", null, null, 2, "a-b")]
    [InlineData("source_id,source_name,target_name,target_id\n1,ann,bob,2\n", null, null, 2, "1-2")]
    [InlineData("0,1,0\n1,1,1\n0,1,0\n", null, null, 3, "1-2 2-3")]
    [InlineData("0,2.5,0,\n2.5,0,7,\n0,7,0,\n", null, null, 3, "1-2 2-3")]
    [InlineData(",a,b\na,0,1\nb,1,0\n", null, null, 2, "a-b")]
    [InlineData("Exam,a,b,c\nc,,x,\na,,3,\nb,3,,x\n", null, null, 3, "a-b b-c")]
    [InlineData("a,b,c\n0,1,0\n1,0,1\n0,1,0\n", null, null, 3, "a-b b-c")]
    [InlineData("a,0,1,0\nb,1,0,1\nc,0,1,0\n", null, null, 3, "a-b b-c")]
    [InlineData("a,b,c\na,0,1,0\nb,1,0,1\nc,0,1,0\n", null, null, 3, "a-b b-c")]
    [InlineData(",0,1,2\n0,0,1,0\n1,1,0,1\n2,0,1,0\n", null, null, 3, "0-1 1-2")]
    [InlineData("0,1,2\n0,1,0\n1,0,1\n0,1,0\n", null, null, 3, "0-1 1-2")]
    [InlineData(",V1,V2,V3\n1,0,1,0\n2,1,0,1\n3,0,1,0\n", null, null, 3, "V1-V2 V2-V3")]
    [InlineData(",a,b,c\na,NA,1,NA\nb,1,NA,2\nc,inf,2,NA\n", null, null, 3, "a-b b-c")]
    [InlineData(",a.a,X2b,c\na a,0,1,0\n2b,1,0,1\nc,0,1,0\n", null, null, 3, "2b-a a 2b-c")]
    [InlineData("0,1,2,3,4\n1,0,1,0,0\n2,1,0,0,0\n3,0,0,0,1\n4,0,0,1,0\n", null, null, 4, "1-2 3-4")]
    [InlineData(",0,1\n0,5,6\n1,6,7\n", null, "2,3", 3, "5-6 6-7")]
    [InlineData("0,1\n1,0\n", GraphFormat.AdjacencyMatrix, null, 2, "1-2")]
    public void A_shape_reads_alike_from_any_source(
        string rows, GraphFormat? format, string? columns, int vertices, string edges)
    {
        var options = new ReadOptions { Format = format, Columns = columns?.Split(',') };
        GraphFile[] files =
        [
            Scratch.Read(rows, "x.csv", options), Scratch.Read(rows.Replace(',', ';'), "x", options),
            Scratch.Read(rows.Replace(',', '\t'), "x.tsv", options), Formats.Read(
                Workbook.Of(("Data", rows)), "x", options),
        ];
        Assert.All(files, file => Assert.Equal((vertices, edges),
            (file.Problem.Vertices.Count, string.Join(' ', file.Edges()))));
        Assert.All(files, file => Assert.All(file.Warnings, warning => Assert.Contains("without an edge", warning)));
    }

    [Theory]
    [InlineData("0 1 0 \n1 0 1 \n0 1 0 \n", "1-2 2-3")]
    [InlineData("0;0,5;0\n0,5;0;1,5\n0;1,5;0\n", "1-2 2-3")]
    [InlineData("\ta\tb\tc\na\t\t1\t\nb\t1\t\t1\nc\t\t1\t\n", "a-b b-c")]
    [InlineData("\"a a\" \"b\" \"c\"\n\"a a\" 0 1 0\n\"b\" 1 0 1\n\"c\" 0 1 0\n", "a a-b b-c")]
    [InlineData("Source,Target,Days (a;b)\nann,bob,red;blue\nbob,cy,red;green\n", "ann-bob bob-cy")]
    [InlineData("Lee, Ann;Ray, Bob\nRay, Bob;Cy, Do\n", "Cy, Do-Ray, Bob Lee, Ann-Ray, Bob")]
    [InlineData("a,b,2\nb,c,1\n", "a-b b-c")]
    public void The_separator_is_found(string text, string edges)
    {
        GraphFile file = Scratch.Read(text);
        Assert.Equal(edges, string.Join(' ', file.Edges()));
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData("x", "ann a\nann b\nbob b\n", "--format memberships", "a-ann ann-b b-bob")]
    [InlineData("x.stu", "s1 a\ns1 b\n", "--format memberships", "a-s1 b-s1")]
    [InlineData("x.csv", "ann,a\nann,b\n", "--format memberships", "a-ann ann-b")]
    [InlineData("x.csv", "a,b\nb,c,d\n", "--format groups", "a-b b-c")]
    [InlineData("x.csv", "1,2,3\n2,3,4\n", "--format neighbors", "1-2 2-3")]
    [InlineData("x.csv", "1,2,3,4\n2,3,1,1\n3,1,5,5\n1,3,2,2\n", "--format matrix", "1-2 1-3 2-3")]
    [InlineData("x.csv", "From,To,Source,Target\n1,2,a,b\n", "--columns", "1-2")]
    [InlineData("x.csv", "1,2,3;4\n2,3,5;6\n", "sep=;", "1-2 2-3")]
    [InlineData("x.csv", "Source,Target\n##dev,ann\nann,bob\n", "comment", "ann-bob")]
    [InlineData("x.csv", "Source,Target\nann,bob\n% done,ann\n", "comment", "ann-bob")]
    public void A_doubtful_reading_names_the_way_out(string name, string text, string advice, string edges)
    {
        GraphFile file = Scratch.Read(text, name);
        Assert.Equal(edges, string.Join(' ', file.Edges()));
        Assert.Contains(file.Warnings, warning => warning.Contains(advice));
    }

    [Theory]
    [InlineData("exam,student\na,ann\na,bob\nb,ann\n", GraphFormat.Memberships, "--columns 2,1", "ann-bob")]
    [InlineData("who,exam\n1,\"a, b\"\n2,a\n2,b\n", GraphFormat.Memberships, "its parts", "a-b")]
    [InlineData("May,\nPick 1,Pick 2\na,b\nb,c\n", GraphFormat.Groups, "as a header", "a-b b-c")]
    [InlineData("Land,Rand\na,b\nb,c\nc,d\nd,a\n", GraphFormat.Groups, "--columns", "Land-Rand a-b a-d b-c c-d")]
    [InlineData("state,borders\na,\"b, c\"\nb,a\n", GraphFormat.Neighbors, "as a header", "a-b a-c")]
    [InlineData("from,to\n1,a,b\n2,b,c\n3,c,d\n4,d,a\n", GraphFormat.Csv, "row numbers", "a-b a-d b-c c-d")]
    public void A_named_shape_still_says_what_it_guessed(string text, GraphFormat format, string advice, string edges)
    {
        GraphFile file = Scratch.Read(text, "x.csv", new() { Format = format });
        Assert.Equal(edges, string.Join(' ', file.Edges()));
        Assert.Contains(file.Warnings, warning => warning.Contains(advice));
    }

    [Fact]
    public void The_manual_goes_from_enrollments_to_a_timetable_in_one_command()
    {
        using var scratch = new Scratch();
        string[] page = File.ReadAllLines(Path.Combine(Child.Repository, "docs/getting-started.md"));
        string[] command = page.First(line => line.StartsWith("graphcolor ", StringComparison.Ordinal)).Split(' ');
        string enrollments = Path.Combine(Child.Repository, command[2]);
        (int code, _, string errors) =
            GraphColor.Run([command[1], enrollments, .. command[3..^1], scratch[command[^1]]]);
        Assert.Equal(0, code);
        Assert.DoesNotContain("warning", errors, StringComparison.OrdinalIgnoreCase);

        static string[][] Rows(string path) => [.. File.ReadLines(path).Skip(1).Select(line => line.Split(','))];
        Dictionary<string, string> slots = Rows(scratch[command[^1]]).ToDictionary(row => row[0], row => row[1]);
        Assert.Distinct(Rows(enrollments).Select(row => (Student: row[0], Slot: slots[row[2]])));
        Assert.Equal(4, slots.Values.Distinct().Count());
    }

    [Theory]
    [InlineData("1,9", "no column '9'")]
    [InlineData("student,room", "'student', 'exam'")]
    [InlineData("1,student", "twice")]
    public void A_wrong_column_is_named(string columns, string cause) => Assert.Contains(
        cause, Assert.Throws<InputException>(() =>
            Scratch.Read("student,exam\nann,a\n", "x.csv", new() { Columns = columns.Split(',') })).Message);

    [Fact]
    public void Words_between_blanks_are_no_CSV() => Assert.Contains("--format edges", Assert.Throws<InputException>(
        () => Scratch.Read("1 2\n2 3\n", "x", new() { Format = GraphFormat.Csv })).Message);

    [Fact]
    public void A_sheet_is_chosen_by_name()
    {
        byte[] book = Workbook.Of(
            ("Empty", ""), ("Cover", "Exams"), ("Fall", "Source,Target\na,b"), ("Spring", "Source,Target\nc,d"));
        Assert.Equal(["a-b"], Formats.Read(book).Edges());
        Assert.Contains("--sheet", Assert.Single(Formats.Read(book).Warnings));
        Assert.Equal(["c-d"], Formats.Read(book, "x", new() { Sheet = "spring" }).Edges());
        Assert.Contains("'Spring'", Assert.Throws<InputException>(() =>
            Formats.Read(book, "x", new() { Sheet = "Winter" })).Message);
    }

    [Fact]
    public void A_workbook_that_unpacks_to_too_much_is_refused()
    {
        (string, string) sheet = ("Data", "a,b\nb,c");
        byte[] padded = Workbook.Of(part => [.. part, .. Enumerable.Repeat((byte)' ', 1 << 20)], sheet);
        byte[] sparse = Workbook.Of(part => Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(part)
            .Replace("r='2'", "r='1000000'").Replace("B2", "XFD1000000")), sheet);
        Assert.Equal(2, Formats.Read(padded).Problem.Graph.EdgeCount);
        Assert.Contains("--max-unpacked", Assert.Throws<InputException>(() =>
            Formats.Read(padded, "x", new() { MaxUnpackedLength = 1 << 20 })).Message);
        Assert.Contains("--max-unpacked", Assert.Throws<InputException>(() => Formats.Read(sparse)).Message);
    }

    [Theory]
    [InlineData("Source,Target\na,b\nb,#REF!", null, "cell B3 holds the error #REF!")]
    [InlineData("Source,Target\na,b\n=A2,=B2", null, "cell A3 holds a formula")]
    [InlineData("Source,Target\na,#SPILL!", null, "cell B2")]
    [InlineData("0,1,1\n1,0,#DIV/0!\n1,1,0", null, "cell C2 holds the error #DIV/0!")]
    [InlineData("a,b,c\nb,c,=A1", GraphFormat.Groups, "cell C2")]
    [InlineData("student,exam\nann,#REF!", GraphFormat.Memberships, "cell B2")]
    public void A_cell_without_a_value_is_named(string rows, GraphFormat? format, string cause) => Assert.Contains(
        cause, Assert.Throws<InputException>(() =>
            Formats.Read(Workbook.Of(("Cover", "May"), ("Data", rows)), "x", new() { Format = format })).Message);

    [Fact]
    public void A_cell_without_a_value_does_no_harm_where_it_is_not_read() => Assert.Equal(
        ["a-b"], Formats.Read(Workbook.Of(("Data", "Source,Target,Note\na,b,#REF!\n,,=C2"))).Edges());

    [Theory]
    [InlineData("<row r='1048576' s='1'><c r='XFD1048576' s='1'/></row>")]
    [InlineData("<row r='900000'><c r='ZZ900000'><v></v></c></row>")]
    public void Formatting_far_beyond_the_data_is_passed_over(string row)
    {
        byte[] Format(byte[] part) =>
            Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(part).Replace("</sheetData>", $"{row}</sheetData>"));

        Assert.Equal(["a-b", "b-c"], Formats.Read(Workbook.Of(Format, ("Data", "a,b\nb,c"))).Edges());
    }

    [FactWithData(PublicData.Exports)]
    public void Every_export_is_read_at_its_true_size_or_a_message_names_its_flags() =>
        Assert.All(PublicData.Index(PublicData.Exports), row =>
    {
        string[] solve =
            ["solve", PublicData.PathOf(PublicData.Exports, row["file"]), "--json", "--algorithm", "greedy"];
        string[] flags = row["flags"].Split(' ', StringSplitOptions.RemoveEmptyEntries);
        JsonNode result = JsonNode.Parse(GraphColor.Run([.. solve, .. flags]).Output)!;
        Assert.Equal((row["vertices"], row["edges"]), ($"{result["vertices"]}", $"{result["edges"]}"));

        string messages = GraphColor.Run(solve).Errors;
        Assert.All(flags.Chunk(2), flag => Assert.Contains(flag[0] == "--format" ? string.Join(' ', flag) : flag[0],
            messages));
    });
}
