using System.Xml;
using GraphColoring.IO.Text;

namespace GraphColoring.IO.Formats;

/// <summary>Reads the nodes and edges of GraphML, under their ids. Direction and data are ignored, and nested graphs are flattened.</summary>
internal sealed class GraphMLReader(LineReader lines, EdgeCollector edges)
{
    private readonly NameTable _names = new(lines, edges);

    // An edge may come before its nodes. These are still owed, with the line that first used each.
    private readonly Dictionary<int, int> _undeclared = [];
    private int _graphs;

    public ColoringProblem<string> Read()
    {
        try
        {
            using var xml = XmlReader.Create(new DecodedLines(lines), new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null });
            if (xml.MoveToContent() != XmlNodeType.Element || !xml.LocalName.Equals("graphml", StringComparison.OrdinalIgnoreCase))
            {
                throw Error(xml, $"the root element must be 'graphml', not {Words.Quote(xml.LocalName)}.");
            }

            for (string space = xml.NamespaceURI; xml.Read();)
            {
                if (xml.NodeType == XmlNodeType.Element && xml.NamespaceURI == space)
                {
                    ReadElement(xml);
                }
            }
        }
        catch (XmlException exception)
        {
            string cause = exception.Message.Contains("DTD", StringComparison.Ordinal) ? "a DTD is not allowed. Remove the DOCTYPE line." : $"broken XML. {exception.Message}";
            throw new InputException(lines.Name, exception.LineNumber > 0 ? exception.LineNumber : null, cause, exception);
        }

        if (_undeclared.Count > 0)
        {
            (int vertex, int line) = _undeclared.MinBy(owed => owed.Value);
            throw new InputException(lines.Name, line, $"an edge uses the node {Words.Quote(_names[vertex])}, which is never declared.");
        }

        return _graphs == 0 ? throw lines.FileError("there is no graph element.") : _names.For(edges.Build());
    }

    private static int Line(XmlReader xml) => ((IXmlLineInfo)xml).LineNumber;

    private InputException Error(XmlReader xml, string cause) => new(lines.Name, Line(xml), cause);

    private void ReadElement(XmlReader xml)
    {
        switch (xml.LocalName.ToLowerInvariant())
        {
            case "graph" when xml.Depth == 1 && ++_graphs > 1:
                throw Error(xml, "there is more than one graph, and it is unclear which to color.");
            case "hyperedge":
                throw Error(xml, "hyperedges are not supported. List their members as groups.");
            case "node":
                int known = _names.Count, vertex = Vertex(xml, "id");
                if (vertex < known && !_undeclared.Remove(vertex))
                {
                    throw Error(xml, $"the node {Words.Quote(_names[vertex])} is declared twice.");
                }

                break;
            case "edge":
                edges.Add(End(xml, "source"), End(xml, "target"));
                break;
        }
    }

    private int End(XmlReader xml, string attribute)
    {
        int known = _names.Count, vertex = Vertex(xml, attribute);
        if (vertex == known)
        {
            _undeclared[vertex] = Line(xml);
        }

        return vertex;
    }

    private int Vertex(XmlReader xml, string attribute) =>
        _names.Number(xml.GetAttribute(attribute) ?? throw Error(xml, $"the {xml.LocalName} has no '{attribute}'."));
}
