using Notf.Factorize;

namespace Notf.Market;

/// <summary>Who plays which role in which contract. The tensor's I is the contract, J the institution, K the role.</summary>
internal record Occurrences(SparseTensor Tensor, IReadOnlyList<string> Contracts, IReadOnlyList<string> Institutions,
    IReadOnlyList<string> Roles)
{
    /// <summary>Each contract's earliest date, or null; empty when no contract is dated.</summary>
    public IReadOnlyList<DateOnly?> Dates { get; init; } = [];

    /// <summary>Each contract's size, or null; empty when no contract has one.</summary>
    public IReadOnlyList<Money?> Amounts { get; init; } = [];

    /// <summary>Null when no firm has an owner.</summary>
    public MarketOwners? Owners { get; init; }

    public int OwnerOf(int institution, DateOnly? date) => Owners?.On(institution, date) ?? institution;

    public DateOnly? DateOf(int contract) => Dates.Count == 0 ? null : Dates[contract];

    /// <summary>For ordering by date; the undated come first.</summary>
    public int DayOf(int contract) => DateOf(contract)?.DayNumber ?? -1;

    /// <summary>The contracts of each day, the earliest first.</summary>
    public List<int[]> ByDay(ReadOnlySpan<int> contracts) =>
        Numbers.GroupedBy(Numbers.OrderedBy(contracts, contract => DayOf(contract)), DayOf);

    /// <summary>The contracts of each year, and the undated.</summary>
    public List<int[]> ByYear(ReadOnlySpan<int> contracts) => Dates.Count == 0 && !contracts.IsEmpty
        ? [contracts.ToArray()] : Numbers.GroupedBy(contracts, contract => Dates[contract]?.Year ?? 0);

    public Period PeriodOf(ReadOnlySpan<int> contracts)
    {
        var period = default(Period);
        foreach (var contract in Dates.Count == 0 ? [] : contracts)
            period = period.With(Dates[contract]);
        return period;
    }
}

/// <summary>In whole units. The currency is null where the input names none.</summary>
internal readonly record struct Money(double Amount, string? Currency);

internal readonly record struct Triple(int Contract, int Institution, int Role);

/// <summary>From the first date to the last; both are null when nothing is dated.</summary>
internal readonly record struct Period(DateOnly? First, DateOnly? Last)
{
    public Period With(DateOnly? date) => date is null ? this : new(First < date ? First : date, Last > date ? Last : date);
}
