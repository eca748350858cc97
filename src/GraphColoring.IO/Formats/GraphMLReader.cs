using System.Text.RegularExpressions;
using GraphColoring.IO.Text;
using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Reads the nodes and edges of GraphML, under their ids. Direction is ignored, and nested graphs are flattened.
/// </summary>
internal sealed partial class GraphMLReader(Input input, XmlElements xml)
{
    private const int GraphDepth = 1;

    private readonly DeclaredNodes _nodes = new(input);
    private readonly HashSet<string> _weightKeys = [];
    private string? _defaultWeight;
    private bool _hasGraph;

    // The edge whose data may follow.
    private (int Place, int Depth)? _edge;

    public static FileFormat Format { get; } = new(GraphFormat.GraphML, "graphml", [".graphml"], Read)
    {
        IsMarked = sample => XmlStart().IsMatch(sample.First),
        Fits = sample => sample.IsBroken(GraphFormat.GraphML),
    };

    private static ColoringProblem<string> Read(Input input)
    {
        using var xml = new XmlElements(input.Lines);
        var reader = new GraphMLReader(input, xml);
        xml.Walk("graphml", reader.Visit);
        return reader._hasGraph ? reader._nodes.Build() : throw input.Lines.FileError("there is no graph element.");
    }

    [GeneratedRegex(@"^<(\?xml|!--|!DOCTYPE|(\w+:)?graphml)", RegexOptions.IgnoreCase)]
    private static partial Regex XmlStart();

    private bool Visit()
    {
        if (xml.Depth <= _edge?.Depth)
        {
            _edge = null;
        }

        switch (xml.Name)
        {
            case "graph" when xml.Depth == GraphDepth:
                _hasGraph = true;
                return input.ChoosesNextGraph(xml.Line);
            case "hyperedge":
                throw xml.Error("hyperedges are not supported. List their members as groups.");
            case "locator" when xml.Depth <= GraphDepth + 1:
                throw xml.Error(
                    "the graph is only a locator, which points to another file and is never followed. Read that file.");
            case "locator":
                input.Lines.Warn("a locator points to a nested graph in another file. It was not followed, "
                    + "so that part is missing.");
                return false;
            case "node":
                _nodes.Declare(xml.Required("id"), null, xml.Line);
                return true;
            case "edge":
                (int source, int target) =
                    (_nodes.Use(xml.Required("source"), xml.Line), _nodes.Use(xml.Required("target"), xml.Line));
                _edge = (input.Edges.AddOpen(source, target, input.Edges.Weight(_defaultWeight, xml.Line)), xml.Depth);
                return true;
            case "key":
                bool isWeight = xml["for"] is null or "edge" or "all"
                    && Headings.IsWeight(xml["attr.name"] ?? xml["id"] ?? "");
                return isWeight && input.Edges.KeepsWeights && _weightKeys.Add(xml.Required("id"));
            case "default" when _weightKeys.Count > 0:
                _defaultWeight = xml.ReadText();
                return false;
            case "data" when _edge is { } edge && xml.Depth == edge.Depth + 1 && _weightKeys.Contains(xml["key"] ?? ""):
                input.Edges.Reweigh(edge.Place, input.Edges.Weight(xml.ReadText(), xml.Line));
                return false;
            default:
                return xml.Name is not ("data" or "default" or "desc");
        }
    }
}
