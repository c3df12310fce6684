using System.Text.Json;
using Notf.FlagTraining;

// Whether a role that is full of exceptions has a fault is learned from few markets, so a smaller sample gives another model each time.
const int Markets = 8000;

if (args is not [var path])
{
    Console.Error.WriteLine("Usage: dotnet run --project tools/FlagTraining -- src/Flags/Scoring/model.json");
    return 2;
}

Console.WriteLine($"Inventing {Markets} markets");
var markets = Enumerable.Range(0, Markets).AsParallel().AsOrdered().Select(seed => new TrainingMarket(seed)).ToList();
var model = Training.Run(markets, Console.WriteLine);

// A line for each term keeps the file readable, and its changes too.
File.WriteAllText(path, JsonSerializer.Serialize(model, ModelJson.Default.FlagModel).Replace("{\"Features\"", "\n{\"Features\"", StringComparison.Ordinal) + "\n");
return 0;
