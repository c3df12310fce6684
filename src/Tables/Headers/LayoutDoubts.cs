using System.Text.RegularExpressions;
using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>Why a layout may be the wrong one, and the options that settle it.</summary>
internal sealed record Doubt(string Cause, string Options);

/// <summary>Looks for a second reading of a table that is as plausible as the one found.</summary>
internal static partial class LayoutDoubts
{
    public static Doubt? About(Layout layout, TableSettings settings)
    {
        if (settings.FirmSeparator is null && layout.Parties.Where(party => party.RoleColumn < 0)
            .Select(party => UnsplitList(layout, party.Firm, settings)).FirstOrDefault(doubt => doubt is not null) is { } lists)
        {
            return lists;
        }

        if (settings.RoleColumns.Length > 0 || settings.Maps(Field.Institution))
            return null;
        if (layout.Parties.Find(party => AreSwapped(layout, party)) is { } swapped)
        {
            return new(
                $"{layout.Names[swapped.Firm].Label} holds roles, and {layout.Names[swapped.RoleColumn].Label} firms",
                $"To read them the other way round: "
                    + $"--column institution={Option(swapped.RoleColumn)} --column role={Option(swapped.Firm)}");
        }

        if (layout.Parties.Exists(party => party.RoleColumn >= 0 && HeaderNames.IsPlainInstitution(layout.Names[party.Firm].Meaning)))
            return null;
        var unused = layout.Unused.Where(column => HoldsOtherParties(layout, column)).ToList();
        if (layout.Parties.Find(party => party.RoleColumn >= 0) is { } paired)
        {
            // Firms that go with the contract are kept as its attributes.
            return unused.FindAll(column => layout.Variation(column, layout.Contract) is not (0, > 0)) is not [var rival, ..] ? null : new(
                $"the roles may be those of the firms in {layout.Names[paired.Firm].Label} or in {layout.Names[rival].Label}",
                $"Say which with --column institution={Option(paired.Firm)} or --column institution={Option(rival)}");
        }

        if (unused.Count > 0)
        {
            return new(
                $"the firms in {Labels(unused)} would be left out, having no known role",
                $"To read them, each in the role that its header names (or HEADER=ROLE): {RoleColumns(unused)}. "
                + "To leave them out, give only the others");
        }

        return layout.Unused.Where(column => IsUnpairedRole(layout, column)).ToList() is not [var roles, ..] ? null : new(
            $"the roles in {layout.Names[roles].Label} would be left out, as nothing tells whose they are",
            $"Say whose with --column institution=HEADER --column role={Option(roles)}. To leave them out: {RoleColumns([])}");

        string Option(int column) => MappingAdvice.ForShell(layout.Names[column].Shown);

        string Labels(List<int> columns) => string.Join(" and ", columns.Select(column => layout.Names[column].Label));

        string RoleColumns(List<int> more) => string.Join(
            ' ', layout.Parties.Select(party => party.Firm).Union(more).Order()
                .Select(column => $"--role-column {Option(column)}").Distinct());
    }

    /// <summary>Whether a column has whole names of firms, under a header that does not make them a remark or a kind.</summary>
    public static bool MayHoldParties(Layout layout, int column) => layout.Profile(column) is { Kind: ValueKind.Firm, Values: var values }
        && !IsRemark(layout.Names[column])
        && values.Count(FirmWords.IsWholeName) * 2 > values.Count;

    public static bool IsRemark(ColumnName name) => Describes().IsMatch(string.Join(' ', HeaderNames.WordsOf(name.Meaning)));

    /// <summary>Commas stand inside names too, so even a column of lists is not split at them unasked.</summary>
    private static Doubt? UnsplitList(Layout layout, int column, TableSettings settings)
    {
        if (ListColumns.With(',', layout.Profile(column)) is not { Count: > 0 } lists)
            return null;
        var cells = new FirmCells(settings, new Placeholders(settings), Splitting.AsProse);
        return lists.FindAll(list => cells[list].Firms.Count == 1) is not [var example, _, ..] ? null : new(
            $"{layout.Names[column].Label} seems to list firms with commas between them, as in {CellText.Quote(example)}",
            "To split them: --firm-separator ','. To keep each cell whole: --firm-separator ';'");
    }

    private static bool AreSwapped(Layout layout, PartyColumn party) => party.RoleColumn >= 0
        && layout.Profile(party.Firm).IsMostly(ValueKind.Role) && layout.Profile(party.RoleColumn).Kind == ValueKind.Firm;

    private static bool IsUnpairedRole(Layout layout, int column) => IsBesideParties(layout, column)
        && HeaderNames.Rank(Field.Role, layout.Names[column].Meaning) is not null && layout.Profile(column).IsMostly(ValueKind.Role);

    private static bool IsBesideParties(Layout layout, int column) =>
        layout.Names[column] is { IsAside: false, IsBlank: false, IsKey: false } name
        && layout.Parties.Exists(party => layout.Names[party.Firm].Parent == name.Parent);

    /// <summary>Whole names of firms, which are not the deal's name, a remark on a party, or a party's name in another form.</summary>
    private static bool HoldsOtherParties(Layout layout, int column)
    {
        return IsBesideParties(layout, column) && !layout.Declined.ContainsKey(column)
            && HeaderNames.Rank(Field.Contract, layout.Names[column].Meaning) is null && MayHoldParties(layout, column)
            && !layout.Parties.Select(party => party.Firm).Append(layout.Contract).Any(other => layout.AreTwins(column, other));
    }

    [GeneratedRegex("""
        \b( parent|ultimate|group|former|formerly|previous|prior|old|raw|alias|aliases|source|vendor|exchange|market|listing|index|benchmark
          | sector|industry|segment|category|class|type|purpose|project|program|programme|fund|title|description|notes?|comments?|remarks?
          | address|contact|department|desk|team|division|collateral|proceeds|by|quote|text|reason|reasoning|status )\b
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Describes();
}
