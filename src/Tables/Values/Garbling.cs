using System.Text;
using System.Text.RegularExpressions;
using Notf.Common.Inputs;

namespace Notf.Tables.Values;

/// <summary>Mends UTF-8 that some program read in a code page and saved again: "SociÃ©tÃ©" from Windows, "Soci√©t√©" from a Mac.</summary>
internal static partial class Garbling
{
    private const int MaxRounds = 3;

    private static readonly Lazy<Dictionary<char, byte>[]> CodePages =
        new(() => [.. "1252 10000 1250 1251 437 850 1254 28605".Split(' ').Select(BytesOf)]);

    /// <summary>The text as it was first written; the text itself if it is not garbled, or has lost bytes.</summary>
    public static string Mend(string text)
    {
        for (var round = 0; round < MaxRounds && !Ascii.IsValid(text); round++)
        {
            var garbled = LostSpace().Replace(text, "Ã\u00A0");
            if (CodePages.Value.Select(page => Undo(garbled, page)).FirstOrDefault(mended => mended is not null) is not { } undone)
                break;
            text = undone;
        }

        return text;
    }

    /// <summary>The second byte of "à" reads as a no-break space, which gets trimmed or made an ordinary one.</summary>
    [GeneratedRegex(@"(?<=\p{Ll})Ã( (?= )|(?= )|$)")]
    private static partial Regex LostSpace();

    /// <summary>Readers give a byte that the page lacks its own number, as Latin-1 does all of them.</summary>
    private static Dictionary<char, byte> BytesOf(string page)
    {
        var bytes = Enumerable.Range(0x80, 0x80).Select(value => (byte)value).ToArray();
        return TextEncodings.Named(page)!.GetString(bytes).Zip(bytes).Concat(bytes.Take(0x20).Select(value => ((char)value, value)))
            .DistinctBy(pair => pair.Item1).ToDictionary();
    }

    private static string? Undo(string text, Dictionary<char, byte> page)
    {
        var bytes = new byte[text.Length];
        for (var index = 0; index < text.Length; index++)
        {
            if (char.IsAscii(text[index]))
                bytes[index] = (byte)text[index];
            else if (!page.TryGetValue(text[index], out bytes[index]))
                return null;
        }

        return System.Text.Unicode.Utf8.IsValid(bytes) && Encoding.UTF8.GetString(bytes) is var mended && IsWriting(mended) ? mended : null;
    }

    /// <summary>"NESTLÉ’S" is valid UTF-8 by chance, but gives a letter of no alphabet, or a lone one of another script.</summary>
    private static bool IsWriting(string text)
    {
        for (var index = 0; index < text.Length; index++)
        {
            var isLatin = text[index] is <= '\u017F' or 'ƒ' or 'ˆ' or '˜' or (>= 'Ơ' and <= 'ư') or (>= 'Ș' and <= 'ț')
                or (>= '\u1EA0' and <= '\u1EFF') or (>= '\u2010' and <= '\u2265');
            if (!isLatin && !(IsOtherScript(index) && (IsOtherScript(index - 1) || IsOtherScript(index + 1))))
                return false;
        }

        return true;

        bool IsOtherScript(int index) => (uint)index < (uint)text.Length
            && text[index] is (>= '\u0386' and <= '\u0491') or (>= '\u05D0' and <= '\u06FF') or (>= '\u0900' and <= '\u0E7F')
                or (>= '\u3000' and <= '\uD7A3') or (>= '\uFF01' and <= '\uFFE6');
    }
}
