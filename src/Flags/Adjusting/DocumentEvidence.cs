using System.Text.RegularExpressions;
using Notf.Flags.Names;

namespace Notf.Flags.Adjusting;

/// <summary>What the contract's own documents say. Invented markets have no documents to learn from, so these weights are set by rule.</summary>
internal sealed partial class DocumentEvidence
{
    public const string Label = "document";

    // Weights for a missing flag whose firm the text does not name.
    private const double NeverNamed = -6;
    private const double NotInFull = -4;

    // Weights by how often the text states the row, where it names the firm.
    private static readonly double[] ForMissing = [-2.5, 2.5, 3.5, 4.5];
    private static readonly double[] ForSpurious = [0, -2, -5, -8];

    // How far from a name its title is looked for, and how many of its mentions are read.
    private const int Reach = 160;
    private const int MostMentions = 300;

    private const RegexOptions Verbose = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace;

    private readonly JudgedCells cells;
    private readonly SeatNames names;
    private readonly ContractDocuments documents;
    private readonly Lazy<(Regex Pattern, ILookup<string, int> Roles)> titles;

    public DocumentEvidence(JudgedCells cells, SeatNames names, ContractDocuments documents)
    {
        (this.cells, this.names, this.documents) = (cells, names, documents);
        titles = new(() =>
        {
            var roles = Enumerable.Range(0, cells.Table.Roles).SelectMany(documents.Titles, (role, title) => (Role: role, Title: Folded(title)))
                .Where(entry => entry.Title.Length > 0).ToLookup(entry => entry.Title, entry => entry.Role);

            // The longest title goes first, so that an owner trustee is not taken for a trustee.
            var choices = roles.Select(group => group.Key).OrderByDescending(title => title.Length).Select(title => title.Replace(" ", @"\W{1,3}", StringComparison.Ordinal));
            return (new Regex($@"\b({string.Join('|', choices)})s?\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant), roles);
        });
    }

    /// <summary>Between a name and its title: an aside or two, then "as", "is the" or a bracket; or a bare comma.</summary>
    [GeneratedRegex(
        """
        ^\.? (\s*\([^()]{0,60}\) | ,\s+an?\s[^,;]{0,60},)* [\s,]*
          (\( | \(?(\p{L}+\s+){0,5}(as|is|be)\s) ((the|a|an|sole|joint|lead|initial|co)[\s-]+)* ["“]?$
        | ^\.?,?\ ?$
        """,
        Verbose)]
    private static partial Regex LeadsToTitle { get; }

    /// <summary>Between the titles of one firm. A bare "the" begins another party, as in "as agent, and the lenders".</summary>
    [GeneratedRegex(@"^([\s,&/] | \b(and | as(\s+the)? | an? | sole | joint | lead)\b)+$", Verbose)]
    private static partial Regex JoinsTitles { get; }

    /// <summary>Between a caption and its name.</summary>
    [GeneratedRegex("""^(\ ?[:\t] | [ .]{4} | ["”]?\s+(is|are|will\ be|means)\s) [\s.:]*$""", Verbose)]
    private static partial Regex LeadsToName { get; }

    public void Apply(int contract, IReadOnlyList<Suspect> suspects)
    {
        var texts = suspects.Count == 0 ? [] : documents.Of(contract).Select(document => new SearchableText(document.Path, document.Text)).ToList();
        foreach (var suspect in texts.Count == 0 ? [] : suspects)
            Weigh(suspect, texts);
    }

    private static string Folded(string title) => string.Join(' ', Words.Of(title.ToLowerInvariant()));

    private void Weigh(Suspect suspect, List<SearchableText> texts)
    {
        var (cell, firm, role) = (suspect.Cell, cells.FirmName(suspect.Cell), cells.RoleName(suspect.Cell));
        var spellings = documents.Spellings(cells.Firm(cell)).ToList();
        var mentions = texts.SelectMany(text => spellings.SelectMany(text.Find).OrderBy(place => (place.Start, -place.End)).DistinctBy(place => place.Start)
            .Take(MostMentions).Select(place => (Text: text, place.Start, place.End))).ToList();
        var statements = mentions.Select(mention => (mention.Text.Path, Passage: Statement(mention.Text.Text, mention.Start, mention.End, cells.Role(cell))))
            .Where(statement => statement.Passage is not null).ToList();
        if (statements is [var (path, passage), ..])
        {
            var often = statements.Count > 1 ? $", and states this {Wording.Number(statements.Count)} times" : "";
            suspect.Add(Label, WeightOf(statements.Count), $"the document says \"{passage}\"{often}", path);
        }
        else if (mentions.Count > 0 && cells.IsRow(cell) && documents.IsReadFromThem(cells.Triple(cell)))
        {
            // The extractor knows more layouts than the patterns here, such as lists and signature pages.
            suspect.Add(Label, WeightOf(1), $"the row was read from the document, which names {firm}", mentions[0].Text.Path);
        }
        else if (mentions.Count > 0)
        {
            suspect.Add(Label, WeightOf(0), $"the document names {firm}, but never beside the title {role}", mentions[0].Text.Path);
        }
        else
        {
            // A row that its document does not name came from a table, which may know better.
            var begun = spellings.Exists(name => texts.Exists(text => text.Find(string.Concat(Words.Of(name).Take(2))).Any()));
            var weight = (begun ? NotInFull : NeverNamed) / (cells.IsRow(cell) ? -4 : 1);
            suspect.Add(Label, weight, $"the document never names {firm}{(begun ? " in full" : "")}", texts[0].Path);
        }

        // Junk stands in the text as plainly as a name.
        double WeightOf(int stated) => (cells.IsRow(cell) ? ForSpurious : ForMissing)[suspect.NameLooksWrong && !IsWholeIn(texts, cell) ? 0 : Math.Min(stated, ForMissing.Length - 1)];
    }

    /// <summary>Whether the name looks like a fragment of a longer one, but the text has it more often than that would explain.</summary>
    private bool IsWholeIn(List<SearchableText> texts, int row) =>
        names.ShapeOf(cells.Firm(row)) is { Fragment: > 0, OddStart: < 1, Whole: var longer } && Count(texts, cells.Firm(row)) > Count(texts, longer);

    private int Count(List<SearchableText> texts, int firm) => texts.Sum(text => text.Find(cells.Market.Institutions[firm]).Count());

    /// <summary>The passage in which the name at this place stands beside the role's title, or null.</summary>
    private string? Statement(string text, int start, int end, int role)
    {
        var (pattern, roles) = titles.Value;
        var (before, after) = (text[Math.Max(0, start - Reach)..start], text[end..Math.Min(text.Length, end + Reach)]);
        var read = 0;
        foreach (var title in pattern.Matches(after).TakeWhile(title => (read == 0 ? LeadsToTitle : JoinsTitles).IsMatch(after[read..title.Index])))
        {
            read = title.Index + title.Length;
            if (IsOfRole(title))
                return OneLine(text[start..(end + read)]);
        }

        return pattern.Matches(before).LastOrDefault() is { } caption && IsOfRole(caption) && LeadsToName.IsMatch(before[(caption.Index + caption.Length)..])
            ? OneLine(text[(start - before.Length + caption.Index)..end]) : null;

        bool IsOfRole(Match title) => roles[Folded(title.Groups[1].Value)].Contains(role);

        static string OneLine(string passage) => string.Join(' ', passage.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
    }
}
