namespace Notf.Flags.Adjusting;

/// <summary>A row, present or absent, that may become a flag, with the evidence that was added to the model's.</summary>
internal sealed class Suspect(FlagKind kind, Triple row, double logOdds)
{
    public FlagKind Kind => kind;

    public Triple Row => row;

    /// <summary>Its number among the judged cells; null for an absent row that the market did not propose.</summary>
    public int? Cell { get; init; }

    public double LogOddsOfError { get; private set; } = logOdds;

    public double Probability => LogOdds.ToProbability(LogOddsOfError);

    /// <summary>The probability before anything was learned from decisions.</summary>
    public double ModelProbability { get; set; }

    public (IEvidence Evidence, float Weight)[] Weights { get; init; } = [];

    public List<WeighedFinding> Added { get; } = [];

    /// <summary>The name of the strongest evidence, before anything was learned from decisions.</summary>
    public string? Pattern { get; set; }

    public bool NameLooksWrong { get; set; }

    /// <summary>The row that should stand in its place, where the evidence names one.</summary>
    public Triple? Replacement { get; set; }

    /// <summary>As the model alone judges it, with its evidence weighed by the given share.</summary>
    public static Suspect Of(Assessment assessment, int cell, double? logOdds = null, double share = 1) =>
        new(assessment.Cells.Kind(cell), assessment.Cells.Triple(cell), logOdds ?? assessment.LogOddsOf(cell))
        {
            Cell = cell,
            Weights = Array.ConvertAll(assessment.Weights(cell), piece => (piece.Evidence, (float)(share * piece.Weight))),
            NameLooksWrong = assessment.Names.LooksWrong(cell),
        };

    public void Add(string evidence, double weight, string text, string? source = null)
    {
        LogOddsOfError += weight;
        Added.Add(new WeighedFinding(evidence, (float)weight, text, source));
    }
}
