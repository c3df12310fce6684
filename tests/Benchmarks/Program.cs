using Notf.Benchmarks;

var benchmarks = typeof(IBenchmark).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(IBenchmark)))
    .Select(type => (IBenchmark)Activator.CreateInstance(type)!)
    .OrderBy(benchmark => benchmark.Name, StringComparer.Ordinal)
    .ToList();

var chosen = benchmarks.FindAll(benchmark => args is ["all"] || args.FirstOrDefault() == benchmark.Name);
if (chosen.Count == 0)
{
    Console.Error.WriteLine("Name a benchmark, or `all`:");
    benchmarks.ForEach(benchmark => Console.Error.WriteLine($"  {benchmark.Name,-14}{benchmark.Description}"));
    return 2;
}

foreach (var benchmark in chosen)
{
    Console.WriteLine($"## {benchmark.Name}: {benchmark.Description}");
    benchmark.Run(args[1..]);
}

return 0;
