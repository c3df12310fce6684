using System.Collections.Frozen;

namespace Notf.Tables.Values;

internal static class People
{
    /// <summary>Titles and common given names, less those that open well-known brokers' names, such as Raymond and William.</summary>
    private static readonly FrozenSet<string> Openings = (
        "mr mrs ms dr adam alan alex alice amanda amy andrea andrew angela ann anna anne anthony barbara ben bill bob brian carlos carol "
        + "catherine chris christine christopher claire dan daniel david deborah diana elena elizabeth emily emma eric frank "
        + "gary greg hans "
        + "helen ian jack jane jason jean jeff jeffrey jennifer jessica jim joe john jonathan jose joseph juan julia julie karen kate "
        + "kenneth kevin laura linda lisa luis maria marie mark mary matthew michael michelle mike mohammed nancy nick nicole olivia omar "
        + "patricia patrick paul peter pierre priya rachel rahul raj rebecca richard ryan sam sandra sara sarah scott sophie stephen steve "
        + "steven susan tim timothy tom wei").Split(' ').ToFrozenSet(StringComparer.OrdinalIgnoreCase);

    public static bool IsPerson(string text) =>
        text.Split(' ') is { Length: 2 or 3 } words && Openings.Contains(words[0].TrimEnd('.')) && !text.Contains('&');
}
