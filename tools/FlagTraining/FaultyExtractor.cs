namespace Notf.FlagTraining;

/// <summary>Reads a market with up to three faults. Each is spread evenly, or gathers in one role, firm, source or period.</summary>
internal sealed class FaultyExtractor
{
    private readonly Random random;
    private readonly InventedMarket market;
    private readonly Party[] rows;
    private readonly string[] firms;
    private readonly ILookup<int, Party> byContract;
    private readonly ILookup<int, Party> byRole;

    public FaultyExtractor(InventedMarket market, Random random)
    {
        (this.market, this.random) = (market, random);
        rows = [.. market.Rows];
        firms = [.. rows.Select(row => row.Firm).Distinct()];
        (byContract, byRole) = (rows.ToLookup(row => row.Contract), rows.ToLookup(row => row.Role));
        Rows = [.. rows];
        if (rows.Length == 0)
            return;
        PlantSlips();
        if (random.Chance(0.25))
            PlantBrokenLines();
        IsDirty = random.Chance(market.IsStrict ? 0.15 : market.IsDense ? 0 : 0.1);
        if (IsDirty)
        {
            PlantThickly();
            return;
        }

        if (random.Chance(market.IsStrict ? 0.55 : 0.1))
            return;
        var slipped = Rows.ToHashSet();
        if (market.IsOrderly && random.Chance(0.85))
        {
            foreach (var row in Some(rows.Where(row => row.Role > 0), random.LogUniform(0.007, 0.05)))
                Misread(row, PeerOf(row), replaces: 1);
        }

        if (random.Chance(0.5))
            PlantEvenly();
        for (var faults = random.Next(Rows.SetEquals(slipped) ? 1 : 0, 3); faults > 0; faults--)
            PlantOne();
    }

    private enum Scope
    {
        Everywhere,
        Role,
        MuchOfRole,
        Contracts,
        Firm,
        Source,
        Period,
    }

    public HashSet<Party> Rows { get; }

    /// <summary>Whether a tenth of the rows or more are wrong, in most roles.</summary>
    public bool IsDirty { get; }

    /// <summary>The junk and the typos that it made. By chance, some are the names of true firms.</summary>
    public HashSet<string> GarbledNames { get; } = [];

    private string Garbled(string name)
    {
        GarbledNames.Add(name);
        return name;
    }

    private Party Any() => random.Pick(rows);

    private int AnyRole() => random.Pick([.. byRole.Select(group => group.Key)]);

    private string AnyFirm() => random.Chance(0.7) ? random.Pick(firms) : Any().Firm;

    private Party PeerOf(Party row) => row with { Firm = byRole[row.Role].ElementAt(random.Next(byRole[row.Role].Count())).Firm };

    private void Misread(Party row, Party wrong, double replaces)
    {
        if (wrong.Firm.Length > 0 && Rows.Add(wrong) && random.Chance(replaces))
            Rows.Remove(row);
    }

    /// <summary>Gives the firm the wrong name in all its roles of the contract.</summary>
    private void Rename(Party row, string name, double replacing)
    {
        var replaces = random.Chance(replacing) ? 1 : 0;
        foreach (var same in byContract[row.Contract].Where(other => other.Firm == row.Firm))
            Misread(same, same with { Firm = name }, replaces);
    }

    /// <summary>No extractor is without a slip or two.</summary>
    private void PlantSlips()
    {
        foreach (var row in Some(rows, Math.Clamp(random.Uniform(1, 6) / rows.Length, random.LogUniform(0.0003, 0.002), 0.02)))
        {
            if (random.Chance(0.3))
                Rows.Remove(row);
            else
                Misread(row, random.Pick([PeerOf(row), row with { Firm = AnyFirm() }, row with { Role = Any().Role }]), replaces: 0.7);
        }
    }

    /// <summary>In a few contracts some prose takes a role's place, and may push the later firms on by one role.</summary>
    private void PlantBrokenLines()
    {
        var (role, pushes) = (AnyRole(), random.Chance(0.5));
        foreach (var row in Some(byRole[role], Math.Min(0.05, random.Uniform(2, 16) / byRole[role].Count())))
        {
            Misread(row, row with { Firm = Garbled(market.Language.Junk(row.Firm, AnyFirm(), kind: 0)) }, replaces: 1);
            foreach (var later in byContract[row.Contract].Where(other => pushes && other.Role >= role && other.Role + 1 < market.Roles))
                Misread(later, later with { Role = later.Role + 1 }, replaces: 1);
        }
    }

    /// <summary>
    /// A dirty table, with up to half of most roles wrong. Its contracts come from reporters of unequal care,
    /// and those of one reporter may repeat the same wrong version of a name.
    /// </summary>
    private void PlantThickly()
    {
        var (level, spread, repeating) = (random.LogUniform(0.1, 0.35), random.NextDouble(), random.Pick([0, 0.5, 0.8, 0.95]));
        var carelessness = Enumerable.Range(0, random.Next(2, 9)).Select(_ => 1 + spread * random.Uniform(-1, 1)).ToArray();
        var reporters = market.Names.ConvertAll(_ => random.Next(carelessness.Length));
        var versions = new Dictionary<(string Client, string Firm, int Role, int Reporter), Party>();

        // One extractor may err in the same way in every role.
        var (isAlike, favourite) = (random.Chance(0.4), random.Next(8));
        foreach (var role in byRole.Where(role => isAlike || random.Chance(role.Key == 0 ? 0.3 : 0.75)))
        {
            var (rate, distort, replacing) =
                (level * (isAlike ? 1 : random.Uniform(0.4, 1.6)), market.Language.Distortion(), random.Pick([0.5, 1, 1, 1]));
            Func<Party, Party>[] all =
            [
                row => row with { Firm = market.Language.Sibling(row.Firm) },
                PeerOf, Stranger, Stranger, _ => Any(), row => row with { Role = Any().Role },
                row => row with { Firm = Garbled(distort(row.Firm)) }, row => row with { Firm = Garbled(market.Language.Typo(row.Firm)) },
            ];
            var causes = isAlike ? [all[favourite]] : random.GetItems(all, 3);
            foreach (var row in role.Where(row => random.Chance(rate * carelessness[reporters[row.Contract]])))
            {
                var key = (byContract[row.Contract].First().Firm, row.Firm, row.Role, reporters[row.Contract]);
                if (!random.Chance(repeating) || !versions.TryGetValue(key, out var wrong))
                    versions.TryAdd(key, wrong = random.Pick(causes)(row));

                // A row of another contract takes nobody's place.
                var isBorrowed = wrong.Role != row.Role && wrong.Firm != row.Firm;
                Misread(row, wrong with { Contract = row.Contract }, isBorrowed ? 0 : replacing);
            }
        }

        Party Stranger(Party row) => row with { Firm = AnyFirm() };
    }

    /// <summary>The background of any extractor: a few rows lost, and a few added for one cause or another.</summary>
    private void PlantEvenly()
    {
        var rate = random.LogUniform(0.003, 0.08);
        foreach (var row in Some(rows, rate * random.LogUniform(0.5, 2)))
            Rows.Remove(row);
        foreach (var row in Some(rows, rate))
        {
            Rows.Add(
                random.Pick([row with { Role = Any().Role }, Any() with { Contract = row.Contract },
                    row with { Firm = AnyFirm(), Role = Any().Role }]));
        }
    }

    private void PlantOne()
    {
        // Drawing the firm and role by row favours the common ones; drawing the role by number gives the rare ones their turn.
        var (sample, role, firm) = (random.Chance(0.5) ? Any() : random.Pick([.. byRole[AnyRole()]]), AnyRole(), AnyFirm());
        var (replacing, junk, mixedJunk) = (random.Pick([0, 0.3, 0.7, 1]), random.Next(Language.KindsOfJunk), random.Chance(0.7));
        string Junk(string name) => Garbled(market.Language.Junk(name, AnyFirm(), mixedJunk ? random.Next(Language.KindsOfJunk) : junk));
        var typo = Garbled(market.Language.Typo(sample.Firm));
        var boilerplate = random.Pick([firm, market.Language.Firm(), Junk(firm), Junk(firm)]);
        var (distort, listed) = (market.Language.Distortion(), Enumerable.Range(0, random.Next(2, 5))
            .Select(_ => random.Chance(0.8) ? AnyFirm() : market.Language.Firm()).ToArray());
        var strays = Enumerable.Range(0, random.Next(3, 40)).Select(
            _ => random.Pick([AnyFirm(), market.Language.Affiliate(Any().Firm), market.Language.Firm(), Junk(Any().Firm)])).ToArray();
        var (junkShare, strangerShare, skew, most) =
            (random.LogUniform(0.01, 0.2), random.Uniform(0, 0.3), random.Uniform(0.8, 1.8), random.Next(1, 5));
        var (relatives, relativeOf) = (random.Sometimes(0.5, 0.1, 0.6), new Dictionary<string, string>());
        string RelativeOf(string name) =>
            relativeOf.TryGetValue(name, out var known) ? known : relativeOf[name] = market.Language.Affiliate(name);
        string Stray(Party row) => random.Chance(relatives) ? RelativeOf(random.Pick([.. byContract[row.Contract]]).Firm)
            : random.Chance(junkShare) ? Junk(AnyFirm())
            : random.Chance(strangerShare) ? random.Pick([AnyFirm(), market.Language.Firm()]) : strays[random.Zipf(strays.Length, skew)];

        Scope[] anywhere = [Scope.Everywhere, Scope.Role, Scope.Role, Scope.Source, Scope.Period];
        Scope[] gathered = [Scope.Role, Scope.Role, Scope.Role, Scope.Source, Scope.Period];
        Scope[] byDeal = [Scope.Everywhere, Scope.Source, Scope.Period];
        Scope[] narrow = [Scope.Role, Scope.Firm];
        (int Weight, Scope[] Scopes, Action<Party> Plant)[] faults =
        [
            (4, [.. anywhere, Scope.Role, Scope.Firm], row => Rows.Remove(row)),
            (2, [Scope.MuchOfRole], row => Rows.ExceptWith(byContract[row.Contract].Where(other => other.Role == row.Role))),
            (6, anywhere, row => Misread(row, row with { Firm = AnyFirm() }, replacing)),
            (2, gathered, row => Misread(row, PeerOf(row), replacing)),
            (2, gathered, row => Misread(row, PeerOf(row), 1)),
            (2, anywhere, row => Misread(row, row with { Firm = random.Pick([.. byContract[row.Contract]]).Firm }, replacing)),
            (2, anywhere, row => Misread(row, row with { Role = Any().Role }, replacing)),
            (3, anywhere, row => Misread(row, row with { Firm = Garbled(market.Language.Typo(row.Firm)) }, 1)),
            (3, [Scope.Everywhere, .. anywhere], row => Misread(row, row with { Firm = Garbled(market.Language.Misprint(row.Firm)) }, 1)),
            (5, anywhere, row => Misread(row, row with { Firm = Junk(random.Chance(replacing) ? row.Firm : Any().Firm) }, replacing)),
            (6, [.. anywhere, Scope.Role, Scope.Role, Scope.Firm], row => Misread(row, row with { Firm = Garbled(distort(row.Firm)) }, 1)),
            (1, [Scope.Role], row => Rows.UnionWith(listed.Select(name => row with { Firm = name }))),
            (2, [Scope.Everywhere],
                Seldom(row => Rename(row, random.Chance(0.7) ? Junk(row.Firm) : Garbled(market.Language.Typo(row.Firm)), replacing), 0.5)),
            (4, [Scope.Role], row => Misread(row, row with { Role = role }, replacing / 2)),
            (2, [Scope.Firm], Seldom(row => Misread(row, row with { Firm = typo }, 1), random.LogUniform(0.05, 0.6))),
            (2, narrow, row => Misread(row, row with { Role = role }, replacing)),
            (2, [Scope.Firm], row => Misread(row, row with { Firm = firm }, 1)),
            (2, [Scope.Role], row => Misread(row, row with { Firm = boilerplate }, replacing / 2)),
            (5, [Scope.Contracts], row =>
                Rows.UnionWith(Enumerable.Range(0, 1 + random.Next(most)).Select(_ => new Party(row.Contract, Stray(row), market.Roles)))),
            (3, [Scope.Role], row => SwapRoles(row, role)),
            (1, [Scope.Role], row => Misread(
                row, byContract[row.Contract].FirstOrDefault(other => other.Role == role, row) with { Role = row.Role }, replacing)),
            (1, byDeal, Seldom(row => SwapRoles(row, random.Pick([.. byContract[row.Contract]]).Role), 0.5)),
            (2, byDeal, Seldom(Leak, random.Uniform(0.2, 1))),
            (1, byDeal, Seldom(row => Rows.ExceptWith(byContract[row.Contract].Where(other => other.Role >= Math.Max(1, row.Role))), 0.2)),
        ];
        var (_, scopes, plant) = random.Pick([.. faults.SelectMany(fault => Enumerable.Repeat(fault, fault.Weight))]);
        foreach (var row in Victims(random.Pick(scopes), sample))
            plant(row);
    }

    /// <summary>For a fault that strikes several rows at once.</summary>
    private Action<Party> Seldom(Action<Party> plant, double chance) => row =>
    {
        if (random.Chance(chance))
            plant(row);
    };

    private Party[] Victims(Scope scope, Party sample)
    {
        var (contracts, reach) = (market.Names.Count, random.Uniform(0.03, 0.2));
        bool InSource(Party row) => market.Sources[row.Contract] == market.Sources[sample.Contract];
        bool InPeriod(Party row) => Math.Abs(row.Contract - sample.Contract) < reach * contracts;
        var ofRole = byRole[sample.Role];
        return (scope, random.Next(4)) switch
        {
            (Scope.Role, 0) when market.Sources.Max() > 0 =>
                Some(ofRole.Where(InSource), Math.Min(random.Uniform(0.2, 1.2), 0.35 * ofRole.Count() / ofRole.Count(InSource))),
            (Scope.Role, 1) when random.Chance(0.8) => Some(ofRole.Where(InPeriod), random.Uniform(0.2, 1.2)),
            (Scope.Role, _) => Some(ofRole, random.LogUniform(0.04, 0.4)),
            (Scope.MuchOfRole, _) => Some(ofRole, random.Uniform(0.2, 0.45)),
            (Scope.Contracts, _) => Some(rows.DistinctBy(row => row.Contract), random.Uniform(0.05, 0.95)),
            (Scope.Firm, _) => Some(rows.Where(row => row.Firm == sample.Firm), random.Uniform(0.1, 0.5)),
            (Scope.Source, _) when market.Sources.Max() > 0 => Some(rows.Where(InSource), random.LogUniform(0.03, 0.25)),
            (Scope.Period, _) => Some(rows.Where(InPeriod), random.LogUniform(0.03, 0.25)),
            _ => Some(rows, random.LogUniform(0.003, 0.05)),
        };
    }

    private Party[] Some(IEnumerable<Party> among, double rate) => [.. among.Where(_ => random.Chance(rate))];

    private void SwapRoles(Party row, int role)
    {
        foreach (var other in byContract[row.Contract].Where(
            other => other.Role == role && other.Firm != row.Firm && role != row.Role).Take(1))
        {
            Rows.ExceptWith([row, other]);
            Rows.UnionWith([row with { Role = role }, other with { Role = row.Role }]);
        }
    }

    private void Leak(Party into) =>
        Rows.UnionWith(Some(byContract[Any().Contract], random.Uniform(0.1, 0.6)).Select(row => row with { Contract = into.Contract }));
}
