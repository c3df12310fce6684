using System.Text;
using System.Text.RegularExpressions;

namespace Notf.Documents.Formats;

/// <summary>
/// Finds objects that are nothing but a reference to another. PdfPig follows a ring of them until the stack overflows,
/// which ends the process, so a ring must be found before it does.
/// </summary>
internal sealed partial class PdfAliases
{
    private const int MaxChain = 100;
    private const int Window = 200;
    private const string Blank = @"(?>[\s\0]|%[^\r\n]*)";
    private const string Reference = $@"0*(?<target>[0-9]+){Blank}+[0-9]+{Blank}*R";

    private readonly Dictionary<string, string> targets = [];

    public void AddFile(ReadOnlySpan<byte> file)
    {
        for (var at = 0; file[at..].IndexOf("obj"u8) is >= 0 and var offset; at += offset + 1)
        {
            var keyword = at + offset;
            if (Target().Match(Text(file, keyword + "obj".Length, Window)) is { Success: true } target
                && Number().Match(Text(file, keyword - Window, Window)) is { Success: true } number)
            {
                Add(number.Groups["number"].Value, target.Groups["target"].Value);
            }
        }
    }

    /// <summary>A packed stream begins with each object's number and offset; the objects follow from <paramref name="first"/> on.</summary>
    public void AddObjectStream(ReadOnlySpan<byte> stream, int first)
    {
        foreach (Match entry in IndexEntry().Matches(Text(stream, 0, first)))
        {
            if (int.TryParse(entry.Groups["offset"].ValueSpan, out var offset)
                && Target().Match(Text(stream, (long)first + offset, Window)) is { Success: true } target)
            {
                Add(entry.Groups["number"].Value, target.Groups["target"].Value);
            }
        }
    }

    private void Add(string number, string target)
    {
        targets[number] = target;
        for (var length = 0; targets.TryGetValue(number, out var next); length++, number = next)
        {
            if (length == MaxChain)
                throw new InvalidDataException("the PDF is damaged: its objects refer to one another in a ring");
        }
    }

    private static string Text(ReadOnlySpan<byte> bytes, long start, int length) =>
        Encoding.Latin1.GetString(
            bytes[(int)Math.Clamp(start, 0, bytes.Length)..(int)Math.Clamp(start + Math.Max(length, 0), 0, bytes.Length)]);

    [GeneratedRegex($"^{Blank}*{Reference}")]
    private static partial Regex Target();

    [GeneratedRegex($@"0*(?<number>[0-9]+){Blank}+[0-9]+{Blank}*\z")]
    private static partial Regex Number();

    [GeneratedRegex(@"0{0,10}(?<number>[0-9]{1,10})\s{1,10}(?<offset>[0-9]{1,10})")]
    private static partial Regex IndexEntry();
}
