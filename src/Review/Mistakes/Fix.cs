using Notf.Db.Review;

namespace Notf.Review.Mistakes;

/// <summary>One change in one contract: a wrong row to remove, an absent one to add, or the one in place of the other.</summary>
internal sealed record Fix(StoredFlag? Wrong, StoredFlag? Absent)
{
    public const string Remove = "remove";
    public const string Add = "add";
    public const string ChangeRole = "change_role";
    public const string Replace = "replace";

    public StoredFlag Lead => Wrong ?? Absent!;

    public RowKey Row => Lead.Row;

    /// <summary>The row that takes the wrong one's place.</summary>
    public RowKey? Right => Wrong is null ? null : Absent?.Row ?? UnflaggedReplacement(Wrong);

    public string Action => Wrong is null ? Add
        : Right is not { } right ? Remove : right.Institution == Row.Institution ? ChangeRole : Replace;

    public StoredFlag[] Flags => Wrong is not null && Absent is not null ? [Wrong, Absent] : [Lead];

    public double Probability => Flags.Average(flag => flag.Probability ?? 0);

    public IEnumerable<MistakeMember> Members => Flags.Select(flag => flag == Wrong && Right is { } right
        ? new MistakeMember(flag.Id, flag.LinkedId, right.Institution == Row.Institution ? null : right.Institution,
            right.Role == Row.Role ? null : right.Role)
        : new MistakeMember(flag.Id, flag.LinkedId, null, null));

    /// <summary>The right row, where the flag names one that no missing flag stands for.</summary>
    public static RowKey? UnflaggedReplacement(StoredFlag flag) => flag is { IsSpurious: true, LinkedId: null } ? flag.Replacement : null;

    /// <summary>Joins the flags that are linked to each other.</summary>
    public static List<Fix> Pair(IReadOnlyCollection<StoredFlag> flags)
    {
        var absent = flags.Where(flag => !flag.IsSpurious).ToDictionary(flag => flag.Id);
        List<Fix> fixes = [.. flags.Where(flag => flag.IsSpurious)
            .Select(wrong => new Fix(wrong, absent.Remove(wrong.LinkedId ?? "", out var half) ? half : null))];
        fixes.AddRange(absent.Values.Select(flag => new Fix(null, flag)));
        return fixes;
    }
}
