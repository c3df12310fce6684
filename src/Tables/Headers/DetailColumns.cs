using System.Text.RegularExpressions;
using Notf.Common;
using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>Finds the columns that say where a row comes from, how sure it is, and how large its contract is.</summary>
internal sealed partial class DetailColumns(Layout layout, ColumnChooser chooser)
{
    private readonly ColumnName[] names = layout.Names;

    public void Find()
    {
        FindOwn(Field.Snippet, IsText, (party, column) => party.Quote = column);
        FindOwn(Field.Page, _ => true, (party, column) => party.Page = column);
        FindOwn(Field.Confidence, _ => true, (party, column) => party.Confidence = column);

        var quote = chooser.Mapped(Field.Quote) ?? chooser.Best(Field.Snippet, column => layout.IsOwn(column) && IsText(column));
        var page = chooser.Best(Field.Page, layout.IsOwn);
        var (counts, confidences) = (chooser.Group(Field.Count), chooser.Group(Field.Confidence));
        foreach (var (index, party) in layout.Parties.Index())
        {
            party.Quote = party.Quote < 0 ? quote : party.Quote;
            party.Page = party.Page < 0 ? page : party.Page;

            // The count beside a list of parties is the length of that list.
            party.Count = Own(counts, column => chooser.Mapped(Field.Count) is not null || names[column].Scope == names[party.Firm].Scope);
            if (party.Confidence < 0)
                party.Confidence = Own(confidences, column => layout.IsOwn(column) && layout.Encloses(column, party.Firm));

            // Repeated groups of columns may each have a count and a confidence of their own.
            int Own(List<int> columns, Predicate<int> fits) =>
                columns.FindAll(fits) is var own && own.Count == layout.Parties.Count ? own[index] : own.FirstOrDefault(-1);
        }

        layout.Document = chooser.Best(Field.Document, column => layout.IsOwn(column)
            && (CellText.Fold(names[column].Meaning) != "source" || layout.Profile(column).Values.Exists(FileName().IsMatch)));
        FindAmount();
    }

    [GeneratedRegex(@"\.(pdf|html?|txt|docx?|gz)$", RegexOptions.IgnoreCase)]
    private static partial Regex FileName();

    /// <summary>A bond's quote is its price.</summary>
    private bool IsText(int column) => !layout.Profile(column).IsMostly(ValueKind.Number);

    /// <summary>A party's own column for a field: "Trustee page", or in JSON a key in its object or beside its value.</summary>
    private void FindOwn(Field field, Predicate<int> fits, Action<PartyColumn, int> take)
    {
        if (chooser.Mapped(field) is not null || (field == Field.Snippet && chooser.Mapped(Field.Quote) is not null))
            return;
        var free = chooser.FreeNamed.ToList();
        foreach (var party in layout.Parties)
        {
            var firm = names[party.Firm];
            var isInner = firm.Parent.Length > 0 && (layout.Contract < 0 || firm.Parent != names[layout.Contract].Parent);
            var own = free.Select(column => (Column: column, Rank: HeaderNames.Rank(field, Rest(names[column]))))
                .Where(match => match.Rank is not null && fits(match.Column)).OrderBy(match => match.Rank).Select(match => match.Column);
            take(party, own.FirstOrDefault(-1));

            // What is left of a column's name once the party's is taken off; empty if it is not the party's.
            string Rest(ColumnName name)
            {
                var owner = name.Parent.StartsWith(firm.Path, StringComparison.Ordinal) ? firm.Path
                    : isInner && name.Parent.StartsWith(firm.Parent, StringComparison.Ordinal) ? firm.Parent
                    : null;
                if (owner is not null)
                {
                    // In a party's object, "trustee.quote" is not the servicer's.
                    var inner = name.Path[owner.Length..].Split(ColumnName.Step, StringSplitOptions.RemoveEmptyEntries);
                    return inner is [var key] ? key : inner is ["evidence" or "source" or "citation", var leaf] && name.Scope == firm.Scope
                        ? leaf == "text" ? "quote" : leaf : "";
                }

                return name.Parent == firm.Parent && name.Leaf.StartsWith(firm.Leaf, StringComparison.OrdinalIgnoreCase)
                    ? name.Leaf[firm.Leaf.Length..] : "";
            }
        }
    }

    private void FindAmount()
    {
        layout.Amount = chooser.Mapped(Field.Amount)
            ?? chooser.Ranked(Field.Amount, chooser.FreeNamed, WithoutUnit).FirstOrDefault(Fits, -1);
        if (layout.Amount < 0)
            return;

        // Beside "Amount (USD)", a column of currencies has those in which the deals were struck.
        layout.AmountUnit = Amounts.UnitIn(names[layout.Amount].Meaning).Unit;
        layout.Currency = chooser.Mapped(Field.Currency)
            ?? (layout.AmountUnit.Currency is null ? chooser.Best(Field.Currency, IsContracts) : -1);

        static string WithoutUnit(string header) => header.Contains('%') ? "" : Amounts.UnitIn(header).Bare;

        bool IsContracts(int column) => layout.Contract < 0 || names[column].Scope == names[layout.Contract].Scope;

        bool Fits(int column) => IsContracts(column) && layout.Profile(column).Values is var values
            && values.Count(value => Amounts.Parse(value) is not null || FirmCells.IsNaught(value)) * 2 >= values.Count;
    }
}
