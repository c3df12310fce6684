using System.Globalization;

namespace Notf.Flags.Scoring;

/// <summary>
/// The text of model.txt, which every run reads. A model is a line with its name and intercept, and then a line for each term, with its
/// features and weights. A blank line parts the models: first that of names, then each round's, case by case.
/// </summary>
internal static class ModelFile
{
    private static readonly string[] Cases = ["row alone", "row beside others", "absent seat alone", "absent seat beside others"];

    public static FlagModel Read(string text)
    {
        var models = Array.ConvertAll(text.ReplaceLineEndings("\n").TrimEnd().Split("\n\n"), ReadModel);
        var rounds = new Round[models.Length / Round.Cases];
        for (var round = 0; round < rounds.Length; round++)
            rounds[round] = new Round(models[(1 + round * Round.Cases)..(1 + (round + 1) * Round.Cases)]);
        return FlagModel.Of(models[0], rounds);
    }

    public static string Write(FlagModel model) => string.Join('\n', model.AllRounds
        .SelectMany((round, number) => round.Models.Select((part, @case) =>
            Text($"{(number < model.Rounds.Length ? $"Round {number + 1}" : "Dirty tables")}, {Cases[@case]}", part)))
        .Prepend(Text("Names", model.Names)));

    private static AdditiveModel ReadModel(string text)
    {
        var lines = Array.ConvertAll(text.Split('\n'), line => line.Split(": "));
        return new AdditiveModel(
            Numbers(lines[0][1])[0], Array.ConvertAll(lines[1..], line => new ModelTerm(line[0].Split(' '), Numbers(line[1]))));
    }

    private static float[] Numbers(ReadOnlySpan<char> text)
    {
        var (numbers, at) = (new float[text.Count(' ') + 1], 0);
        foreach (var number in text.Split(' '))
            numbers[at++] = float.Parse(text[number], CultureInfo.InvariantCulture);
        return numbers;
    }

    private static string Text(string name, AdditiveModel model) =>
        Line(name, [model.Intercept]) + string.Concat(model.Terms.Select(term => Line(string.Join(' ', term.Features), term.Weights)));

    private static string Line(string name, float[] numbers) =>
        $"{name}: {string.Join(' ', numbers.Select(number => number.ToString(CultureInfo.InvariantCulture)))}\n";
}
