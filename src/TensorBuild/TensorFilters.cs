using Notf.Common;
using Notf.Db;
using Notf.Db.Sources;

namespace Notf.TensorBuild;

/// <summary>Each filter removes rows and returns sentences that say what it removed.</summary>
internal static class TensorFilters
{
    public static List<string> KeepPart(List<Evidence> rows, Database database, TensorOptions options) =>
    [
        .. options.Only.Select(wanted => MarketPart.Of(database, wanted.Key, wanted.Value))
            .SelectMany(part => Remove(rows, row => row.Contract, id => !part.Contracts.Contains(id), "contract", part.WhyLeftOut)),
    ];

    public static List<string> KeepDateRange(List<Evidence> rows, Dictionary<int, DateOnly> dates, TensorOptions options)
    {
        if (options is { From: null, To: null })
            return [];

        return
        [
            .. Remove(rows, row => row.Contract, contract => !dates.ContainsKey(contract), "contract",
                "with no date, since a date range is set"),
            .. Remove(rows, row => row.Contract, contract => dates[contract] < options.From, "contract",
                $"dated before {options.From:yyyy-MM-dd}"),
            .. Remove(rows, row => row.Contract, contract => dates[contract] > options.To, "contract",
                $"dated after {options.To:yyyy-MM-dd}"),
        ];
    }

    public static List<string> DropRareInstitutions(List<Evidence> rows, int minContracts)
    {
        if (minContracts <= 1)
            return [];

        var contracts = rows.Select(row => (row.Institution, row.Contract)).Distinct().CountBy(pair => pair.Institution).ToDictionary();
        return Remove(rows, row => row.Institution, firm => contracts[firm] < minContracts, "institution",
            $"seen in fewer than {minContracts} contracts");
    }

    private static List<string> Remove(List<Evidence> rows, Func<Evidence, int> owner, Func<int, bool> unwanted, string noun, string why)
    {
        var owners = rows.Select(owner).Distinct().Where(unwanted).ToHashSet();
        var mentions = rows.RemoveAll(row => owners.Contains(owner(row)));
        return mentions == 0 ? [] : [$"Left out {Plural.Of(owners.Count, noun)} ({Plural.Of(mentions, "mention")}) {why}."];
    }
}
