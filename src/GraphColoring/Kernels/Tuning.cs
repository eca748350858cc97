namespace GraphColoring.Kernels;

internal static class Tuning
{
    public const int Slack = 140, Fixed = 1, Share = 150;
}
