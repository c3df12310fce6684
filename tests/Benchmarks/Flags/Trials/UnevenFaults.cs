using static Notf.Flags.Trials.Misreading;

namespace Notf.Flags.Trials;

/// <summary>
/// Faults that gather in one role, firm, source or period. The features and the training markets were designed with these in view.
/// </summary>
internal static class UnevenFaults
{
    public static OrderedDictionary<string, Func<Misreading, IEnumerable<Row>>> All { get; } = new()
    {
        ["one source shifts three columns"] = t => t.Rewrite(t.InSource, row => Enumerable.Range(0, 3).Where(at => t.InRole(row, at))
            .Select(at => row with { Role = t.Role((at + 1) % 3) }).FirstOrDefault(row)),
        ["one source cuts names short in a role"] = t =>
            t.Rename(row => t.InSource(row) && t.InRole(row), row => row.Institution[..Math.Min(12, row.Institution.Length)]),
        ["one source repeats its header as parties"] = t =>
            t.Add(row => t.InSource(row) && t.Sometimes(0.15), row => row with { Institution = row.Role.ToUpperInvariant() }),
        ["one source adds the contract above's party"] = t => t.Add(row => t.InSource(row) && t.InRole(row) && t.Sometimes(0.5),
            row => t.Holder(t.Above(row.Contract), 0) with { Contract = row.Contract }),
        ["one source copies a party into two more roles"] = t => t.Add(row => t.InSource(row) && (t.InRole(row) || t.InRole(row, 1))
            && t.Sometimes(0.5), row => t.Holder(row.Contract, 2) with { Role = row.Role }),
        ["one source puts any firm in a fifth of its rows"] = t =>
            t.Rename(row => t.InSource(row) && t.Sometimes(0.2), _ => t.AnyRow().Institution),
        ["one source misreads a letter"] = t => t.Rename(
            row => t.InSource(row) && t.Sometimes(0.3), row => row.Institution.Replace("o", "0", StringComparison.OrdinalIgnoreCase)),
        ["one source leaves out a role"] = t => t.Lose(row => t.InSource(row) && t.InRole(row)),
        ["a role picks up footnote marks"] = t =>
            t.Rename(row => t.InRole(row) && t.Sometimes(0.1), row => $"{row.Institution} (see note {t.Random.Next(1, 4)})"),
        ["a role picks up amounts"] = t =>
            t.Add(row => t.InRole(row) && t.Sometimes(0.1), row => row with { Institution = $"USD {t.Random.Next(1, 900)},000,000" }),
        ["a role's caption is glued before its names"] = t =>
            t.Rename(row => t.InRole(row) && t.Sometimes(0.15), row => $"Acting Agent {row.Institution}"),
        ["a role's names lose their first word"] = t =>
            t.Rename(row => t.InRole(row) && t.Sometimes(0.1), row => row.Institution.Split(' ', 2)[^1]),
        ["a role gains a peer"] = t => t.Add(row => t.InRole(row) && t.Sometimes(0.1), row => row with { Institution = t.AnyIn(row.Role) }),
        ["a role's firm gives way to a peer"] = t => t.Rename(row => t.InRole(row) && t.Sometimes(0.12), row => t.AnyIn(row.Role)),
        ["a role takes another party of the contract"] = t =>
            t.Rename(row => t.InRole(row) && t.Sometimes(0.1), row => t.Holder(row.Contract, 1).Institution),
        ["a role is copied into another"] = t => t.Add(row => t.InRole(row) && t.Sometimes(0.25), row => row with { Role = t.Role(1) }),
        ["a role is read as another"] = t => t.Rewrite(row => t.InRole(row) && t.Sometimes(0.2), row => row with { Role = t.Role(1) }),
        ["a role has a default firm"] = t => With(t.Leader(0, 0), firm => t.Rename(row => t.InRole(row) && t.Sometimes(0.15), _ => firm)),
        ["a clearing house is a party to a fifth of the contracts"] = t =>
            t.Add(row => t.IsFirst(row) && t.Sometimes(0.2), row => new Row(row.Contract, "Central Clearing House", t.Role(0))),
        ["a known firm is a party to a tenth of the contracts"] = t =>
            With(t.Leader(1, 1), firm => t.Add(row => t.IsFirst(row) && t.Sometimes(0.1), row => new Row(row.Contract, firm, t.Role(0)))),
        ["a period runs two cells together"] = t => t.Rename(row => t.InPeriod(row) && t.InRole(row) && t.Sometimes(0.6),
            row => $"{row.Institution} {t.Holder(row.Contract, 1).Institution}"),
        ["a period lists three firms from a disclaimer"] = t =>
            With(t.Random.GetItems(t.Rows, 3), firms => t.AddMany(row => t.IsFirst(row) && t.InPeriod(row) && t.Sometimes(0.5),
                row => firms.Select(firm => new Row(row.Contract, firm.Institution, t.Role(0))))),
        ["a period swaps two roles"] = t => t.Rewrite(
            t.InPeriod, row => t.InRole(row) ? row with { Role = t.Role(1) } : t.InRole(row, 1) ? row with { Role = t.Role(0) } : row),
        ["a period leaks the contract above"] = t => t.AddMany(row => t.IsFirst(row) && t.InPeriod(row),
            row => t.Parties(t.Above(row.Contract)).Where(_ => t.Sometimes(0.25)).Select(other => other with { Contract = row.Contract })),
        ["a firm drags another along"] = t => With((Leader: t.Leader(0, 1), Dragged: t.AnyRow().Institution),
            firms => t.Add(row => row.Institution == firms.Leader && t.Sometimes(0.15), row => row with { Institution = firms.Dragged })),
        ["a firm is read as another"] = t => With((From: t.Leader(0, 0), To: t.Leader(1, 3)),
            firms => t.Rename(row => row.Institution == firms.From && t.Sometimes(0.25), _ => firms.To)),
        ["a firm gains a second role"] = t => With(t.Leader(0, 0),
            firm => t.Add(row => row.Institution == firm && t.InRole(row) && t.Sometimes(0.4), row => row with { Role = t.Role(1) })),
        ["a firm is misspelt alike in a third of its rows"] = t =>
            With(t.Leader(0, 0), firm => t.Rename(row => row.Institution == firm && t.Sometimes(0.3), _ => firm.Remove(3, 1))),
        ["a firm is often lost"] = t => With(t.Leader(0, 0), firm => t.Lose(row => row.Institution == firm && t.Sometimes(0.3))),
    };
}
