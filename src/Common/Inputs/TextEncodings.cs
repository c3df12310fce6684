using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;

namespace Notf.Common.Inputs;

/// <summary>Works out how an input's text is encoded.</summary>
internal static partial class TextEncodings
{
    private const int Western = 1252;

    /// <summary>This many well-formed multi-byte characters and no others do not happen by chance in another encoding.</summary>
    private const int ProofOfUtf8 = 16;

    /// <summary>Bytes that cannot be decoded become U+FFFD, for which their row is rejected.</summary>
    public static Encoding? Named(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        var (encoder, decoder) = (EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"));
        var number = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        try
        {
            return int.TryParse(number, out var page)
                ? Encoding.GetEncoding(page, encoder, decoder)
                : Encoding.GetEncoding(name, encoder, decoder);
        }
        catch (Exception failure) when (failure is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>The encoding that a byte-order mark or the zero bytes of UTF-16 give away.</summary>
    public static Encoding? Marked(ReadOnlySpan<byte> head) => head switch
    {
        [0xEF, 0xBB, 0xBF, ..] => Encoding.UTF8,
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, > 0, 0, > 0, 0, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] or [0, > 0, 0, > 0, 0, > 0, 0, > 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };

    /// <summary>Decodes a document: by its mark, else as UTF-8 if it mostly is, else in the declared code page or Windows-1252.</summary>
    public static string Decode(byte[] bytes, string? declared = null)
    {
        var census = new Census();
        var encoding = Marked(bytes);
        if (encoding is null)
        {
            census.Take(new MemoryStream(bytes), CancellationToken.None);
            encoding = census.Valid >= census.Invalid ? Encoding.UTF8
                : declared is not null && Named(declared) is { CodePage: not (65001 or 1200 or 1201 or 20127 or 28591) } page ? page
                : Named($"cp{Western}")!;
        }

        return encoding.GetString(bytes.AsSpan(bytes.AsSpan().StartsWith(encoding.Preamble) ? encoding.Preamble.Length : 0));
    }

    /// <summary>
    /// The code page that a web page declares. One that claims to be Unicode or Latin-1 is often wrong, and is left to its bytes.
    /// </summary>
    public static string? Declared(string head) => DeclaredCharset().Match(head) is { Success: true, Groups: [_, { Value: var name }] }
        && Named(name) is { CodePage: not (65001 or 1200 or 1201 or 20127 or 28591) } ? name : null;

    /// <summary>The encoding to read in. A doubt says why Windows-1252 will not do, though it serves to look at the file's shape.</summary>
    public static (Encoding Encoding, string? Note, string? Doubt) Detect(Content content, string? chosen, CancellationToken cancellation)
    {
        if (Marked(content.Head) is { } marked)
            return (marked, null, null);

        var census = new Census();
        using (var stream = content.Open())
            census.Take(stream, cancellation);
        if (chosen is not null && (census.Invalid > 0 || census.Valid < ProofOfUtf8))
            return (Named(chosen)!, null, null);
        if (census.Valid >= census.Invalid)
            return (Encoding.UTF8, null, null);

        var western = Named($"cp{Western}")!;
        return census.Foreign * 10 <= census.Invalid
            ? (western, "not UTF-8, so read as Windows-1252; --encoding names another", null)
            : (western, null, $"line {census.FirstForeignLine}: the text is neither UTF-8 nor Western European; "
                + "name its code page with --encoding (setting: encoding), such as gbk, shift_jis, windows-1250 or windows-1251");
    }

    [GeneratedRegex(@"(?:<meta[^>]{0,200}charset|<\?xml[^>]{0,50}encoding)=[""']?([\w-]{1,40})", RegexOptions.IgnoreCase)]
    private static partial Regex DeclaredCharset();

    /// <summary>
    /// Counts the runs of non-ASCII bytes by whether they are UTF-8, and if not, whether they make sense in Windows-1252.
    /// </summary>
    private sealed class Census
    {
        private static readonly SearchValues<byte> WesternSigns =
            SearchValues.Create(Named($"cp{Western}")!.GetBytes("€…‘’“”„•–—™ŠšŽžŒœ\u00A0\u00AD£§©ª«®°´µ·º»½"));

        private long lineFeeds;
        private long returns;

        public long Valid { get; private set; }

        public long Invalid { get; private set; }

        public long Foreign { get; private set; }

        public long FirstForeignLine { get; private set; }

        public void Take(Stream stream, CancellationToken cancellation)
        {
            var buffer = new byte[64 * 1024];
            var held = 0;
            while (stream.Read(buffer, held, buffer.Length - held) is var read && read + held > 0)
            {
                cancellation.ThrowIfCancellationRequested();
                var bytes = buffer.AsSpan(0, held + read);

                // Cut at an ASCII byte, so that no character is split.
                var cut = read == 0 ? bytes.Length
                    : bytes.LastIndexOfAnyInRange((byte)0, (byte)0x40) is > 0 and var last ? last : bytes.Length;
                Count(bytes[..cut]);
                bytes[cut..].CopyTo(buffer);
                held = bytes.Length - cut;
            }
        }

        private static bool IsWestern(ReadOnlySpan<byte> run, bool inWord)
        {
            var letters = 0;
            foreach (var value in run)
            {
                if (value >= 0xC0)
                    letters++;
                else if (!WesternSigns.Contains(value))
                    return false;
            }

            return letters == 0 || run.Length == 1 || (inWord && letters <= 3);
        }

        private void Count(ReadOnlySpan<byte> bytes)
        {
            var end = 0;
            while (bytes[end..].IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and var offset)
            {
                var start = end + offset;
                end = bytes[start..].IndexOfAnyInRange((byte)0, (byte)0x7F) is >= 0 and var length ? start + length : bytes.Length;
                if (System.Text.Unicode.Utf8.IsValid(bytes[start..end]))
                {
                    Valid++;
                    continue;
                }

                Invalid++;
                var inWord = (start > 0 && char.IsAsciiLetter((char)bytes[start - 1]))
                    || (end < bytes.Length && char.IsAsciiLetter((char)bytes[end]));
                if (!IsWestern(bytes[start..end], inWord) && Foreign++ == 0)
                {
                    FirstForeignLine = 1
                        + Math.Max(lineFeeds + bytes[..start].Count((byte)'\n'), returns + bytes[..start].Count((byte)'\r'));
                }
            }

            lineFeeds += bytes.Count((byte)'\n');
            returns += bytes.Count((byte)'\r');
        }
    }
}
