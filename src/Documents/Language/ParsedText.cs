using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>A document's words with the names, roles and logos among them: all that the rules see.</summary>
internal sealed class ParsedText
{
    private const int MaxLogoWords = 14;

    private readonly Phrase?[] starts;
    private readonly int[] sentenceStarts;

    public ParsedText(Tokens tokens, DealKind kind, RoleTitles titles, KnownInstitutions known, Budget budget)
    {
        (Tokens, Kind, Budget) = (tokens, kind, budget);
        Parts = DocumentParts.Of(tokens, kind);
        Dates = DealDate.Of(tokens, kind, Parts);
        IsUnrated = kind == DealKind.Municipal && Enumerable.Range(0, Parts.AccountsStart).Any(SaysUnrated);
        starts = new Phrase?[tokens.Count];
        var roles = new RoleScanner(tokens, titles, kind);
        var names = new NameScanner(tokens, roles, known, kind);
        for (var index = 0; index < tokens.Count; index = starts[index]?.End ?? index + 1)
        {
            budget.CheckTime();
            starts[index] = LogoAt(index) ?? roles.ListAt(index) ?? (Phrase?)names.At(index);
        }

        Phrases = [.. starts.OfType<Phrase>()];
        Series = kind is DealKind.Securitization or DealKind.Other ? OwnSeries.Of(tokens) : null;
        ShortNames.Resolve(this);
        Sentences = [.. Sentence.Split(this)];
        sentenceStarts = [.. Sentences.Select(sentence => sentence.Start)];
    }

    public Tokens Tokens { get; }

    public DealKind Kind { get; }

    public DocumentParts Parts { get; }

    public DealDates Dates { get; }

    /// <summary>Whether the bonds have no rating. Such a statement still tells how the issuer's other bonds are rated.</summary>
    public bool IsUnrated { get; }

    public Budget Budget { get; }

    public IReadOnlyList<Phrase> Phrases { get; }

    /// <summary>The sentences that hold a name.</summary>
    public IReadOnlyList<Sentence> Sentences { get; }

    /// <summary>The series number of the document's own deal.</summary>
    public Word? Series { get; }

    public bool NamesOnlyOtherSeries(int start, int end)
    {
        var numbers = Enumerable.Range(start, end - start).Where(index => OwnSeries.IsAt(Tokens, index)).ToList();
        return numbers.Count > 0 && numbers.TrueForAll(index => Tokens[index].Key != Series?.Key);
    }

    /// <summary>The sentence that holds a token, if it holds a name too.</summary>
    public Sentence? SentenceAt(int index) =>
        Array.BinarySearch(sentenceStarts, index) is var found && (found >= 0 ? found : ~found - 1) is >= 0 and var at && index < Sentences[at].End
            ? Sentences[at]
            : null;

    /// <summary>Where the next phrase or word starts.</summary>
    public int Next(int index) => PhraseAt(index)?.End ?? index + 1;

    /// <summary>Whether a name only serves to describe another: "a subsidiary of Alder Inc.".</summary>
    public bool DescribesAnother(Name name)
    {
        var index = name.Start - (Tokens[name.Start - 1].Key == "the" ? 1 : 0);
        return (Tokens[index - 2].Key, Tokens[index - 1].Key)
            is (_, "dba" or "fka" or "aka" or "nka" or "formerly" or "through" or "co" or "replaced" or "replaces" or "succeeded" or "succeeds")
            or ("subsidiary" or "subsidiaries" or "affiliate" or "affiliates" or "division" or "parent" or "unit" or "behalf" or "member" or "laws"
                or "part" or "assignee" or "nominee", "of")
            or ("known" or "business", "as") or ("owned" or "controlled" or "managed", "by") or ("affiliated", "with") or ("nominee", "for")
            or ("successor" or "merger" or "interest" or "successorininterest" or "successorbymerger", "to") or ("through", "its")
            or ("other", "than") or (_, "except" or "excluding") or ("parent", "is") or ("its", "parent");
    }

    public Phrase? PhraseAt(int start) => (uint)start < (uint)starts.Length ? starts[start] : null;

    private bool SaysUnrated(int index) =>
        Tokens[index].Key == "rated" && Tokens.Any(index - 2, index, token => token.Key == "not")
        && Tokens.Any(index - 6, index, token => token.Key is "bonds" or "certificates")
        || index < Parts.CoverEnd && Tokens[index].Key is "unrated" or "nonrated";

    private Logo? LogoAt(int start) =>
        Tokens.AfterBrackets(start) is { } end && end - start <= MaxLogoWords
        && Tokens.Any(start, end, token => token.Key is "logo" or "graphic" or "image")
            ? new Logo(start, end)
            : null;
}
