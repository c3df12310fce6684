using Notf.Names;

namespace Notf.Tables.Headers;

/// <summary>Finds the columns that identify firms, and whose firms they identify.</summary>
internal sealed class IdentifierColumns(Layout layout, HeaderWords words)
{
    private const int RowsExamined = 5000;

    private readonly ColumnName[] names = layout.Names;

    /// <param name="mapped">The column that the user named; -1 for none at all, and null to look for LEIs and CIKs.</param>
    public void Find(int? mapped, TableSettings settings, IEnumerable<Row> body)
    {
        if (mapped < 0)
            return;
        foreach (var column in layout.Unused.Where(column => !names[column].IsAside).ToList())
        {
            var isMapped = mapped is { } chosen && names[column].Shown == names[chosen].Shown;
            var known = HeaderNames.IdentifierIn(names[column].Meaning);
            if (!isMapped && (known is null || mapped is not null))
                continue;

            var owners = OwnersOf(column, known?.Owner ?? OwnerIn(names[column].Meaning), isMapped);
            if (!isMapped && settings.KeepsFirstColumns)
                layout.Declined[column] = Fate.NewlyKnown;
            else if (owners.Count == 0 || (!isMapped && FollowsContract(column, owners[0].Firm, body)))
                layout.Declined[column] = Fate.UnusedIdentifiers;
            else
                owners.ForEach(party => party.Identifiers.Add((column, known?.Scheme ?? Identifiers.Own)));
        }

        foreach (var party in layout.Parties)
            party.Identifiers.Sort((one, other) => (other.Scheme == Identifiers.Lei).CompareTo(one.Scheme == Identifiers.Lei));
    }

    /// <summary>"Trustee" in "Trustee code".</summary>
    private string OwnerIn(string header) =>
        header.LastIndexOfAny([' ', '_', '.']) is > 0 and var end && words.RoleOf(header[..end]) is not null ? header[..end] : "";

    /// <summary>
    /// The firms that the header names; failing that, those in the same JSON object, the only ones, or those just before it.
    /// </summary>
    private List<PartyColumn> OwnersOf(int column, string owner, bool isMapped)
    {
        var parties = layout.Parties.FindAll(party => names[party.Firm].Scope == names[column].Scope);
        if (owner.Length > 0 && HeaderNames.Rank(Field.Institution, HeaderNames.Unnumbered(owner)) is null)
        {
            var named = parties.FindAll(party => CellText.Fold(names[party.Firm].Meaning) == CellText.Fold(owner));
            parties = named.Count > 0 ? named
                : parties.FindAll(party => party.Role is { } role && RoleVocabulary.KeyOf(role) == RoleVocabulary.KeyOf(owner));
            if (parties.Count > 0 || !isMapped)
                return parties.Count > 1 ? Before(column, parties) : parties;
            parties = layout.Parties;
        }

        if (names[column].Parent.Length > 0)
            return parties.FindAll(party => names[party.Firm].Parent == names[column].Parent);
        var isLone = parties.DistinctBy(party => party.Firm).Count() == 1;
        return isLone && (isMapped || !layout.IsWide || owner.Length > 0) ? parties
            : Before(column, parties).FindAll(party => isMapped || !layout.IsWide || column - party.Firm <= 1 + party.Identifiers.Count);
    }

    private static List<PartyColumn> Before(int column, List<PartyColumn> parties) =>
        parties.FindAll(party => party.Firm == parties.Select(other => other.Firm).Where(firm => firm < column).DefaultIfEmpty(-1).Max());

    /// <summary>
    /// A table made from filings has the filer's CIK on every row. Taken for the parties', it would make one firm of each deal's
    /// parties, and a new firm of a bank in each deal.
    /// </summary>
    private bool FollowsContract(int column, int firm, IEnumerable<Row> body)
    {
        const int manyIdentifiers = 8;
        var rows = body.Take(RowsExamined).Where(row => row[column].Any(char.IsAsciiDigit) && row[firm].Length > 0)
            .Select(row => (Contract: row[layout.Contract], Firm: CellText.Fold(row[firm]), Identifier: row[column])).Distinct().ToList();
        var shared = rows.GroupBy(row => row.Contract).Where(contract => contract.DistinctBy(row => row.Firm).Count() > 1).ToList();
        var alike = shared.FindAll(contract => contract.DistinctBy(row => row.Identifier).Count() == 1);
        var identifiers = rows.DistinctBy(row => row.Identifier).Count();
        return (alike.Count * 2 > shared.Count && (alike.Sum(contract => contract.Count()) > 2 || rows[0].Identifier.Length <= 10))
            || (identifiers >= manyIdentifiers && identifiers > 2 * rows.DistinctBy(row => row.Firm).Count());
    }
}
