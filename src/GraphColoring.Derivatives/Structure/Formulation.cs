namespace GraphColoring.Derivatives.Structure;

/// <summary>A compression problem on integers.</summary>
internal sealed record Formulation(SparseRows Pattern, EntryGraph Graph, Sides Sides, Recovery Recovery)
{
    public bool IsOneSided => Sides is Sides.Columns or Sides.Rows;

    /// <summary>
    /// Whether entries must stand alone. With one side, an entry has one equation, so they always must.
    /// </summary>
    public bool IsDirect => Recovery == Recovery.Direct || IsOneSided;

    /// <summary>
    /// The ways to share a number of products between rows and columns, by rising number of row colors.
    /// </summary>
    public IEnumerable<Palette> Palettes(int products) => Sides switch
    {
        Sides.Both => Enumerable.Range(0, products + 1).Select(rows => new Palette(rows, products - rows)),
        Sides.Rows => [new Palette(products, 0)],
        _ => [new Palette(0, products)],
    };

    /// <summary>The next simpler problems, whose solutions solve this one too.</summary>
    /// <param name="fewerThan">The products to beat. No new graph is built for a problem that plainly cannot.</param>
    public Formulation[] Simpler(int fewerThan) => Sides switch
    {
        _ when !IsDirect => [this with { Recovery = Recovery.Direct }],
        Sides.Both => [this with { Sides = Sides.Columns }, this with { Sides = Sides.Rows }],
        Sides.Symmetric when Graph.MaxDegree(ofRows: false) < fewerThan =>
            [this with { Sides = Sides.Columns, Graph = EntryGraph.OfRowsAndColumns(Pattern) }],
        _ => [],
    };

    /// <summary>Restates a solution of a simpler problem. A symmetric graph keeps only the columns' colors.</summary>
    public Assignment Adopt(Assignment simpler) =>
        simpler.Colors.Length == Graph.VertexCount ? simpler : new(Graph, simpler.Colors[^Graph.VertexCount..]);
}
