using System.Globalization;
using System.Net.Http.Headers;

namespace Notf.Common;

internal static class RetryAfter
{
    /// <summary>What `Retry-After` says, as seconds, with a fraction or not, or as a date; null when it asks for no pause.</summary>
    public static TimeSpan? PauseAskedFor(this HttpResponseHeaders headers, TimeProvider clock)
    {
        var text = headers.NonValidated.TryGetValues("Retry-After", out var values) ? values.ToString() : null;

        // A date is by the server's clock, which need not agree with ours.
        var pause = decimal.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var seconds)
            ? TimeSpan.FromSeconds((double)Math.Min(seconds, int.MaxValue))
            : headers.RetryAfter?.Date - (headers.Date ?? clock.GetUtcNow());
        return pause > TimeSpan.Zero ? pause : null;
    }
}
