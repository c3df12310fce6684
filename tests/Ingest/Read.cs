using System.Text;
using Notf.Ingest.Documents;

namespace Notf.Ingest.Tests;

/// <summary>Reads a file as ingestion does, without the cost of a database.</summary>
internal static class Read
{
    public static Preview Text(string text, string name = "in.csv", TableSettings? options = null) =>
        Bytes(Encoding.UTF8.GetBytes(text), name, options);

    public static Preview Bytes(byte[] bytes, string name = "in.csv", TableSettings? options = null, int maxMegabytes = 2048)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder[name], bytes);
        var settings = new IngestSettings { Options = options, MaxMegabytes = maxMegabytes };
        return DryRun.Read([folder[name]], settings, new DocumentLimits(), folder["notf.db"], () => [], default).Single();
    }

    /// <summary>The failure if there was one, then the mentions, then the bad rows.</summary>
    public static string[] Lines(this Preview preview) =>
    [
        .. new[] { preview.Result.Problem }.OfType<string>(),
        .. preview.FirstMentions.Select(mention => $"{mention.Contract}|{mention.Institution}|{mention.Role}"),
        .. preview.Result.FirstBadRows.Select(row => $"line {row.Line}: {row.Reason}"),
    ];
}
