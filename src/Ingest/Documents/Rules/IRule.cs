using Notf.Ingest.Documents.Language;

namespace Notf.Ingest.Documents.Rules;

/// <summary>One way in which documents say who plays a role.</summary>
internal interface IRule
{
    IEnumerable<Claim> Find(ParsedText text);
}

/// <summary>What a rule found, and the words from Start to End that say so.</summary>
internal sealed record Claim(Name Name, RoleTitle Title, string Rule, double Confidence, int Start, int End)
{
    /// <summary>A guess, which gives way when the document names another holder of the role outright.</summary>
    public bool IsTentative { get; init; }
}
