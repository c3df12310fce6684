using System.Runtime.InteropServices;
using Notf.Market.Programmes;
using Notf.Market.Teams;
using Notf.Names;

namespace Notf.Market;

/// <summary>Names syndicates as people do, and no two alike: "Alder Mortgage programme", "Birch Bank with Cedar Securities".</summary>
internal sealed class SyndicateLabels(Occurrences market, SeatTable table)
{
    private const double SeriesShare = 0.75;
    private const int MostNamed = 4;

    private readonly HashSet<string> taken = new(StringComparer.OrdinalIgnoreCase);
    private readonly string?[] shortNames = new string?[table.Institutions];
    private Dictionary<string, int>? seriesSizes;

    /// <summary>After its client, and before that the series that its contracts are named for, if they are.</summary>
    public string ForProgramme(Programme programme)
    {
        seriesSizes ??= CountSeries(market.Contracts);
        var client = table.Seats[programme.ClientSeat];
        var (name, role) = (market.Institutions[client.Institution], market.Roles[client.Role]);
        var (series, count, shortName) = ("", 0, ShortName(client.Institution));
        foreach (var named in CountSeries(Array.ConvertAll(programme.Contracts, contract => market.Contracts[contract])))
            (series, count) = named.Value > count ? (named.Key, named.Value) : (series, count);

        // A name has several words and does not end in a small one, as "Alder Inc., loan of 2024" would.
        var isName = series.LastIndexOf(' ') is > 0 and var space && !char.IsLower(series[space + 1]);
        var isOwnSeries = isName && count >= SeriesShare * Math.Max(programme.Contracts.Length, seriesSizes[series]);
        var plain = $"{shortName} programme";
        var best = !isOwnSeries ? plain
            : series.StartsWith(shortName, StringComparison.OrdinalIgnoreCase) ? series : $"{series} ({shortName})";
        return FirstFree([best, plain, $"{name} programme", $"{name} programme, as {role}"]);
    }

    /// <summary>After the firms that set the team apart.</summary>
    public string ForTeam(TeamSeat[] seats)
    {
        var byFirm = Numbers.Ordered(Array.ConvertAll(seats, seat => seat.Seat));
        var telling = Numbers.OrderedBy(byFirm, seat => -Array.Find(seats, held => held.Seat == seat).Contracts * table.Rarity[seat]);
        var firms = Numbers.GroupedBy(telling, seat => table.Seats[seat].Institution).Take(MostNamed)
            .Select(firm => ShortName(table.Seats[firm[0]].Institution)).ToList();
        return FirstFree(Numbers.Map(firms.Count - 1, between => between == 0
            ? $"{firms[0]} with {firms[1]}"
            : $"{firms[0]} with {string.Join(", ", firms[1..(between + 1)])} and {firms[between + 1]}"));
    }

    private string FirstFree(string[] labels)
    {
        for (var tried = 0; ; tried++)
        {
            if ((tried < labels.Length ? labels[tried] : $"{labels[0]} ({tried - labels.Length + 2})") is var label && taken.Add(label))
                return label;
        }
    }

    private string ShortName(int institution) => shortNames[institution] ??= Short(market.Institutions[institution]);

    private static Dictionary<string, int> CountSeries(IReadOnlyList<string> contracts)
    {
        var counts = new Dictionary<string, int>();
        foreach (var contract in contracts)
            CollectionsMarshal.GetValueRefOrAddDefault(counts, SeriesOf(contract), out _)++;
        return counts;
    }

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
