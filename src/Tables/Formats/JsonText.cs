using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Tables.Headers;

namespace Notf.Tables.Formats;

/// <summary>JSON and JSON Lines as people save them: in any encoding, inside a code fence, with Python's NaN.</summary>
internal static partial class JsonText
{
    private const int MaxPreamble = 2000;

    public static bool Opens(Content content, Encoding encoding) => Opening().IsMatch(encoding.GetString(content.Head).TrimStart('\uFEFF'));

    /// <summary>A language model's reply: a few sentences or none, then JSON in a code fence.</summary>
    public static bool FollowsProse(Content content, Encoding encoding) =>
        AfterProse().IsMatch(encoding.GetString(content.Head.AsSpan(0, Math.Min(content.Head.Length, MaxPreamble))));

    public static Table Read(Content content, Encoding encoding, HeaderWords words, List<string> notes, CancellationToken cancellation)
    {
        var head = encoding.GetString(content.Head).TrimStart('\uFEFF');
        if (FollowsProse(content, encoding))
        {
            var (lines, prose) = (TextLines.Read(content, encoding, cancellation), 0);
            (content, encoding) = (content.Derive(copy => prose = WriteFenced(lines, copy)), Encoding.UTF8);
            head = encoding.GetString(content.Head);
            if (prose > 0)
                notes.Add($"text outside the code fences passed over: {Plural.Of(prose, "line")}");
        }

        if (OneObjectPerLine().IsMatch(head, Opening().Match(head).Groups["value"].Index))
            return new Table("jsonl", new JsonRows(words).Read(Lines(content, encoding, cancellation).Select(ModelAnswers.Unwrap)));

        var values = JsonParser.Read(content, cancellation);
        List<JsonValue> first;
        try
        {
            first = encoding.CodePage == Encoding.UTF8.CodePage ? [.. values.Take(2)] : [];
        }
        catch (InputException)
        {
            first = [];
        }

        if (first.Count == 0)
        {
            values = JsonParser.Read(content.Derive(copy => WriteStandard(content, encoding, copy, cancellation)), cancellation);
            first = [.. values.Take(2)];
        }

        if (first is [{ IsList: true, First: [{ Value.IsList: true }, ..] } grid])
            return new Table("json", grid.Members.Select(item => GridRow(item.Value)));
        var records = (first.Count == 1 ? first : values)
            .SelectMany(value => value.IsList ? value.Members.Select(item => item.Value) : [value]);
        var answers = records.Select(record => ModelAnswers.Unwrap((record, null)));
        return new Table("json", new JsonRows(words).Read(answers, isWholeFile: first is [{ IsObject: true }]));
    }

    private static Row GridRow(JsonValue value) => value.IsList
        ? new Row(value.Line, [.. value.Members.Select(cell => cell.Value.AsCell())], value)
        : new Row(value.Line, [], value, "the value is not a list, as the first one is");

    /// <summary>A bad line costs only itself.</summary>
    private static IEnumerable<(JsonValue, string?)> Lines(Content content, Encoding encoding, CancellationToken cancellation)
    {
        return TextLines.Read(content, encoding, cancellation)
            .SelectMany((text, index) => Parse(CellText.Trim(text).TrimEnd(','), index + 1));

        static IEnumerable<(JsonValue, string?)> Parse(string text, int line)
        {
            try
            {
                var inString = false;
                var standard = text.Contains("NaN", StringComparison.Ordinal) ? QuoteNaN(text, ref inString) : text;
                return text.Length == 0 || text.StartsWith("//", StringComparison.Ordinal)
                    ? []
                    : JsonParser.ReadLine(standard, line).Select(value => (value, (string?)null));
            }
            catch (JsonException failure)
            {
                return [(new JsonValue(JsonValueKind.Undefined, line, text, []), JsonParser.Cause(failure))];
            }
        }
    }

    /// <summary>Copies what stands in code fences, with lines keeping their numbers. Returns how many other lines had text.</summary>
    private static int WriteFenced(IEnumerable<string> lines, Stream copy)
    {
        using var writer = new StreamWriter(copy, leaveOpen: true);
        var (isInside, prose) = (false, 0);
        foreach (var line in lines)
        {
            var isFence = TextLines.IsFence(line.Trim());
            isInside ^= isFence;
            prose += !isInside && !isFence && line.Trim().Length > 0 ? 1 : 0;
            writer.Write(isInside && !isFence ? line + '\n' : "\n");
        }

        return prose;
    }

    /// <summary>Copies the text as UTF-8, with NaN in quotes. Lines keep their numbers.</summary>
    private static void WriteStandard(Content content, Encoding encoding, Stream copy, CancellationToken cancellation)
    {
        using var reader = new StreamReader(content.Open(), encoding);
        using var writer = new StreamWriter(copy, leaveOpen: true);
        var (buffer, inString) = (new char[64 * 1024], false);
        while (reader.ReadBlock(buffer) is > 0 and var read)
        {
            cancellation.ThrowIfCancellationRequested();

            // A piece must not end inside a word or an escape.
            var piece = new StringBuilder().Append(buffer, 0, read);
            while (piece[^1] is '\\' or (>= 'A' and <= 'z') && piece.Length < 2 * buffer.Length && reader.Read() is >= 0 and var next)
                piece.Append((char)next);
            writer.Write(QuoteNaN(piece.ToString(), ref inString));
        }
    }

    private static string QuoteNaN(string text, ref bool inString)
    {
        var (result, start) = (new StringBuilder(), 0);
        for (var index = 0; index < text.Length; index++)
        {
            if (inString && text[index] == '\\')
                index++;
            else if (text[index] == '"')
                inString = !inString;
            else if (!inString && index >= start && text.AsSpan(index).StartsWith("NaN", StringComparison.Ordinal))
                (_, start) = (result.Append(text, start, index - start).Append("\"NaN\""), index + "NaN".Length);
        }

        return result.Append(text, start, text.Length - start).ToString();
    }

    [GeneratedRegex("""(\A\uFEFF?|[\r\n])[ \t]*```\w*[ \t]*[\r\n](?>\s+|//[^\r\n]*)*(\{\s*["'}/]|\[\s*[{\[\]/])""")]
    private static partial Regex AfterProse();

    [GeneratedRegex("""\A(?>\s+|//[^\r\n]*)*(?<value>\{\s*["'}/]|\[\s*(\{|\[\s*["\d]|/[/*]|\]\s*\z))""")]
    private static partial Regex Opening();

    [GeneratedRegex("""\G\{[^\r\n]*[^\s\[,][ \t]*[\r\n]\s*\{""")]
    private static partial Regex OneObjectPerLine();
}
