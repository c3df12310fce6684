namespace Notf.FlagTraining;

/// <summary>A contract, by its number in order of time, with a firm in a role.</summary>
internal readonly record struct Party(int Contract, string Firm, int Role);

/// <summary>
/// A market with no errors, of a kind drawn at random: from programmes that never change a partner to strangers who never meet twice.
/// It holds on purpose much that is odd and true: rare and optional roles, newcomers, guests, lasting changes and deals of another kind.
/// The numbers here are the ranges from which each market's habits are drawn.
/// </summary>
internal sealed class InventedMarket
{
    private readonly Random random;

    // Scales the chance of every true oddity of a role. A market that is tidy in most roles tends to be tidy in all.
    private readonly double untidiness;
    private readonly double lastingChanges;
    private readonly double variantSpellings;
    private readonly double subsidiaries;
    private readonly HashSet<string> taken = [];
    private readonly List<string> owners = [];
    private readonly List<Pool> pools = [];

    public InventedMarket(Random random)
    {
        this.random = random;
        Language = new Language(random);

        // A registry has few roles and many small issuers. A dense table has wide roles, filled from the same few firms.
        // An orderly market has long, dated programmes, which change a partner only for good. A strict one never changes any.
        var kind = random.NextDouble();
        var (registry, isDense) = (kind < 0.2, kind > 0.9);
        (IsOrderly, IsStrict) = (kind is > 0.2 and < 0.36, kind is > 0.36 and < 0.5);
        (IsDense, untidiness) = (isDense, registry ? 1.3 : random.Pick([0, 0, 0.3, 1, 1, 1.5]));
        var roles = (int)(registry ? random.Uniform(3, 7) : random.LogUniform(isDense || untidiness == 0 ? 6 : 3, 28));

        // Small markets teach more for their cost, but the features must be seen at a large one's values too.
        var (fewest, mostRows) = random.Chance(0.75) ? (150, 12000) : (80, 3000);
        var contracts = (int)(isDense ? random.Uniform(60, 200) : random.Chance(0.08) ? random.LogUniform(4, 60)
            : IsStrict ? random.LogUniform(30, Math.Min(400, mostRows / roles))
            : random.LogUniform(registry ? 400 : fewest, Math.Min(2500, mostRows / roles)));
        var dealsEach = IsOrderly || IsStrict ? random.Uniform(8, 60)
            : random.Chance(0.1) ? 1 : registry ? random.Uniform(1.5, 6) : random.LogUniform(untidiness > 0 ? 2 : 8, 50);
        (lastingChanges, variantSpellings) = (IsOrderly ? random.Uniform(0.01, 0.12) : random.Sometimes(IsStrict ? 0 : 0.5, 0.004, 0.08),
            random.Sometimes(IsStrict ? 0 : 0.3, 0.001, 0.02));
        subsidiaries = registry ? random.Sometimes(0.35, 0.03, 0.25) : 0;
        pools.AddRange(Enumerable.Range(0, IsDense ? 2 : random.Next(Math.Max(2, roles / 5), Math.Max(2, Math.Min(roles, 9)) + 1))
            .Select(_ => NewPool(contracts)));

        var switching = random.NextDouble() switch
        {
            _ when IsOrderly || IsStrict => 0,
            < 0.7 when registry =>
            random.Uniform(0.05, 0.6),
            < 0.08 => 0,
            < 0.7 => random.LogUniform(0.008, 0.08),
            _ when untidiness == 0 =>
                random.LogUniform(0.008, 0.04),
            _ => random.Uniform(0.1, 0.8)
        };
        var crossed = random.Chance(0.12);
        var usual = Enumerable.Range(0, roles).Select(role => NewRole(role, switching, crossed)).ToArray();

        // A table may be tidy but for one role, whose firm is chosen afresh for most deals. That is no fault of the extractor.
        if (random.Chance(IsStrict ? 0.15 : 0.35) && random.Next(1, roles) is var free && usual[free].Filling == Filling.FromPool)
            usual[free] = usual[free] with { Switching = random.Uniform(0.3, 0.9) };
        var unusual = usual.Select((habit, role) => random.Chance(0.5)
            ? habit : NewRole(role, switching, crossed) with { Pool = random.Chance(0.8) ? NewPool(contracts / 5) : habit.Pool }).ToArray();
        var (unusualShare, drift) = (random.Sometimes(0.25, 0.03, 0.3), random.Sometimes(IsOrderly || IsStrict ? 0 : 0.35, 0.05, 0.3));
        var programmes = Enumerable.Range(0, Math.Max(2, (int)(contracts / dealsEach)))
            .Select(_ => NewProgramme(random.Chance(unusualShare) ? unusual : usual, drift)).ToArray();
        var products = Enumerable.Range(0, random.Next(5, 30)).Select(_ => NewProgramme(usual, 0)).ToArray();

        var (skew, tranches, naming) =
            (random.Uniform(0, 1), random.Sometimes(registry ? 0.7 : 0.2, 0.1, 0.5), random.Next(registry ? 3 : 6));
        var (sources, sourcing) = (random.Chance(0.5) ? 1 : random.Next(2, 9), random.Next(3));
        var (at, deal) = (0, new List<Party>());
        for (var contract = 0; contract < contracts; contract++)
        {
            if (contract == 0 || !random.Chance(tranches))
            {
                at = dealsEach == 1 ? contract % programmes.Length : random.Zipf(programmes.Length, skew);
                deal = NewDeal(programmes[at], random.Pick(products));
            }

            Rows.UnionWith(deal.Select(row => row with { Contract = contract }));
            Names.Add(naming switch
            {
                0 or 1 when random.Chance(0.9) => $"{programmes[at].Code}{programmes[at].Deals:D2}{(char)('a' + random.Next(26))}",
                0 or 1 => $"{random.Pick(programmes).Code[..2]}{(char)('A' + random.Next(26))}{contract}",
                2 => $"D{contract:D6}",
                _ => $"D{random.Next(10_000_000):D7}",
            });
            Sources.Add(sourcing switch
            {
                0 => random.Zipf(sources, 0.7),
                1 => contract * sources / contracts,
                _ =>
                programmes[at].Habits == unusual ? 0 : at % sources
            });
        }

        (Roles, IsDated) = (roles, random.Chance(IsOrderly ? 0.94 : switching is > 0 and < 0.08 ? 0.08 : 0.5));
    }

    private enum Filling
    {
        FromPool,
        OwnFirm,
        OwnSeries,
        AsAnotherRole,
    }

    public Language Language { get; }

    public HashSet<Party> Rows { get; } = [];

    public int Roles { get; }

    public bool IsDated { get; }

    public bool IsOrderly { get; }

    public bool IsStrict { get; }

    public bool IsDense { get; }

    /// <summary>Each contract's name.</summary>
    public List<string> Names { get; } = [];

    /// <summary>The file that each contract comes in.</summary>
    public List<int> Sources { get; } = [];

    private string Unused(Func<string> invent)
    {
        var name = invent();
        for (var tries = 0; !taken.Add(name) && tries < 20; tries++)
            name = tries < 3 ? invent() : Language.Firm();
        return name;
    }

    private Pool NewPool(int contracts)
    {
        var (codes, style, families) = (random.Chance(0.12), random.Next(4), random.Sometimes(0.5, 0.05, 0.3));
        var firms = new List<string>();
        string Related(string firm) => random.Chance(0.05) && firm.Count(char.IsLetter) > 3
            ? string.Concat(Language.Typo(firm).Where(letter => !char.IsDigit(letter))) : Language.Affiliate(firm);
        string Invent() => Unused(() => codes ? Language.Code(style)
            : firms.Count > 0 && random.Chance(families) ? Related(random.Pick(firms)) : Language.Firm());
        for (var count = (int)random.LogUniform(4, Math.Clamp(contracts / 2, 10, 400)); count > 0; count--)
            firms.Add(Invent());

        // Some firms have a second line of business.
        for (var count = pools.Count > 0 && random.Chance(0.2 * untidiness) ? random.Next(1, 4) : 0; count > 0; count--)
            firms.Insert(random.Next(firms.Count), Draw(random.Pick(pools)));
        return new Pool(firms, random.Uniform(0.3, 1.5), random.Sometimes(0.1 + 0.5 * untidiness, 0.003, 0.02 + 0.14 * untidiness), Invent);
    }

    private RoleHabit NewRole(int role, double switching, bool crossed)
    {
        var filling = (role, random.NextDouble()) switch
        {
            _ when IsDense => Filling.FromPool,
            (0, < 0.85) or (_, < 0.14) => Filling.OwnFirm,
            (_, < 0.17) => Filling.OwnSeries,
            ( > 1, < 0.32) => Filling.AsAnotherRole,
            _ => Filling.FromPool,
        };
        var most = filling is Filling.OwnFirm or Filling.OwnSeries ? 1 : IsDense
            ? (int)random.LogUniform(1.5, 30)
            : random.NextDouble() switch { < 0.68 => 1, < 0.93 => random.Next(2, 6), _ => random.Next(5, 14) };
        return new RoleHabit(filling, random.Chance(0.5) ? pools[role % pools.Count] : random.Pick(pools), most)
        {
            Follows = random.Next(Math.Max(1, role)),
            Following = random.Chance(untidiness) ? random.Uniform(0.4, 1) : 1,
            OfProduct = crossed && role > 0 && random.Chance(0.4),
            Switching = filling == Filling.OwnFirm ? 0 : random.Chance(untidiness * (IsOrderly || IsStrict ? 0.03 : 0.12))
                ? random.Uniform(0.3, 1) : switching * random.LogUniform(0.7, 1.4),
            ProgrammeShare = IsDense ? random.Uniform(0.1, 0.7) : role == 0 || random.Chance(0.6) ? 1 : random.Uniform(0.1, 0.95),
            DealShare = role == 0 || IsStrict
                ? 1 : random.NextDouble() switch { < 0.8 => 1, < 0.84 => random.Uniform(0.95, 1), _ => random.LogUniform(0.02, 0.42) },
            Attendance = IsStrict
                ? 1 : random.Pick([1, random.Uniform(0.85, 0.95), random.Uniform(0.85, 0.95), random.Uniform(0.9 - 0.3 * untidiness, 1)]),
            Guests = filling != Filling.FromPool || IsStrict ? 0 : most > 1 ? random.Sometimes(0.3 * untidiness + switching, 0.01, 0.3)
                : random.Sometimes(0.1 * untidiness + switching / 3, 0.002, 0.05),
            Floating = filling == Filling.FromPool ? random.Sometimes(Math.Min(0.2, switching), 0.005, 0.06) : 0,
            Floater = Unused(Language.Firm),
            Second = Unused(Language.Firm),
            SecondShare = filling == Filling.FromPool ? random.Sometimes(0.05, 0.1, 0.5) : 0,
            Outsiders = random.Sometimes(switching > 0 ? 0.12 * untidiness + switching : 0, 0.001, 0.02),
        };
    }

    private Client NewProgramme(RoleHabit[] habits, double drift)
    {
        var owner = Unused(subsidiaries > 0 && owners.Count > 0 && random.Chance(subsidiaries)
            ? () => Language.Subsidiary(owners[random.Zipf(owners.Count, 0.7)]) : Language.Firm);
        owners.Add(owner);
        var favourites = habits.Select(habit => habit.Pool).Distinct().ToDictionary(pool => pool, Draw);
        var teams = Array.ConvertAll(habits, habit => !random.Chance(habit.ProgrammeShare) ? [] : habit.Filling switch
        {
            Filling.OwnFirm or Filling.OwnSeries =>
                [habit == habits[0] || habits.Length % 2 == 0 ? owner : Unused(() => Language.Affiliate(owner))],
            _ => Enumerable.Range(0, random.Next(1, habit.Most + 1))
                .Select(seat => seat == 0 && random.Chance(0.4) ? favourites[habit.Pool] : Draw(habit.Pool))
                .Concat(random.Chance(habit.SecondShare) ? [habit.Second] : []).ToArray(),
        });
        var variant = teams.Select((team, role) => Array.ConvertAll(
            team, firm => habits[role].Filling == Filling.FromPool && random.Chance(drift) ? Draw(habits[role].Pool) : firm));
        var code = string.Concat(Enumerable.Range(0, 4).Select(
            at => at < owner.Length && random.Chance(0.85 - 0.2 * at) ? char.ToUpperInvariant(owner[at]) : (char)('A' + random.Next(26))));
        return new Client(owner, code, habits, drift > 0 ? [teams, [.. variant]] : [teams]);
    }

    private List<Party> NewDeal(Client programme, Client product)
    {
        var (rows, variant) = (new List<Party>(), random.Next(programme.Teams.Length));
        programme.Deals++;
        foreach (var (role, habit) in programme.Habits.Index().Where(entry => random.Chance(entry.Item.DealShare)))
        {
            var team = habit.OfProduct ? product.Teams[0][role] : programme.Teams[variant][role];
            var firms = habit.Filling switch
            {
                _ when team.Length == 0 => [],
                Filling.OwnSeries => [Language.Series(team[0], programme.Deals)],
                Filling.AsAnotherRole when random.Chance(habit.Following) =>
                    rows.Where(row => row.Role == habit.Follows).Take(habit.Most).Select(row => row.Firm).ToList(),
                _ => Attending(team, habit, programme.Owner),
            };
            rows.AddRange(firms.Select(firm => new Party(0, random.Chance(variantSpellings) ? Language.Variant(firm) : firm, role)));
        }

        return rows;
    }

    private List<string> Attending(string[] team, RoleHabit habit, string owner)
    {
        if (habit.Filling == Filling.OwnFirm)
            return [team[0]];
        var firms = new List<string>();
        for (var seat = 0; seat < team.Length; seat++)
        {
            if (!habit.OfProduct && random.Chance(lastingChanges))
                team[seat] = Draw(habit.Pool);
            if (seat == 0 || random.Chance(habit.Attendance))
            {
                firms.Add(random.Chance(habit.Outsiders) ? (random.Chance(0.4) ? owner : Draw(random.Pick(pools)))
                    : random.Chance(habit.Floating) ? habit.Floater
                    : random.Chance(habit.Switching) ? Draw(habit.Pool) : team[seat]);
            }

            if (random.Chance(habit.Guests))
                firms.Add(Draw(habit.Pool));
        }

        return firms;
    }

    private string Draw(Pool pool) => random.Chance(pool.Newcomers) ? pool.Invent() : pool.Firms[random.Zipf(pool.Firms.Count, pool.Skew)];

    /// <summary>Firms of one kind, which some roles share.</summary>
    private sealed record Pool(List<string> Firms, double Skew, double Newcomers, Func<string> Invent);

    /// <summary>How a role is filled. Shares and rates are chances: for each programme, deal or seat.</summary>
    private sealed record RoleHabit(Filling Filling, Pool Pool, int Most)
    {
        public int Follows { get; init; }

        public double Following { get; init; }

        /// <summary>Whether the role goes with the kind of product, which cuts across programmes.</summary>
        public bool OfProduct { get; init; }

        public double Switching { get; init; }

        public double ProgrammeShare { get; init; }

        public double DealShare { get; init; }

        public double Attendance { get; init; }

        public double Guests { get; init; }

        /// <summary>The chance that the seat goes to <see cref="Floater"/>, a firm with no programme of its own.</summary>
        public double Floating { get; init; }

        public required string Floater { get; init; }

        /// <summary>A firm that is never alone in the role. It stands beside the usual ones in a share of the programmes.</summary>
        public required string Second { get; init; }

        public double SecondShare { get; init; }

        public double Outsiders { get; init; }
    }

    /// <param name="Teams">The usual firms, by variant of the programme and role.</param>
    private sealed record Client(string Owner, string Code, RoleHabit[] Habits, string[][][] Teams)
    {
        public int Deals { get; set; }
    }
}
