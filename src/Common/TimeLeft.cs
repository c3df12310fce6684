namespace Notf.Common;

internal static class TimeLeft
{
    /// <summary>", about 5 min left", if the rest goes at the same pace; nothing while there is no pace or no rest.</summary>
    public static string Of(TimeSpan elapsed, long done, long left)
    {
        // The first second goes mostly on starting up.
        if (done == 0 || left <= 0 || elapsed.TotalSeconds < 1)
            return "";
        return (elapsed.TotalSeconds * left / done) switch
        {
            < 90 and var seconds => $", about {Math.Ceiling(seconds):0} s left",
            < 90 * 60 and var seconds => $", about {seconds / 60:0} min left",
            var seconds => $", about {seconds / 3600:0.0} h left",
        };
    }
}
