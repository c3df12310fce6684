using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Notf.Common;
using Notf.Db;
using Notf.Db.Runs;

namespace Notf.Reports.Export;

/// <summary>
/// Notf's public views as a Frictionless tabular data package (specs.frictionlessdata.io), all from one state of the database.
/// </summary>
internal static class DataPackage
{
    public const string Name = "package";

    private const string Descriptor = "datapackage.json";
    private const string Guard =
        "Text that a spreadsheet would run as a formula (it starts with =, +, - or @) has an apostrophe in front, which is no part of it.";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    public static IEnumerable<string> Views => ViewDefinitions.All.Keys.Where(view => !view.StartsWith("notf_", StringComparison.Ordinal));

    /// <summary>In the order in which they are written.</summary>
    public static IEnumerable<string> Files => Views.Select(FileOf).Append(Descriptor);

    /// <summary>Returns the number of views. It replaces an earlier package, and no other files.</summary>
    public static long WriteFolder(Database database, string folder)
    {
        var taken = Files.Select(name => Path.Combine(folder, name)).FirstOrDefault(Path.Exists);
        if (taken is not null && !IsOurs(Path.Combine(folder, Descriptor)))
            throw new NotfException($"{taken} is no part of a package that Notf wrote. Name another folder.", ExitCode.Usage);

        // Nothing is put in place until everything is written.
        var drafts = new List<AtomicFile>();
        try
        {
            var views = Write(database, (name, fill) =>
            {
                drafts.Add(new AtomicFile(Path.Combine(folder, name)));
                using var output = File.OpenWrite(drafts[^1].DraftPath);
                fill(output);
            });
            drafts.ForEach(draft => draft.Commit());
            return views;
        }
        catch (Exception failure) when (failure.IsRefusedWrite())
        {
            throw new NotfException($"{folder} could not be written: {failure.Message}");
        }
        finally
        {
            drafts.ForEach(draft => draft.Dispose());
        }
    }

    public static long WriteZip(Database database, Stream output)
    {
        using var zip = new ZipArchive(output, ZipArchiveMode.Create, leaveOpen: true);
        return Write(database, (name, fill) =>
        {
            using var member = zip.CreateEntry(name).Open();
            fill(member);
        });
    }

    private static bool IsOurs(string descriptor) =>
        File.Exists(descriptor) && File.ReadAllText(descriptor).Contains("\"name\": \"notf-run-", StringComparison.Ordinal);

    /// <param name="writeFile">Makes the file of this name, and lets it be filled.</param>
    private static long Write(Database database, Action<string, Action<Stream>> writeFile)
    {
        using var snapshot = database.Snapshot();
        var run = RunCitation.Of(database) ?? throw new NotfException("No run has been published yet. Start with `notf run`.");
        var resources = Views.Select(view => WriteResource(ViewExport.Of(database, view), writeFile)).ToList();
        writeFile(Descriptor, output => JsonSerializer.Serialize(
            output,
            new
            {
                Profile = "tabular-data-package",
                Name = $"notf-run-{run.RunId}",
                Id = run.IsBehind ? null : run.Hash,
                Title = "Who plays which role in which contract",
                Description = $"{run} {Guard}",
                Created = run.FinishedAt,
                Notf = run.Fields().ToDictionary(),
                Resources = resources,
            },
            Json));
        return resources.Count;
    }

    private static string FileOf(string view) => $"{view}.csv";

    private static object WriteResource(ViewExport view, Action<string, Action<Stream>> writeFile)
    {
        var manual = ViewManual.Of(view.Name);
        using var sha256 = SHA256.Create();
        writeFile(FileOf(view.Name), output =>
        {
            using var hashing = new CryptoStream(output, sha256, CryptoStreamMode.Write, leaveOpen: true);
            view.Read(rows => TextExport.WriteCsv(rows, hashing, marked: false));
        });
        var fields = view.Columns().Select(column =>
            new
            {
                column.Name,
                Type = column.Type.ToString().ToLowerInvariant(),
                Description = manual?.Columns.GetValueOrDefault(column.Name)
            });
        return new
        {
            Profile = "tabular-data-resource",
            view.Name,
            Description = manual?.Description is "" ? null : manual?.Description,
            Path = FileOf(view.Name),
            Format = "csv",
            Mediatype = "text/csv",
            Encoding = "utf-8",
            Hash = $"sha256:{Convert.ToHexStringLower(sha256.Hash!)}",
            Dialect = new { Delimiter = ",", DoubleQuote = true, SkipInitialSpace = false },
            Schema = new { Fields = fields },
        };
    }
}
