using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.PdfFonts;

namespace Notf.Documents.Formats;

/// <param name="Width">In units of the font's size.</param>
/// <param name="IsWordSpace">Whether word spacing applies, as it does to the single byte 32 alone.</param>
internal sealed record PdfGlyph(string Text, double Width, bool IsWordSpace);

/// <summary>What a font's codes say and how wide they are, asked of PdfPig once for each code.</summary>
/// <param name="font">Null if it is missing or damaged. Its codes are then taken for Latin letters, which most are.</param>
/// <param name="codeLength">The bytes in each code, or 0 if the font's own table says.</param>
internal sealed class PdfFont(IFont? font, int codeLength)
{
    private const double UsualWidth = 0.5;

    private readonly Dictionary<int, PdfGlyph> glyphs = [];

    public bool IsVertical { get; } = font?.IsVertical ?? false;

    /// <summary>Takes the first code off the text.</summary>
    public PdfGlyph Next(ref ReadOnlySpan<byte> text)
    {
        var (code, length) = codeLength == 1 || text.Length == 1 ? (text[0], 1)
            : codeLength == 2 ? (text[0] << 8 | text[1], 2)
            : CodeOfAnyLength(text);
        text = text[length..];
        return glyphs.TryGetValue(code, out var glyph) ? glyph : glyphs[code] = Describe(code, length);
    }

    private (int Code, int Length) CodeOfAnyLength(ReadOnlySpan<byte> text)
    {
        const int LongestCode = 4;
        var input = new MemoryInputBytes(text[..Math.Min(text.Length, LongestCode)].ToArray());
        input.MoveNext();
        return (font!.ReadCharacterCode(input, out var length), Math.Clamp(length, 1, text.Length));
    }

    private PdfGlyph Describe(int code, int length) => new(
        font is not null && font.TryGetUnicode(code, out var text) ? text : ((char)code).ToString(),
        font?.GetBoundingBox(code).Width ?? UsualWidth,
        code == ' ' && length == 1);
}
