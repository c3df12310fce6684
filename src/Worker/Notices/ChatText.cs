using System.Text.RegularExpressions;
using Notf.Common;
using Notf.Db.Runs;
using Notf.Worker.Cli;

namespace Notf.Worker.Notices;

/// <summary>A notice in a few lines, in which no name can call a channel, make a link or start a line of its own.</summary>
internal static partial class ChatText
{
    private const int LongestLine = 300;
    private const char ZeroWidthSpace = '\u200B';

    public static string Of(Notice notice)
    {
        var cameIn = notice.CameIn;
        var state = notice.State switch
        {
            JobState.Ok => "Notf ran",
            JobState.NeedsAttention => "Notf ran, but needs attention",
            _ => "Notf failed",
        };
        List<string> lines = [$"{state}: {notice.Message}"];
        if (cameIn.Files > 0)
            lines.Add($"Came in: {Plural.Of(cameIn.Files, "file")} with {Plural.Of(cameIn.Mentions, "mention")}; {Plural.Of(cameIn.RejectedRows, "row")} rejected.");
        if (notice.NewMistakes > 0)
            lines.AddRange(notice.FirstNewMistakes.Select(Bullet).Prepend($"{Plural.Of(notice.NewMistakes, "new mistake")} to review:"));
        if (notice.MarketChanges.Count > 0)
            lines.AddRange(notice.MarketChanges.Select(Bullet).Prepend("In the market:"));
        return string.Join('\n', lines.Select(Literal));

        static string Bullet(string item) => $"• {item}";
    }

    /// <summary>Chat services differ in their escapes, but all read these three entities, and none sees markup across a zero-width space.</summary>
    public static string Literal(string line)
    {
        if (line.Length > LongestLine)
            line = line[..(char.IsLowSurrogate(line[LongestLine]) ? LongestLine - 1 : LongestLine)] + "…";
        return Markup().Replace(Terminal.Clean(line), $"$0{ZeroWidthSpace}")
            .Replace("&", "&amp;", StringComparison.Ordinal).Replace("<", "&lt;", StringComparison.Ordinal).Replace(">", "&gt;", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"[@\]]|:(?=//)|\bwww(?=\.)", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();
}
