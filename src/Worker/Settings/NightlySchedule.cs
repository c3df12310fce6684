using Quartz;

namespace Notf.Worker.Settings;

/// <summary>A cron expression in a time zone: five fields as in crontab, or Quartz's six or seven, with seconds first.</summary>
internal sealed class NightlySchedule(string cron, string? timeZone)
{
    public CronExpression Expression { get; } =
        Parse(cron).WithTimeZone(timeZone is null ? TimeZoneInfo.Local : TimeZoneInfo.FindSystemTimeZoneById(timeZone));

    public static string? ProblemWith(string cron)
    {
        try
        {
            return Parse(cron).GetNextValidTimeAfter(DateTimeOffset.UnixEpoch) is null ? "never comes round." : null;
        }
        catch (FormatException failure)
        {
            return $"is no cron expression, such as \"0 2 * * *\": {failure.Message}";
        }
    }

    public DateTimeOffset? NextAfter(DateTimeOffset time) => Expression.GetNextValidTimeAfter(time);

    /// <summary>
    /// When the job after one that started at this time should have started: at the next scheduled time. A job within a day after
    /// a scheduled time may be that night's, started by cron at another hour, so the next is allowed to be as late.
    /// </summary>
    public DateTimeOffset? DueAfter(DateTimeOffset started)
    {
        var next = NextAfter(started);
        var late = next is null ? null : started - Expression.GetPreviousValidTimeBefore(next.Value);
        return late < TimeSpan.FromDays(1) ? next + late : next;
    }

    private static CronExpression Parse(string cron)
    {
        var fields = cron.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        return CronExpression.Parse(string.Join(' ', fields), fields.Length == 5 ? CronFormat.Unix : CronFormat.Quartz);
    }
}
