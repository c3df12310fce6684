using Quartz;

namespace Notf.Worker.Scheduling;

/// <summary>A cron expression in a time zone: five fields as in crontab, or Quartz's six or seven, with seconds first.</summary>
internal sealed class NightlySchedule(string cron, string? timeZone)
{
    public CronExpression Expression { get; } = Parse(cron).WithTimeZone(timeZone is null ? TimeZoneInfo.Local : TimeZoneInfo.FindSystemTimeZoneById(timeZone));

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
    /// When the job after one that started at this time should have started: one turn of the schedule later.
    /// That is no earlier than the next scheduled time, so a job that cron starts at another hour is not thought late.
    /// </summary>
    public DateTimeOffset? DueAfter(DateTimeOffset started) =>
        NextAfter(started) is { } next ? started + (next - (Expression.GetPreviousValidTimeBefore(next) ?? started)) : null;

    private static CronExpression Parse(string cron) =>
        CronExpression.Parse(cron, cron.Split(' ', StringSplitOptions.RemoveEmptyEntries).Length == 5 ? CronFormat.Unix : CronFormat.Quartz);
}
