namespace GraphColoring.Search;

/// <summary>Marks a solver that keeps two threads busy, so that a portfolio gives it two in place of running two copies.</summary>
internal interface ITwoThreaded;
