using Notf.Documents.Language;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

/// <summary>One statement that a firm plays a role, with the words from Start to End that say so.</summary>
internal sealed record PatternMatch(Name Name, RoleTitle Title, Pattern Pattern, int Start, int End)
{
    private const int WordsAround = 14;
    private const int MaxWordsToTitle = 60;

    /// <summary>A guess, which gives way when the document names another holder of the role outright.</summary>
    public bool IsTentative { get; init; }

    /// <summary>Whether it is read from a sentence, which may also deny or suppose it, and not from the layout.</summary>
    public bool IsInSentence { get; init; }

    public bool IsImplied => Title.Start == Name.Start;

    public bool IsFrom(params ReadOnlySpan<Pattern> patterns) => patterns.Contains(Pattern);

    public static PatternMatch InSentence(Name name, RoleTitle title, Pattern pattern, Sentence sentence)
    {
        var near = InLayout(name, title, pattern);
        return near with
        {
            Start = Math.Max(sentence.Start, near.Start - WordsAround),
            End = Math.Min(sentence.End, near.End + WordsAround),
            IsInSentence = true,
        };
    }

    public static PatternMatch InLayout(Name name, RoleTitle title, Pattern pattern) => new(
        name, title, pattern,
        Math.Max(Math.Min(name.Start, title.Start), name.Start - MaxWordsToTitle),
        Math.Min(Math.Max(name.End, title.End), name.End + MaxWordsToTitle));

    /// <summary>For a role that no word names: it follows from where the name stands.</summary>
    public static PatternMatch Implied(Name name, PartyRole role, Pattern pattern, int end) =>
        new(name, new RoleTitle(role, role.StoredName(), false, name.Start, name.End), pattern, name.Start,
            Math.Min(end, name.End + MaxWordsToTitle));
}
