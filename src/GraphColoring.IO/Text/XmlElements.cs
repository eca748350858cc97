using System.Xml;

namespace GraphColoring.IO.Text;

/// <summary>Walks the elements of an XML document. It refuses DTDs and deep nesting, and fetches nothing.</summary>
internal sealed class XmlElements(LineReader lines) : IDisposable
{
    private XmlReader _xml = null!;

    /// <summary>The element's name in lower case, without a prefix.</summary>
    public string Name => _xml.LocalName.ToLowerInvariant();

    public int Depth => _xml.Depth;

    public int Line => ((IXmlLineInfo)_xml).LineNumber;

    public string? this[string attribute] => _xml.GetAttribute(attribute);

    public string Required(string attribute) => this[attribute] ?? throw Error($"the {Name} has no '{attribute}'.");

    public string ReadText() => _xml.ReadString().Trim();

    public InputException Error(string cause) => lines.Error(Line, cause);

    /// <summary>
    /// Visits the format's own elements below the root. A visit returns whether to go into its element.
    /// </summary>
    public void Walk(string root, Func<bool> visit)
    {
        lines.Declared = DeclaredEncoding.OfXml(lines);
        try
        {
            _xml = XmlReader.Create(
                new DecodedLines(lines), new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null });
            if (_xml.MoveToContent() != XmlNodeType.Element || Name != root)
            {
                throw Error($"the root element must be '{root}', not {Words.Quote(_xml.LocalName)}.");
            }

            string space = _xml.NamespaceURI;
            for (int deepestVisited = int.MaxValue; _xml.Read();)
            {
                Nesting.Require(Depth, lines, Line);
                if (_xml.NodeType == XmlNodeType.Element && Depth <= deepestVisited)
                {
                    int depth = Depth;
                    deepestVisited = !IsOwn(root, space) || visit() ? int.MaxValue : depth;
                }
            }
        }
        catch (XmlException exception)
        {
            string cause = exception.Message.Contains("DTD", StringComparison.Ordinal)
                ? "a DTD is not allowed. Remove the DOCTYPE line."
                : $"broken XML. {exception.Message}";
            throw new InputException(
                lines.Name, exception.LineNumber > 0 ? exception.LineNumber : null, cause, exception);
        }
    }

    public void Dispose() => _xml?.Dispose();

    // Programs that add elements to a document often give them no namespace, or give one to them alone.
    private bool IsOwn(string root, string rootSpace)
    {
        string space = _xml.NamespaceURI;
        if (space == rootSpace || space.Length == 0 || space.Contains($"{root}.", StringComparison.Ordinal))
        {
            return true;
        }

        if (Name is "node" or "edge")
        {
            lines.Warn("passed over nodes or edges of another XML namespace.");
        }

        return false;
    }
}
