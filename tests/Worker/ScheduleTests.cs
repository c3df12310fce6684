using Notf.Db;
using Notf.Worker.Scheduling;

namespace Notf.Worker.Tests;

public class ScheduleTests
{
    [Theory]
    [InlineData("America/New_York", "0 2 * * *")]
    [InlineData("America/New_York", "30 2 * * *")]
    [InlineData("America/New_York", "30 1 * * *")]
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
    public void The_next_job_is_due_one_turn_of_the_schedule_later(string cron, string started, string due) =>
        Assert.Equal(due, Timestamp.Of(new NightlySchedule(cron, "UTC").DueAfter(Timestamp.Parse(started))!.Value));
}
