using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>What stands in for a column that a table lacks, and how to say so.</summary>
internal sealed record Implied(string? Contract = null, string? Role = null, bool MayUseKeys = false, string? Note = null)
{
    /// <summary>A column that identifies the rows may be the contract.</summary>
    public bool MayUseIds { get; init; }
}

/// <summary>Gives the columns under one header their parts.</summary>
internal sealed class LayoutFinder(Layout layout, TableSettings settings, HeaderWords words)
{
    private readonly ColumnName[] names = layout.Names;
    private readonly ColumnChooser chooser = new(layout, settings);

    /// <param name="body">All the rows below the header.</param>
    public Layout Find(Implied implied, IEnumerable<Row> body)
    {
        var parties = new PartyFinder(layout, chooser, words);
        if (settings.RoleColumns.Length > 0)
            parties.Take(settings.RoleColumns);
        else
            parties.Find(implied.Role);
        FindContract(implied);
        if (layout.IsComplete)
        {
            DropOuterRoles();
            parties.AddContinuations();
            new IdentifierColumns(layout, words).Find(chooser.Mapped(Field.Identifier), settings, body);
        }

        FindDate();
        new DetailColumns(layout, chooser).Find();
        return layout;
    }

    private void FindContract(Implied implied)
    {
        var judge = new ContractColumns(layout, words);
        layout.Contract = chooser.Best(Field.Contract, column => layout.Parties.Count == 0 || (judge.Agrees(column)
            && layout.Parties.Exists(party => layout.Encloses(column, party.Firm) || layout.Encloses(party.Firm, column))));
        if (layout.Contract < 0 && implied.MayUseIds && chooser.Mapped(Field.Contract) is null && layout.Parties.Count > 0
            && (layout.Contract = judge.Identifying(chooser.FreeNamed.Where(column =>
                layout.Parties.TrueForAll(party => layout.Encloses(column, party.Firm))))) >= 0)
        {
            layout.Assumptions.Add(
                $"the contracts are taken from {names[layout.Contract].Label}, which identifies them; "
                    + $"--column contract=HEADER names another");
        }

        if (layout.Contract < 0 && implied.MayUseKeys && chooser.Mapped(Field.Contract) is null)
            TakeKeysAsContracts();
        layout.NamedContract = layout.Contract < 0 ? implied.Contract : null;
        if (layout.Contract < 0 && layout.NamedContract is null)
            layout.Missing.Insert(0, Field.Contract);
        if (implied.Note is not null)
            layout.Assumptions.Add(implied.Note);
    }

    private void TakeKeysAsContracts()
    {
        layout.Contract = chooser.Free.LastOrDefault(NamesContracts, -1);
        if (layout.Contract < 0)
            return;
        layout.Assumptions.Add(
            "the contracts are taken from " + (names[layout.Contract].IsBlank ? "the first column, which has no header" : "the keys"));

        // Where both are keys, the firms may be the outer ones.
        if (layout.Parties is [var only] && names[only.Firm].IsKey && AreCodes(only.Firm) && !AreCodes(layout.Contract)
            && layout.HoldsFirms(layout.Contract))
        {
            (layout.Contract, layout.Parties[0]) = (only.Firm, new PartyColumn(layout.Contract, only.RoleColumn, only.Role));
        }

        bool AreCodes(int column) => layout.ValuesOf(column).TrueForAll(key => key.Any(char.IsDigit));
    }

    /// <summary>Keys that are numbers may only count the rows, and then some other column has the contracts.</summary>
    private bool NamesContracts(int column) => names[column].IsKey && layout.Parties.Exists(party => layout.Encloses(column, party.Firm))
        && HeaderNames.Rank(Field.Institution, names[column].Meaning) is null && words.RoleOf(names[column].Meaning) is null
        && layout.ValuesOf(column) is [var first, ..] keys
        && (!keys.TrueForAll(key => key.All(char.IsAsciiDigit))
            || (first is not ("0" or "1")
                && chooser.FreeNamed.All(other => !layout.Encloses(column, other) || words.IsField(names[other].Meaning))));

    /// <summary>An export's "provider", outside the list of deals, is no party to them.</summary>
    private void DropOuterRoles()
    {
        var outer = layout.Parties.FindAll(party => layout.Contract >= 0 && party.RoleColumn < 0
            && !layout.Encloses(layout.Contract, party.Firm) && !HeaderWords.IsListedRole(party.Role!));
        if (settings.RoleColumns.Length == 0 && outer.Count < layout.Parties.Count)
            layout.Parties.RemoveAll(outer.Contains);
    }

    /// <summary>The headers that format 1 did not know are less sure, and must have dates under them.</summary>
    private void FindDate()
    {
        layout.Date = chooser.Best(Field.Date, column => layout.IsOwn(column) && (HeaderNames.IsFirstDate(names[column].Meaning)
            || (layout.ValuesOf(column) is var values && values.Count(Dates.IsDate) * 2 >= values.Count)));
        if (settings.KeepsFirstColumns && chooser.Mapped(Field.Date) is null && layout.Date >= 0
            && !HeaderNames.IsFirstDate(names[layout.Date].Meaning))
        {
            (layout.Declined[layout.Date], layout.Date) = (Fate.NewlyKnown, -1);
        }
    }
}
