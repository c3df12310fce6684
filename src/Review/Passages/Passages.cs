using Notf.Db;
using Notf.Db.Documents;
using Notf.Db.Review;
using Notf.Names;

namespace Notf.Review;

/// <summary>What one contract's sources say. Each document is expanded once, however many rows are asked about.</summary>
internal sealed class Passages
{
    public const int MostMatches = 50;

    private const int MostForRow = 5;

    // About a sentence on each side.
    private const int Reach = 160;

    private readonly Database database;
    private readonly KnownNames known;
    private readonly List<MentionPlace> mentions;
    private readonly Dictionary<(int Source, string? Member), (string Path, Lazy<SearchableText> Text)> documents;

    /// <summary>An unknown contract has no passages.</summary>
    public Passages(Database database, string contract)
    {
        this.database = database;
        known = new KnownNames(database);
        var id = known.FindContract(contract, NameKeys.Contract(contract)) ?? -1;
        mentions = MentionPlaces.OfContract(database, id);
        documents = ContractTexts.Of(database, id).DistinctBy(kept => (kept.SourceId, kept.Member))
            .ToDictionary(kept => (kept.SourceId, kept.Member),
                kept => (Shown(kept.Path, kept.Member), new Lazy<SearchableText>(() => new SearchableText(kept.Expand()))));
    }

    /// <summary>Without these a table's row has the cells that were stored.</summary>
    public TableFiles? Files { get; init; }

    public bool HasMentions => mentions.Count > 0;

    public int Documents => documents.Count;

    public static List<Passage> Of(Database database, string contract, string institution, string role, TableFiles? files = null) =>
        new Passages(database, contract) { Files = files ?? new TableFiles(new()) }.Of(institution, role);

    public static List<Passage> Search(Database database, string contract, string words) => new Passages(database, contract).Search(words);

    /// <summary>
    /// Where the row is stated, the plainest passage first. For one that is not, where the documents name
    /// the firm, and what the tables have in its place.
    /// </summary>
    public List<Passage> Of(string institution, string role)
    {
        if (known.FindInstitution(institution, NameKeys.Institution(institution)) is not { } named)
            return [];
        var (firm, roleId) = (known.StandsFor(named), known.FindRole(role, RoleVocabulary.KeyOf(role)));
        var stated = mentions.FindAll(mention => mention.Institution == firm && mention.Role == roleId);
        var read = Cite(stated.Where(mention => mention.IsFromDocument))
            .OrderByDescending(passage => passage.Marks.DistinctBy(mark => mark.Kind).Count()).ToList();
        var inText = read.Count > 0 ? read : Naming(MentionPlaces.SpellingsOf(database, firm), role);
        var inOtherPlace = mentions.Where(mention => mention.Institution == firm != (mention.Role == roleId))
            .OrderByDescending(mention => mention.Institution == firm).ToList();
        var rows = stated.FindAll(mention => !mention.IsFromDocument);
        if (rows.Count == 0)
        {
            var ofTables = read.Count > 0 && !stated[0].IsEvidence ? [] : Cite(inOtherPlace.Where(mention => !mention.IsFromDocument));
            return [.. inText.Take(MostForRow - Math.Min(2, ofTables.Count)).Concat(ofTables).Take(MostForRow)];
        }

        // Where the documents do not name the firm, the reviewer needs to see whom they give its role.
        var others = read.Count > 0 ? [] : Cite(inOtherPlace.Where(mention => mention.IsFromDocument).Take(1));
        return [.. Cite(rows), .. WithoutRepeats(Quoted(rows[0]).Concat(others).Concat(inText)).Take(MostForRow - 1)];
    }

    /// <summary>Where the documents speak of a role, the places that look like its definition or its caption first.</summary>
    public List<Passage> OfRole(string role) =>
    [
        .. documents.Values
            .SelectMany(document => Apart(document.Text.Value.FindBeginnings(role, document.Text.Value.Whole), 2 * Reach),
                (document, found) => (document.Path, Text: document.Text.Value, Found: found))
            .OrderByDescending(place => Introduces(place.Text.Text, place.Found)).Take(MostForRow)
            .Select(place => place.Text.CiteAround(place.Path, place.Found, Reach, [(role, "role")])),
    ];

    public List<Passage> Search(string words) =>
    [
        .. documents.Values.SelectMany(document => Apart(document.Text.Value.FindBeginnings(words, document.Text.Value.Whole))
            .Select(found => document.Text.Value.CiteAround(document.Path, found, Reach, [(words, "match")])))
            .Take(MostMatches),
    ];

    private static string Shown(string path, string? member) => member is null ? path : $"{path}: {member}";

    /// <summary>Leaves out a passage whose first half, or whose second, an earlier one shows.</summary>
    private static IEnumerable<Passage> WithoutRepeats(IEnumerable<Passage> passages)
    {
        var shown = new List<string>();
        foreach (var passage in passages)
        {
            var middle = passage.Text.Length / 2;
            if (shown.Exists(text => text.Contains(passage.Text[..middle], StringComparison.Ordinal)
                || text.Contains(passage.Text[middle..], StringComparison.Ordinal)))
            {
                continue;
            }

            shown.Add(passage.Text);
            yield return passage;
        }
    }

    /// <summary>How much the title at this place looks as if it went with a firm's name.</summary>
    private static int Introduces(string text, Range title)
    {
        var before = text.AsSpan(..title.Start).TrimEnd(' ');
        var after = text.AsSpan(title.End..).TrimStart('s');
        return before is [.., '"' or '“'] || after is [':' or '\t', ..] ? 3
            : before.EndsWith(" as", StringComparison.OrdinalIgnoreCase) || after.StartsWith(" is ") || after.StartsWith(" will be ") ? 2
            : before is [] or [.., '\n' or '\f'] && after is [] or ['\n', ..] ? 1 : 0;
    }

    /// <summary>Leaves out the matches that the passage of an earlier one shows.</summary>
    private static IEnumerable<Range> Apart(IEnumerable<Range> matches, int gap = Reach / 2)
    {
        var shownUpTo = -1;
        foreach (var match in matches.Where(match => match.End.Value > shownUpTo))
        {
            shownUpTo = match.End.Value + gap;
            yield return match;
        }
    }

    private List<Passage> Cite(IEnumerable<MentionPlace> candidates)
    {
        var places = candidates.DistinctBy(place => (place.SourceId, place.Member, place.Page, place.Line, place.InstitutionText))
            .Take(MostForRow).ToList();
        var rows = Files?.Read(places, database.Cancellation) ?? [];
        return places.ConvertAll(
            place => (place.IsFromDocument ? InDocument(place) : InTable(place, rows.GetValueOrDefault(place) ?? StoredCells(place))) with
            {
                Source = Shown(place.Path, place.Member),
                Line = place.Line,
                Page = place.Page,
            });
    }

    private IEnumerable<Passage> Quoted(MentionPlace row)
    {
        foreach (var (path, text) in row.Snippet is null ? [] : documents.Values.Select(document => (document.Path, document.Text.Value)))
        {
            if (QuoteSearch.Find(text, row.Snippet!, row.InstitutionText, row.DocumentPage) is { } place)
                yield return Marked(text, text.Around(place, Reach), row) with { Source = path, Page = text.PageAt(place) };
        }
    }

    /// <summary>Without the document's text there is still the snippet.</summary>
    private Passage InDocument(MentionPlace place)
    {
        if (documents.TryGetValue((place.SourceId, place.Member), out var document))
        {
            var text = document.Text.Value;
            var ranges = text.Find((place.Snippet ?? "").Trim('…'), text.Page(place.Page ?? 0) ?? text.Whole).Concat(
                text.Find(place.InstitutionText).Select(name => text.Around(name, Reach))
                    .Where(range => text.Find(place.RoleText, range).Any()));
            foreach (var range in ranges)
                return Marked(text, range, place);
        }

        var snippet = new SearchableText(place.Snippet ?? place.InstitutionText);
        return Marked(snippet, snippet.Whole, place);
    }

    /// <summary>A mention has the firm's full name even where the passage, such as a cover, gives only its first words.</summary>
    private static Passage Marked(SearchableText text, Range range, MentionPlace place)
    {
        var words = place.InstitutionText.Split(' ');
        var name = Enumerable.Range(0, words.Length).Select(dropped => string.Join(' ', words[..^dropped]).TrimEnd(','))
            .FirstOrDefault(start => !start.Equals("the", StringComparison.OrdinalIgnoreCase) && text.Find(start, range).Any());
        return text.Cite(place.Path, range, [(name ?? "", "name"), (place.RoleText, "role")]);
    }

    private static List<WrittenCell> StoredCells(MentionPlace place) =>
    [
        new("contract", place.ContractText),
        new("institution", place.InstitutionText),
        new("role", place.RoleText),
        .. place.Snippet is { } snippet ? [new WrittenCell("snippet", snippet)] : Array.Empty<WrittenCell>(),
    ];

    private static Passage InTable(MentionPlace place, List<WrittenCell> cells)
    {
        var row = new SearchableText(string.Join(" | ", cells.Select(cell => cell.Value)));
        return Marked(row, row.Whole, place) with { Cells = cells, Quote = place.Snippet, QuotePage = place.DocumentPage };
    }

    /// <summary>The places with the role beside the name come first.</summary>
    private IEnumerable<Passage> Naming(List<string> spellings, string role)
    {
        var names = spellings.Concat(spellings.Select(WithoutLegalForm)).Distinct(StringComparer.OrdinalIgnoreCase)
            .OrderByDescending(name => name.Length).ToList();
        (string, string)[] marks = [.. names.Select(name => (name, "name")), (role, "role")];
        return documents.Values
            .SelectMany(document => Apart(names.SelectMany(name => document.Text.Value.Find(name)).OrderBy(found => found.Start.Value))
                .Select(found => (document.Path, Text: document.Text.Value, Found: found)))
            .OrderByDescending(place => place.Text.FindBeginnings(role, place.Text.Around(place.Found, Reach)).Any())
            .Select(place => place.Text.CiteAround(place.Path, place.Found, Reach, marks));
    }

    /// <summary>Documents often leave out what follows the comma, but one word alone would be found too often.</summary>
    private static string WithoutLegalForm(string name) =>
        name.Split(',', 2) is [var first, var form] && first.Contains(' ') && LegalForms.IsOnlyForm(form) ? first : name;
}
