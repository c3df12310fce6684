using System.CommandLine;
using Notf.Common;
using Notf.Worker.Cli;
using Notf.Worker.Demo;
using Notf.Worker.Jobs;
using Notf.Worker.Settings;

namespace Notf.Worker.Commands;

internal static class DemoCommand
{
    private const int DealsOnSecondNight = 34;
    private const int DealsAsDocuments = 5;
    private const int DealsOfModel = 10;

    public static NotfCommand Create()
    {
        var folder = new Argument<string>("FOLDER") { Description = "Where the demo goes", DefaultValueFactory = _ => "notf-demo" };
        return new NotfCommand("demo", "Invent a small mortgage market with planted errors, and run everything on it.",
            "notf demo") { folder }
            .Does(invocation => Run(invocation, invocation.Parsed.GetRequiredValue(folder)));
    }

    private static ExitCode Run(Invocation invocation, string folder)
    {
        // Only an option may point the demo elsewhere: through the settings, invented deals could reach a real database.
        var settings = new NotfSettings
        {
            Db = invocation.Parsed.GetValue(GlobalOptions.Db) ?? Path.Combine(folder, "notf.db"),
            Reports = invocation.Parsed.GetValue(GlobalOptions.Reports) ?? Path.Combine(folder, "reports"),
            Inbox = Path.Combine(folder, "inbox"),
            DocumentPaths = [Path.Combine(folder, "documents")],
        };
        var answers = Path.Combine(folder, "planted-errors.csv");
        if (File.Exists(settings.Db) && !File.Exists(answers))
        {
            throw new NotfException(
                $"{settings.Db} is not a demo's database, and invented deals must stay out of it. Name another folder.", ExitCode.Usage);
        }

        // A demo writes its files again, but never those of a user.
        if (!File.Exists(answers) && Array.Find([settings.Inbox, settings.DocumentPaths[0]], IsInUse) is { } used)
            throw new NotfException($"{used} has files, and invented ones must stay out of it. Name another folder.", ExitCode.Usage);

        invocation = invocation with { Settings = settings };
        using var hold = invocation.HoldDatabase();
        var nights = WriteInputs(settings.Inbox, settings.DocumentPaths[0], answers);

        // Two nights, so that the pages have changes to show.
        foreach (var night in nights)
            Terminal.Line(Job.Run(invocation, database => Intake.Store(invocation, database, [night]), force: false).Message);

        Terminal.Line();
        Terminal.Line($"Every firm and deal here is invented. The errors were planted; {answers} lists them.");
        Terminal.Line($"invented-model-rows.csv stands for a language model's rows, and was checked against {settings.DocumentPaths[0]}.");
        Terminal.Line($"Open:   {ReportFolder.IndexPage(settings.Reports)}");
        Terminal.Line(
            $"Query:  sqlite3 \"{settings.Db}\" \"select label, "
                + $"contracts from syndicates where kind = 'team' order by contracts desc limit 5\"");
        Terminal.Line($"List:   notf review list --db \"{settings.Db}\"");
        Terminal.Line($"Review: notf serve --db \"{settings.Db}\" --reports \"{settings.Reports}\" --inbox \"{settings.Inbox}\"");
        return ExitCode.Done;
    }

    private static bool IsInUse(string folder) => Directory.Exists(folder) && Directory.EnumerateFileSystemEntries(folder).Any();

    private static string[] WriteInputs(string inbox, string documents, string answers)
    {
        var random = new Random(2005);
        var deals = new DemoMarket(random).Invent();
        var extractor = new DemoExtractor(random, deals) { HasAmounts = true };
        var (first, second) = (Directory.CreateDirectory(Path.Combine(inbox, "night-1")).FullName,
            Directory.CreateDirectory(Path.Combine(inbox, "night-2")).FullName);
        var firstOfModel = ^(DealsAsDocuments + DealsOfModel);
        var rowWithNoFirm = $"{deals[^DealsOnSecondNight].Name},,trustee,1,0.31,,";
        extractor.WriteTable(Path.Combine(first, "invented-deals.csv"), deals[..^DealsOnSecondNight]);
        extractor.WriteTable(Path.Combine(second, "invented-new-deals.csv"), deals[^DealsOnSecondNight..firstOfModel], rowWithNoFirm);
        DemoModel.Write(Path.Combine(second, "invented-model-rows.csv"), documents, deals[firstOfModel..^DealsAsDocuments], extractor);
        DemoDocuments.Write(second, deals[^(DealsAsDocuments - 1)..]);
        DemoProspectus.Write(second, deals[^DealsAsDocuments]);
        extractor.NoteErrors(deals[^DealsAsDocuments], [.. deals[^DealsAsDocuments].Parties.Where(party => party.Role != "trustee")]);
        extractor.WriteAnswers(answers);
        return [first, second];
    }
}
