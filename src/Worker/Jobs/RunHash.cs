using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Notf.Db;
using Notf.Db.Runs;
using Notf.TensorBuild;

namespace Notf.Worker.Jobs;

/// <summary>
/// The hash by which a run is cited: of the data, the decisions and the settings. Paths, ids, times, reviewers and the order in which
/// rows came play no part, so the same inputs give the same hash on any machine.
/// </summary>
internal static class RunHash
{
    public static string Of(Database database, OccurrenceTensor data, string settings)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var origins = ByFirstAppearance(data.Origins);
        var portable = data with { Origins = origins, OriginNames = [], Documents = [], Decided = [], LeftOut = [] };
        foreach (var text in data.Decided.Select(Describe).Order(StringComparer.Ordinal).Prepend(portable.Fingerprint(settings)))
            hash.AppendData(Encoding.UTF8.GetBytes(text + '\0'));
        ResultInputs.AddTo(hash, database);
        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    /// <summary>Which rows came from one file matters to the flags; what the file is called does not.</summary>
    private static int[] ByFirstAppearance(int[] origins)
    {
        var numbers = new Dictionary<int, int>();
        return Array.ConvertAll(origins, origin => numbers.TryGetValue(origin, out var number) ? number : numbers[origin] = numbers.Count);
    }

    private static string Describe(DecidedCell cell) => string.Create(
        CultureInfo.InvariantCulture,
        $"{cell.Contract} {cell.Institution} {cell.Role} {cell.Verdict.IsMissing} {cell.Verdict.Confirmed} {cell.Verdict.Name}");
}
