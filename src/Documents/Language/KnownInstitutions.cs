using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>The institutions already in the database, which are recognized even where grammar would cut or doubt their names.</summary>
internal sealed class KnownInstitutions
{
    private const int MaxWords = 16;

    private readonly HashSet<string> names = new(StringComparer.Ordinal);
    private readonly HashSet<string> beginnings = new(StringComparer.Ordinal);
    private readonly Lazy<ILookup<string, string>> byLooks;

    public KnownInstitutions(IReadOnlyCollection<string> institutions)
    {
        byLooks = new(() => institutions.ToLookup(name => Misreadings.Key(Name.KeyOf(name))));
        foreach (var institution in institutions)
        {
            var keys = institution.Split([' ', ',', '(', ')', '/']).Select(Word.Fold).Where(key => key.Length > 0).ToList();
            if (keys is ["the", ..])
                keys.RemoveAt(0);

            // Tables hold junk too, such as "Trustee", "Bank" or "None".
            var isJunk = RoleTitles.IsCaption(institution)
                || keys is [var only] && (only.Length < 3 || Lexicon.TraitsOf(only) != Traits.None);
            if (isJunk || keys.Count is 0 or > MaxWords)
                continue;
            var beginning = "";
            foreach (var key in keys)
                beginnings.Add(beginning += key);
            names.Add(beginning);
        }
    }

    /// <summary>For a name from a scan: the one known institution that looks the same, or else the name as it was read.</summary>
    public string SpellingOf(Name name) =>
        !names.Contains(name.Key) && name.Series is null
            && byLooks.Value[Misreadings.Key(name.Key)].DistinctBy(Name.KeyOf).ToList() is [var only]
            ? only
            : name.Text;

    /// <summary>The end of the longest known name that starts here, or null.</summary>
    public int? EndOfName(Tokens tokens, int start)
    {
        int? end = null;
        var key = "";
        for (var index = start; index < Math.Min(start + 2 * MaxWords, tokens.Count); index++)
        {
            if (tokens[index].Key is "," or "&" or "(" or ")" or "/" or "-")
                continue;
            if (!beginnings.Contains(key += tokens[index].Key) || index > start && tokens[index].Before is Gap.Beside or Gap.Column)
                break;
            if (names.Contains(key))
                end = tokens[index + 1].Key == ")" && tokens.Any(start, index, token => token.Key == "(") ? index + 2 : index + 1;
        }

        return end;
    }
}
