using System.Text;
using System.Text.Json;
using Notf.Common;
using Notf.Reports.Export;
using Notf.Reports.Tests.Pages;

namespace Notf.Reports.Tests.Export;

public sealed class ExportTests
{
    [Theory]
    [InlineData("'plain'", "plain")]
    [InlineData("'=1+1'", "'=1+1")]
    [InlineData("' @home'", "' @home")]
    [InlineData("'''=1'", "''=1")]
    [InlineData("'''t Hooft'", "'t Hooft")]
    [InlineData("'a,\"b\"' || char(10)", "\"a,\"\"b\"\"\n\"")]
    [InlineData("'a;b'", "\"a;b\"")]
    [InlineData("-2.5", "-2.5")]
    [InlineData("null", "")]
    public void A_csv_cell_is_never_a_formula(string value, string cell) =>
        Assert.Equal($"\uFEFF'=name,n\r\n{cell},1\r\n", Export($"select {value} as \"=name\", 1 as n", ExportFormat.Csv));

    [Fact]
    public void Json_lines_keep_types_and_text_as_they_are() => Assert.Equal(
        """{"a":"=Söhne\n","b":1,"c":0.1,"d":null,"e":null}""" + "\n",
        Export("select '=Söhne' || char(10) as a, 1 as b, 0.1 as c, null as d, 9e999 as e", ExportFormat.Jsonl));

    [Theory]
    [InlineData("out.csv")]
    [InlineData("out.jsonl")]
    [InlineData("out.xlsx")]
    [InlineData("out.parquet")]
    public void Exported_occurrences_import_back_unchanged(string file)
    {
        const string Rows = "select json_array(contract, institution, role, count) from occurrences order by 1";
        using var site = Site.OfMarketWithoutPages();
        using var other = new Site();

        site.Notf("export", "occurrences", "--output", other.Folder[file]);
        other.Notf("ingest", file);

        Assert.Equal(site.Column(Rows), other.Column(Rows));
    }

    [Fact]
    public void Standard_output_has_the_rows_and_nothing_else()
    {
        using var site = Site.OfMarketWithoutPages();

        var lines = site.Notf("export", "MENTIONS", "--format", "jsonl").TrimEnd().Split('\n');

        Assert.Equal(
            site.Column("select institution from mentions"),
            lines.Select(line => JsonElement.Parse(line).GetProperty("institution").GetString()));
    }

    [Theory]
    [InlineData("communities, community_contracts", "notf_ruling")]
    [InlineData("There is no view named 'flags; drop view flags'", "flags; drop view flags")]
    [InlineData("is the database", "flags", "--format", "csv", "--output", "./notf.db")]
    [InlineData("pass --format", "flags", "--output", "flags.ods")]
    [InlineData("--years is for", "flags", "--years", "2005")]
    public void A_mistake_is_named_and_nothing_is_written(string message, params string[] arguments)
    {
        using var site = Site.OfMarketWithoutPages();
        var flags = site.Count("flags");

        var result = ChildProcess.Notf(site.Folder.Path, ["export", .. arguments]);

        Assert.Equal((2, ""), (result.ExitCode, result.Output));
        Assert.Contains(message, result.Errors, StringComparison.Ordinal);
        Assert.Equal(flags, site.Count("flags"));
    }

    [Fact]
    public void A_broken_view_of_an_analysts_is_named()
    {
        var failure = Assert.Throws<NotfException>(() => Export("select * from gone", ExportFormat.Csv));

        Assert.Contains("no such table", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_failed_export_leaves_the_earlier_file()
    {
        using var folder = new TempFolder();
        var path = folder.Write("flags.csv", "earlier");

        Assert.Throws<NotfException>(() => ExportFile.Write(path, output =>
        {
            output.Write("half"u8);
            throw new IOException("No space left on device");
        }));

        Assert.Equal("earlier", File.ReadAllText(Assert.Single(Directory.GetFiles(folder.Path))));
    }

    private static string Export(string select, ExportFormat format)
    {
        using var site = new Site();
        using var database = site.Open();
        database.Execute($"create view \"my \"\"view\"\"\" as {select}");
        using var output = new MemoryStream();
        Assert.Equal(1, ViewExport.Of(database, "my \"view\"").WriteTo(output, format));
        return Encoding.UTF8.GetString(output.ToArray());
    }
}
