using System.Text;
using Notf.Common;

namespace Notf.Ingest.Edgar;

/// <summary>Says what a reply that is not the file means. The SEC answers 403 both for a block and for a file that it lacks.</summary>
internal static class EdgarRefusal
{
    private const int BytesRead = 1 << 16;

    // The SEC's block lasts ten minutes.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(15);

    public static EdgarException Of(HttpResponseMessage response, byte[] body, TimeProvider clock)
    {
        var status = (int)response.StatusCode;
        var cause = $"the server answered {status}";
        var wait = response.Headers.PauseAskedFor(clock);
        if (wait > LongestWait)
            return new(EdgarFault.Blocked, $"{cause}, and asks for a pause of {wait.Value.TotalMinutes:0} minutes");
        if (BlockIn(body) is { } block)
            return block;

        var fault = status switch
        {
            429 => EdgarFault.Blocked,
            403 when Says(body, "<Code>AccessDenied</Code>") || Says(body, "<Code>NoSuchKey</Code>") => EdgarFault.Absent,
            403 => EdgarFault.Forbidden,
            404 or 410 => EdgarFault.Absent,
            408 or >= 500 => EdgarFault.Passing,
            _ => EdgarFault.Unacceptable,
        };
        return new(fault, cause, wait);
    }

    /// <summary>Null unless the body is one of the SEC's pages for a client that it has shut out.</summary>
    public static EdgarException? BlockIn(byte[] body) =>
        Says(body, "Request Rate Threshold Exceeded") ? new(EdgarFault.Blocked, "the SEC has blocked this machine for too many requests")
        : Says(body, "Undeclared Automated Tool") ? new(EdgarFault.Blocked, "the SEC has blocked Notf as an undeclared automated tool")
        : null;

    private static bool Says(byte[] body, string words) =>
        Encoding.Latin1.GetString(body, 0, Math.Min(body.Length, BytesRead)).Contains(words, StringComparison.OrdinalIgnoreCase);
}
