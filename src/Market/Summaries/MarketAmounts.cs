namespace Notf.Market.Summaries;

/// <summary>Amounts of one currency added up, with the number of contracts that had one.</summary>
internal readonly record struct AmountSum(int Contracts, double Total)
{
    /// <summary>Null when no contract had one, since that is not a size of zero. Rounded, so that equal credits compare equal.</summary>
    public double? Amount => Contracts == 0 ? null : Math.Round(Total, 2);

    public AmountSum With(double? amount) => amount is { } known ? new(Contracts + 1, Total + known) : this;

    /// <summary>Null when the whole is nothing.</summary>
    public double? ShareOf(AmountSum whole) => whole.Total > 0 ? Total / whole.Total : null;
}

/// <summary>A seat's credit in one currency and year, which is null for the undated.</summary>
internal readonly record struct CurrencyShare(Seat Seat, int? Year, string? Currency, AmountSum Credit, double? Share);

/// <summary>
/// The contracts' amounts in the market's main currency: the one that most contracts have. Currencies are never added together, and
/// amounts that name none are taken for a currency of their own.
/// </summary>
internal sealed class MarketAmounts
{
    private readonly Occurrences market;

    public MarketAmounts(Occurrences market)
    {
        this.market = market;
        Currencies = market.Amounts.Count == 0 ? [] : [.. market.Amounts.OfType<Money>().GroupBy(money => money.Currency)
            .Select(moneys => (Currency: moneys.Key, Sum: new AmountSum(moneys.Count(), moneys.Sum(money => money.Amount))))
            .OrderBy(currency => (-currency.Sum.Contracts, currency.Currency is null))
            .ThenBy(currency => currency.Currency, StringComparer.Ordinal)];
    }

    /// <summary>The main one first.</summary>
    public IReadOnlyList<(string? Currency, AmountSum Sum)> Currencies { get; }

    public AmountSum Whole => Currencies.Count == 0 ? default : Currencies[0].Sum;

    public double? Of(int contract) =>
        Currencies.Count > 0 && market.Amounts[contract] is { } money && money.Currency == Currencies[0].Currency ? money.Amount : null;

    public AmountSum Of(ReadOnlySpan<int> contracts)
    {
        var sum = default(AmountSum);
        foreach (var contract in Currencies.Count == 0 ? [] : contracts)
            sum = sum.With(Of(contract));
        return sum;
    }

    /// <summary>For every currency. Firms that share a role in a contract are credited with equal parts of it.</summary>
    public List<CurrencyShare> Shares(SeatTable table)
    {
        var shares = new List<CurrencyShare>();
        var headcounts = new Counter(table.Contracts);
        for (var role = 0; role < table.Roles && Currencies.Count > 0; role++)
        {
            headcounts.CountFirms(table, role);
            var credits = new Dictionary<(int Seat, int? Year, string? Currency), AmountSum>();
            foreach (var seat in table.SeatsOfRole(role))
            {
                foreach (var contract in table.Holders(seat))
                {
                    if (market.Amounts[contract] is { } money && (seat, market.DateOf(contract)?.Year, money.Currency) is var key)
                        credits[key] = credits.GetValueOrDefault(key).With(money.Amount / headcounts[contract]);
                }
            }

            foreach (var year in credits.GroupBy(credit => (credit.Key.Year, credit.Key.Currency)))
            {
                var whole = new AmountSum(0, year.Sum(credit => credit.Value.Total));
                shares.AddRange(year.Select(credit =>
                    new CurrencyShare(
                        table.Seats[credit.Key.Seat], year.Key.Year, year.Key.Currency, credit.Value, credit.Value.ShareOf(whole))));
            }
        }

        return shares;
    }
}
