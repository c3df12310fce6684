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

    /// <summary>Whole lines, as many as fit, and then the link to the pages.</summary>
    /// <param name="literal">Keeps a line from being read as the service's markup.</param>
    public static string Of(Notice notice, Func<string, string> literal, int mostCharacters = int.MaxValue)
    {
        var link = notice.Link is null ? "" : $"\n{notice.Link}";
        var room = mostCharacters - link.Length;
        var lines = Lines(notice).Select(literal).ToList();
        var shown = lines.TakeWhile(line => (room -= line.Length + 1) > 0).ToList();
        return string.Join('\n', shown.Count < lines.Count ? shown.Append("…") : shown) + link;
    }

    /// <summary>For Slack and its like, which read these three entities and see no markup across a zero-width space.</summary>
    public static string Literal(string line) => Unlinked(line)
        .Replace("&", "&amp;", StringComparison.Ordinal)
        .Replace("<", "&lt;", StringComparison.Ordinal)
        .Replace(">", "&gt;", StringComparison.Ordinal);

    /// <summary>Discord shows entities as they are written, and escapes with a backslash.</summary>
    public static string ForDiscord(string line) => DiscordMarkup().Replace(Unlinked(line), @"\$0");

    /// <summary>Google Chat has no escapes, but leaves code alone.</summary>
    public static string ForGoogleChat(string line)
    {
        var text = Unlinked(line).Replace("<", $"<{ZeroWidthSpace}", StringComparison.Ordinal).Replace('`', '\'');
        return text.AsSpan().ContainsAny("*_~") ? $"`{text}`" : text;
    }

    public static string Unlinked(string line) => MentionOrLink().Replace(Plain(line), $"$0{ZeroWidthSpace}");

    public static string Plain(string line) => Terminal.Clean(
        line.Length <= LongestLine ? line : line[..(char.IsLowSurrogate(line[LongestLine]) ? LongestLine - 1 : LongestLine)] + "…");

    private static List<string> Lines(Notice notice)
    {
        var cameIn = notice.CameIn;
        var state = notice.State switch
        {
            JobState.Ok => "Notf ran",
            JobState.NeedsAttention => "Notf ran, but needs attention",
            Notice.TestState => "A test from Notf",
            _ => "Notf failed",
        };
        List<string> lines = [$"{state}: {notice.Message}"];
        if (cameIn.Files > 0)
        {
            lines.Add($"Came in: {Plural.Of(cameIn.Files, "file")} with {Plural.Of(cameIn.Mentions, "mention")}; "
                + $"{Plural.Of(cameIn.RejectedRows, "row")} rejected.");
        }

        if (notice.NewMistakes > 0)
            lines.AddRange(notice.FirstNewMistakes.Select(Bullet).Prepend($"{Plural.Of(notice.NewMistakes, "new mistake")} to review:"));
        if (notice.MarketChanges.Count > 0)
            lines.AddRange(notice.MarketChanges.Select(Bullet).Prepend("In the market:"));
        return lines;

        static string Bullet(string item) => $"• {item}";
    }

    [GeneratedRegex(@"[@\]]|:(?=//)|\bwww(?=\.)", RegexOptions.IgnoreCase)]
    private static partial Regex MentionOrLink();

    [GeneratedRegex(@"[\\*_~`|<\[]")]
    private static partial Regex DiscordMarkup();
}
