using Notf.Documents.Scans;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;

namespace Notf.Documents.Formats;

/// <summary>A picture on a page.</summary>
/// <param name="stream">Null for one that stands among the page's instructions.</param>
/// <param name="place">Takes the unit square to where it is drawn.</param>
internal sealed class PdfPicture(PdfObjects objects, StreamToken? stream, TransformationMatrix place)
{
    private const int MaxDots = 40_000_000;

    // The dots of a fax are twice as high as they are wide.
    private const double MaxDistortion = 1.2;

    public double Area => Math.Abs(place.A * place.D - place.B * place.C);

    /// <summary>Dots to a point, in the direction that has more; 0 if unknown.</summary>
    public double Density => Math.Max(Across, Down);

    public bool IsDrawnAsStored => place is { A: > 0, D: > 0, B: 0, C: 0 } && Density < MaxDistortion * Math.Min(Across, Down);

    /// <summary>The picture as a file, if it is stored as JPEG or JPEG 2000.</summary>
    public byte[]? Jpeg =>
        IsUsable && stream!.Data.Span is [0xff, 0xd8, 0xff, ..] or [0, 0, 0, 0x0c, (byte)'j', (byte)'P', ..] ? stream.Data.ToArray() : null;

    private bool IsUsable => Width > 0 && Height > 0 && (long)Width * Height <= MaxDots;

    private int Width => (Entry("Width") as NumericToken)?.Int ?? 0;

    private int Height => (Entry("Height") as NumericToken)?.Int ?? 0;

    private double Across => Width / Math.Max(double.Hypot(place.A, place.B), 1);

    private double Down => Height / Math.Max(double.Hypot(place.C, place.D), 1);

    /// <returns>Null if it is packed or coloured in a way that is not known here.</returns>
    public GreyPicture? Unpack()
    {
        try
        {
            return !IsUsable || Jpeg is not null ? null : Entry("BitsPerComponent") switch
            {
                null or NumericToken { Int: 1 } => FromBits(objects.Unpack(stream!), Width, Height),
                NumericToken { Int: 8 } when Entry("Decode") is null
                    && Entry("ColorSpace") is NameToken or ArrayToken { Data: [NameToken { Data: "ICCBased" }, _] } =>
                    FromBytes(objects.Unpack(stream!), Width, Height),
                _ => null,
            };
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // PdfPig throws exceptions of any type on a picture that it cannot unpack. Another program may still draw the page.
            return null;
        }
    }

    /// <summary>Masks, palettes and fax settings each may swap the two colours. Paper is the commoner one.</summary>
    private static GreyPicture? FromBits(ReadOnlySpan<byte> bits, int width, int height)
    {
        var rowLength = (width + 7) / 8;
        if (bits.Length / rowLength != height)
            return null;
        var dots = new byte[width * height];
        for (var row = 0; row < height; row++)
        {
            for (var column = 0; column < width; column++)
                dots[row * width + column] = (byte)(bits[row * rowLength + column / 8] >> (7 - column % 8) & 1);
        }

        var paper = dots.AsSpan().Count((byte)1) > dots.Length / 2 ? 1 : 0;
        foreach (ref var dot in dots.AsSpan())
            dot = dot == paper ? GreyPicture.White : (byte)0;
        return new GreyPicture(width, height, dots);
    }

    /// <summary>Of red, green and blue, the green is nearest to the brightness.</summary>
    private static GreyPicture? FromBytes(ReadOnlySpan<byte> samples, int width, int height)
    {
        if (samples.Length / (width * height) is not ((1 or 3) and var colours))
            return null;
        var dots = new byte[width * height];
        for (var at = 0; at < dots.Length; at++)
            dots[at] = samples[at * colours + colours / 2];
        return new GreyPicture(width, height, dots);
    }

    private IToken? Entry(string key) => objects.Get(stream?.StreamDictionary, key);
}
