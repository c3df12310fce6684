using System.Globalization;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Notf.Db;
using Notf.Db.Runs;

namespace Notf.TensorBuild;

/// <param name="Citation">
/// The hash by which a run is cited: of the data, the decisions and the settings. Paths, ids, times, reviewers and the order in which
/// rows came play no part, so the same inputs give the same hash on any machine.
/// </param>
/// <param name="Fingerprint">Also of the build and of all else that a result mentions. While it holds, a run would give the same.</param>
internal sealed record RunHashes(string Citation, string Fingerprint)
{
    private const int ItemsAtOnce = 4096;

    public static RunHashes Of(Database database, OccurrenceTensor data, string settings, string build)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var axis in new[] { data.Contracts, data.Readings.Institutions, data.Readings.Roles })
            Add(hash, axis.Keys.Concat(axis.Names));
        Add(hash, data.Readings.Lines.Concat(data.Decided.Select(Describe).Order(StringComparer.Ordinal)).Append(settings));
        var origins = AddCells(hash, data);
        hash.AppendData(MemoryMarshal.AsBytes(data.Counts.AsSpan()));
        hash.AppendData(MemoryMarshal.AsBytes(data.Confidences.AsSpan()));
        var days = new int[data.Dates.Count];
        for (var contract = 0; contract < days.Length; contract++)
            days[contract] = data.Dates[contract]?.DayNumber ?? -1;
        hash.AppendData(MemoryMarshal.AsBytes(days.AsSpan()));
        ResultInputs.AddTo(hash, database);
        var citation = Convert.ToHexStringLower(hash.GetHashAndReset());

        Add(hash, [citation, build, string.Join(' ', origins), .. data.OriginNames, .. data.Documents, .. data.LeftOut]);
        Add(hash, data.Decided.Select(cell => cell.ToString()));
        return new RunHashes(citation, Convert.ToHexStringLower(hash.GetHashAndReset()));
    }

    private static void Add(IncrementalHash hash, IEnumerable<string> texts)
    {
        foreach (var some in texts.Chunk(ItemsAtOnce))
            hash.AppendData(Encoding.UTF8.GetBytes(string.Join('\0', some) + '\0'));
    }

    /// <summary>Which rows came from one file matters to the flags, and its name does not. So origins are numbered as met.</summary>
    /// <returns>Those numbers, by origin.</returns>
    private static int[] AddCells(IncrementalHash hash, OccurrenceTensor data)
    {
        var (numbers, met) = (new int[data.OriginNames.Length], 0);
        var values = new List<int>();
        for (var place = 0; place < data.Counts.Length; place++)
        {
            var (cell, origin) = (data.Tensor.Cells[place], data.Origins is [] ? 0 : data.Origins[place]);
            values.AddRange(cell.I, cell.J, cell.K, numbers[origin] > 0 ? numbers[origin] : numbers[origin] = ++met);
            if (place % ItemsAtOnce == 0 || place == data.Counts.Length - 1)
            {
                hash.AppendData(MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(values)));
                values.Clear();
            }
        }

        return numbers;
    }

    private static string Describe(DecidedCell cell) => string.Create(
        CultureInfo.InvariantCulture,
        $"{cell.Contract} {cell.Institution} {cell.Role} {cell.Verdict.IsMissing} {cell.Verdict.Confirmed} {cell.Verdict.Name}");
}
