using System.Text.Json;

namespace Notf.Review;

/// <summary>What a request asks for.</summary>
internal enum Verb
{
    Confirm,
    Dismiss,
    Undo,
    Add,
    Remove,
    Change,
    NotAFirm,
    NeverInRole,
    AlwaysFine,
    Merge,
    DismissGap,
    Amount,
    AuditDone,
    TakeBack,
    Note,
}

internal static class Verbs
{
    private static readonly Dictionary<string, Verb> ByWord = Enum.GetValues<Verb>().ToDictionary(Word);

    public static IEnumerable<string> Words => ByWord.Keys;

    /// <summary>As requests, files and the views write it: `not_a_firm`.</summary>
    public static string Word(this Verb verb) => JsonNamingPolicy.SnakeCaseLower.ConvertName(verb.ToString());

    public static Verb? Parse(string written) => written.Trim().ToLowerInvariant().Replace('-', '_').Replace(' ', '_') switch
    {
        "confirmed" => Verb.Confirm,
        "dismissed" => Verb.Dismiss,
        var word => ByWord.TryGetValue(word, out var verb) ? verb : null,
    };
}
