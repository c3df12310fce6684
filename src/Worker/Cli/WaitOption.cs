using System.CommandLine;

namespace Notf.Worker.Cli;

/// <summary>Lets a command wait its turn for the run lock.</summary>
internal sealed class WaitOption : Option<double>
{
    private const int MostMinutes = 1_000_000;

    public WaitOption()
        : base("--wait")
    {
        HelpName = "MINUTES";
        Description = "Wait this long for another run or ingest to end, rather than exit 3 at once";
        Validators.Add(result =>
        {
            if (result.Tokens is [var token] && double.TryParse(token.Value, out var minutes) && minutes is not (>= 0 and <= MostMinutes))
                result.AddError($"--wait takes from 0 to {MostMinutes:N0} minutes.");
        });
    }

    public IDisposable HoldDatabase(Invocation invocation) =>
        invocation.HoldDatabase(TimeSpan.FromMinutes(invocation.Parsed.GetValue(this)));
}
