using System.Globalization;
using Notf.Db.Model;

namespace Notf.Db.Names;

/// <summary>An institution's owner from one day to another, both included. An open end is the earliest or latest date there is.</summary>
internal sealed record OwnedPeriod(int Institution, int Owner, DateOnly From, DateOnly To);

/// <summary>Who owned whom when, among institutions as they stand after merges.</summary>
internal sealed class Owners(ILookup<int, OwnedPeriod> topFirst)
{
    public bool IsEmpty => topFirst.Count == 0;

    public static Owners Load(Database database) => new(
        database.Query("select * from notf_owner order by level desc", row => Period(row, "owner_id"))
            .ToLookup(period => period.Institution));

    /// <summary>Each institution's direct parents, as they were imported.</summary>
    public static List<OwnedPeriod> Links(Database database) =>
        [.. database.Query("select * from notf_owner_link order by id", row => Period(row, "parent_id"))];

    /// <summary>Gives its days to the name change of the kind `owner` that was added last.</summary>
    public static void DateLastChange(Database database, DateOnly from, DateOnly to) => database.Insert(new Ownership
    {
        NameRuleId = (int)database.Number("select max(id) from notf_name_rule"),
        FromDate = from == DateOnly.MinValue ? null : $"{from:O}",
        ToDate = to == DateOnly.MaxValue ? null : $"{to:O}",
    });

    /// <summary>The top parent on that day, or else the institution. Without a day, only ownership that has no dates counts.</summary>
    public int On(int institution, DateOnly? date) => topFirst[institution]
        .FirstOrDefault(period => period.From <= (date ?? DateOnly.MinValue) && period.To >= (date ?? DateOnly.MaxValue))?.Owner
        ?? institution;

    private static OwnedPeriod Period(Statement row, string owner) => new(
        row.Int("institution_id"), row.Int(owner),
        Day(row.TextOrNull("from_date")) ?? DateOnly.MinValue, Day(row.TextOrNull("to_date")) ?? DateOnly.MaxValue);

    private static DateOnly? Day(string? text) => text is null ? null : DateOnly.ParseExact(text, "O", CultureInfo.InvariantCulture);
}
