using Notf.FlagTraining;

// Whether a role that is full of exceptions has a fault is learned from few markets, so each training gives another model.
const int Trainings = 10;
const int MarketsEach = 750;
const int MarketsToAverageOn = 300;

if (args.Length is not (1 or 2))
{
    Console.Error.WriteLine("Usage: dotnet run --project tools/FlagTraining -- src/Flags/Scoring/model.txt [FOLDER]");
    Console.Error.WriteLine("The folder gets each single training and the mean of each half of them, for the benchmark flag-spread.");
    return 2;
}

var models = new List<FlagModel>();
while (models.Count < Trainings)
{
    models.Add(Training.Fit(
        models, models.Count * MarketsEach, MarketsEach, loss => Console.WriteLine($"Training {models.Count + 1} of {Trainings}: {loss}")));
}

Save(args[0], Average([.. models]));
if (args is [_, var folder])
{
    Directory.CreateDirectory(folder);
    foreach (var (number, model) in models.Index())
        Save(Path.Combine(folder, $"single-{number + 1}.txt"), model);
    foreach (var (number, half) in models.Chunk(Trainings / 2).Index())
        Save(Path.Combine(folder, $"half-{number + 1}.txt"), Average(half));
}

return 0;

static FlagModel Average(FlagModel[] models) => Training.Average(
    models, Trainings * MarketsEach, MarketsToAverageOn, loss => Console.WriteLine($"The mean of {models.Length}, on new markets: {loss}"));

static void Save(string path, FlagModel model) => File.WriteAllText(path, ModelFile.Write(model));
