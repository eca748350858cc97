namespace GraphColoring.Kernels;

/// <summary>Giving a vertex a color, and what that adds to the cost.</summary>
internal readonly record struct Move(int Vertex, int Color, int Delta)
{
    public static Move None => new(-1, -1, int.MaxValue);

    public bool Exists => Vertex >= 0;
}
