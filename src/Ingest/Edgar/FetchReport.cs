using Notf.Common;

namespace Notf.Ingest.Edgar;

/// <summary>What a fetch has done so far.</summary>
internal sealed class FetchReport(Action<string> warn)
{
    // One file may be at fault, or two; after this many the service is.
    private const int MostFailuresInARow = 3;

    private int failuresInARow;

    public int Matching { get; set; }

    public int HadBefore { get; set; }

    public int Downloaded { get; set; }

    public long Bytes { get; set; }

    /// <summary>How many of the matching filings each filer has.</summary>
    public Dictionary<(long Cik, string Company), int> Filers { get; } = [];

    /// <summary>Things that another try will not bring: a filing that is gone, a line that cannot be read.</summary>
    public int Skipped { get; private set; }

    /// <summary>Things that another try may bring.</summary>
    public List<string> Failures { get; } = [];

    /// <summary>Set when a quarter had no index, so that its filings are still to come.</summary>
    public bool LacksAnIndex { get; set; }

    public string Summary =>
        $"{Plural.Of(Matching, "filing")} found: {Downloaded:N0} downloaded ({Bytes / 1e6:0.0} MB), {HadBefore:N0} fetched before"
        + (Matching - Downloaded - HadBefore is > 0 and var left ? $", {left:N0} not fetched." : ".");

    /// <summary>The summary of a dry run.</summary>
    public string Forecast =>
        $"{Plural.Of(Matching, "filing")} found: {Matching - HadBefore:N0} to download, {HadBefore:N0} fetched before.";

    public void Skip(string problem)
    {
        Skipped++;
        warn(problem);
    }

    public void Succeeded() => failuresInARow = 0;

    /// <exception cref="NotfException">The service is down or has blocked us, so that asking on would do harm.</exception>
    public void Failed(string subject, EdgarException failure)
    {
        var problem = $"{subject}: {failure.Message}.";
        if (failure.IsLasting)
        {
            Skip(problem);
            return;
        }

        if (failure.Fault == EdgarFault.Blocked || ++failuresInARow == MostFailuresInARow)
            throw Stop(subject, failure);
        Failures.Add(problem);
        warn(problem);
    }

    public static NotfException Stop(string subject, EdgarException failure) => new(
        $"Fetching from EDGAR stopped at {subject}: {failure.Message}. "
        + (failure.Fault is EdgarFault.Blocked or EdgarFault.Forbidden
            ? "Check `edgar.contact`, and wait ten minutes: the SEC's blocks last that long, and asking again prolongs them. "
            : "")
        + "The next fetch goes on from there.");
}
