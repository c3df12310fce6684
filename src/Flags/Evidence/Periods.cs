using System.Globalization;

namespace Notf.Flags.Evidence;

/// <summary>The contracts in twelve equal runs, in order of date. Those with none come first, in order of name.</summary>
internal sealed class Periods
{
    public const int Count = 12;

    private readonly FlagInput market;
    private readonly byte[] periods;

    public Periods(FlagInput market)
    {
        this.market = market;
        (ByDate, periods) = (new int[market.Contracts.Count], new byte[market.Contracts.Count]);
        var order = new long[ByDate.Length];
        for (var contract = 0; contract < order.Length; contract++)
            order[contract] = (long)(market.DateOf(contract)?.DayNumber ?? -1) << 32 | (uint)contract;
        Array.Sort(order);
        for (var place = 0; place < order.Length; place++)
            periods[ByDate[place] = (int)order[place]] = (byte)((long)place * Count / order.Length);
    }

    public int[] ByDate { get; }

    public int Of(int contract) => periods[contract];

    public string Describe(int contract) => market.DateOf(contract) is { } date
        ? $"from around {date.ToString("yyyy-MM", CultureInfo.InvariantCulture)}"
        : $"in the contracts from "
            + $"{Wording.Short(market.Contracts[ByDate[(int)(((long)Of(contract) * ByDate.Length + Count - 1) / Count)]])} on";
}
