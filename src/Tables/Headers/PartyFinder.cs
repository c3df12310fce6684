using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>Finds a layout's columns of firms, each with its column of roles or the role in its header.</summary>
internal sealed class PartyFinder(Layout layout, ColumnChooser chooser, HeaderWords words)
{
    private readonly ColumnName[] names = layout.Names;

    /// <param name="entries">Each is HEADER or HEADER=ROLE.</param>
    public void Take(string[] entries)
    {
        foreach (var entry in entries)
        {
            var split = Array.Exists(names, name => name.Shown == entry.Trim()) ? -1 : entry.LastIndexOf('=');
            var (name, role) = split < 0 ? (entry, "") : (entry[..split], entry[(split + 1)..].Trim());
            foreach (var column in chooser.Require(name).Where(column => !layout.Parties.Exists(taken => taken.Firm == column)))
            {
                layout.Parties.Add(
                    new PartyColumn(column, Role: role.Length > 0 ? role : names[column].IsBlank ? name : names[column].Meaning));
            }
        }
    }

    /// <param name="impliedRole">The role of a column of firms that has no other.</param>
    public void Find(string? impliedRole)
    {
        var (firms, roles) = (chooser.Group(Field.Institution), chooser.Group(Field.Role));
        var isMapped = chooser.Mapped(Field.Institution) >= 0 || chooser.Mapped(Field.Role) >= 0;
        var isNested = !isMapped && roles.Exists(role => names[role].Parent.Length > 0);
        var isPlain = firms is [var first, ..] && HeaderNames.IsPlainInstitution(names[first].Meaning);
        var mayChoose = !isNested && !isPlain && chooser.Mapped(Field.Institution) is null && roles.Count == 1 && firms.Count < 2;
        if (!isMapped && !isNested)
            roles.RemoveAll(role => !names[role].Meaning.Contains("role", StringComparison.OrdinalIgnoreCase) && HoldsNoWords(role));
        if (mayChoose && roles is [var only] && HolderOf(only, firms) is >= 0 and var holder)
            firms = [holder];
        if (mayChoose && !isMapped && firms.Count * roles.Count == 1)
            layout.Parties.AddRange(RoleColumns().Where(wide => layout.Profile(wide.Firm).Values.Count > 0 && !NamesItsRole(wide.Firm)));
        layout.Parties.AddRange(
            isNested ? [.. roles.Select(role => Sibling(role, roles, firms)).OfType<PartyColumn>()] : Pairs(firms, roles));
        if (layout.Parties.Count > 0)
        {
            layout.Parties.AddRange(isMapped ? [] : NamedPairs());

            // A deal's own keys may name roles beside its list of parties.
            var scopes = layout.Parties.ConvertAll(party => names[party.Firm].Scope);
            layout.Parties.AddRange(isNested ? RoleColumns().FindAll(wide => !scopes.Contains(names[wide.Firm].Scope)) : []);
            return;
        }

        // Beside a column named "institution", one named "issuer" is a remark, and the roles are under some unknown header.
        // With a column of roles, a lone "lender" is more likely a long table's column of firms.
        if (!isMapped && !isPlain && RoleColumns() is var columns && columns.Count >= (roles.Count > 0 ? 2 : 1))
            layout.Parties.AddRange(columns);
        else if (impliedRole is not null && roles.Count == 0)
            layout.Parties.AddRange(firms.Select(firm => new PartyColumn(firm, Role: impliedRole)));
        if (layout.Parties.Count == 0)
        {
            layout.Missing.AddRange(
                firms.Count > 0 ? [Field.Role] : roles.Count > 0 ? [Field.Institution] : [Field.Institution, Field.Role]);
        }
    }

    /// <summary>A header that was merged across, or meant so, leaves blank ones over the rest of its firms.</summary>
    public void AddContinuations()
    {
        foreach (var party in layout.Parties.FindAll(party => party.RoleColumn < 0))
        {
            var isPlural = names[party.Firm].Meaning.TrimEnd(')') is [.., 's' or 'S'];
            for (var column = party.Firm + 1; column < layout.End && names[column].IsBlank && chooser.Free.Contains(column); column++)
            {
                var values = layout.ValuesOf(column);
                if (HoldsNoFirms(column, isSureRole: false))
                    break;
                if (!layout.HoldsFirms(column)
                    && !(isPlural && values.TrueForAll(value => char.IsLetter(value[0]) && !char.IsLower(value[0]))))
                {
                    break;
                }

                layout.Parties.Insert(
                    layout.Parties.FindIndex(other => other.Firm == column - 1) + 1, new PartyColumn(column, Role: party.Role));
                if (values.Count == 0)
                    break;
                layout.Assumptions.Add($"{names[column].Shown} has no header, and is read as more of {names[party.Firm].Label}");
            }
        }
    }

    private static List<PartyColumn> Pairs(List<int> firms, List<int> roles) => firms.Count == 1 || roles.Count == 1
        ? [.. firms.SelectMany(firm => roles, (firm, role) => new PartyColumn(firm, role))]
        : [.. firms.Zip(roles, (firm, role) => new PartyColumn(firm, role))];

    /// <summary>
    /// The column of firms that a column of roles goes with; -1 if none. A client stays the same through a contract's rows, and the banks
    /// do not. A column that is headed by a role, such as "Lender", may be that of the firms too.
    /// </summary>
    private int HolderOf(int role, List<int> firms)
    {
        var contract = chooser.Best(Field.Contract, _ => true);
        var named = chooser.Ranked(Field.Institution, chooser.FreeNamed, ColumnChooser.Bare)
            .Where(column => names[column].Parent == names[role].Parent && (firms.Contains(column) || layout.HoldsFirms(column)));
        var headed = layout.Profile(role).Count(ValueKind.Role) > 0 ? RoleColumns().ConvertAll(party => party.Firm) : [];
        var all = named.Concat(headed)
            .Where(column => !layout.Profile(column).IsMostly(ValueKind.Person) || firms.Contains(column)).ToList();
        if (all.Exists(layout.HoldsFirms))
            all.RemoveAll(column => layout.Profile(column).IsMostly(ValueKind.Person));
        var varying = contract < 0 ? [] : all.FindAll(column => layout.Variation(column, contract).Varying > 0);
        return varying.Count == 1 || varying.Except(headed).Any() ? varying[0]
            : varying.Count == 0 && all.Except(headed).Any() ? all[0]
            : (varying.Count > 0 ? varying : all).Contains(role - 1) ? role - 1
            : all is [var one] ? one : -1;
    }

    /// <summary>"Counterparty" beside "Role" is any party, and no role besides.</summary>
    private bool NamesItsRole(int column) => HeaderNames.Rank(Field.Institution, names[column].Meaning) is not null;

    /// <summary>A "Capacity" may be in megawatts.</summary>
    private bool HoldsNoWords(int column) => layout.Profile(column).IsMostly(ValueKind.Number, ValueKind.Date, ValueKind.YesOrNo);

    /// <summary>"Counterparty" and "Counterparty Role".</summary>
    private List<PartyColumn> NamedPairs()
    {
        var free = chooser.FreeNamed.ToLookup(column => CellText.Fold(names[column].Shown));
        return
        [
            .. free.SelectMany(firms => firms.Zip(free[firms.Key + "role"], (firm, role) => new PartyColumn(firm, role)))
                .Where(party => words.IsKnown(names[party.Firm].Meaning)),
        ];
    }

    /// <summary>
    /// In JSON a role goes with the name in its own object; failing that with a firm around it, or with the object's key.
    /// </summary>
    private PartyColumn? Sibling(int role, List<int> roles, List<int> firms)
    {
        var own = chooser.Free.Except(roles).Where(column =>
            names[column].Scope == names[role].Scope
                && names[column].Parent.StartsWith(names[role].Parent, StringComparison.Ordinal)).ToList();
        var named = own.FindAll(column => !names[column].IsKey);
        var firm = chooser.Ranked(Field.Institution, named, ColumnChooser.Bare)
            .Concat(named.Where(column => HeaderNames.Rank(Field.Institution, names[column].Leaf) is not null))
            .OrderBy(column => names[column].Depth > names[role].Depth).Concat(firms).Concat(own.Except(named))
            .Concat(named.Where(column => names[column].Leaf is "value" or "text" && layout.HoldsFirms(column))).FirstOrDefault(-1);
        return firm < 0 ? null : new PartyColumn(firm, role, words.RoleOf(names[firm].Meaning));
    }

    /// <summary>
    /// Of one role at several depths, the record's own is the shallowest. Keys are firms where their entries have no name.
    /// </summary>
    private List<PartyColumn> RoleColumns()
    {
        var all = chooser.Free.Select(column => new PartyColumn(column, Role: words.RoleOf(names[column].Meaning)))
            .Where(party => party.Role is not null).ToList();
        foreach (var party in all.FindAll(party => HoldsNoFirms(party.Firm, HeaderWords.IsListedRole(party.Role!))))
        {
            all.Remove(party);
            layout.Declined[party.Firm] = Fate.NoFirms;
        }

        return all.FindAll(party => !all.Exists(other => names[party.Firm].IsKey
            ? other.Firm != party.Firm && names[other.Firm].Parent == names[party.Firm].Parent
            : other.Role == party.Role && names[other.Firm].Depth < names[party.Firm].Depth));
    }

    /// <summary>"Has insurer" and "Relationship manager" end like roles, but name no firms. A state or a town may be a party.</summary>
    private bool HoldsNoFirms(int column, bool isSureRole)
    {
        var profile = layout.Profile(column);
        var header = HeaderNames.WordsOf(names[column].Meaning);
        var mayBePublic = isSureRole || header is ["borrower" or "obligor" or "lender" or "lessee" or "lessor"];
        return (profile.Values.Count == 0 && layout.ValuesOf(column) is [_, ..] values && values.TrueForAll(FirmCells.IsNaught))
            || profile.IsMostly(ValueKind.Number, ValueKind.Date, ValueKind.YesOrNo, ValueKind.Contact, ValueKind.Prose, ValueKind.Role)
            || (!mayBePublic && profile.IsMostly(ValueKind.Place, ValueKind.Person));
    }
}
