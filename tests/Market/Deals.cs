namespace Notf.Market.Tests;

/// <summary>A small market written out by hand, with a month between deals.</summary>
internal sealed class Deals
{
    private readonly List<Party> rows = [];
    private readonly Dictionary<string, DateOnly> dates = [];

    /// <summary>Eight steady programmes that give the others a market to stand out from.</summary>
    public static Deals WithBackground()
    {
        var deals = new Deals();
        for (var client = 0; client < 8; client++)
        {
            deals.Series($"Other {client}", ("sponsor", Same($"Other{client}", 6)), ("trustee", Same($"T{client}", 6)),
                ("servicer", Same($"S{client}", 6)));
        }

        return deals;
    }

    public static string Same(string firm, int deals) => string.Join(' ', Enumerable.Repeat(firm, deals));

    /// <summary>
    /// Adds contracts "name 1", "name 2", ... Each role lists its firm in each: "A A B" , with "A+B" for two and "-" for none.
    /// </summary>
    public Deals Series(string name, params (string Role, string Firms)[] roles)
    {
        foreach (var (role, firms) in roles)
        {
            foreach (var (deal, named) in firms.Split(' ').Index())
            {
                dates[$"{name} {deal + 1}"] = new DateOnly(2020, 1, 15).AddMonths(deal);
                rows.AddRange(named.Split('+').Where(firm => firm != "-").Select(firm => new Party($"{name} {deal + 1}", firm, role)));
            }
        }

        return this;
    }

    public Deals SameDay(params string[] contracts)
    {
        foreach (var contract in contracts)
            dates[contract] = dates[contracts[0]];
        return this;
    }

    public Sample Dated() => new(rows, dates);

    public Sample Undated() => new(rows);
}
