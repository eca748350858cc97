namespace GraphColoring.IO.Formats;

/// <summary>The names of a file's vertices, which can also be looked up.</summary>
internal interface IVertexNames : IReadOnlyList<string>
{
    /// <summary>The vertex that a name stands for, or -1.</summary>
    int Find(string name);
}
