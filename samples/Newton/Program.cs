// Solves Bratu's equation, -Δu = λ·exp(u) on the unit square with u = 0 on its border, by Newton's method.
// The Jacobian comes from finite differences, with one evaluation for each color instead of one for each unknown.
using GraphColoring.Derivatives;
using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Double;

const int Side = 60, Unknowns = Side * Side;
const double Lambda = 6, Spacing = 1.0 / (Side + 1), Tolerance = 1e-10;

// Equation i depends on unknown i and on its neighbors in the grid.
int[][] neighbors = [.. Enumerable.Range(0, Unknowns).Select(point => NeighborsOf(point).ToArray())];
int[] rows = [.. neighbors.SelectMany((others, point) => Enumerable.Repeat(point, others.Length + 1))];
int[] columns = [.. neighbors.SelectMany((others, point) => others.Append(point))];
var pattern = SparsityPattern.FromTriplets(Unknowns, Unknowns, rows, columns);
Compression compression = new CompressionProblem(pattern).Solve();

int evaluations = 0;
int steps = 0;
Vector<double> u = new DenseVector(Unknowns);
for (DenseVector residual = Residual(u.AsArray()); residual.L2Norm() > Tolerance; residual = Residual(u.AsArray()))
{
    Console.WriteLine($"Step {++steps}: the residual is {residual.L2Norm():0.0e0}.");
    SparseMatrix jacobian = FiniteDifferences.Forward.Jacobian(Residual, u.AsArray(), compression);
    u -= ConjugateGradients(jacobian, residual);
}

int saved = steps * (Unknowns - compression.Products);
Console.WriteLine($"The solution peaks at {u.Maximum():0.000}.");
Console.WriteLine($"Result: {compression.Products} colors for {Unknowns} unknowns.");
Console.WriteLine($"It took {evaluations} evaluations. Stepping each unknown alone would take {saved} more.");

double[] Residual(double[] values)
{
    evaluations++;
    double Equation(double value, int point) =>
        (4 * value) - neighbors[point].Sum(other => values[other]) - (Spacing * Spacing * Lambda * Math.Exp(value));
    return [.. values.Select(Equation)];
}

static IEnumerable<int> NeighborsOf(int point)
{
    (int y, int x) = Math.DivRem(point, Side);
    (int X, int Y)[] around = [(x - 1, y), (x + 1, y), (x, y - 1), (x, y + 1)];
    return around
        .Where(other => other is { X: >= 0 and < Side, Y: >= 0 and < Side })
        .Select(other => (other.Y * Side) + other.X);
}

// This Jacobian is symmetric and positive definite. Eight digits are as many as the differences give.
static Vector<double> ConjugateGradients(SparseMatrix matrix, Vector<double> target)
{
    (Vector<double> solution, Vector<double> rest, Vector<double> direction) = (0 * target, target, target);
    while (rest.L2Norm() > 1e-8 * target.L2Norm())
    {
        Vector<double> image = matrix * direction;
        double before = rest * rest;
        double length = before / (direction * image);
        solution += length * direction;
        rest -= length * image;
        direction = rest + (rest * rest / before * direction);
    }

    return solution;
}
