using Notf.Names;

namespace Notf.Flags.Checking;

/// <summary>Where a quote was found.</summary>
internal sealed record QuotePlace(string Source, int? Page);

/// <summary>How often a text speaks of a role, as in "the Underwriter".</summary>
internal sealed record TitleUse(int Times, int Capitalized)
{
    public const int Most = 99;

    /// <summary>Words of the text that announce a holder of the role without its title.</summary>
    public string? Cue { get; init; }
}

/// <summary>The questions put to one contract's documents, which are opened only for one that the cache cannot answer.</summary>
internal sealed class ContractText
{
    private readonly Readings readings;
    private readonly FirmMatching firms;
    private readonly Titles titles;
    private readonly QuickHash version;
    private readonly Lazy<List<(string Path, SearchableText Text)>> texts;
    private readonly NameSearch names;
    private readonly Dictionary<int, string[]> termsOfFirm = [];

    public ContractText(IReadOnlyList<CheckedDocument> documents, Readings readings, FirmMatching firms, Titles titles)
    {
        (this.readings, this.firms, this.titles, FirstSource) = (readings, firms, titles, documents[0].Path);
        version = documents.Aggregate(default(QuickHash), (hash, document) => hash.AddEach(document.Path, document.Version));
        texts = new(() => [.. documents.Select(document => (document.Path, new SearchableText(document.ReadText())))]);
        names = new NameSearch(texts, SpellingsOf, firms, titles);
    }

    public string FirstSource { get; }

    public bool Names(int firm) => Answer(About(firm).AddEach(nameof(Names)), () => names.IsNamed(firm));

    /// <summary>Whether the firm's name stands anywhere but inside the other's.</summary>
    public bool StandsAlone(int firm, int longer) =>
        Answer(About(firm).AddEach(nameof(StandsAlone)).Add((long)About(longer).Value), () => names.StandsAlone(firm, longer));

    /// <summary>The short names that the documents define for a firm.</summary>
    public string[] DefinedTerms(int firm) => termsOfFirm.TryGetValue(firm, out var terms) ? terms
        : termsOfFirm[firm] = Answer(About(firm).AddEach(nameof(DefinedTerms)), () => names.DefinedTerms(firm).ToArray());

    public NameInText Judge(int firm, int role) =>
        Answer(About(firm).AddEach(nameof(Judge)).Add(titles.VersionFor(role)), () => names.Judge(firm, role));

    /// <summary>On the cited page, if any of the documents has it there.</summary>
    public QuotePlace? Locate(string quote, int firm, int? page) => Answer(
        version.AddEach(nameof(Locate), quote, firms.NameOf(firm)).Add(page ?? 0),
        () => texts.Value
            .Select(document => QuoteSearch.Find(document.Text, quote, firms.NameOf(firm), page) is { } place
                ? new QuotePlace(document.Path, document.Text.PageAt(place)) : null)
            .OfType<QuotePlace>().OrderBy(found => found.Page != page).FirstOrDefault());

    public TitleUse UseOf(string role, string[] cues) => Answer(version.AddEach(nameof(UseOf), role).AddEach(cues), () =>
    {
        var uses = texts.Value.Select(document => document.Text)
            .SelectMany(text => text.Find($"the {role}").Concat(text.Find($"the {role}s")).Where(use => !RunsOn(text.Text, use))
                .Select(use => text.Text.AsSpan(use)[1..].ContainsAnyInRange('A', 'Z')))
            .Take(TitleUse.Most).ToList();
        return new TitleUse(uses.Count, uses.Count(isCapitalized => isCapitalized))
        {
            Cue = Array.Find(cues, cue => texts.Value.Exists(document => document.Text.Find(cue).Any())),
        };
    });

    /// <summary>"The Underwriter Agreement" and "the issuer of" speak of something else.</summary>
    private static bool RunsOn(string text, Range use) =>
        text.AsSpan(use.End.Value) is [' ', >= 'A' and <= 'Z', >= 'a' and <= 'z', ..] or [' ', 'o', 'f', ' ', ..];

    private IEnumerable<string> SpellingsOf(int firm) => readings.Spellings(firm).Distinct().Order(StringComparer.Ordinal);

    private QuickHash About(int firm) => version.AddEach(firms.NameOf(firm)).AddEach(SpellingsOf(firm));

    private T Answer<T>(QuickHash question, Func<T> search) => readings.Searches.Answer(question, search);
}
