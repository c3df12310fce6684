namespace Notf.Worker.Demo;

/// <summary>An invented deal with its true parties.</summary>
internal sealed record DemoDeal(string Name, DateOnly Date, IReadOnlyList<(string Institution, string Role)> Parties)
{
    public string Amount => FormattableString.Invariant($"USD {150 + Date.DayNumber * 37 % 900}m");
}
