using System.Globalization;
using System.Text;
using GraphColoring.Graphs;
using GraphColoring.IO;
using GraphColoring.Tests.Support;

namespace GraphColoring.Tests.IO;

public class ReadingTests
{
    private static readonly Graph Sample = Generate.Queen(4, 4);

    public static TheoryData<GraphFormat> TellingFormats =>
        [.. Enum.GetValues<GraphFormat>().Except([GraphFormat.Memberships])];

    [Theory]
    [MemberData(nameof(Formats.All), MemberType = typeof(Formats))]
    public void Any_graph_survives_a_round_trip(GraphFormat format) => Make.Graphs(2, 40).ForAll(60, (graph, _) =>
    {
        if (graph.EdgeCount > 0)
        {
            // A first edge may happen to fit as a header, which a self-loop of zeros never does.
            string text = (format == GraphFormat.EdgeList ? "0 0\n" : "") + Formats.Write(graph, format);
            Assert.Equal(
                Formats.Spell(graph), Scratch.Read(text, Formats.FileName(format), Formats.Options(format)).Edges());
        }
    });

    [Theory]
    [MemberData(nameof(Formats.All), MemberType = typeof(Formats))]
    public void A_file_as_people_save_it_reads_like_a_clean_one(GraphFormat format)
    {
        string text = Formats.Write(Sample, format);
        foreach (string spelled in (string[])[text, text.Replace("\n", "\r\n"), text.Replace('\n', '\r'),
            text.TrimEnd(), text.Replace("\n", " \t\n")])
        {
            foreach (Encoding encoding in (Encoding[])[new UTF8Encoding(false), new UTF8Encoding(true),
                Encoding.Unicode, Encoding.BigEndianUnicode, new UnicodeEncoding(false, false)])
            {
                byte[] bytes = [.. encoding.Preamble, .. encoding.GetBytes(spelled)];
                Assert.All((byte[][])[bytes, Formats.Gzip(bytes)], saved =>
                {
                    GraphFile file = Formats.Read(saved, Formats.FileName(format), Formats.Options(format));
                    Assert.Equal(Formats.Spell(Sample), file.Edges());
                    Assert.Equal(format, file.Format);
                    Assert.Empty(file.Warnings);
                });
            }
        }
    }

    [Theory]
    [MemberData(nameof(TellingFormats))]
    public void The_content_tells_the_format(GraphFormat format) =>
        Assert.Equal(Formats.Spell(Sample), Scratch.Read(Formats.Write(Sample, format)).Edges());

    [Theory]
    [InlineData(GraphFormat.Dimacs)]
    [InlineData(GraphFormat.MatrixMarket)]
    [InlineData(GraphFormat.EdgeList)]
    public void Lines_of_all_lengths_are_read_across_many_buffers(GraphFormat format)
    {
        Graph graph = Generate.PreferentialAttachment(30_000, 3, seed: 1).Renumbered(1);
        Assert.Equal(Formats.Spell(graph), Scratch.Read(Formats.Write(graph, format).Replace("7\n", "7\r\n")
            .Replace("3\n", "3 \n")).Edges());
    }

    [Fact]
    public void Numbers_of_every_length_keep_their_spelling()
    {
        string[] names = [.. Enumerable.Range(1, 20)
            .SelectMany(digits => (string[])["98765432109876543210"[..digits], "01234567890123456789"[..digits],
            $"{"98765432109876543210"[..digits]}:"])];
        GraphFile file = Scratch.Read(
            string.Concat(names.Zip(names.Skip(1), (first, second) => $"{first} {second}\n")), "ids.edges");
        Assert.Equal(names, file.Problem.Vertices);
    }

    [Fact]
    public void Binary_DIMACS_survives_a_round_trip() =>
        Make.Graphs(1, 40).ForAll(
            60, (graph, _) => Assert.Equal(Formats.Spell(graph), Formats.Read(Formats.BinaryDimacs(graph)).Edges()));

    [Theory]
    [InlineData("x", "p edge 3 1\ne 1 2\n", 3, "1-2", null)]
    [InlineData("x.b", "C note\n\nP  EDGES\t3 4\nE 1 2\ne 2 3\n", 3, "1-2 2-3", null)]
    [InlineData("x", "p col 3 9\ne 1 2\ne 2 1\n", 3, "1-2", "cut off")]
    [InlineData("x", "p band 2 2\ne 1 1\ne 1 2\n", 2, "1-2", "1 self-loop")]
    [InlineData("x", "p edge 2 1\ne 1 2 7\n", 2, "1-2", "weights of edges")]
    [InlineData("x", "p edge 2 1\nn 1 5\ne 1 2\n", 2, "1-2", "--file-weights")]
    [InlineData(
        "x.mtx", "%%MatrixMarket matrix coordinate real general\n% note\n3 3 2\n1 2 -1.5e3\n2 1 4\n", 3, "1-2", null)]
    [InlineData("x.graph", "% note\n3 1\n\n3\n2\n", 3, "2-3", null)]
    [InlineData("x.graph", "2 1 110 2\n9 8 7 2\n9 8 7 1\n", 2, "1-2", "weights")]
    [InlineData("x", "# note\n10\t500\t0.5\n500\t7\t1.5\n", 3, "10-500 500-7", null)]
    [InlineData("x.edges", "4 3\n11 12\n12 13\n13 14\n", 4, "11-12 12-13 13-14", "as a header")]
    [InlineData("x", "Weight;Target;Source\n1,5;\"b;c\";a\n", 2, "a-b;c", null)]
    [InlineData("x.csv", "My network\nSource,Target\n\"a,b\",c\n\n,\n", 2, "a,b-c", "title")]
    [InlineData("x.csv", "Source,Target\na b,c\n\"a  b \",c\n", 3, "a  b -c a b-c", "only in blanks")]
    [InlineData("x.csv", "Source,Target\na b,c\na\u00A0b,c\n", 3, "a b-c a\u00A0b-c", "only in blanks")]
    [InlineData("x.graph", "7 8\n8 9\n", 3, "7-8 8-9", "not valid as METIS")]
    [InlineData("x.csv", "a,b\nb,c\n", 3, "a-b b-c", null)]
    [InlineData("x", "p edge 2 1\nd 2 L2\nv 0.1 0.2\nx MINLENGTH 0.5\ne 1 2\n", 2, "1-2", null)]
    [InlineData("x", "%%MatrixMarket matrix coordinate unsigned-integer symmetric\n2 2 1\n2 1 7\n", 2, "1-2", null)]
    [InlineData(
        "x", "a b {'weight': 2, 'kind': 'x'}\nb c {}\nc a {'weight': 1, 'kind': 'y'}\n", 3, "a-b a-c b-c", null)]
    [InlineData("x", "a b\nb\u00A0c\n", 3, "a-b b-c", null)]
    [InlineData("x.stu", "a b\u00A0c d\n", 3, "a-b\u00A0c a-d b\u00A0c-d", "no-break")]
    [InlineData("x.edgelist", "New York\tOslo\t{}\nOslo\tNew Delhi\t{}\n", 3, "New Delhi-Oslo New York-Oslo", null)]
    [InlineData("x.edgelist", "a b\nb c\nNew York b\n", 5, "New-York a-b b-c", "more names")]
    [InlineData("x.adjlist", "#make.py\n# GMT\n# \na,b,c\nb\nc\n", 3, "a-b a-c", null)]
    [InlineData("x.adjlist", "a a\tb\nb\n", 2, "a a-b", null)]
    [InlineData("x.adjlist", "a: b, c\nb: c\nd:\n", 4, "a-b a-c b-c", null)]
    [InlineData("x.adjlist", "a -> b c\nb -> c\n", 3, "a-b a-c b-c", null)]
    [InlineData("x.adjlist", "a,\"['b', 'c']\"\nb,[]\nc,\"['a']\"\n", 3, "a-b a-c", null)]
    [InlineData("x", "u v\n1 2\n2 3\n", 3, "1-2 2-3", "header")]
    [InlineData("x.stu", "01 1 001\n5\n", 4, "001-01 001-1 01-1", null)]
    public void Known_habits_are_understood(string name, string text, int vertices, string edges, string? warning)
    {
        GraphFile file = Scratch.Read(text, name);
        Assert.Equal((vertices, edges), (file.Problem.Vertices.Count, string.Join(' ', file.Edges())));
        Assert.Equal(warning is null ? 0 : 1, file.Warnings.Count);
        Assert.All(file.Warnings, given => Assert.Contains(warning!, given));
    }

    [Fact]
    public void Names_that_were_split_inside_brackets_get_a_warning() => Assert.Contains(
        Scratch.Read("(0, 0) (0, 1)\n(0, 1)\n", "x.adjlist").Warnings, warning => warning.Contains("brackets"));

    [Theory]
    [InlineData(GraphFormat.Gexf, "<?xml version='1.0'?>\n")]
    [InlineData(GraphFormat.Dot, "// A note\n")]
    [InlineData(GraphFormat.Gml, "Version 1\n")]
    [InlineData(GraphFormat.NodeLinkJson, "// A note\n")]
    public void A_graph_on_one_long_line_is_recognized(GraphFormat format, string firstLine)
    {
        Graph graph = Generate.PreferentialAttachment(5_000, 3, seed: 1);
        GraphFile file = Scratch.Read(firstLine + Formats.Write(graph, format).Replace('\n', ' '));
        Assert.Equal((format, graph.EdgeCount), (file.Format, file.Problem.Graph.EdgeCount));
    }

    [Fact]
    public void Zeros_after_gzip_are_padding_and_anything_else_is_damage()
    {
        byte[] whole = [.. Formats.Gzip("p edge 3 2\ne 1 2\n"u8.ToArray()), .. Formats.Gzip("e 2 3\n"u8.ToArray())];
        foreach (int zeros in (int[])[1, 2, 7, 512, 8192, 200_000])
        {
            Assert.Equal(["1-2", "2-3"], Formats.Read([.. whole, .. new byte[zeros]]).Edges());
            Assert.Throws<InputException>(() => Formats.Read([.. whole[..^9], .. new byte[zeros]]));
            Assert.Throws<InputException>(() => Formats.Read([.. whole, .. new byte[zeros], .. whole]));
        }
    }

    [Fact]
    public void Windows_1252_gives_the_same_names_as_UTF_8() =>
        Assert.Equal(["Zoë", "€uro"], Formats.Read([.. "Source,Target\nZo"u8, 0xEB, (byte)',', 0x80, .. "uro\n"u8])
            .Problem.Vertices);

    [Theory]
    [InlineData("x.csv", ",")]
    [InlineData("x.edges", " ")]
    public void Mixed_encodings_get_a_warning(string name, string separator) =>
        Assert.Contains(
            Formats.Read([.. Encoding.UTF8.GetBytes($"a{separator}Zoë\nb{separator}Zo"), 0xEB], name).Warnings,
            warning => warning.Contains("mixes"));

    [Fact]
    public void Allowed_colors_of_a_DIMACS_file_are_honored() =>
        Assert.Equal([4, 1], Scratch.Read("p edge 2 1\ne 1 2\nf 1 2 5\nf 2 2\n").Problem.Solve().Colors.Values);

    [FactWithData(PublicData.Files)]
    public void Every_real_file_reads_at_its_true_size() =>
        Assert.All(PublicData.Index(PublicData.Files).Where(row => row["edges"] != ""), row =>
            AssertSize(PublicData.Files, row));

    [FactWithData(PublicData.Graphs)]
    public void Every_public_graph_reads_at_its_true_size_and_is_colored_honestly() =>
        Assert.All(PublicData.Index(PublicData.Graphs), row =>
    {
        Graph graph = AssertSize(PublicData.Graphs, row);
        ColoringResult<int> result = graph.Solve(Presets.Auto(), Make.Budget(20_000));
        int known = int.Parse(row["best_known"], CultureInfo.InvariantCulture);
        Assert.True(result.LowerBound <= known && result.ColorCount >= known, $"{row["graph"]}: {result}");
    });

    [FactWithData(PublicData.Files)]
    public void The_quasigroup_is_completed_within_its_lists()
    {
        string path = PublicData.PathOf(PublicData.Files, "qwhdec.order5.holes10.1.col");
        ColoringResult<string> result = GraphFile.Read(path).Problem.Solve();
        Assert.Equal(5, result.ColorCount);
        Assert.All(File.ReadLines(path).Where(line => line.StartsWith('f')).Select(line => line.Split(' ')), list =>
            Assert.Contains($"{result[list[1]] + 1}", list[2..]));
    }

    [FactWithData(PublicData.Files)]
    public void A_rectangular_matrix_has_columns_to_color()
    {
        string path = PublicData.PathOf(PublicData.Files, "jac_pat.mtx");
        Assert.Contains("columns", Assert.Throws<InputException>(() => GraphFile.Read(path)).Message);
        ColoringResult<string> result = GraphFile.Read(path, new ReadOptions { AsColumns = true }).Problem.Solve();
        string[][] entries = [.. File.ReadLines(path).Where(line => line is not ['%', ..]).Skip(1)
            .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries))];
        Assert.Equal(43, result.Colors.Count);
        Assert.Distinct(entries.Select(entry => (entry[0], result[entry[1]])));
    }

    private static Graph AssertSize(string folder, Dictionary<string, string> row)
    {
        Graph graph = GraphFile.Read(PublicData.PathOf(folder, row["file"])).Problem.Graph;
        Assert.Equal((row["vertices"], row["edges"]), ($"{graph.VertexCount}", $"{graph.EdgeCount}"));
        return graph;
    }
}
