using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using System.Xml.Linq;
using Notf.Common;
using Notf.Reports.Export;
using Notf.Reports.Tests.Pages;
using Parquet.Serialization;

namespace Notf.Reports.Tests.Export;

public sealed class TypedExportTests
{
    private const string Mixed =
        """
        select '007' as name, '=1+1' as formula, '2020-01-31' as contract, '2020-01-31' as first_date, 2 as amount, 12 as code,
          '2026-03-01T02:00:00Z' as finished_at, 'a' || char(11) || '_x0041_' as odd
        union all select null, null, null, null, 2.5, 'A12', null, null
        """;

    [Fact]
    public void A_workbook_has_typed_cells_and_text_that_stays_text()
    {
        using var zip = new ZipArchive(Export(Mixed, ExportFormat.Xlsx));
        var sheet = XDocument.Load(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open());
        var row = sheet.Descendants().Where(element => element.Name.LocalName == "row").ElementAt(1);

        Assert.Equal(
            ["text 007", "text =1+1", "text 2020-01-31", "43861", "2", "12", "text 2026-03-01T02:00:00Z", "text a_x000B__x005F_x0041_"],
            row.Elements().Select(cell => ((string?)cell.Attribute("t") == "inlineStr" ? "text " : "") + cell.Value));
    }

    [Fact]
    public void A_text_too_long_for_a_cell_is_refused_rather_than_cut() => Assert.Contains(
        "In row 1, quote is longer",
        Assert.Throws<NotfException>(() => Export("select hex(zeroblob(20000)) as quote", ExportFormat.Xlsx)).Message);

    [Fact]
    public async Task A_parquet_column_has_the_narrowest_type_that_holds_its_values()
    {
        var rows = (await ParquetSerializer.DeserializeUntypedAsync(
            Export(Mixed, ExportFormat.Parquet), cancellationToken: TestContext.Current.CancellationToken)).Data;

        Assert.Equal(
            ["007", "=1+1", "2020-01-31", new DateTime(2020, 1, 31), 2.0, "12", new DateTime(2026, 3, 1, 2, 0, 0)],
            "name formula contract first_date amount code finished_at".Split(' ').Select(column => rows[0][column]));
        Assert.Equal((2.5, null), (rows[1]["amount"], rows[1].GetValueOrDefault("name")));
    }

    [Fact]
    public void A_data_package_has_every_view_with_its_meanings_and_the_runs_hash()
    {
        using var site = Site.OfMarketWithoutPages();
        using var database = site.Open();
        var folder = site.Folder["results"];

        DataPackage.WriteFolder(database, folder);
        DataPackage.WriteFolder(database, folder);

        var package = JsonElement.Parse(File.ReadAllText(Path.Combine(folder, "datapackage.json")));
        var resources = package.GetProperty("resources").EnumerateArray().ToList();
        Assert.Equal(site.Column("select hash from runs").Last(), package.GetProperty("notf").GetProperty("hash").GetString());
        Assert.Equal(
            site.Column("select name from sqlite_schema where type = 'view' and name not glob 'notf_*' order by 1"),
            resources.Select(resource => resource.GetProperty("name").GetString()));
        Assert.All(resources, resource =>
        {
            var file = Path.Combine(folder, resource.GetProperty("path").GetString()!);
            var fields = resource.GetProperty("schema").GetProperty("fields").EnumerateArray().ToList();
            Assert.Equal($"sha256:{Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(file)))}",
                resource.GetProperty("hash").GetString());
            Assert.Equal(File.ReadLines(file).First().Split(','), fields.Select(field => field.GetProperty("name").GetString()));
            Assert.All(fields, field => Assert.NotEmpty(field.GetProperty("description").GetString()!));
        });
    }

    [Fact]
    public void A_data_package_replaces_nobodys_own_files()
    {
        using var site = Site.OfMarketWithoutPages();
        using var database = site.Open();
        site.Folder.Write("mine/flags.csv", "my notes");

        Assert.Throws<NotfException>(() => DataPackage.WriteFolder(database, site.Folder["mine"]));

        Assert.Equal("my notes", File.ReadAllText(Assert.Single(Directory.GetFiles(site.Folder["mine"]))));
    }

    private static MemoryStream Export(string select, ExportFormat format)
    {
        using var site = new Site();
        using var database = site.Open();
        database.Execute($"create view \"my/view\" as {select}");
        using var output = new MemoryStream();
        ViewExport.Of(database, "my/view").WriteTo(output, format);
        return new MemoryStream(output.ToArray());
    }
}
