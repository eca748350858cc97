using GraphColoring.Tool;

return Cli.Run(args, Terminal.OfProcess());
