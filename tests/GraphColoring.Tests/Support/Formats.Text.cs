using System.Security;
using GraphColoring.Graphs;
using GraphColoring.IO;

namespace GraphColoring.Tests.Support;

/// <summary>
/// Writes graphs in each input format, sharing no code with the readers. The benchmarks use this too.
/// </summary>
internal static partial class Formats
{
    public static string FileName(GraphFormat format) => format switch
    {
        GraphFormat.Dimacs => "graph.col",
        GraphFormat.MatrixMarket => "graph.mtx",
        GraphFormat.Metis => "graph.graph",
        GraphFormat.EdgeList => "graph.edges",
        GraphFormat.Csv => "graph.csv",
        GraphFormat.GraphML => "graph.graphml",
        GraphFormat.Groups => "graph.stu",
        GraphFormat.Neighbors => "graph.adjlist",
        GraphFormat.Graph6 => "graph.g6",
        GraphFormat.Sparse6 => "graph.s6",
        GraphFormat.Pace => "graph.gr",
        GraphFormat.Gml => "graph.gml",
        GraphFormat.Pajek => "graph.net",
        GraphFormat.Dot => "graph.dot",
        GraphFormat.Gexf => "graph.gexf",
        GraphFormat.NodeLinkJson => "graph.json",
        GraphFormat.Gal => "graph.gal",
        GraphFormat.Gwt => "graph.gwt",
        _ => "graph.txt",
    };

    /// <summary>What it takes to read a format from a file of that name. Only memberships must be named.</summary>
    public static ReadOptions Options(GraphFormat format) =>
        new() { Format = format == GraphFormat.Memberships ? format : null };

    /// <summary>The graph with its vertices named from 1.</summary>
    public static string Write(Graph graph, GraphFormat format)
    {
        string Lines(Func<int, int, string> line) =>
            string.Concat(graph.Edges().Select(edge => line(edge.Second + 1, edge.First + 1) + "\n"));
        IEnumerable<int> vertices = Enumerable.Range(0, graph.VertexCount);
        string Nodes(Func<int, string> line) => string.Concat(vertices.Select(vertex => line(vertex + 1) + "\n"));
        IEnumerable<int> Neighbors(int vertex) => graph.Neighbors(vertex - 1).ToArray().Select(other => other + 1);
        return format switch
        {
            GraphFormat.Dimacs => $"p edge {graph.VertexCount} {graph.EdgeCount}\n{Lines((a, b) => $"e {b} {a}")}",
            GraphFormat.MatrixMarket =>
                $"%%MatrixMarket matrix coordinate pattern symmetric\n{graph.VertexCount} {graph.VertexCount} "
                    + $"{graph.EdgeCount}\n{Lines((a, b) => $"{a} {b}")}",
            GraphFormat.Metis =>
                $"{graph.VertexCount} {graph.EdgeCount}\n{Nodes(a => string.Join(' ', Neighbors(a)))}",
            GraphFormat.Csv => $"Source,Target\n{Lines((a, b) => $"{a},{b}")}",
            GraphFormat.GraphML => GraphML([.. vertices.Select(vertex => $"{vertex + 1}")], graph.Edges()),
            GraphFormat.Memberships => $"student,exam\n{Lines((a, b) => $"s{a}-{b},{a}\ns{a}-{b},{b}")}",
            GraphFormat.Neighbors =>
                Nodes(a => string.Join(' ', Neighbors(a).Prepend(a))),
            GraphFormat.AdjacencyMatrix => $",{string.Join(',', vertices.Select(vertex => vertex + 1))}\n"
                + Nodes(
                    a => string.Join(',', vertices.Select(other => graph.HasEdge(a - 1, other) ? 1 : 0).Prepend(a))),
            GraphFormat.Graph6 =>
                Letters(graph, vertices.SelectMany(high => vertices.Take(high).Select(low => graph.HasEdge(low, high))),
                    '0'),
            GraphFormat.Sparse6 => $":{Letters(graph, SparseBits(graph), '1')}",
            GraphFormat.Pace => $"c a graph\np tw {graph.VertexCount} {graph.EdgeCount}\n{Lines((a, b) => $"{a} {b}")}",
            GraphFormat.Gml =>
                $"graph [\n{Nodes(a => $"node [ id {a + 7} label \"{a}\" ]")}"
                + $"{Lines((a, b) => $"edge [ source {a + 7} target {b + 7} ]")}]\n",
            GraphFormat.Pajek =>
                $"*Vertices {graph.VertexCount}\n{Nodes(a => $"{a} \"{a}\" 0.1 0.2")}"
                + $"*Edges\n{Lines((a, b) => $"{a} {b} 1")}",
            GraphFormat.Dot =>
                $"graph g {{\n{Nodes(a => $"n{a} [label=\"{a}\"];")}{Lines((a, b) => $"n{a} -- {{ n{b} }}")}}}\n",
            GraphFormat.Gexf =>
                $"<gexf>\n<graph><nodes>\n{Nodes(a => $"<node id='n{a}' label='{a}'/>")}</nodes><edges>\n"
                + $"{Lines((a, b) => $"<edge source='n{a}' target='n{b}'/>")}</edges></graph></gexf>\n",
            GraphFormat.NodeLinkJson => $"{{\"nodes\": [\n{Nodes(a => $"{{\"id\": {a}}},").TrimEnd(',', '\n')}],\n"
                + $"\"links\": [{Lines((a, b) => $"{{\"source\": {a}, \"target\": {b}}},").TrimEnd(',', '\n')}]}}\n",
            GraphFormat.Gal =>
                $"{graph.VertexCount}\n{Nodes(a => $"{a} {graph.Degree(a - 1)}\n{string.Join(' ', Neighbors(a))}")}",
            GraphFormat.Gwt => $"0 {graph.VertexCount} map id\n{Lines((a, b) => $"{a} {b} 0.5\n{b} {a} 0.5")}",
            _ => Lines((a, b) => $"{a} {b}"),
        };
    }

    public static string GraphML(string[] names, IEnumerable<(int First, int Second)> edges) =>
        "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n<graph edgedefault=\"undirected\">\n"
        + string.Concat(names.Select(name => $"<node id=\"{SecurityElement.Escape(name)}\"/>\n"))
        + string.Concat(edges.Select(edge => $"<edge source=\"{SecurityElement.Escape(names[edge.First])}\" "
            + $"target=\"{SecurityElement.Escape(names[edge.Second])}\"/>\n"))
        + "</graph>\n</graphml>\n";

    // Up to 258,047 vertices.
    private static string Letters(Graph graph, IEnumerable<bool> bits, char padding)
    {
        int count = graph.VertexCount;
        int[] size = count < 63 ? [count] : [63, count >> 12, (count >> 6) & 63, count & 63];
        IEnumerable<int> edges = bits.Select(bit => bit ? '1' : '0').Chunk(6)
            .Select(six => Convert.ToInt32(new string(six).PadRight(6, padding), 2));
        return $"{string.Concat(size.Concat(edges).Select(value => (char)(63 + value)))}\n";
    }

    // The last jump, to the last vertex, keeps the padding from being read as an edge.
    private static IEnumerable<bool> SparseBits(Graph graph)
    {
        int width = (int)Math.Ceiling(Math.Log2(graph.VertexCount)), current = 0;
        var numbers = new List<int>();
        foreach ((int low, int high) in graph.Edges().OrderBy(edge => edge.Second))
        {
            numbers.AddRange(high > current ? [current = high, low] : [low]);
        }

        numbers.AddRange(current < graph.VertexCount - 1 ? [graph.VertexCount - 1] : []);
        return numbers.SelectMany(
            number => Enumerable.Range(0, width + 1).Select(bit => ((number >> (width - bit)) & 1) == 1));
    }
}
