namespace Notf.Ingest.Documents.Language;

/// <summary>Tells the series number of the document's own deal from those of deals it mentions.</summary>
internal static class OwnSeries
{
    private const int CoverWords = 1000;

    /// <summary>The first on the cover; failing that, the most frequent.</summary>
    public static Word? Of(Tokens tokens)
    {
        var uses = Enumerable.Range(0, tokens.Count).Where(index => IsAt(tokens, index)).ToList();
        if (uses is [< CoverWords and var first, ..])
            return tokens[first].Word;
        return uses.GroupBy(index => tokens[index].Key).MaxBy(same => same.Count()) is { } most ? tokens[most.First()].Word : null;
    }

    /// <summary>Rulings and exemptions are numbered like series.</summary>
    public static bool IsAt(Tokens tokens, int index) =>
        tokens[index].Is(Traits.Series)
        && tokens[index - 1].Key is not ("procedure" or "proc" or "ruling" or "rul" or "exemption" or "pte" or "ptce" or "notice" or "no" or "."
            or "regulation" or "directive" or "opinion" or "bulletin" or "asu" or "years" or "year" or "fiscal");
}
