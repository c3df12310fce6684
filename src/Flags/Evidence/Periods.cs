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
        ByDate = [.. Enumerable.Range(0, market.Contracts.Count).OrderBy(market.DateOf)];
        periods = new byte[ByDate.Length];
        foreach (var (place, contract) in ByDate.Index())
            periods[contract] = (byte)((long)place * Count / ByDate.Length);
    }

    public int[] ByDate { get; }

    public int Of(int contract) => periods[contract];

    public string Describe(int contract) => market.DateOf(contract) is { } date
        ? $"from around {date.ToString("yyyy-MM", CultureInfo.InvariantCulture)}"
        : $"in the contracts from "
            + $"{Wording.Short(market.Contracts[ByDate[(int)(((long)Of(contract) * ByDate.Length + Count - 1) / Count)]])} on";
}
