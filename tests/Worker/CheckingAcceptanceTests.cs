using System.Text.Json;

namespace Notf.Worker.Tests;

/// <summary>Real extractors' rows against real filings, scored as docs/measurements/checking.md does.</summary>
[Trait("Category", "Acceptance")]
public class CheckingAcceptanceTests
{
    [Theory]
    [InlineData("model-municipal", "municipal", 0.90, 0.90)]
    [InlineData("model-loans", "loans", 0.50, 0.85)]
    [InlineData("loans", "loans", 0.96, 0.90)]
    public void An_extractors_errors_come_first_and_few_of_its_right_rows_are_shown(
        string rows, string kind, double spurious, double missing)
    {
        Assert.SkipUnless(Checkout.HasSharedData, Checkout.NoSharedData);
        using var site = Site.WithEmptyDatabase();
        var filings = Checkout.Shared($"data/filings/{kind}");
        Directory.CreateDirectory(site.Folder["filings"]);
        foreach (var labelled in File.ReadLines(Path.Combine(filings, "labels.tsv")).Skip(1).Select(row => row.Split('\t')[0]).Distinct())
        {
            var document = Directory.GetFiles(Path.Combine(filings, "docs"), labelled + "*").Single();
            File.Copy(document, site.Folder[$"filings/{Path.GetFileName(document)}"]);
        }

        site.Notf("run", Checkout.Shared($"data/second-reader/{rows}.csv"), "--documents", "filings", "--min-probability", "0.01");

        var scoring = ChildProcess.Run(ChildProcess.Command(site.Folder.Path, Checkout.Shared("tools/score"), "checked", site.Db, filings));
        var figures = JsonSerializer.Deserialize<Dictionary<string, double?>>(scoring.Succeeded().Output)!;
        Assert.InRange(figures["spurious_average_precision"]!.Value, spurious, 1);
        Assert.InRange(figures["missing_average_precision"]!.Value, missing, 1);
        Assert.InRange(figures["spurious_false_alarms_at_0.2"]!.Value / figures["right_rows"]!.Value, 0, 0.04);
    }
}
