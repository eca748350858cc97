using System.Text.RegularExpressions;
using GraphColoring.IO.Text;
using GraphColoring.IO.Text.Tables;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Reads the nodes and edges of GEXF, of any version. Direction and time are ignored, and a hierarchy is flattened.
/// </summary>
internal sealed partial class GexfReader(Input input, XmlElements xml)
{
    private readonly DeclaredNodes _nodes = new(input);
    private readonly EdgeCollector _edges = input.Edges;

    // The ids of the attributes that hold an edge's weight. Gephi uses the first without declaring it.
    private readonly HashSet<string> _weightIds = ["weight"];
    private string? _defaultWeight;
    private bool _hasGraph;

    // The edge whose attributes may follow, and its largest weight so far, since a weight may change over time.
    private (int Place, double Weight) _edge = (-1, 0);

    public static FileFormat Format { get; } = new(GraphFormat.Gexf, "gexf", [".gexf"], Read)
    {
        IsMarked = sample =>
            sample.First.StartsWith('<') && Root().Match(string.Join('\n', sample.Data)).Groups[1].Value == "gexf",
    };

    private static ColoringProblem<string> Read(Input input)
    {
        using var xml = new XmlElements(input.Lines);
        var reader = new GexfReader(input, xml);
        xml.Walk("gexf", reader.Visit);
        return reader._hasGraph ? reader._nodes.Build() : throw input.Lines.FileError("there is no graph element.");
    }

    [GeneratedRegex(@"<(?:\w+:)?(gexf|graphml)[\s>/]")]
    private static partial Regex Root();

    private bool Visit()
    {
        switch (xml.Name)
        {
            case "graph":
                _hasGraph = true;
                return input.ChoosesNextGraph(xml.Line);
            case "node":
                _nodes.Declare(xml.Required("id"), xml["label"], xml.Line);
                _edge = (-1, 0);
                return true;
            case "edge":
                int source = _nodes.Use(xml.Required("source"), xml.Line);
                int target = _nodes.Use(xml.Required("target"), xml.Line);
                _edge = (_edges.AddOpen(source, target, _edges.Weight(xml["weight"] ?? _defaultWeight, xml.Line)), 0);
                return xml["weight"] is null;
            case "attributes":
                return _edges.KeepsWeights && xml["class"] == "edge";
            case "attribute" when Headings.IsWeight(xml["title"] ?? xml["id"] ?? ""):
                _weightIds.Add(xml.Required("id"));
                return true;
            case "default":
                _defaultWeight = xml.ReadText();
                return false;
            case "attvalue" when _weightIds.Contains(xml["for"] ?? xml["id"] ?? ""):
                _edge.Weight = Math.Max(_edge.Weight, _edges.Weight(xml["value"], xml.Line));
                _edges.Reweigh(_edge.Place, _edge.Weight);
                return false;
            default:
                return xml.Name is "nodes" or "edges" || (xml.Name == "attvalues" && _edge.Place >= 0);
        }
    }
}
