namespace Notf.Flags.Trials;

/// <summary>Causes of error to test with. They share no code with those that the flags learn from.</summary>
internal sealed class Faults
{
    private readonly Random random;
    private readonly Row[] rows;
    private readonly string[] firms;
    private readonly ILookup<string, Row> byContract;
    private readonly HashSet<Row> observed;
    private readonly int wanted;
    private readonly HashSet<Row> touched = [];

    private Faults(IEnumerable<Row> clean, double rate, int seed)
    {
        random = new Random(seed);
        rows = [.. clean.Order()];
        firms = [.. rows.Select(row => row.Institution).Distinct()];
        byContract = rows.ToLookup(row => row.Contract);
        observed = [.. rows];
        wanted = (int)(rate * rows.Length);
    }

    public static OrderedDictionary<string, Action<Faults>> All { get; } = new()
    {
        ["added and lost"] = faults => faults.AddOneAndLoseOne(),
        ["row borrowed"] = faults => faults.Change(null, faults.Any() with { Contract = faults.Any().Contract }),
        ["contract leaks"] = faults => faults.Leak(),
        ["contract cut short"] = faults => faults.CutShort(),
        ["firm replaced"] = faults => faults.Misread([faults.Any()], row => row with { Institution = faults.AnyFirm() }),
        ["role replaced"] = faults => faults.Misread([faults.Any()], row => row with { Role = faults.Any().Role }),
        ["roles swapped"] = faults => faults.RotateRoles(2),
        ["columns shifted"] = faults => faults.RotateRoles(5),
        ["name garbled"] = faults => faults.Misread([faults.Any()], row => row with { Institution = faults.Garble(row.Institution) }),
        ["row repeated"] = faults => faults.Repeat(faults.AnyFirm()),
        ["boilerplate"] = faults => faults.Repeat($"Boilerplate {faults.touched.Count}"),
        ["role doubled"] = faults => faults.DoubleRole(),
        ["role misread"] = faults => faults.MisreadRole(),
        ["confusable firm"] = faults => faults.ConfuseFirms(),
        ["firm replaced by a peer"] = faults => faults.ReplaceByPeer(faults.Any()),
        ["peer in one deal"] = faults => faults.ReplaceByPeer(faults.AnyBut("issuer")),
    };

    /// <summary>Applies the fault until this share of the rows has been added, lost or replaced.</summary>
    public static Trial Plant(IEnumerable<Row> clean, string fault, double rate, int seed)
    {
        var faults = new Faults(clean, rate, seed);
        while (faults.touched.Count < faults.wanted)
            All[fault](faults);
        return new Trial(faults.rows, faults.observed);
    }

    /// <summary>
    /// 1,000 deals of 25 programmes that change partners for good, with a peer in the right firm's place in 1.5% of the rows.
    /// </summary>
    public static Trial PeerInOneDeal(int seed, bool dated)
    {
        var market = new InventedMarket(teams: 25, contracts: 1000, seed, changing: 0.03);
        var trial = Plant(market.Rows, "peer in one deal", 0.015, seed);
        return dated ? new Trial(trial.Clean, trial.Observed, contract => market.Dates[contract]) : trial;
    }

    private Row Any() => rows[random.Next(rows.Length)];

    private Row AnyBut(string role) => Any() is var row && row.Role != role ? row : AnyBut(role);

    private string AnyFirm() => firms[random.Next(firms.Length)];

    private string Garble(string name) => random.Next(name.Length) is var at ? $"{name[..at]}q{name[(at + 1)..]}" : name;

    // A repeated fault makes up a fifth of all the errors at most.
    private Row[] Some(IEnumerable<Row> victims) =>
        [.. victims.Where(_ => random.NextDouble() < 0.3).OrderBy(_ => random.Next()).Take(1 + wanted / 5)];

    private void Change(Row? lost, Row? added)
    {
        if ((added is { } wrong && observed.Contains(wrong)) || !touched.Add(lost ?? added!.Value))
            return;
        if (lost is not null)
            observed.Remove(lost.Value);
        if (added is not null)
            observed.Add(added.Value);
    }

    private void Misread(Row[] victims, Func<Row, Row> misread) => Array.ForEach(victims, row => Change(row, misread(row)));

    private void AddOneAndLoseOne()
    {
        Change(null, Any() with { Institution = AnyFirm(), Role = Any().Role });
        Change(Any(), null);
    }

    private void Leak()
    {
        var into = Any().Contract;
        foreach (var row in byContract[Any().Contract].Where(_ => random.NextDouble() < 0.5).Take(20))
            Change(null, row with { Contract = into });
    }

    private void CutShort()
    {
        var parties = byContract[Any().Contract].OrderBy(row => row.Role, StringComparer.Ordinal).ToArray();
        foreach (var row in parties.TakeLast(parties.Length / 2))
            Change(row, null);
    }

    private void RotateRoles(int count)
    {
        var parties = byContract[Any().Contract].OrderBy(_ => random.Next()).DistinctBy(row => row.Role).Take(count).ToArray();
        Misread(parties, row => row with { Role = parties[(Array.IndexOf(parties, row) + 1) % parties.Length].Role });
    }

    private void Repeat(string firm)
    {
        var role = Any().Role;
        foreach (var row in Some(rows.DistinctBy(row => row.Contract)))
            Change(null, new Row(row.Contract, firm, role));
    }

    private void DoubleRole()
    {
        var (seat, role) = (Any(), Any().Role);
        foreach (var row in Some(rows.Where(row => row with { Contract = seat.Contract } == seat)))
            Change(null, row with { Role = role });
    }

    private void MisreadRole()
    {
        var (from, to) = (Any().Role, Any().Role);
        Misread(Some(rows.Where(row => row.Role == from)), row => row with { Role = to });
    }

    private void ConfuseFirms()
    {
        var (from, to) = (Any().Institution, AnyFirm());
        Misread(Some(rows.Where(row => row.Institution == from)), row => row with { Institution = to });
    }

    private void ReplaceByPeer(Row victim)
    {
        var peers = Array.FindAll(rows, row => row.Role == victim.Role);
        Change(victim, victim with { Institution = peers[random.Next(peers.Length)].Institution });
    }
}
