using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Notf.Ingest.Edgar;

/// <summary>A line of an index: one filing under one of its filers. The path is untrusted until it yields an accession number.</summary>
internal sealed partial record Listing(int Line, long Cik, string Company, string Form, DateOnly Filed, string Path)
{
    /// <summary>Null unless the path is plainly a filing's, so that none can lead out of the archive or the inbox.</summary>
    public string? AccessionNumber => FilingPath().Match(Path) is { Success: true } match ? match.Groups[1].Value : null;

    [GeneratedRegex(@"\Aedgar/data/[0-9]{1,10}/(?:[0-9]{18}/)?([0-9]{10}-[0-9]{2}-[0-9]{6})\.txt\z")]
    private static partial Regex FilingPath();
}

/// <summary>Reads master.idx: a few lines of preamble, a header, and then CIK|name|form|date|path.</summary>
internal static partial class MasterIndex
{
    private const int MaxPreambleBytes = 4096;

    private static readonly string[] DateFormats = ["yyyy-MM-dd", "yyyyMMdd"];

    /// <summary>Why the reply is no index, or null.</summary>
    public static string? Problem(byte[] reply) =>
        reply.Length == 0 ? null
        : !Header().IsMatch(Encoding.Latin1.GetString(reply.AsSpan(0, Math.Min(reply.Length, MaxPreambleBytes))))
            ? "the reply is not an index; it may be an error page"
        : reply is [.., (byte)'\n' or (byte)'-'] || reply.AsSpan().TrimEnd(" \r"u8).EndsWith(".txt"u8) ? null
        : "the reply stops within a line of the index";

    public static IEnumerable<Listing> Read(byte[] index, Action<int> unreadableLine)
    {
        // Some quarters have names in Latin-1.
        using var reader = new StreamReader(new MemoryStream(index), Utf8.IsValid(index) ? Encoding.UTF8 : Encoding.Latin1);
        var isPastHeader = false;
        for (var line = 1; reader.ReadLine() is { } text; line++)
        {
            if (!isPastHeader)
                isPastHeader = Header().IsMatch(text);
            else if (Parse(line, text) is { } listing)
                yield return listing;
            else if (text.Any(char.IsLetterOrDigit))
                unreadableLine(line);
        }
    }

    /// <summary>A name may hold the separator, so the fields after it are counted from the end.</summary>
    private static Listing? Parse(int line, string text) =>
        text.Split('|') is [var cik, .. { Length: > 0 } name, var form, var date, var path]
        && long.TryParse(cik.AsSpan().Trim(), NumberStyles.None, CultureInfo.InvariantCulture, out var filer)
        && DateOnly.TryParseExact(date, DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.AllowWhiteSpaces, out var filed)
            ? new Listing(line, filer, string.Join('|', name).Trim(), form.Trim(), filed, path.Trim())
            : null;

    [GeneratedRegex(@"^CIK\|Company Name\|Form Type\|Date Filed\|File ?name", RegexOptions.Multiline | RegexOptions.IgnoreCase)]
    private static partial Regex Header();
}
