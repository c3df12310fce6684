using Notf.Market.Programmes;
using Notf.Market.Teams;
using Notf.Names;

namespace Notf.Market;

/// <summary>Names syndicates as people do, and no two alike: "Alder Mortgage programme", "Birch Bank with Cedar Securities".</summary>
internal sealed class SyndicateLabels(Occurrences market, SeatTable table)
{
    private const double SeriesShare = 0.75;

    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
    private Dictionary<string, int>? seriesSizes;

    /// <summary>After its client, and before that the series that its contracts are named for, if they are.</summary>
    public string ForProgramme(Programme programme)
    {
        seriesSizes ??= market.Contracts.CountBy(SeriesOf).ToDictionary();
        var client = table.Seats[programme.ClientSeat];
        var (name, role) = (market.Institutions[client.Institution], market.Roles[client.Role]);
        var (series, count) = programme.Contracts.CountBy(contract => SeriesOf(market.Contracts[contract])).MaxBy(named => named.Value);

        // A name has several words and does not end in a small one, as "Alder Inc., loan of 2024" would.
        var isName = series.LastIndexOf(' ') is > 0 and var space && !char.IsLower(series[space + 1]);
        var isOwnSeries = isName && count >= SeriesShare * Math.Max(programme.Contracts.Length, seriesSizes[series]);
        var plain = $"{Short(name)} programme";
        var best = !isOwnSeries ? plain
            : series.StartsWith(Short(name), StringComparison.OrdinalIgnoreCase) ? series : $"{series} ({Short(name)})";
        return FirstFree([best, plain, $"{name} programme", $"{name} programme, as {role}"]);
    }

    /// <summary>After the firms that set the team apart.</summary>
    public string ForTeam(TeamSeat[] seats)
    {
        var firms = seats.GroupBy(seat => table.Seats[seat.Seat].Institution)
            .OrderByDescending(firm => firm.Max(seat => seat.Contracts * table.Rarity[seat.Seat])).ThenBy(firm => firm.Key)
            .Select(firm => Short(market.Institutions[firm.Key])).ToList();
        return FirstFree([.. Enumerable.Range(2, Math.Min(3, firms.Count - 1)).Select(named => named == 2
            ? $"{firms[0]} with {firms[1]}"
            : $"{firms[0]} with {string.Join(", ", firms[1..(named - 1)])} and {firms[named - 1]}")]);
    }

    private string FirstFree(string[] labels) =>
        labels.Concat(Enumerable.Range(2, int.MaxValue - 2).Select(number => $"{labels[0]} ({number})")).First(taken.Add);

    /// <summary>The words before the first that has a digit: "Alder Auto Trust" of "Alder Auto Trust, Series 2024-1".</summary>
    private static string SeriesOf(string contract)
    {
        var digit = contract.AsSpan().IndexOfAnyInRange('0', '9');
        var words = digit < 0 ? "" : contract[..(contract.LastIndexOf(' ', digit) + 1)].TrimEnd(' ', ',');
        return (words.EndsWith(" series", StringComparison.OrdinalIgnoreCase) ? words[..words.LastIndexOf(' ')] : words).TrimEnd(' ', ',');
    }

    /// <summary>Without the legal forms at its end. One after "&amp;" or "and" is part of the name.</summary>
    private static string Short(string name)
    {
        var words = name.Split(' ');
        for (var kept = 1; kept < words.Length; kept++)
        {
            var rest = string.Join(' ', words[..kept]).TrimEnd(',', ' ', '-');
            if (rest.Length > 2 && words[kept - 1] is not ("&" or "and") && words[kept] != "&"
                && LegalForms.IsOnlyForm(string.Join(' ', words[kept..])))
            {
                return rest;
            }
        }

        return name;
    }
}
