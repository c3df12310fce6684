namespace Notf.Flags.Scoring;

/// <summary>The kinds of evidence that the model weighs. Each has a class in the folder Evidence.</summary>
internal enum EvidenceKind
{
    SimilarContracts,
    Partners,
    UsualRoles,
    Headcounts,
    DatedDeals,
    Namesakes,
    Name,
    Prediction,
    TeamPrediction,
    Exceptions,
    ExtractorSignals,
    OtherErrors,
    ErrorRates,
}
