namespace Notf.Ingest.Documents.Language;

/// <summary>A document's words with the names, roles and logos among them: all that the rules see.</summary>
internal sealed class ParsedText
{
    private const int MaxLogoWords = 14;

    private readonly Phrase?[] starts;

    public ParsedText(Tokens tokens, KnownInstitutions known, Budget budget)
    {
        (Tokens, Budget) = (tokens, budget);
        starts = new Phrase?[tokens.Count];
        var roles = new RoleScanner(tokens);
        var names = new NameScanner(tokens, roles, known);
        for (var index = 0; index < tokens.Count; index = starts[index]?.End ?? index + 1)
        {
            budget.CheckTime();
            starts[index] = LogoAt(index) ?? roles.ListAt(index) ?? (Phrase?)names.At(index);
        }

        Phrases = [.. starts.OfType<Phrase>()];
        Series = OwnSeries.Of(tokens);
        ShortNames.Resolve(this);
        Sentences = [.. Sentence.Split(this)];
    }

    public Tokens Tokens { get; }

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

    public Phrase? PhraseAt(int start) => (uint)start < (uint)starts.Length ? starts[start] : null;

    private Logo? LogoAt(int start) =>
        Tokens.AfterBrackets(start) is { } end && end - start <= MaxLogoWords
        && Tokens.Any(start, end, token => token.Key is "logo" or "graphic" or "image")
            ? new Logo(start, end)
            : null;
}
