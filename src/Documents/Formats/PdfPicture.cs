using System.Numerics;
using System.Text;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;

namespace Notf.Documents.Formats;

/// <summary>A picture on a page.</summary>
/// <param name="Stream">Null for one that stands among the page's instructions.</param>
/// <param name="Place">Takes the unit square to where it is drawn.</param>
internal sealed record PdfPicture(StreamToken? Stream, TransformationMatrix Place)
{
    private const int MaxPixels = 40_000_000;

    // The dots of a fax are twice as high as they are wide.
    private const double MaxDistortion = 1.2;

    public double Area => Math.Abs(Place.A * Place.D - Place.B * Place.C);

    /// <summary>As a JPEG, JPEG 2000 or Netpbm file. Null unless it is drawn as it is stored, and packed in a way known here.</summary>
    public byte[]? AsFile(PdfObjects objects)
    {
        var entries = Stream?.StreamDictionary;
        if (Stream is null || Place is not { A: > 0, D: > 0, B: 0, C: 0 }
            || objects.Get(entries, "Width") is not NumericToken { Int: > 0 and var width }
            || objects.Get(entries, "Height") is not NumericToken { Int: > 0 and var height }
            || (long)width * height > MaxPixels || Place.A / width / (Place.D / height) is > MaxDistortion or < 1 / MaxDistortion)
        {
            return null;
        }

        if (Stream.Data.Span is [0xff, 0xd8, 0xff, ..] or [0, 0, 0, 0x0c, (byte)'j', (byte)'P', ..])
            return entries!.Data.ContainsKey("Decode") ? null : Stream.Data.ToArray();
        try
        {
            var samples = objects.Unpack(Stream).AsSpan();
            if (objects.Get(entries, "BitsPerComponent") is null or NumericToken { Int: 1 })
                return samples.Length / ((width + 7) / 8) == height ? BlackOnWhite(samples, width, height) : null;
            var isPlain = objects.Get(entries, "BitsPerComponent") is NumericToken { Int: 8 } && !entries!.Data.ContainsKey("Decode")
                && objects.Get(entries, "ColorSpace") is NameToken or ArrayToken { Data: [NameToken { Data: "ICCBased" }, _] };
            var colours = samples.Length / (width * height);
            return isPlain && colours is 1 or 3
                ? [.. Encoding.ASCII.GetBytes($"P{(colours == 1 ? 5 : 6)} {width} {height} 255\n"), .. samples]
                : null;
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // PdfPig throws exceptions of any type on a picture that it cannot unpack. Another program may still draw the page.
            return null;
        }
    }

    /// <summary>Masks, palettes and fax settings each may swap the two colours. Paper is the commoner one.</summary>
    private static byte[] BlackOnWhite(ReadOnlySpan<byte> bits, int width, int height)
    {
        byte[] file = [.. Encoding.ASCII.GetBytes($"P4 {width} {height}\n"), .. bits];
        var ones = 0L;
        foreach (var eight in bits)
            ones += BitOperations.PopCount(eight);
        if (ones > 4L * bits.Length)
        {
            foreach (ref var eight in file.AsSpan(^bits.Length..))
                eight = (byte)~eight;
        }

        return file;
    }
}
