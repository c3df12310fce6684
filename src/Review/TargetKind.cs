namespace Notf.Review;

/// <summary>What an id names.</summary>
internal enum TargetKind
{
    None,
    Flag,
    Mistake,
    Suggestion,
    Rule,
}

internal static class TargetKinds
{
    /// <summary>An id of no known form is taken for a flag's, and refused when that is looked up.</summary>
    public static TargetKind Of(string? id) => id switch
    {
        null or "" => TargetKind.None,
        ['k', '-', ..] => TargetKind.Mistake,
        ['n', '-', ..] => TargetKind.Suggestion,
        ['r', '-', ..] => TargetKind.Rule,
        _ => TargetKind.Flag,
    };
}
