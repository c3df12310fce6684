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
        documents = DocumentTexts.OfContract(database, id)
            .ToDictionary(kept => (kept.SourceId, kept.Member), kept => (Shown(kept.Path, kept.Member), new Lazy<SearchableText>(() => new SearchableText(kept.Expand()))));
    }

    /// <summary>Without these a table's row has the cells that were stored.</summary>
    public TableFiles? Files { get; init; }

    public bool HasMentions => mentions.Count > 0;

    public int Documents => documents.Count;

    public static List<Passage> Of(Database database, string contract, string institution, string role, TableFiles? files = null) =>
        new Passages(database, contract) { Files = files ?? new TableFiles(new()) }.Of(institution, role);

    public static List<Passage> Search(Database database, string contract, string words) => new Passages(database, contract).Search(words);

    /// <summary>Where the row is stated, the plainest passage first. For one that is not, where the documents name the firm, and what the tables have in its place.</summary>
    public List<Passage> Of(string institution, string role)
    {
        if (known.FindInstitution(institution, NameKeys.Institution(institution)) is not { } named)
            return [];
        var (firm, roleId) = (known.StandsFor(named), known.FindRole(role, RoleVocabulary.KeyOf(role)));
        var stated = mentions.FindAll(mention => mention.Institution == firm && mention.Role == roleId);
        if (stated.Count > 0)
            return [.. Cite(stated).OrderByDescending(passage => passage.Marks.DistinctBy(mark => mark.Kind).Count())];

        var near = mentions.Where(mention => !mention.IsFromDocument && (mention.Institution == firm || mention.Role == roleId));
        return [.. Naming(MentionPlaces.SpellingsOf(database, firm), role).Concat(Cite(near.OrderByDescending(mention => mention.Institution == firm))).Take(MostForRow)];
    }

    public List<Passage> Search(string words) =>
    [
        .. documents.Values.SelectMany(document => Apart(document.Text.Value.Find(words))
            .Select(found => document.Text.Value.Cite(document.Path, document.Text.Value.Around(found, Reach), [(words, "match")]))).Take(MostMatches),
    ];

    private static string Shown(string path, string? member) => member is null ? path : $"{path}: {member}";

    /// <summary>Leaves out the matches that the passage of an earlier one shows.</summary>
    private static IEnumerable<Range> Apart(IEnumerable<Range> matches)
    {
        var shownUpTo = -1;
        foreach (var match in matches.Where(match => match.End.Value > shownUpTo))
        {
            shownUpTo = match.End.Value + (Reach / 2);
            yield return match;
        }
    }

    private List<Passage> Cite(IEnumerable<MentionPlace> candidates)
    {
        var places = candidates.DistinctBy(place => (place.SourceId, place.Member, place.Page, place.Line, place.InstitutionText)).Take(MostForRow).ToList();
        var rows = Files?.Read(places, database.Cancellation) ?? [];
        return places.ConvertAll(place => (place.IsFromDocument ? InDocument(place) : InTable(place, rows.GetValueOrDefault(place) ?? StoredCells(place))) with
        {
            Source = Shown(place.Path, place.Member),
            Line = place.Line,
            Page = place.Page,
        });
    }

    /// <summary>Without the document's text there is still the snippet.</summary>
    private Passage InDocument(MentionPlace place)
    {
        if (documents.TryGetValue((place.SourceId, place.Member), out var document))
        {
            var text = document.Text.Value;
            var ranges = text.Find((place.Snippet ?? "").Trim('…')).Concat(
                text.Find(place.InstitutionText).Select(name => text.Around(name, Reach)).Where(range => text.Find(place.RoleText, range).Any()));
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
        return Marked(row, row.Whole, place) with { Cells = cells };
    }

    /// <summary>The places with the role beside the name come first.</summary>
    private IEnumerable<Passage> Naming(List<string> spellings, string role)
    {
        var names = spellings.Concat(spellings.Select(WithoutLegalForm)).Distinct(StringComparer.OrdinalIgnoreCase).OrderByDescending(name => name.Length).ToList();
        (string, string)[] marks = [.. names.Select(name => (name, "name")), (role, "role")];
        return documents.Values
            .SelectMany(document => Apart(names.SelectMany(document.Text.Value.Find).OrderBy(found => found.Start.Value))
                .Select(found => (document.Path, Text: document.Text.Value, Range: document.Text.Value.Around(found, Reach))))
            .OrderByDescending(place => place.Text.Find(role, place.Range).Any())
            .Select(place => place.Text.Cite(place.Path, place.Range, marks));
    }

    /// <summary>Documents often leave out what follows the comma, but one word alone would be found too often.</summary>
    private static string WithoutLegalForm(string name) =>
        name.Split(',', 2) is [var first, var form] && first.Contains(' ') && LegalForms.IsOnlyForm(form) ? first : name;
}
