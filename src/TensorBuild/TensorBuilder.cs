using System.Runtime.InteropServices;
using Notf.Db;
using Notf.Db.Tensor;
using Notf.Factorize;

namespace Notf.TensorBuild;

/// <summary>A mention that counts, by database ids at first and by tensor indices once the axes are known.</summary>
internal record struct Evidence(int Contract, int Institution, int Role, float Count, float Confidence, int Origin) : IComparable<Evidence>
{
    public readonly bool SameCell(Evidence other) => Contract == other.Contract && Institution == other.Institution && Role == other.Role;

    // Counts are ordered too, so that their sum does not depend on the order of the rows.
    public readonly int CompareTo(Evidence other) =>
        Contract != other.Contract ? Contract - other.Contract
        : Institution != other.Institution ? Institution - other.Institution
        : Role != other.Role ? Role - other.Role
        : Count.CompareTo(other.Count);
}

internal static class TensorBuilder
{
    // Far above any real count, and far enough below the largest float for the solvers to square.
    private const float LargestCount = 1e12f;

    public static OccurrenceTensor Build(Database database, TensorOptions options)
    {
        using var snapshot = database.Snapshot();
        var (dates, origins) = (new Dictionary<int, DateOnly>(), new Origins());
        var rows = ReadEvidence(database, dates, origins);
        List<string> leftOut =
        [
            .. TensorFilters.KeepPart(rows, database, options),
            .. TensorFilters.KeepDateRange(rows, dates, options),
            .. TensorFilters.DropRareInstitutions(rows, options.MinContracts),
        ];

        var contracts = Axis.Read(database, Mode.Contract, rows.Select(row => row.Contract));
        var institutions = Axis.Read(database, Mode.Institution, rows.Select(row => row.Institution));
        var roles = Axis.Read(database, Mode.Role, rows.Select(row => row.Role));
        var readings = ExtractorRows.Read(database, contracts, institutions, roles, origins.Checkable(rows));
        foreach (ref var row in CollectionsMarshal.AsSpan(rows))
        {
            (row.Contract, row.Institution, row.Role) =
                (contracts.IndexOf(row.Contract), institutions.IndexOf(row.Institution), roles.IndexOf(row.Role));
        }

        SumRepeats(rows);

        var cells = rows.Select(
            row => new Cell(row.Contract, row.Institution, row.Role, options.Values == TensorValues.Counts ? row.Count : 1));
        var decided = TensorRows.Verdicts(database).Select(verdict => new DecidedCell(
            contracts.IndexOf(verdict.Contract), readings.Institutions.IndexOf(verdict.Institution), readings.Roles.IndexOf(verdict.Role),
            origins.Find(verdict.Origin), verdict));
        return new OccurrenceTensor(
            new SparseTensor(new Shape(contracts.Length, institutions.Length, roles.Length), cells), contracts, institutions, roles)
        {
            Counts = [.. rows.Select(row => row.Count)],
            Confidences = [.. rows.Select(row => row.Confidence)],
            Dates = dates.Count == 0
                ? [] : Array.ConvertAll(contracts.Ids, id => dates.TryGetValue(id, out var date) ? date : (DateOnly?)null),
            Origins = origins.Names.Length > 1 ? [.. rows.Select(row => row.Origin)] : [],
            OriginNames = origins.Names.Length > 1 ? origins.Names : [""],
            Decided = [.. decided],
            Documents = [.. TensorRows.Documents(database)],
            Readings = readings,
            LeftOut = leftOut,
        };
    }

    /// <summary>Also notes each contract's earliest date.</summary>
    private static List<Evidence> ReadEvidence(Database database, Dictionary<int, DateOnly> dates, Origins origins)
    {
        var rows = new List<Evidence>(TensorRows.MostMentions(database));
        foreach (var mention in TensorRows.Mentions(database))
        {
            rows.Add(new Evidence(
                mention.Contract, mention.Institution, mention.Role, mention.Count, mention.Confidence, origins.Number(mention.Origin)));
            if (mention.Date is { } date && (!dates.TryGetValue(mention.Contract, out var earliest) || date < earliest))
                dates[mention.Contract] = date;
        }

        origins.OrderByName(database, rows);
        return rows;
    }

    private static void SumRepeats(List<Evidence> rows)
    {
        var span = CollectionsMarshal.AsSpan(rows);
        span.Sort();
        var count = 0;
        foreach (var row in span)
        {
            if (count == 0 || !span[count - 1].SameCell(row))
                span[count++] = row with { Count = 0 };
            ref var total = ref span[count - 1];
            total.Count = Math.Clamp(total.Count + row.Count, float.Epsilon, LargestCount);
            total.Origin = Math.Min(total.Origin, row.Origin);
            total.Confidence = float.MaxNumber(total.Confidence, row.Confidence);
        }

        CollectionsMarshal.SetCount(rows, count);
    }
}
