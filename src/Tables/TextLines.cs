using System.Text;
using Notf.Common.Inputs;

namespace Notf.Tables;

internal static class TextLines
{
    /// <summary>Streams lines with any ending. Unlike ReadLine, it refuses one that would fill the memory.</summary>
    public static IEnumerable<string> Read(Content content, Encoding encoding, CancellationToken cancellation)
    {
        var buffer = new char[32 * 1024];
        using var reader = new StreamReader(content.Open(), encoding, detectEncodingFromByteOrderMarks: true, buffer.Length);
        var partial = new StringBuilder();
        var (number, afterReturn) = (1, false);
        while (reader.Read(buffer) is > 0 and var end)
        {
            cancellation.ThrowIfCancellationRequested();
            for (var start = 0; start < end;)
            {
                var stop = buffer.AsSpan(start, end - start).IndexOfAny('\r', '\n');
                var length = stop < 0 ? end - start : stop;
                if (partial.Length + length > Row.MaxCharacters)
                    throw Row.TooLong(number);

                if (stop < 0)
                {
                    partial.Append(buffer, start, length);
                }
                else if (!(afterReturn && stop == 0 && buffer[start] == '\n'))
                {
                    yield return partial.Length == 0 ? new string(buffer, start, length) : partial.Append(buffer, start, length).ToString();
                    partial.Clear();
                    number++;
                }

                afterReturn = stop >= 0 && buffer[start + stop] == '\r';
                start += length + 1;
            }
        }

        if (partial.Length > 0)
            yield return partial.ToString();
    }

    /// <summary>A code fence, left around a table that was copied from a chat or a README.</summary>
    public static bool IsFence(string line) => line.StartsWith("```", StringComparison.Ordinal) && line.Skip(3).All(char.IsAsciiLetter);
}
