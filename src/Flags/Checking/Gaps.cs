namespace Notf.Flags.Checking;

/// <summary>A role that a contract probably has, with no firm read or proposed.</summary>
internal sealed record RoleGap(int Contract, string Role, double Probability, string Reason);

/// <summary>Finds the empty roles that a contract's kind nearly always has, or that its text keeps using.</summary>
internal static class Gaps
{
    // The share of true roles that an extractor leaves empty, and that of a table which nothing checks.
    private const double LeftEmpty = 0.06;
    private const double LeftEmptyInTable = 0.015;

    // Some contracts truly lack what all the others have.
    private const double MostProbable = 0.85;
    private const double MostProbableInTable = 0.5;

    // What a role's share is taken to be before any contract of the kind shows it, and how many contracts that is worth.
    private const double UnknownShare = 0.35;
    private const double PriorContracts = 2;

    private const int LeastUses = 3;

    /// <summary>The roles that the contract may have and no party fills. A table need not hold every role, and has its own names.</summary>
    public static IEnumerable<string> EmptyRoles(FlagInput market, RoleMatching roles, List<Party> parties, int[] tables)
    {
        var filled = parties.Select(party => party.Cell.Role).Distinct().ToList();
        return market.AllRoles.Index()
            .Where(role => (tables.Length == 0 || Array.Exists(tables, table => roles.NameUsedBy(table, role.Index) == role.Index))
                && !filled.Exists(other => roles.AreOne(other, role.Index)))
            .Select(role => role.Item).Union(tables.Length == 0 ? market.KnownRoles.Except(market.AllRoles) : [])
            .Where(role => !filled.Exists(other => Fills(market.AllRoles[other], role)));
    }

    /// <param name="proposed">The contracts and roles of the missing flags.</param>
    public static IEnumerable<RoleGap> Find(JudgedCells cells, CrossCheck check, HashSet<(int Contract, int Role)> proposed)
    {
        var gaps = check.Contracts.Count == 0 ? [] : OfTexts(check, cells.Market.AllRoles, proposed);
        for (var role = 0; role < cells.Table.Roles; role++)
        {
            if (2 * cells.Table.RowsOfRole[role] > cells.Table.Contracts)
            {
                gaps.AddRange(OfRole(cells, role,
                    contract => check.Of(contract) is not { HasText: true } && !proposed.Contains((contract, role))));
            }
        }

        return gaps;
    }

    private static List<RoleGap> OfTexts(CrossCheck check, IReadOnlyList<string> roles, HashSet<(int Contract, int Role)> proposed)
    {
        var named = proposed.Select(flag => (flag.Contract, roles[flag.Role])).ToHashSet();
        return
        [
            .. check.Contracts.Where(contract => contract.HasText).GroupBy(contract => contract.Kind)
                .SelectMany(kind => OfKind([.. kind], roles)).Where(gap => !named.Contains((gap.Contract, gap.Role))),
        ];
    }

    /// <summary>
    /// "The trustee" may be the owner trustee, and "the indenture trustee" a plain one. A swingline lender is one of many.
    /// </summary>
    private static bool Fills(string filled, string role) =>
        filled == role || role != "lender" && filled.EndsWith($" {role}", StringComparison.Ordinal)
        || RoleMatching.AreSynonyms(filled, role);

    private static IEnumerable<RoleGap> OfKind(List<CheckedContract> contracts, IReadOnlyList<string> roles)
    {
        var filled = contracts.ConvertAll(contract => contract.Parties.Select(party => roles[party.Cell.Role]).Distinct().ToList());
        var having = contracts.SelectMany(contract => contract.TitleUses.Keys).Distinct()
            .ToDictionary(role => role, role => filled.Count(ofContract => ofContract.Exists(other => Fills(other, role))));
        foreach (var contract in contracts)
        {
            foreach (var (role, use) in contract.TitleUses)
            {
                var (have, others) = (having[role], contracts.Count - 1);
                var share = (have + PriorContracts * UnknownShare) / (others + PriorContracts);
                var odds = share / (1 - share) * LeftEmpty * use switch
                {
                    { Capitalized: >= 4 * LeastUses } or { Cue: not null } => 30,
                    { Capitalized: >= LeastUses } or { Times: >= 4 * LeastUses } => 10,
                    { Times: > 0 } => 1,
                    _ => 0.4,
                };
                var usual = $"{Wording.Have(have, others, "other contract", " of this kind")} one";
                var times = use.Times == TitleUse.Most ? "throughout" : $"{Wording.Number(use.Times)} times";
                yield return new RoleGap(contract.Contract, role, MostProbable * odds / (1 + odds), use.Times >= LeastUses
                    ? $"No {role} was read, but the document speaks of \"the {role}\" {times}{(2 * have > others ? $", and {usual}" : "")}."
                    : use.Cue is not null ? $"No {role} was read, but the document says \"{use.Cue}\"."
                    : $"No {role} was read, and {usual}.");
            }
        }
    }

    private static IEnumerable<RoleGap> OfRole(JudgedCells cells, int role, Func<int, bool> isWanted)
    {
        var (table, name, firms) = (cells.Table, cells.Market.Roles[role], new Counter(cells.Table.Contracts));
        firms.CountFirms(table, role);
        var having = firms.Seen.Length;
        var probability = Math.Min(MostProbableInTable, LeftEmptyInTable * table.Contracts / (table.Contracts - having + 1));
        var reason = $"No {name} was read, and {Wording.Have(having, table.Contracts - 1, "other contract")} one.";
        for (var contract = 0; contract < table.Contracts; contract++)
        {
            if (firms[contract] == 0 && isWanted(contract))
                yield return new RoleGap(contract, name, probability, reason);
        }
    }
}
