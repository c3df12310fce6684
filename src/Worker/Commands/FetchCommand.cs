using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Notf.Common;
using Notf.Ingest.Edgar;
using Notf.Worker.Cli;

namespace Notf.Worker.Commands;

internal static class FetchCommand
{
    private const int FilersListed = 5;
    private const string Example = "notf fetch edgar --form 424B5 --sic 6189 --from 2005-01-01 --to 2005-12-31";

    private static readonly Option<string[]> Forms =
        new("--form") { HelpName = "FORM", Description = "A form type such as 424B5; repeat it for more" };
    private static readonly Option<int[]> Sics =
        new("--sic") { HelpName = "CODE", Description = "A filer's industry code; 6189 is asset-backed securities" };
    private static readonly Option<long[]> Ciks = new("--cik") { HelpName = "NUMBER", Description = "A filer's central index key" };
    private static readonly Option<string[]> Companies = new("--company") { HelpName = "TEXT", Description = "Part of a filer's name" };
    private static readonly Option<long[]> ExcludedCiks =
        new("--exclude-cik") { HelpName = "NUMBER", Description = "Leave out the filings of this filer" };
    private static readonly Option<string[]> ExcludedCompanies =
        new("--exclude-company") { HelpName = "TEXT", Description = "Leave out those of filers with this in their name" };
    private static readonly Option<DateOnly?> From =
        new("--from") { HelpName = "DATE", Description = "The first day of filing", CustomParser = ParseDate };
    private static readonly Option<DateOnly?> To =
        new("--to") { HelpName = "DATE", Description = "The last day of filing [default: today]", CustomParser = ParseDate };
    private static readonly Option<bool> DryRun = new("--dry-run") { Description = "Count the filings, and download none" };
    private static readonly Option<bool> Force =
        new("--force") { Description = "Download again what was fetched before but has left the inbox" };

    public static NotfCommand Create() => new("fetch", "Download documents into the inbox.", Example)
    {
        new NotfCommand("edgar", "Download filings from the SEC's EDGAR into the inbox.", Example)
        {
            Forms, Sics, Ciks, Companies, ExcludedCiks, ExcludedCompanies, From, To, DryRun, Force,
            new SettingOption("--contact", "edgar:contact", "TEXT", "Your name and e-mail address, which the SEC asks for"),
            new SettingOption("--inbox", "inbox", "FOLDER", "Where the filings go [default: inbox]"),
        }.Does(Fetch),
    };

    private static ExitCode Fetch(Invocation invocation)
    {
        var request = Request(invocation);
        using var database = request.DryRun && !File.Exists(invocation.Settings.Db) ? null : invocation.OpenDatabase();
        var fetch = new EdgarFetch(invocation.ForFetch(), database);
        var report = fetch.Report;
        try
        {
            fetch.Run(request).GetAwaiter().GetResult();
        }
        finally
        {
            if (!request.DryRun)
                Terminal.Line(report.Summary);
        }

        if (request.DryRun)
            PrintForecast(report);
        else if (report.Downloaded > 0)
            Terminal.Line($"Next: notf run {invocation.Settings.Inbox}");
        return report.Skipped + report.Failures.Count > 0 ? ExitCode.Failed : ExitCode.Done;
    }

    /// <summary>Names who files most, so that the user knows whom to leave out.</summary>
    private static void PrintForecast(FetchReport report)
    {
        Terminal.Line(report.Forecast);
        if (report.Filers.Count > 1)
        {
            var most = report.Filers.OrderByDescending(filer => filer.Value).Take(FilersListed);
            Terminal.Table(
                ["filings", "CIK", "filer"], most.Select(filer => new object[] { filer.Value, filer.Key.Cik, filer.Key.Company }));
        }
    }

    /// <summary>A filter among the options replaces the whole of that in the settings.</summary>
    private static FetchRequest Request(Invocation invocation)
    {
        var (parsed, settings) = (invocation.Parsed, invocation.Settings.Edgar);
        if (string.IsNullOrWhiteSpace(settings.Contact))
            throw Usage("The SEC asks who is downloading. Put your name and e-mail address in `edgar.contact`, or in --contact.");

        var given = new FilingFilter(
            [.. (parsed.GetValue(Forms) ?? []).SelectMany(forms => forms.Split(','))],
            parsed.GetValue(Sics) ?? [], parsed.GetValue(Ciks) ?? [], parsed.GetValue(Companies) ?? []);
        var filter = given.IsEmpty ? settings.ToFilter() : given;
        filter = filter with
        {
            ExcludedCiks = [.. filter.ExcludedCiks, .. parsed.GetValue(ExcludedCiks) ?? []],
            ExcludedCompanies = [.. filter.ExcludedCompanies, .. parsed.GetValue(ExcludedCompanies) ?? []],
        };
        if (filter.IsEmpty)
            throw Usage("Say which filings with --form, --sic, --cik or --company: EDGAR gains thousands a day.");
        if (filter.Problem is { } problem)
            throw Usage($"The filter {problem}");

        var from = parsed.GetValue(From) ?? settings.From ?? throw Usage("Give the first day of filing with --from, such as 2005-01-01.");
        var to = parsed.GetValue(To) ?? EdgarFetch.Today(invocation.Clock);
        return from <= to
            ? new FetchRequest(filter, from, to, parsed.GetValue(DryRun), parsed.GetValue(Force))
            : throw Usage($"The first day, {from:O}, is after the last, {to:O}.");
    }

    private static NotfException Usage(string message) => new(message, ExitCode.Usage);

    private static DateOnly? ParseDate(ArgumentResult result)
    {
        var text = result.Tokens[0].Value;
        if (DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
            return date;
        result.AddError($"'{text}' is not a date such as 2005-12-31.");
        return null;
    }
}
