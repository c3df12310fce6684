using System.Text;
using Notf.Common.Inputs;
using Notf.Documents;
using Notf.Tables;

namespace Notf.Ingest.Tests;

/// <summary>Reads a file as ingestion does, without the cost of a database.</summary>
internal static class Read
{
    private static readonly ThreadLocal<InputReader> Plain = new(() => new InputReader(new(), new DocumentLimits(), () => [], default));

    public static Preview Text(string text, string name = "in.csv", TableSettings? options = null) =>
        Bytes(Encoding.UTF8.GetBytes(text), name, options);

    public static Preview Bytes(byte[] bytes, string name = "in.csv", TableSettings? options = null, int maxMegabytes = 2048)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder[name], bytes);
        var settings = new IngestSettings { Options = options, MaxMegabytes = maxMegabytes };
        return DryRun.Read([folder[name]], settings, new DocumentLimits(), folder["notf.db"], () => [], default).Single();
    }

    /// <summary>All that a file holds, where a preview has only the first few.</summary>
    /// <exception cref="InputException">It is refused.</exception>
    public static (List<Finding> Findings, Reading Reading) Whole(byte[] bytes, string name, IngestSettings? settings = null)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder.Write(name, ""), bytes);
        var reader = settings is null ? Plain.Value! : new InputReader(settings, new DocumentLimits(), () => [], default);
        using var content = Content.Of(new InputFile(folder[name], Named: true), reader.Limit, default);
        var reading = reader.Recognize(content, name, settings?.Options ?? new()).Read();
        return ([.. reading.Findings], reading);
    }

    public static string Notes(this Preview preview) => string.Join('\n', preview.Result.Notes);

    /// <summary>The failure if there was one, then the mentions, then the bad rows.</summary>
    public static string[] Lines(this Preview preview) =>
    [
        .. new[] { preview.Result.Problem }.OfType<string>(),
        .. preview.FirstMentions.Select(mention => $"{mention.Contract}|{mention.Institution}|{mention.Role}"),
        .. preview.Result.FirstBadRows.Select(row => $"line {row.Line}: {row.Reason}"),
    ];
}
