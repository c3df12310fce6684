using static Notf.Flags.Trials.Misreading;

namespace Notf.Flags.Trials;

/// <summary>Uneven faults that were invented after the training markets' faults, which were not changed to match.</summary>
internal static class LaterFaults
{
    public static OrderedDictionary<string, Func<Misreading, IEnumerable<Row>>> All { get; } = new()
    {
        ["one source garbles its encoding"] = t =>
            t.Rename(row => t.InSource(row) && t.Sometimes(0.25), row => row.Institution.Replace(" ", "Â ", StringComparison.Ordinal)),
        ["one source puts the contract's name in a role"] = t =>
            t.Add(row => t.InSource(row) && t.InRole(row) && t.Sometimes(0.6), row => row with { Institution = $"Series {row.Contract}" }),
        ["one source gives a third of its parties one role"] = t =>
            t.Rewrite(row => t.InSource(row) && t.Sometimes(0.3), row => row with { Role = t.Role(0) }),
        ["one source names its filing agent as a party"] = t => With(t.Leader(1, 2),
            firm => t.Add(row => t.InSource(row) && t.IsFirst(row) && t.Sometimes(0.7), row => new Row(row.Contract, firm, t.Role(0)))),
        ["a role's names are split over two rows"] = t => t.Rows.SelectMany(row => t.InRole(row) && t.Sometimes(0.08)
            ? row.Institution.Split(' ', 2).Select(part => row with { Institution = part }) : [row]),
        ["a role's names get an address"] = t =>
            t.Rename(row => t.InRole(row) && t.Sometimes(0.12), row => $"{row.Institution}, {t.Random.Next(1, 400)} Park Avenue"),
        ["a role has placeholders"] = t => t.Rename(
            row => t.InRole(row) && t.Sometimes(0.12), _ => t.Random.GetItems(["To be determined", "Not applicable", "See Annex A"], 1)[0]),
        ["a role takes firms from another role of any contract"] = t =>
            t.Rename(row => t.InRole(row) && t.Sometimes(0.1), _ => t.AnyIn(t.Role(1))),
        ["a period abbreviates a role's names"] = t => t.Rename(row => t.InPeriod(row) && t.InRole(row) && t.Sometimes(0.7),
            row => string.Concat(row.Institution.Where((letter, at) => at == 0 || !"aeiou".Contains(letter, StringComparison.Ordinal)))),
        ["a period adds a stray to every contract"] = t =>
            t.Add(row => t.InPeriod(row) && t.IsFirst(row), row => t.AnyRow() with { Contract = row.Contract }),
        ["a firm is put in any role"] = t => With(t.Leader(0, 1),
            firm => t.Rewrite(row => row.Institution == firm && t.Sometimes(0.25), row => row with { Role = t.AnyRow().Role })),
        ["a firm's deals gain a stranger"] = t =>
            With(t.Leader(0, 0), firm => t.Add(row => row.Institution == firm && t.Sometimes(0.3),
                row => row with { Institution = t.AnyRow().Institution, Role = t.Role(1) })),
    };
}
