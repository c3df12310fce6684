using Notf.Common.Inputs;
using Notf.Documents.Formats;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>A document's words with the names, roles and logos among them: all that the rules see.</summary>
internal sealed class ParsedText
{
    private const int MaxLogoWords = 14;
    private const int WordsNearTitle = 60;

    private readonly Phrase?[] starts;
    private readonly IReadOnlySet<int> scanned;
    private readonly int[] sentenceStarts;

    public ParsedText(Tokens tokens, LaidOutDocument document, DealKind kind, RoleTitles titles, KnownInstitutions known, Budget budget)
    {
        (Tokens, Header, scanned, Kind, Budget) = (tokens, document.Header, document.Scans.Pages, kind, budget);
        Parts = DocumentParts.Of(tokens, kind);
        Title = kind is DealKind.Offering or DealKind.Municipal ? null : AgreementTitle.Of(tokens);
        Offering = kind == DealKind.Offering ? OfferingTerms.Of(tokens, Parts) : null;
        Sections = kind == DealKind.Offering ? new ProspectusSections(tokens) : null;
        Dates = DealDate.Of(tokens, kind, Parts);
        IsUnrated = kind == DealKind.Municipal && Enumerable.Range(0, Parts.AccountsStart).Any(SaysUnrated);
        starts = new Phrase?[tokens.Count];
        var roles = new RoleScanner(tokens, titles, new OwnTitles(tokens, kind, Parts, Offering, IsAgreement), kind);
        var names = new NameScanner(tokens, roles, known, kind, budget);
        for (var index = 0; index < tokens.Count; index = starts[index]?.End ?? index + 1)
        {
            budget.CheckTime();
            starts[index] = LogoAt(index) ?? roles.ListAt(index) ?? (Phrase?)names.At(index);
        }

        Phrases = [.. starts.OfType<Phrase>()];
        Series = kind is not (DealKind.Loan or DealKind.Municipal or DealKind.Offering) ? OwnSeries.Of(tokens) : null;
        Sentences = [.. Sentence.Split(this)];
        sentenceStarts = [.. Sentences.Select(sentence => sentence.Start)];
        ShortNames.Resolve(this);
        foreach (var sentence in Sentences)
            sentence.TakeShortNames();
        Preamble = IsAgreement ? Preamble.Of(this) : null;
    }

    public Tokens Tokens { get; }

    public FilingHeader Header { get; }

    public DealKind Kind { get; }

    public DocumentParts Parts { get; }

    /// <summary>Whether it is a contract itself, and not a description of one for investors.</summary>
    public bool IsAgreement =>
        Kind is DealKind.Loan or DealKind.Swap or DealKind.Agreement || Kind == DealKind.Securitization && Title is not null
            && !IsProspectus;

    public AgreementTitle? Title { get; }

    public Preamble? Preamble { get; }

    public OfferingTerms? Offering { get; }

    public ProspectusSections? Sections { get; }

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
        Array.BinarySearch(sentenceStarts, index) is var found && (found >= 0 ? found : ~found - 1) is >= 0 and var at
            && index < Sentences[at].End
            ? Sentences[at]
            : null;

    /// <summary>Where the next phrase or word starts.</summary>
    public int Next(int index) => PhraseAt(index)?.End ?? index + 1;

    /// <summary>Whether a name only serves to describe another: "a subsidiary of Alder Inc.".</summary>
    public bool DescribesAnother(Name name)
    {
        var index = name.Start - (Tokens[name.Start - 1].Key == "the" ? 1 : 0);
        return (Tokens[index - 2].Key, Tokens[index - 1].Key)
            is (_, "dba" or "fka" or "aka" or "nka" or "formerly" or "co" or "replaced" or "replaces" or "succeeded"
                or "succeeds")
            or ("parent" or "behalf" or "laws" or "assignee" or "nominee", "of")
            or ("known" or "business", "as") or ("nominee", "for")
            or ("successor" or "merger" or "interest" or "successorininterest" or "successorbymerger", "to") or ("through", "its")
            or ("other", "than") or (_, "except" or "excluding") or ("to", "that")
            && !(Tokens[index - 2].Key == "parent" && HasTitleOfItsOwn(name))
            || Tokens[index - 1].Key == "through" && !Tokens.Any(index - 14, index, token => token.Key is "sell" or "sold" or "sales")
            || (Tokens[index - 3].Key, Tokens[index - 1].Key) is ("successor", "to")
            || ParentCompanies.IsParent(name, index, Tokens);
    }

    /// <summary>The roles in "as trustee", "as one of the agents" or "as the Company's transfer agent".</summary>
    public RoleList? RolesAfterAs(int index)
    {
        var next = index + 1;
        while (next < index + 4 && (IsOwnerOfRole(next) || PhraseAt(next) is null
            && Tokens[next].Key is "a" or "an" or "the" or "our" or "its" or "their" or "\"" or "both"))
        {
            next = Next(next);
        }

        next += Tokens[next].Key == "one" && Tokens[next + 1].Key == "of" ? 3 : 0;
        return PhraseAt(next) is RoleList { IsUnnamed: false } roles ? roles : null;
    }

    /// <summary>The "City's" of "the City's financial advisor".</summary>
    public bool IsOwnerOfRole(int start) =>
        PhraseAt(start) is Name name && Tokens[name.End - 1].Word.IsPossessive && PhraseAt(name.End) is RoleList
        && !Tokens[name.End].StartsLine && Tokens[start - 1].Key == "the";

    public bool IsScanned(Name name) => scanned.Contains(Tokens[name.Start].Page);

    public Phrase? PhraseAt(int start) => (uint)start < (uint)starts.Length ? starts[start] : null;

    private bool IsProspectus => Tokens.Any(0, Title!.End + WordsNearTitle, token => token.Key is "prospectus" or "registrant" or "sheet");

    /// <summary>"the parent of Alder LLC (the "Servicer")".</summary>
    private bool HasTitleOfItsOwn(Name name) =>
        (Tokens[name.End].Key, Tokens[name.End + 1].Key) is (",", "which")
        || Tokens[name.End].Key is "(" or "," && Tokens[name.End + 1].Key == "the"
            && PhraseAt(name.End + (Tokens[name.End + 2].Key == "\"" ? 3 : 2)) is RoleList;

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
