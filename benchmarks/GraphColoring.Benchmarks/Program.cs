using System.CommandLine;
using System.Globalization;
using BenchmarkDotNet.Running;
using GraphColoring.Benchmarks.Runners;

CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
if (args is ["micro", .. string[] rest])
{
    var summaries = BenchmarkSwitcher.FromAssembly(typeof(Program).Assembly).Run(rest);
    return summaries.Any(summary => summary.HasCriticalValidationErrors) ? 1 : 0;
}

RootCommand root = new("Measures GraphColoring.")
{
    new Command("micro", "BenchmarkDotNet cases. Further arguments go to it, such as --filter '*'."),
    KernelRace.Command(),
    QualityRunner.Command(),
    ScaleRunner.Command(),
    LatencyRunner.Command(),
    RulesRunner.Command(),
    MatrixRunner.Command(),
    StencilRunner.Command(),
};
return root.Parse(args).Invoke();
