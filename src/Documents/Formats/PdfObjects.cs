using System.Runtime.InteropServices;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;

namespace Notf.Documents.Formats;

/// <summary>A PDF's objects, fonts and drawings, each parsed by PdfPig once, when it is first used.</summary>
internal sealed class PdfObjects(IPdfTokenScanner scanner, IResourceStore store, ILookupFilterProvider filters)
{
    private readonly Dictionary<DictionaryToken, PdfFont> fonts = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<IndirectReference, StreamToken?> drawings = [];

    public PdfFont MissingFont { get; } = new(null, codeLength: 1);

    public IToken? Direct(IToken? token)
    {
        // A ring of references has been refused by now.
        while (token is IndirectReferenceToken reference)
            token = scanner.Get(reference.Data)?.Data;
        return token;
    }

    public IToken? Get(IToken? dictionary, string key) => Direct((Direct(dictionary) as DictionaryToken)?.Data.GetValueOrDefault(key));

    public double[] Numbers(IToken? array) =>
        [.. ((Direct(array) as ArrayToken)?.Data ?? []).Select(Direct).OfType<NumericToken>().Select(number => number.Double)];

    public ArraySegment<byte> Unpack(StreamToken stream) =>
        stream.Decode(filters, scanner) is var bytes && MemoryMarshal.TryGetArray<byte>(bytes, out var array) ? array : bytes.ToArray();

    /// <summary>A picture or a form (instructions that pages share). PdfPig would parse it anew each time that it is drawn.</summary>
    public StreamToken? Drawing(IToken? entry) =>
        entry is not IndirectReferenceToken reference ? null
        : drawings.TryGetValue(reference.Data, out var known) ? known
        : drawings[reference.Data] = Direct(reference) as StreamToken;

    public PdfFont Font(IToken? entry) =>
        Direct(entry) is not DictionaryToken font ? MissingFont
        : fonts.TryGetValue(font, out var known) ? known
        : fonts[font] = Load(font);

    private static DictionaryToken With(string key, IToken value) => DictionaryToken.Empty.With(key, value);

    private PdfFont Load(DictionaryToken font)
    {
        if ((Parse(WithoutOutlines(font)) ?? Parse(font)) is not { } parsed)
            return MissingFont;
        return new PdfFont(parsed, Get(font, "Subtype") is not NameToken { Data: "Type0" } ? 1
            : Get(font, "Encoding") is NameToken { Data: "Identity-H" or "Identity-V" } ? 2 : 0);
    }

    private IFont? Parse(DictionaryToken font)
    {
        try
        {
            store.LoadResourceDictionary(With("Font", With("F", font)));
            var parsed = store.GetFont(NameToken.Create("F"));
            store.UnloadResourceDictionary();
            return parsed;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // PdfPig throws exceptions of any type on a damaged font.
            return null;
        }
    }

    /// <summary>
    /// Most of the time spent on a font goes on the shapes of its letters, which are needed only if it states no encoding or no widths.
    /// A TrueType font without them is called Type 1, or PdfPig would search this machine's fonts for it.
    /// </summary>
    private DictionaryToken WithoutOutlines(DictionaryToken font)
    {
        var encoding = Get(font, "Encoding");
        return (Get(font, "Subtype") as NameToken)?.Data switch
        {
            "Type0" when Get(font, "DescendantFonts") is ArrayToken { Data: [var first] } && Direct(first) is DictionaryToken descendant =>
                font.With("DescendantFonts", new ArrayToken([WithoutFile(descendant)])),
            "TrueType" or "Type1" when (encoding is NameToken || Get(encoding, "BaseEncoding") is NameToken)
                && font.Data.ContainsKey("Widths") && font.Data.ContainsKey("FirstChar") && font.Data.ContainsKey("FontDescriptor") =>
                WithoutFile(font).With("Subtype", NameToken.Type1),
            _ => font,
        };
    }

    private DictionaryToken WithoutFile(DictionaryToken font) => Get(font, "FontDescriptor") is DictionaryToken descriptor
        ? font.With("FontDescriptor", descriptor.Without("FontFile").Without("FontFile2").Without("FontFile3"))
        : font;
}
