using Notf.Common;
using Notf.Worker.Settings;

namespace Notf.Worker.Tests;

public class ScheduleTests
{
    [Theory]
    [InlineData("America/New_York", "0 2 * * *")]
    [InlineData("America/New_York", "30 2 * * *")]
    [InlineData("America/New_York", "30 1 * * *")]
    [InlineData("UTC", "30\t2 *\t\t* *")]
    [InlineData("Europe/Berlin", "0 30 2 * * ?")]
    [InlineData("America/Santiago", "0 0 * * *")]
    [InlineData("Australia/Lord_Howe", "15 2 * * *")]
    public void Every_night_of_a_year_has_exactly_one_run(string zone, string cron)
    {
        var schedule = new NightlySchedule(cron, zone);
        var time = Timestamp.Parse("2026-01-01T00:00:00Z");

        var days = Enumerable.Range(0, 365)
            .Select(_ => time = schedule.NextAfter(time)!.Value)
            .Select(run => TimeZoneInfo.ConvertTimeBySystemTimeZoneId(run, zone).Date).ToList();

        Assert.Equal(Enumerable.Range(0, 365).Select(day => days[0].AddDays(day)), days);
    }

    [Theory]
    [InlineData("0 2 * * *", "2026-03-03T02:00:00Z", "2026-03-04T02:00:00Z")]
    [InlineData("0 2 * * *", "2026-03-03T23:00:00Z", "2026-03-04T23:00:00Z")]
    [InlineData("0 2 * * 1-5", "2026-03-06T02:00:01Z", "2026-03-09T02:00:01Z")]
    [InlineData("0 2 * * 1-5", "2026-03-08T15:00:00Z", "2026-03-09T02:00:00Z")]
    [InlineData("0 2 * * 0", "2026-03-07T15:00:00Z", "2026-03-08T02:00:00Z")]
    public void The_next_job_is_due_at_the_next_scheduled_time_or_as_late_as_this_one_was(string cron, string started, string due) =>
        Assert.Equal(due, Timestamp.Of(new NightlySchedule(cron, "UTC").DueAfter(Timestamp.Parse(started))!.Value));
}
