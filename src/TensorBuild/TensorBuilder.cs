using System.Runtime.InteropServices;
using Notf.Db;
using Notf.Factorize;

namespace Notf.TensorBuild;

/// <summary>A mention that counts, by database ids at first and by tensor indices once the axes are known.</summary>
internal record struct Evidence(int Contract, int Institution, int Role, float Count, float Confidence) : IComparable<Evidence>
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
        var rows = ReadEvidence(database);
        List<string> leftOut = [.. TensorFilters.KeepDateRange(database, rows, options), .. TensorFilters.DropRareInstitutions(rows, options.MinContracts)];

        var contracts = Axis.Read(database, "notf_contract", rows.Select(row => row.Contract));
        var institutions = Axis.Read(database, "notf_institution", rows.Select(row => row.Institution));
        var roles = Axis.Read(database, "notf_role", rows.Select(row => row.Role));
        foreach (ref var row in CollectionsMarshal.AsSpan(rows))
            (row.Contract, row.Institution, row.Role) = (contracts.IndexOf(row.Contract), institutions.IndexOf(row.Institution), roles.IndexOf(row.Role));
        SumRepeats(rows);

        var cells = rows.Select(row => new Cell(row.Contract, row.Institution, row.Role, options.Values == TensorValues.Counts ? row.Count : 1));
        var settled = database.Query(
            "select distinct contract_id, institution_id, role_id from notf_ruling",
            row => (Contract: contracts.IndexOf(row.Int(0)), Institution: institutions.IndexOf(row.Int(1)), Role: roles.IndexOf(row.Int(2))));
        return new OccurrenceTensor(new SparseTensor(new Shape(contracts.Length, institutions.Length, roles.Length), cells), contracts, institutions, roles)
        {
            Counts = [.. rows.Select(row => row.Count)],
            Confidences = [.. rows.Select(row => row.Confidence)],
            Settled = [.. settled.Where(cell => cell is ( >= 0, >= 0, >= 0)).Order()],
            LeftOut = leftOut,
        };
    }

    private static List<Evidence> ReadEvidence(Database database)
    {
        var rows = new List<Evidence>();
        using var row = database.Prepare("select contract_id, institution_id, role_id, count, confidence from notf_evidence");
        while (row.Next())
            rows.Add(new Evidence(row.Int(0), row.Int(1), row.Int(2), (float)row.Double(3), row.IsNull(4) ? float.NaN : (float)row.Double(4)));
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
            total.Confidence = float.MaxNumber(total.Confidence, row.Confidence);
        }

        CollectionsMarshal.SetCount(rows, count);
    }
}
