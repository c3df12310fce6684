using System.Globalization;

namespace Notf.Flags;

internal static class Wording
{
    private const int LongestName = 60;

    public static string Number(double number) => number.ToString("N0", CultureInfo.InvariantCulture);

    // Formatting by a pattern is slow, and most counts need no separator.
    public static string Number(int number) => number < 1000 ? number.ToString(CultureInfo.InvariantCulture) : Number((double)number);

    public static string Count(int count, string noun) => $"{Number(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"3 of the 5 X have", "none of the 5 X has", "all 5 X have", "the one X has".</summary>
    public static string Have(int part, int whole, string noun, string qualifier = "") => (part, whole) switch
    {
        (_, 1) => $"the one {noun}{qualifier} {(part == 1 ? "has" : "does not have")}",
        (0, _) => $"none of the {Count(whole, noun)}{qualifier} has",
        _ when part == whole => $"{(whole == 2 ? "both" : $"all {Number(whole)}")} {noun}s{qualifier} have",
        _ => $"{Number(part)} of the {Count(whole, noun)}{qualifier} {(part == 1 ? "has" : "have")}",
    };

    /// <summary>A name as a sentence cites it. A junk name can be a whole paragraph.</summary>
    public static string Short(string name, int longest = LongestName) =>
        name.Length <= longest ? name : $"{name[..(longest - (char.IsHighSurrogate(name[longest - 1]) ? 1 : 0))]}…";
}
