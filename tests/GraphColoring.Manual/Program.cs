Type page = typeof(Program).Assembly.GetType($"Manual.Pages.{args[0].Replace("-", "", StringComparison.Ordinal)}Page", throwOnError: true)!;
await (Task)page.GetMethod("Run")!.Invoke(null, null)!;
