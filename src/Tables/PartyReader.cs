using Notf.Common;
using Notf.Tables.Headers;
using Notf.Tables.Values;

namespace Notf.Tables;

/// <summary>Reads the firms and roles of one row after another.</summary>
internal sealed class PartyReader
{
    private readonly Table table;
    private readonly Heading heading;
    private readonly Layout layout;
    private readonly Ledger ledger;
    private readonly bool fillsDown;
    private readonly FirmColumn[] columns;
    private readonly Memo<NameCell> roles;
    private string roleAbove = "";

    public PartyReader(Table table, Heading heading, Layout layout, TableSettings settings, Placeholders placeholders, Ledger ledger)
    {
        (this.table, this.heading, this.layout, this.ledger, fillsDown) = (table, heading, layout, ledger, settings.FillDown == true);
        var wide = new FirmCells(settings, placeholders, Splitting.AsProse) { WantsFirms = true };
        columns = [.. layout.Parties.Select(party => new FirmColumn(party, CellsOf(party), HoldsCodes(party, settings, placeholders)))];
        roles = new(cell => NameCells.Role(cell, placeholders));

        FirmCells CellsOf(PartyColumn party) => layout.Parties.Exists(other => other.Firm == party.Firm && other.RoleColumn < 0)
            ? ListColumns.With('/', layout.Profile(party.Firm)).Count == 0 ? wide
                : new(settings, placeholders, Splitting.AsProse) { WantsFirms = true, PartsAtSlashes = true }
            : new(settings, placeholders, Splitting.ListsOnly) { WantsFirms = layout.Profile(party.Firm).IsMostly(ValueKind.Firm) };
    }

    /// <summary>The parties of the last row read, each with its place among the firms of its cell.</summary>
    public List<(PartyColumn Column, string Firm, string Role, int Item, int Items)> Found { get; } = [];

    /// <summary>Why the row cannot be trusted, if it has lost or gained a field.</summary>
    public string? CheckWidth(Row row)
    {
        if (table.Delimiter is null)
            return null;
        if (row.Cells.Length < Math.Min(heading.Width, layout.End)
            && !(layout.End < layout.Names.Length && layout.Used.Max() < row.Cells.Length))
        {
            return $"the row is short: {Plural.Of(row.Cells.Length, "field")} where the header has {heading.Width}";
        }

        // Empty fields past the end are harmless, unless a name has spilled its legal form into the next.
        var isLong = row.Cells.Length > layout.Names.Length;
        var spilled = table.Delimiter == ',' ? Spilled(row, isLong) : null;
        const string advice = "a name that holds the delimiter needs quotes";
        return isLong && (spilled is not null || !row.IsBlankFrom(layout.Names.Length))
            ? $"the row is long: {row.Cells.Length} fields where the header has {heading.Width}; {advice}"
            : spilled is not null ? $"{CellText.Quote(spilled)} stands in a field of its own, which shifts those after it; {advice}" : null;
    }

    /// <summary>
    /// A legal form in the field after a firm. Without the space of a name's comma, N.A. may be a placeholder, and CO a state.
    /// </summary>
    private string? Spilled(Row row, bool isLong)
    {
        foreach (var (party, cells, _) in columns)
        {
            var next = party.Firm + 1;
            if (next >= row.Cells.Length || row.Cells[next].Length is 0 or > 25 || row.Cells[party.Firm].Length == 0)
                continue;
            var isSpaced = row.Cells[next][0] == ' ' && !row.Cells[party.Firm].StartsWith(' ');
            var isRead = party.RoleColumn < 0 && IsFirmColumn(next);
            if ((isLong || isSpaced || isRead) && cells[row[next]] is { IsLegalForm: true } form
                && (isLong || isSpaced || (form.Firms.Count > 0 && row[next].Length > 2)) && cells[row[party.Firm]].Firms.Count > 0)
            {
                return row[next];
            }
        }

        return null;
    }

    /// <summary>Finds the row's parties and marks their cells. Returns the problem that rejects the row, if any.</summary>
    public string? Read(Row row)
    {
        Found.Clear();
        foreach (var party in columns)
        {
            var (column, cell) = (party.Column, row[party.Column.Firm]);
            var role = column.RoleColumn < 0 ? "" : row[column.RoleColumn];
            var mayBeBlank = column.RoleColumn < 0 || (columns.Length > 1 && (role.Length == 0 || SharesRole(column)))
                || (role.Length == 0 && (row.OriginOf(layout.Contract) == CellOrigin.Above || fillsDown || IsInList(column)));
            if ((cell.Length == 0 && mayBeBlank) || IsRepeat(row, column))
                continue;
            if (column.RoleColumn >= 0 && HasOtherRole(row, column, role))
                continue;
            if (AddFirms(party, cell, role.Length > 0 ? role : column.Role ?? (fillsDown ? roleAbove : "")) is { } problem)
                return problem;
        }

        return null;
    }

    /// <summary>A contract's list of parties may be empty.</summary>
    private bool IsInList(PartyColumn column) => layout.Contract >= 0 && !layout.Encloses(column.Firm, layout.Contract);

    private bool IsFirmColumn(int column) => layout.Parties.Exists(party => party.Firm == column);

    /// <summary>Whether another column or a header gives the firm a role, so that this one may be blank or say the same.</summary>
    private bool HasOtherRole(Row row, PartyColumn column, string role) => columns.Length > 1 && layout.Parties.Exists(other =>
        other.Firm == column.Firm && (other.RoleColumn < 0
            ? role.Length == 0 || role.Equals(other.Role, StringComparison.OrdinalIgnoreCase)
            : role.Length == 0 && row[other.RoleColumn].Length > 0));

    private bool SharesRole(PartyColumn column) => layout.Parties.Exists(other => other != column && other.RoleColumn == column.RoleColumn);

    /// <summary>A merged cell names its firm once for each contract and role that it spans.</summary>
    private bool IsRepeat(Row row, PartyColumn column) => row.OriginOf(column.Firm) switch
    {
        CellOrigin.Left => Found.Exists(taken => taken.Column.Role == column.Role && row[taken.Column.Firm] == row[column.Firm]),
        CellOrigin.Above =>
            (layout.Contract < 0 || row.OriginOf(layout.Contract) == CellOrigin.Above || (fillsDown && row[layout.Contract].Length == 0))
            && (column.RoleColumn < 0 || row.OriginOf(column.RoleColumn) == CellOrigin.Above || row[column.RoleColumn].Length == 0),
        _ => false,
    };

    private string? AddFirms(FirmColumn party, string text, string roleText)
    {
        var (column, cell) = (party.Column, party.Cells[text]);
        var role = column.RoleColumn < 0 ? null : roles[roleText];
        var isLong = role is not null;
        var isNobody = text.Length > 0 && cell.Problem is null && cell.Firms.Count == 0 && !cell.Remarks[0].IsLoss;
        var problem = (isNobody && (columns.Length > 1 || Placeholders.IsNotMentioned(text)) ? null : role?.Problem) ?? cell.Problem
            ?? (isLong && (text.Length == 0 || Placeholders.IsError(text)) ? NameCells.ProblemWith(text, "institution") : null);
        if (problem is not null)
            return problem;

        roleAbove = roleText;
        var isTally = cell.IsTally && !party.HoldsCodes && (party.Cells.WantsFirms || FirmCells.IsNaught(text));
        var fate = isTally ? (FirmCells.IsNaught(text) ? Fate.Nobody : Fate.Number) : cell.Firms.Count == 0 ? cell.Remarks[0] : Fate.Stored;
        ledger.Mark(column.Firm, fate);
        if (fate != Fate.Stored)
        {
            if (!Found.Exists(taken => taken.Column.RoleColumn == column.RoleColumn))
                ledger.Mark(column.RoleColumn, Fate.NoParty);
            return null;
        }

        ledger.Mark(column.RoleColumn, fate);
        foreach (var remark in cell.Remarks)
            ledger.Remark(column.Firm, remark);

        // Two lists of one length, of firms and of roles, go item by item.
        var paired = isLong && cell.ListLength > 1 && cell.ListLength == cell.Firms.Count ? CellLists.Items(roleText) : null;
        for (var item = 0; item < cell.Firms.Count; item++)
        {
            Found.Add((column, cell.Firms[item], paired?.Count == cell.Firms.Count
                ? paired[item] : role?.Text ?? roleText, item, cell.Firms.Count));
        }

        return null;
    }

    /// <summary>
    /// Whether numbers are how the column names its firms. Under a role they are fees or counts, unless the user names it.
    /// </summary>
    private bool HoldsCodes(PartyColumn party, TableSettings settings, Placeholders placeholders)
    {
        var values = layout.ValuesOf(party.Firm).FindAll(value => !placeholders.IsNobody(value) && !FirmCells.IsNaught(value));
        return party.RoleColumn < 0 ? settings.RoleColumns.Length > 0 && values.Count(FirmCells.IsTally) > values.Count / 2
            : values.Exists(FirmCells.IsTally) && !layout.Profile(party.Firm).IsMostly(ValueKind.Firm);
    }

    private readonly record struct FirmColumn(PartyColumn Column, FirmCells Cells, bool HoldsCodes);
}
