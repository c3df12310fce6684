using System.Buffers;
using System.Text;

namespace Notf.Documents.Formats;

/// <summary>
/// Splits a content stream into operators and their operands (ISO 32000-1, 7.8.2), making no objects. Brackets are passed over, so the
/// members of an array are operands like any other.
/// </summary>
internal sealed class PdfInstructions(ArraySegment<byte> content)
{
    private const int MaxOperands = 100_000;
    private const int LongestOperator = 3;

    private static readonly SearchValues<byte> Delimiters = SearchValues.Create("\0\t\n\f\r ()<>[]{}/%"u8);
    private static readonly SearchValues<byte> Blanks = SearchValues.Create("\0\t\n\f\r "u8);

    private readonly char[] word = new char[LongestOperator + 1];
    private Operand[] operands = new Operand[16];
    private byte[] strings = new byte[128];
    private int wordLength;
    private int stringsLength;
    private int position;

    public ReadOnlySpan<char> Operator => word.AsSpan(0, wordLength);

    public int Count { get; private set; }

    /// <summary>A number; 0 for a string or a name.</summary>
    public double this[int index] => operands[index].Number;

    /// <summary>The bytes of a string or a name; none for a number.</summary>
    public ReadOnlySpan<byte> Bytes(int index) => strings.AsSpan(operands[index].Start, operands[index].Length);

    /// <summary>Decoded as PdfPig decodes the keys of a dictionary.</summary>
    public string Name(int index) =>
        (System.Text.Unicode.Utf8.IsValid(Bytes(index)) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!)
        .GetString(Bytes(index));

    public bool MoveNext()
    {
        (Count, stringsLength) = (0, 0);
        ReadOnlySpan<byte> bytes = content;
        for (var at = position; at < bytes.Length;)
        {
            switch ((char)bytes[at])
            {
                case <= ' ' or '[' or ']' or '>' or ')' or '{' or '}':
                    at++;
                    break;
                case >= '0' and <= '9' or '-' or '+' or '.':
                    at = ReadNumber(bytes, at);
                    break;
                case '(':
                    at = ReadString(bytes, at + 1);
                    break;
                case '<':
                    at = bytes[at..] is [_, (byte)'<', ..] ? at + 2 : ReadHex(bytes, at + 1);
                    break;
                case '/':
                    at = ReadName(bytes, at + 1);
                    break;
                case '%':
                    at = bytes[at..].IndexOfAny("\r\n"u8) is >= 0 and var length ? at + length : bytes.Length;
                    break;
                default:
                    position = ReadOperator(bytes, at);
                    return true;
            }
        }

        return false;
    }

    /// <summary>After `ID`. The picture's bytes have no length, and end at an `EI` that is followed by more instructions.</summary>
    public void SkipInlinePicture()
    {
        const int Following = 10;
        ReadOnlySpan<byte> rest = content[position..];
        var end = 0;
        while (rest[end..].IndexOf("EI"u8) is >= 0 and var offset)
        {
            end += offset + 2;
            var next = rest[end..Math.Min(end + Following, rest.Length)];
            if (next.IsEmpty || Blanks.Contains(next[0]) && !next.ContainsAnyExceptInRange((byte)'\t', (byte)'~'))
                break;
        }

        position += end > 0 ? end : throw new InvalidDataException("a picture has no end");
    }

    private static int HexValue(byte digit) => char.IsAsciiHexDigit((char)digit) ? (digit & 15) + (digit > '9' ? 9 : 0) : -1;

    /// <summary>Some programs leave no space between an operator and the next number, as in "Tc0.5".</summary>
    private int ReadOperator(ReadOnlySpan<byte> bytes, int at)
    {
        wordLength = 0;
        do
        {
            if (wordLength < word.Length)
                word[wordLength++] = (char)bytes[at];
        }
        while (++at < bytes.Length && (char.IsAsciiLetter((char)bytes[at]) || bytes[at] == '*'));
        return at;
    }

    private int ReadNumber(ReadOnlySpan<byte> bytes, int at)
    {
        var (digits, divisor) = (0.0, 1.0);
        for (; at < bytes.Length && bytes[at] is (byte)'-' or (byte)'+'; at++)
            divisor = bytes[at] == '-' ? -1 : divisor;
        for (; at < bytes.Length && char.IsAsciiDigit((char)bytes[at]); at++)
            digits = digits * 10 + (bytes[at] - '0');
        if (at < bytes.Length && bytes[at] == '.')
        {
            for (at++; at < bytes.Length && char.IsAsciiDigit((char)bytes[at]); at++)
                (digits, divisor) = (digits * 10 + (bytes[at] - '0'), divisor * 10);
        }

        // A sign inside a number, as in "0.0-12", starts no new one.
        while (at < bytes.Length && (char)bytes[at] is '-' or >= '0' and <= '9' && digits == 0)
            at++;
        Add(new Operand(digits / divisor, 0, 0));
        return at;
    }

    private int ReadString(ReadOnlySpan<byte> bytes, int at)
    {
        var start = stringsLength;
        for (var open = 1; at < bytes.Length;)
        {
            var next = bytes[at++];
            open += next == '(' ? 1 : next == ')' ? -1 : 0;
            if (open == 0)
                break;
            if (next == '\\' && at < bytes.Length)
                at = ReadEscape(bytes, at);
            else
                Append(next);
        }

        Add(new Operand(0, start, stringsLength - start));
        return at;
    }

    private int ReadEscape(ReadOnlySpan<byte> bytes, int at)
    {
        var (end, code) = (at, 0);
        for (; end < Math.Min(at + 3, bytes.Length) && (char)bytes[end] is >= '0' and <= '7'; end++)
            code = code * 8 + (bytes[end] - '0');
        if (end > at)
            Append(code);
        else if (bytes[at..] is [(byte)'\r', (byte)'\n', ..])
            return at + 2;
        else if ((char)bytes[at] is not ('\r' or '\n'))
            Append("nrtbf"u8.IndexOf(bytes[at]) is >= 0 and var control ? "\n\r\t\b\f"[control] : bytes[at]);
        return Math.Max(end, at + 1);
    }

    private int ReadHex(ReadOnlySpan<byte> bytes, int at)
    {
        var (start, isHigh) = (stringsLength, true);
        for (; at < bytes.Length && bytes[at] != '>'; at++)
        {
            if (HexValue(bytes[at]) is not (>= 0 and var value))
                continue;
            if (isHigh)
                Append(value * 16);
            else
                strings[stringsLength - 1] += (byte)value;
            isHigh = !isHigh;
        }

        Add(new Operand(0, start, stringsLength - start));
        return at;
    }

    private int ReadName(ReadOnlySpan<byte> bytes, int at)
    {
        var start = stringsLength;
        while (at < bytes.Length && !Delimiters.Contains(bytes[at]))
        {
            var isEscape = bytes[at..] is [(byte)'#', var high, var low, ..] && HexValue(high) >= 0 && HexValue(low) >= 0;
            Append(isEscape ? HexValue(bytes[at + 1]) * 16 + HexValue(bytes[at + 2]) : bytes[at]);
            at += isEscape ? 3 : 1;
        }

        Add(new Operand(0, start, stringsLength - start));
        return at;
    }

    private void Append(int value)
    {
        if (stringsLength == strings.Length)
            Array.Resize(ref strings, 2 * stringsLength);
        strings[stringsLength++] = (byte)value;
    }

    private void Add(Operand operand)
    {
        if (Count == operands.Length)
            Array.Resize(ref operands, Count < MaxOperands ? 2 * Count : throw new InvalidDataException("an instruction has no end"));
        operands[Count++] = operand;
    }

    private readonly record struct Operand(double Number, int Start, int Length);
}
