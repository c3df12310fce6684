namespace Notf.Market.Time;

/// <summary>A run of deals in which a firm held a role, though it may have missed a few. It has the first and the last.</summary>
/// <param name="IsOpen">Too few deals have followed the last to say that it has ended.</param>
internal sealed record Tenure(int Seat, int First, int Last, bool IsOpen);

/// <summary>The tenures of all the firms in one role of a syndicate.</summary>
internal sealed record RoleTenures(RoleHistory History, List<Tenure> Tenures);

/// <summary>
/// Divides a firm's deals into tenures and chance appearances, by the Viterbi path of a two-state hidden Markov model. Where the
/// market often passes a role around, and for a firm that is everywhere, it takes more deals to make a tenure or to end one.
/// </summary>
internal sealed class Tenures
{
    /// <summary>The nats that starting or ending a tenure costs: more than one missed deal in a steady role, and less than two.</summary>
    private const double ChangeCost = 3.2;

    /// <summary>One deal never says more than this, however rare the firm.</summary>
    private const double MostEvidence = 4.5;

    private const double LeastSlipRate = 0.05;
    private const double MostSlipRate = 0.5;
    private const double LeastAttendance = 0.6;

    /// <summary>A firm that takes turns has this share of the deals, and is back within this many.</summary>
    private const double TurnShare = 0.25;
    private const int LongestTurn = 6;

    private readonly SeatTable table;
    private readonly double[] slipRates;

    /// <summary>Learns for each role how often a firm that has the deals before and after misses the one between.</summary>
    public Tenures(SeatTable table, IEnumerable<RoleHistory> histories)
    {
        this.table = table;
        var (missed, kept) = (new int[table.Roles], new int[table.Roles]);
        foreach (var history in histories)
        {
            foreach (var deals in history.Deals.Values)
            {
                for (var at = 1; at < deals.Count; at++)
                {
                    missed[history.Role] += deals[at] - deals[at - 1] == 2 ? 1 : 0;
                    kept[history.Role] += at > 1 && deals[at] - deals[at - 2] == 2 ? 1 : 0;
                }
            }
        }

        slipRates = Numbers.Map(
            table.Roles, role => Math.Clamp(missed[role] / (missed[role] + kept[role] + 5.0), LeastSlipRate, MostSlipRate));
    }

    public List<Tenure> Of(RoleHistory history)
    {
        var slipRate = slipRates[history.Role];
        foreach (var deals in history.Deals.Values)
        {
            if (deals.Count > 1 && deals.Count >= TurnShare * history.Dates.Count)
                slipRate = Math.Max(slipRate, SlipRate(history.Role, deals));
        }

        var tenures = new List<Tenure>();
        foreach (var (seat, deals) in history.Deals)
            tenures.AddRange(deals.Count > 1 ? Of(seat, deals, history.Dates.Count, slipRate) : []);
        return tenures;
    }

    /// <summary>The market's rate, unless the firm leaves and comes back far more often: some clients use two firms by turns.</summary>
    private double SlipRate(int role, List<int> deals)
    {
        var returns = 0;
        for (var at = 1; at < deals.Count; at++)
            returns += deals[at] - deals[at - 1] is > 1 and <= LongestTurn ? 1 : 0;
        var expected = slipRates[role] * (deals.Count - 1);
        return returns > 1 + expected + 2 * Math.Sqrt(expected)
            ? Math.Clamp((double)returns / deals.Count, slipRates[role], MostSlipRate) : slipRates[role];
    }

    private IEnumerable<Tenure> Of(int seat, List<int> deals, int length, double slipRate)
    {
        var byChance = slipRate * table.Holders(seat).Length / table.RowsOfRole[table.Seats[seat].Role];
        var present = Math.Min(MostEvidence, Math.Log((1 - slipRate) / byChance));
        var absent = Math.Log(slipRate / (1 - byChance));

        // With two states, the path follows from the lead of "holding" over "not holding" after each deal.
        var leads = new double[length];
        for (int deal = 0, next = 0; deal < length; deal++)
        {
            var has = next < deals.Count && deals[next] == deal;
            next += has ? 1 : 0;
            leads[deal] = (deal == 0 ? 0 : Math.Clamp(leads[deal - 1], -ChangeCost, ChangeCost)) + (has ? present : absent);
        }

        var holding = new bool[length];
        for (var deal = length - 1; deal >= 0; deal--)
            holding[deal] = leads[deal] > (deal == length - 1 ? 0 : holding[deal + 1] ? -ChangeCost : ChangeCost);

        for (var (start, end) = (0, 0); start < length; start = end + 1)
        {
            end = Array.IndexOf(holding, false, start) is >= 0 and var stop ? stop : length;
            var held = end > start ? deals.FindAll(deal => deal >= start && deal < end) : [];
            if (held.Count > 1 && held.Count >= LeastAttendance * (held[^1] - held[0] + 1))
                yield return new Tenure(seat, held[0], held[^1], end == length);
        }
    }
}
