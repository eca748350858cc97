using System.Text.RegularExpressions;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>
/// Reads the nodes and edges of GEXF, of any version. Direction and time are ignored, and a hierarchy is flattened.
/// </summary>
internal static partial class GexfReader
{
    public static FileFormat Format { get; } = new(GraphFormat.Gexf, "gexf", [".gexf"], Read)
    {
        IsMarked = sample =>
            sample.First.StartsWith('<') && Root().Match(string.Join('\n', sample.Data)).Groups[1].Value == "gexf",
    };

    private static ColoringProblem<string> Read(Input input)
    {
        using var xml = new XmlElements(input.Lines);
        var nodes = new DeclaredNodes(input);
        bool hasGraph = false;
        xml.Walk("gexf", () =>
        {
            switch (xml.Name)
            {
                case "graph":
                    hasGraph = true;
                    return input.ChoosesNextGraph(xml.Line);
                case "node":
                    nodes.Declare(xml.Required("id"), xml["label"], xml.Line);
                    return true;
                case "edge":
                    (int source, int target) =
                        (nodes.Use(xml.Required("source"), xml.Line), nodes.Use(xml.Required("target"), xml.Line));
                    input.Edges.Add(source, target, input.Edges.Weight(xml["weight"], xml.Line));
                    return false;
                default:
                    return xml.Name is "nodes" or "edges";
            }
        });
        return hasGraph ? nodes.Build() : throw input.Lines.FileError("there is no graph element.");
    }

    [GeneratedRegex(@"<(?:\w+:)?(gexf|graphml)[\s>/]")]
    private static partial Regex Root();
}
