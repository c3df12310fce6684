using System.Text;
using System.Text.RegularExpressions;

namespace Notf.Ingest.Edgar;

/// <summary>Tells a whole filing from an error page or a cut reply, either of which may come with status 200.</summary>
internal static partial class FilingCheck
{
    // Older filings are wrapped in a signed message, whose head and foot must fit in here.
    private const int EdgeBytes = 2048;

    /// <summary>Why the reply is no whole filing, or null.</summary>
    public static string? Problem(byte[] reply)
    {
        var edge = Math.Min(reply.Length, EdgeBytes);
        return !Opening().IsMatch(Encoding.Latin1.GetString(reply.AsSpan(..edge))) ? "the reply is not a filing; it may be an error page"
            : !Closing().IsMatch(Encoding.Latin1.GetString(reply.AsSpan(^edge..))) ? "the reply stops before the filing's end"
            : null;
    }

    [GeneratedRegex(@"(?:^|\A\xEF\xBB\xBF) *<(?:(?:SEC|IMS)-(?:DOCUMENT|HEADER)|SUBMISSION|DOCUMENT)>", RegexOptions.Multiline)]
    private static partial Regex Opening();

    [GeneratedRegex(@"</(?:(?:SEC|IMS)-DOCUMENT|SUBMISSION)>|</(?:DOCUMENT|(?:SEC|IMS)-HEADER)>\s*\z")]
    private static partial Regex Closing();
}
