namespace Notf.Flags.Learning;

/// <summary>What is known of a cell in a planted copy: that it was planted, that it stands by a planted one in its role or contract, or neither.</summary>
/// <param name="Slot">The network's output for the label; -1 for neither.</param>
/// <param name="ChanceIfWrong">The chance that one of the market's own errors would get this label.</param>
internal readonly record struct Label(int Slot, float ChanceIfWrong)
{
    public bool IsOriginal => Slot < 0;

    public bool IsPlanted => Slot is >= 0 and < Mixture.Slots;
}

/// <summary>Labels the cells of planted copies.</summary>
internal sealed class Labeller
{
    // Among more firms than this, an error says little about the others in its role.
    private const int MostRivals = 2;

    // How often a lone planted error landed beside another, by kind, number of rivals and the other's cause. The market's own
    // errors do so as often.
    private readonly int[,,] beside = new int[2, MostRivals + 1, Mixture.Causes];
    private readonly int[,] landed = new int[2, MostRivals + 1];
    private Dictionary<(int Contract, int Role), (Cause First, Cause Last, int Errors)> disturbed = [];
    private Dictionary<Triple, Cause> errors = [];
    private Dictionary<int, Cause> upset = [];
    private float upsetShare;

    public void Open(PlantedCopy copy)
    {
        (errors, disturbed, upset) = (copy.Errors, [], []);
        foreach (var (cell, cause) in errors)
        {
            var (first, _, count) = disturbed.GetValueOrDefault((cell.Contract, cell.Role), (cause, cause, 0));
            disturbed[(cell.Contract, cell.Role)] = (first, cause, count + 1);
            if (cause is Cause.Leak or Cause.Truncated)
                upset[cell.Contract] = cause;
        }

        upsetShare = upset.Count / (copy.Contracts.Length + 1f);
        var lone = errors.Where(error => error.Value is Cause.StrayName or Cause.ExtraRole or Cause.Borrowed or Cause.Dropped);
        foreach (var (cell, cause) in lone)
        {
            var kind = cause == Cause.Dropped ? FlagKind.Missing : FlagKind.Spurious;
            var rivals = Rivals(kind, copy.Table.Headcount(cell.Contract, cell.Role));
            if (rivals > MostRivals)
                continue;
            landed[(int)kind, rivals]++;
            if (disturbed[(cell.Contract, cell.Role)] is { Errors: > 1 } role)
                beside[(int)kind, rivals, (int)(role.Last == cause ? role.First : role.Last)]++;
        }
    }

    /// <param name="headcount">The firms that the copy has in the cell's contract and role.</param>
    public Label Of(FlagKind kind, Triple cell, int headcount)
    {
        var isDisturbed = disturbed.TryGetValue((cell.Contract, cell.Role), out var role);
        if (isDisturbed && errors.TryGetValue(cell, out var cause))
            return new Label((int)cause, 0);
        if (upset.TryGetValue(cell.Contract, out cause))
            return new Label(Mixture.Slots + (int)cause, upsetShare / 2);
        var rivals = Rivals(kind, headcount);
        if (rivals > MostRivals)
            return new Label(-1, 1 - upsetShare);
        if (isDisturbed)
            return new Label(Mixture.Slots + (int)role.Last, Beside((int)role.Last));
        var alone = 1f;
        for (var other = 0; other < Mixture.Causes; other++)
            alone -= Beside(other);
        return new Label(-1, alone * (1 - upsetShare));

        float Beside(int other) => (beside[(int)kind, rivals, other] + 0.1f) / (landed[(int)kind, rivals] + 10);
    }

    private static int Rivals(FlagKind kind, int headcount) => kind == FlagKind.Spurious ? headcount - 1 : headcount;
}
