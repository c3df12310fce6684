using System.Globalization;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Tables.Headers;
using Notf.Tables.Values;

namespace Notf.Tables;

/// <summary>
/// Gathers what the rows under a header say of each contract as a whole: its amount, and its attributes. An attribute is any other
/// column that keeps one value for a contract, which is known only once all the rows have been seen.
/// </summary>
internal sealed class ContractValues
{
    private const int MaxAttributeLength = 200;
    private const int MaxAttributes = 100;

    /// <summary>
    /// A column is the parties' or the rows' own if it differs within more than one in so many contracts of several rows.
    /// </summary>
    private const int RareDisagreement = 10;

    private readonly Table table;
    private readonly Layout layout;
    private readonly Ledger ledger;
    private readonly Placeholders placeholders;
    private readonly OptionalValues optional;
    private readonly bool isAmountMapped;
    private readonly List<AttributeColumn> attributes;
    private readonly int slots;
    private readonly OrderedDictionary<string, Gathered> contracts = [];
    private int repeated;

    /// <param name="others">The columns that serve as nothing else.</param>
    public ContractValues(
        Table table, Layout layout, IEnumerable<int> others, TableSettings settings, OptionalValues optional, Ledger ledger)
    {
        (this.table, this.layout, this.optional, this.ledger) = (table, layout, optional, ledger);
        (placeholders, isAmountMapped) = (new(settings), settings.Maps(Field.Amount));
        attributes =
        [
            .. others.Where(column => layout.Names[column] is { IsBlank: false, IsKey: false, IsAside: false } name
                    && name.Scope == (layout.Contract < 0 ? "" : layout.Names[layout.Contract].Scope)
                    && !layout.Parties.Exists(party => name.Parent.StartsWith(layout.Names[party.Firm].Path, StringComparison.Ordinal)))
                .DistinctBy(column => layout.Names[column].Shown).Take(MaxAttributes)
                .Select((column, slot) => new AttributeColumn(column, slot)),
        ];
        slots = attributes.Count;
    }

    public void Add(Row row, string contract)
    {
        if (layout.Amount < 0 && attributes.Count == 0)
            return;
        if (!contracts.TryGetValue(contract, out var known))
            contracts[contract] = known = new Gathered(row.Line, new string?[slots]);
        else if (!known.IsRepeated)
            (known.IsRepeated, repeated) = (true, repeated + 1);

        if (optional.Amount(row) is { } amount)
            known.Vote(amount, row[layout.Amount], row.LineOf(layout.Amount));
        for (var index = attributes.Count - 1; index >= 0; index--)
        {
            if (!Keep(attributes[index], row[attributes[index].Column], known))
                attributes.RemoveAt(index);
        }
    }

    public IEnumerable<FoundContract> Close()
    {
        attributes.RemoveAll(attribute => attribute.Disagreements * RareDisagreement > repeated);
        foreach (var attribute in attributes)
        {
            var name = layout.Names[attribute.Column];
            ledger.Move(table.Place, name, Fate.Unused, Fate.Attribute);
            if (attribute.Disagreements > 0)
            {
                ledger.State(
                    $"{table.Place}{name.Label} differs within {Plural.Of(attribute.Disagreements, "contract")}; the first value is kept");
            }
        }

        var areShares = NoteDisagreements();
        foreach (var (contract, known) in contracts)
        {
            var amount = areShares ? null : known.Majority;
            var found = new FoundContract(known.Line, contract)
            {
                Amount = amount?.Amount,
                AmountPassage = amount is null ? null : $"{layout.Names[layout.Amount].Shown}: {amount.Cell}",
                Attributes = [.. attributes.Where(attribute => known.Values[attribute.Slot] is not null)
                    .Select(attribute => (layout.Names[attribute.Column].Shown, known.Values[attribute.Slot]!))],
            };
            if (found.Amount is not null || found.Attributes.Count > 0)
                yield return found;
        }
    }

    /// <summary>False once the column is plainly no attribute, which spares a large table the work.</summary>
    private bool Keep(AttributeColumn attribute, string cell, Gathered known)
    {
        const int enough = 200;
        if (cell.Length == 0 || cell == known.Values[attribute.Slot] || (!char.IsAsciiDigit(cell[0]) && placeholders.IsNothing(cell)))
            return true;
        if (cell.Length > MaxAttributeLength)
            return false;
        var value = CellText.Prose(cell);
        if (!(known.Values[attribute.Slot] ??= value).Equals(value, StringComparison.OrdinalIgnoreCase)
            && (known.Disagreed ??= []).Add(attribute.Slot))
        {
            attribute.Disagreements++;
        }

        return attribute.Disagreements < enough || attribute.Disagreements * 2 < repeated;
    }

    /// <summary>Returns whether the amounts differ so often that they must be the parties' shares, or those of tranches.</summary>
    private bool NoteDisagreements()
    {
        const int minShown = 3;
        var torn = contracts.Where(contract => contract.Value.Votes is { Count: > 1 }).ToList();
        if (torn is not [var (name, first), ..])
            return false;

        var (label, areShares) = (layout.Names[layout.Amount].Label, !isAmountMapped && torn.Count >= minShown
            && torn.Count * 2 > repeated);
        var example = string.Create(
            CultureInfo.InvariantCulture,
            $"{CellText.Quote(name)} has {first.Votes![0].Cell} on line {first.Votes[0].Line} and {first.Votes[1].Cell} on line "
                + $"{first.Votes[1].Line}");
        ledger.State(
            $"{table.Place}the rows of {Plural.Of(torn.Count, "contract")} disagree on the amount in {label}: {example}; " + (areShares
            ? "they seem to be shares of the contracts, so none is kept"
            : "such a contract has the amount that most of its rows give, or else none"));
        return areShares;
    }

    private sealed record AttributeColumn(int Column, int Slot)
    {
        public int Disagreements { get; set; }
    }

    private sealed record AmountVote(Amount Amount, string Cell, int Line)
    {
        public int Rows { get; set; }
    }

    private sealed record Gathered(int Line, string?[] Values)
    {
        /// <summary>So many different amounts show disagreement well enough.</summary>
        private const int MaxVotes = 8;

        private int rows;

        public bool IsRepeated { get; set; }

        public HashSet<int>? Disagreed { get; set; }

        public List<AmountVote>? Votes { get; private set; }

        public AmountVote? Majority => Votes?.Find(vote => vote.Rows * 2 > rows);

        /// <summary>A row that leaves out the currency agrees with one that has it.</summary>
        public void Vote(Amount amount, string cell, int line)
        {
            rows++;
            var place = (Votes ??= []).FindIndex(vote =>
                vote.Amount.Value == amount.Value
                    && (vote.Amount.Currency ?? amount.Currency) == (amount.Currency ?? vote.Amount.Currency));
            if (place >= 0 && Votes[place].Amount.Currency is null)
                Votes[place] = Votes[place] with { Amount = amount };
            if (place >= 0)
                Votes[place].Rows++;
            else if (Votes.Count < MaxVotes)
                Votes.Add(new(amount, cell, line) { Rows = 1 });
        }
    }
}
