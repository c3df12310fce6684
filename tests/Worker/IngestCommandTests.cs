using Notf.Db;

namespace Notf.Worker.Tests;

/// <summary>`notf ingest`, `sources` and `names` as real processes.</summary>
public sealed class IngestCommandTests : IDisposable
{
    private readonly Site site = Site.WithEmptyDatabase();

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_dry_run_shows_the_reading_and_leaves_no_database()
    {
        using var bare = new Site();
        bare.Folder.Write("a.csv", "Nr;Bank\n007;Alder\n;Birch\n");
        var output = bare.Notf("ingest", "a.csv", "--dry-run", "--column", "contract=Nr", "--role-column", "Bank=Trustees").Output;
        Assert.Matches(@"2\s+007\s+Alder\s+trustee", output);
        Assert.Contains("line 3: the contract is blank", output);
        Assert.Equal([bare.Folder["a.csv"]], Directory.GetFileSystemEntries(bare.Folder.Path));
    }

    [Fact]
    public void A_missing_file_fails_the_command_and_standard_input_is_still_stored()
    {
        var result = ChildProcess.Run(
            ChildProcess.NotfCommand(site.Folder.Path, "ingest", "absent.csv", "-"), Site.Header + "D1,Alder,trustee\n");
        Assert.Equal(1, result.ExitCode);
        Assert.Contains("absent.csv: no such file", result.Errors);
        Assert.Equal(["(stdin)"], site.Rows("select source from mentions"));
    }

    [Theory]
    [InlineData("--date-order", "ymd")]
    [InlineData("--column", "firm=Bank")]
    [InlineData("--encoding", "klingon")]
    public void A_bad_option_is_wrong_usage(string option, string value)
    {
        var result = site.Try("ingest", "a.csv", option, value);
        Assert.Equal(2, result.ExitCode);
        Assert.Contains(option + " ", result.Errors);
    }

    [Fact]
    public void Mappings_roles_and_placeholders_come_from_the_settings()
    {
        site.Folder.Write("notf.json", """
            { "ingest": { "placeholders": ["keiner"], "roles": { "trustee": ["Treuhänder"] }, "files": [
              { "pattern": "de-*.csv", "columns": { "contract": "Nr", "date": "Tag" },
                "roleColumns": ["Treuhänder"], "dateOrder": "dmy" } ] } }
            """);
        site.Folder.Write("de-1.csv", "Nr;Treuhänder;Tag\n1;Erle AG;01.02.2005\n2;KEINER;\n");
        site.Notf("ingest", ".");
        Assert.Equal(["1 Erle AG trustee 2005-02-01"],
            site.Rows("select concat_ws(' ', contract, institution, role, date) from occurrences"));
    }

    [Fact]
    public void A_withdrawn_file_returns_only_when_it_is_named()
    {
        site.Folder.Write("inbox/a.csv", Site.Header + "D1,Alder,trustee\n");
        site.Notf("ingest", "inbox");
        site.Notf("sources", "withdraw", "inbox/a.csv");
        site.Notf("ingest", "inbox");
        Assert.Matches(@"1\s+withdrawn\s+csv.*a\.csv\s*$", site.Notf("sources").Output);
        Assert.Empty(site.Rows("select contract from mentions"));
        site.Notf("ingest", "inbox/a.csv");
        Assert.Equal(["D1"], site.Rows("select contract from mentions"));
    }

    [Fact]
    public void Names_are_merged_and_restored_but_not_during_a_run()
    {
        site.Folder.Write("a.csv", Site.Header + "D1,Alder Mortgage,trustee\nD2,Alder Mortage,trustee\n");
        site.Notf("ingest", "a.csv");
        string[] merge = ["names", "merge", "alder mortage", "--into", "Alder Mortgage"];
        using (RunLock.Take(site.Db))
            Assert.Equal(3, site.Try(merge).ExitCode);
        Assert.Equal(1, site.Try("names", "merge", "Alder Mortage", "--into", "Nobody Known").ExitCode);

        Assert.Contains("notf names undo 1", site.Notf(merge).Output);
        Assert.Equal(["Alder Mortgage"], site.Rows("select distinct institution from mentions"));
        site.Notf("names", "undo", "1");
        Assert.Matches(@"Alder Mortage\s+Alder Mortgage", site.Notf("names", "suggestions").Output);
    }

    [Fact]
    public void Names_fold_alike_with_and_without_ICU()
    {
        site.Folder.Write("a.csv", Site.Header + "Crédit 1,Société Cèdre,Émetteur\n");
        site.Folder.Write("b.csv", Site.Header + "CREDIT 1,ＳOCIE\u0301TE CEDRE,emetteur\n");
        var withoutIcu = ChildProcess.NotfCommand(site.Folder.Path, "ingest", "a.csv");
        withoutIcu.Environment["DOTNET_SYSTEM_GLOBALIZATION_INVARIANT"] = "1";
        ChildProcess.Run(withoutIcu).Succeeded();
        site.Notf("ingest", "b.csv");
        Assert.Equal(["2"], site.Rows("select count from occurrences"));
    }

    [Fact]
    public void Exported_occurrences_ingest_back_unchanged()
    {
        const string occurrences = "select json_array(contract, institution, role, count, confidence, date) from occurrences order by 1";
        site.Folder.Write("a.csv", """"
            contract,institution,role,count,confidence,date
            007,=1+1,Sponsor and Seller,1.234,0.875,2005-03-04
            -7,"'t Hout; ""Cèdre"", N.V.",@notary,1200,,
            7,"Alder
            Bank",trustee,,1,
            """");
        site.Notf("ingest", "a.csv");
        using var again = Site.WithEmptyDatabase();
        again.Notf("ingest", again.Folder.Write("b.csv", site.Notf("export", "occurrences").Output), "--strict");
        Assert.Equal(4, site.Rows(occurrences).Count);
        Assert.Equal(site.Rows(occurrences), again.Rows(occurrences));
    }
}
