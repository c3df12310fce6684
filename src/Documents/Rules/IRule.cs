using Notf.Documents.Language;

namespace Notf.Documents.Rules;

/// <summary>One way in which documents say who plays a role. A rule only reports what it sees; whether to believe it is decided later.</summary>
internal interface IRule
{
    IEnumerable<Claim> Find(ParsedText text);
}

/// <summary>One statement that a firm plays a role, with the words from Start to End that say so.</summary>
internal sealed record Claim(Name Name, RoleTitle Title, string Rule, int Start, int End)
{
    private const int WordsAround = 14;
    private const int MaxWordsToTitle = 60;

    /// <summary>A guess, which gives way when the document names another holder of the role outright.</summary>
    public bool IsTentative { get; init; }

    /// <summary>Whether it is read from a sentence, which may also deny or suppose it, and not from the layout.</summary>
    public bool IsInSentence { get; init; }

    public bool IsImplied => Title.Start == Name.Start;

    public static Claim InSentence(Name name, RoleTitle title, string rule, Sentence sentence)
    {
        var near = InLayout(name, title, rule);
        return near with
        {
            Start = Math.Max(sentence.Start, near.Start - WordsAround),
            End = Math.Min(sentence.End, near.End + WordsAround),
            IsInSentence = true,
        };
    }

    public static Claim InLayout(Name name, RoleTitle title, string rule) => new(
        name, title, rule,
        Math.Max(Math.Min(name.Start, title.Start), name.Start - MaxWordsToTitle), Math.Min(Math.Max(name.End, title.End), name.End + MaxWordsToTitle));

    /// <summary>For a role that no word names: it follows from where the name stands.</summary>
    public static Claim Implied(Name name, string role, string rule, int end) =>
        new(name, new RoleTitle(role, role, false, name.Start, name.End), rule, name.Start, Math.Min(end, name.End + MaxWordsToTitle));
}
