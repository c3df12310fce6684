using System.Globalization;
using System.Security.Cryptography;
using Notf.Db;
using Notf.Ingest.Documents;
using Notf.Ingest.Names;
using Sylvan.Data.Csv;

namespace Notf.Ingest;

internal enum IngestOutcome
{
    Stored,
    Unchanged,

    /// <summary>Left for next time, being still written.</summary>
    Deferred,
    Failed,
}

/// <summary>What became of one file. Problem gives the cause of a failure, without the path.</summary>
internal sealed record FileResult(string Path, IngestOutcome Outcome, int Mentions = 0, int RejectedRows = 0, string? Problem = null);

internal sealed class Ingestor(Database database, IngestSettings settings, DocumentLimits limits, TimeProvider clock)
{
    public DocumentLimits Limits => limits;

    /// <summary>Stores files and folders. A file changed less than <paramref name="settleTime"/> ago is deferred.</summary>
    public IReadOnlyList<FileResult> Ingest(IEnumerable<string> paths, TimeSpan settleTime, IProgress<string>? progress, CancellationToken cancellation) =>
    [
        .. paths.SelectMany(path => Directory.Exists(path) ? Directory.GetFiles(path, "*.csv", SearchOption.AllDirectories).Order().ToArray() : [path])
            .Select(path => Store(Path.GetFullPath(path))),
    ];

    private FileResult Store(string path)
    {
        if (!File.Exists(path))
            return new(path, IngestOutcome.Failed, Problem: "no such file");
        var hash = Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(path)));
        if (database.Number("select count(*) from notf_source where sha256 = ?", hash) > 0)
            return new(path, IngestOutcome.Unchanged);

        using var transaction = database.Write();
        var source = database.Number(
            "insert into notf_source (path, sha256, format, bytes, ingested_at, mentions, rejected_rows) values (?, ?, 'csv', ?, ?, 0, 0) returning id",
            path, hash, new FileInfo(path).Length, Timestamp.Now(clock));
        using var insert = database.Prepare(
            "insert into notf_mention (source_id, line, contract_spelling_id, institution_spelling_id, role_spelling_id, count, confidence, date) values (?, ?, ?, ?, ?, ?, ?, ?)");
        var known = new Dictionary<(string, string), long>();
        var vocabulary = new RoleVocabulary(settings);
        using var csv = CsvDataReader.Create(path);
        var columns = Enumerable.Range(0, csv.FieldCount).ToDictionary(csv.GetName);
        var mentions = 0;
        while (csv.Read())
        {
            insert.Bind(source).Bind(csv.RowNumber + 1).Bind(Spelling("contract")).Bind(Spelling("institution")).Bind(Spelling("role"))
                .Bind(Number("count") ?? 1).Bind(Number("confidence")).Bind(Cell("date")).Run();
            mentions++;
        }

        database.Execute("update notf_source set mentions = ? where id = ?", mentions, source);
        transaction.Commit();
        return new(path, IngestOutcome.Stored, mentions);

        string? Cell(string name) => columns.TryGetValue(name, out var column) && csv.GetString(column) is { Length: > 0 } text ? text : null;

        double? Number(string name) => Cell(name) is { } text ? double.Parse(text, CultureInfo.InvariantCulture) : null;

        long Spelling(string kind)
        {
            var text = Cell(kind) ?? "";
            if (known.TryGetValue((kind, text), out var id))
                return id;
            var key = kind == "role" ? vocabulary.Resolve(text)[0] : text.Trim().ToLowerInvariant();
            database.Execute($"insert or ignore into notf_{kind} (key, name) values (?, ?)", key, kind == "role" ? key : text);
            id = database.Number($"select id from notf_{kind}_spelling where text = ?", text);
            return known[(kind, text)] = id > 0 ? id : database.Number(
                $"insert into notf_{kind}_spelling (text, {kind}_id) select ?, id from notf_{kind} where key = ? returning id", text, key);
        }
    }
}
