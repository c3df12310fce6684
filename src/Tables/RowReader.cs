using Notf.Common.Inputs;
using Notf.Tables.Headers;
using Notf.Tables.Values;

namespace Notf.Tables;

/// <summary>Turns the rows under a header into mentions. A row's parties are taken or rejected together.</summary>
internal sealed class RowReader
{
    private const int MaxTextKept = 4000;

    private readonly Table table;
    private readonly Heading heading;
    private readonly Layout layout;
    private readonly Ledger ledger;
    private readonly bool fillsDown;
    private readonly (int Column, Fate Fate)[] unread;
    private readonly Memo<(NameCell Name, bool IsPlain)> contracts;
    private readonly OptionalValues optional;
    private readonly PartyReader parties;
    private readonly ContractValues values;
    private (string Cell, NameCell Name, bool IsPlain) contract = ("", new("", "the contract is blank"), false);
    private (string Contract, DateOnly? Date) above = ("", null);

    /// <param name="body">The rows under the header, where a date or number needs the others to be understood.</param>
    public RowReader(Table table, Heading heading, Layout layout, TableSettings settings, Ledger ledger, IEnumerable<Row> body)
    {
        (this.table, this.heading, this.layout, this.ledger) = (table, heading, layout, ledger);
        fillsDown = settings.FillDown == true;
        var placeholders = new Placeholders(settings);
        parties = new PartyReader(table, heading, layout, settings, placeholders, ledger);
        unread = [.. layout.Unused.Select(column => (column, WhyUnread(column))).Where(entry => entry.Item2 != Fate.Unused)];
        var isCusip = layout.Contract >= 0 && CellText.Fold(layout.Names[layout.Contract].Meaning) == "cusip";
        contracts = new(
            cell => (NameCells.Contract(cell, placeholders, isCusip, settings.KeepsFirstColumns), OtherRows.IsPlainContract(cell)));
        optional = new OptionalValues(table, layout, settings, placeholders, ledger, body);
        values = new ContractValues(
            table, layout,
            layout.Unused.Where(column => WhyUnread(column) is var fate && (fate == Fate.Unused || fate == Fate.UnusedDates)),
            settings, optional, ledger);
    }

    /// <summary>What the rows have said of their contracts, once the last has been read.</summary>
    public IEnumerable<FoundContract> Contracts() => values.Close();

    public static BadRow Reject(Table table, Row row, string problem) =>
        new(row.Line, table.Place + problem, CellText.Shorten(row.Text, MaxTextKept));

    /// <summary>Adds what the row holds, and marks its cells in the ledger.</summary>
    /// <param name="label">The contract that a label above the row names.</param>
    public void Read(Row row, string? label, bool followsGap, List<Finding> found)
    {
        var end = layout.End == layout.Names.Length ? Math.Max(layout.End, row.Cells.Length) : layout.End;
        if (heading.Layouts.Count > 1 && row.IsBlankFrom(layout.Start, end))
            return;

        if (row.Struck is not null && DependsOnStruck(row))
        {
            ledger.MarkAll(layout.Start, end, Fate.Struck);
            return;
        }

        var cell = layout.Contract < 0 ? label ?? layout.NamedContract! : row[layout.Contract];
        if (cell != contract.Cell && contracts[cell] is var (name, isPlain))
            contract = (cell, name, isPlain);
        var isFilled = fillsDown && cell.Length == 0 && above.Contract.Length > 0;
        var problem = parties.CheckWidth(row) ?? (isFilled ? null : contract.Name.Problem) ?? parties.Read(row);
        var isPlainRow = contract.IsPlain && layout.Contract >= 0 && problem is null && parties.Found.Count > 0 && row.Origins is null;
        if (!isPlainRow && OtherRows.FateOf(row, layout, followsGap) is { } fate)
        {
            ledger.MarkAll(layout.Start, end, fate);
            return;
        }

        if (problem is not null && IsOutsideRecords(row))
            return;
        if (problem is null && parties.Found.Count > 0 && optional.IsZeroCount(row, parties.Found[0].Column.Count))
            problem = $"the count {CellText.Quote(row[parties.Found[0].Column.Count])} is zero, which states no occurrence";
        if (problem is not null)
        {
            var advice = cell.Length == 0 && above.Contract.Length > 0 && problem == contract.Name.Problem;
            found.Add(Reject(
                table, row, problem + (advice ? "; if it is written once for several rows, pass --fill-down (setting: fillDown)" : "")));
            ledger.MarkAll(layout.Start, end, Fate.Rejected);
            above.Contract = cell.Length == 0 ? above.Contract : contract.Name.Problem is null ? contract.Name.Text : "";
            above.Date = cell.Length == 0 ? above.Date : null;
            return;
        }

        if (followsGap && parties.Found.Count > 0 && OtherRows.MayBeHeader(row, layout))
            ledger.Remark(layout.Contract, Fate.MaybeHeader);
        var date = optional.Date(row) ?? (isFilled ? above.Date : null);
        (above.Contract, above.Date) = (isFilled ? above.Contract : contract.Name.Text, date);
        AddMentions(row, found);
    }

    private void AddMentions(Row row, List<Finding> found)
    {
        foreach (var (column, fate) in unread)
            ledger.Mark(column, fate);

        var used = parties.Found.Count > 0 ? Fate.Stored : Fate.NoParty;
        ledger.Mark(layout.Contract, used);
        if (used != Fate.Stored && above.Date is not null)
            ledger.Mark(layout.Date, used);
        if (contract.Name.Remark is { } remark)
            ledger.Remark(layout.Contract, remark);

        if (used == Fate.Stored)
            values.Add(row, above.Contract);
        var document = used == Fate.Stored ? optional.Text(row, layout.Document, NameCells.MaxLength) : null;
        foreach (var (column, firm, role, item, items) in parties.Found)
        {
            found.Add(new FoundMention(row.LineOf(column.Firm), above.Contract, firm, role)
            {
                Identifier = column.Identifiers.Count == 0 ? null : optional.Identifier(row, column, item, items),
                Count = optional.Count(row, column.Count),
                Confidence = optional.Confidence(row, column.Confidence),
                Date = above.Date,
                Snippet = optional.Text(row, column.Quote, MaxTextKept),
                Document = document,
                DocumentPage = optional.Page(row, column.Page),
                Page = table.Sheet?.Page,
            });
        }
    }

    private bool DependsOnStruck(Row row) =>
        row.Struck!.Exists(struck => row[struck.Column].Length == 0 && (struck.Column == layout.Contract
        || layout.Parties.TrueForAll(
            party => party.RoleColumn >= 0 && (party.Firm == struck.Column || party.RoleColumn == struck.Column))));

    /// <summary>
    /// A row that JSON has made of an envelope or of some other list holds nothing of this layout, and its cells are not used.
    /// </summary>
    private bool IsOutsideRecords(Row row) =>
        table.HasKeys && layout.Parties.TrueForAll(party => row[party.Firm].Length == 0 && row[party.RoleColumn].Length == 0)
        && row[layout.Contract].Length == 0;

    private Fate WhyUnread(int column) => layout.Declined.GetValueOrDefault(column)
        ?? (layout.IsWide && !layout.Names[column].IsAside && LayoutDoubts.MayHoldParties(layout, column) ? Fate.UnusedFirms
            : layout.Date < 0 && layout.HoldsDates(column) ? Fate.UnusedDates
            : Fate.Unused);
}
