using System.IO.Compression;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace Notf.Ingest.Documents.Formats;

/// <summary>Holds PdfPig to the budget at the two places where it calls out: reading the file and decoding a stream.</summary>
internal sealed class PdfGuard(Budget budget) : IFilterProvider
{
    // Drawing takes hundreds of bytes for each byte of a page's instructions, so one stream gets a share of the limit.
    private const int StreamShare = 8;

    /// <summary>The first limit that was passed.</summary>
    public InvalidDataException? Refusal { get; private set; }

    public Stream Watch(byte[] content) => new WatchedStream(content, budget);

    public void Check(Action check)
    {
        try
        {
            budget.CheckTime();
            if (Refusal is not null)
                throw Refusal;
            check();
        }
        catch (InvalidDataException refusal)
        {
            Refusal = refusal;
            throw;
        }
    }

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary) => Guard(DefaultFilterProvider.Instance.GetFilters(dictionary));

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) => Guard(DefaultFilterProvider.Instance.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Guard(DefaultFilterProvider.Instance.GetAllFilters());

    private List<IFilter> Guard(IReadOnlyList<IFilter> filters)
    {
        budget.CheckTime();
        return [.. filters.Select(filter => new GuardedFilter(filter, this))];
    }

    private void CheckStream(long length) => Check(() => budget.CheckBytes(length * StreamShare));

    /// <summary>Inflates without keeping anything, and no further than the limit.</summary>
    private long InflatedLength(Memory<byte> input)
    {
        const int ZlibHeader = 2;
        using var inflater = new DeflateStream(new MemoryStream(input[Math.Min(ZlibHeader, input.Length)..].ToArray()), CompressionMode.Decompress);
        Span<byte> buffer = stackalloc byte[16 * 1024];
        long length = 0;
        try
        {
            while (length * StreamShare <= budget.MaxBytes && inflater.Read(buffer) is > 0 and var read)
                length += read;
        }
        catch (InvalidDataException)
        {
            // PdfPig salvages what comes before the damage, and that much has been counted.
        }

        return length;
    }

    private sealed class GuardedFilter(IFilter inner, PdfGuard guard) : IFilter
    {
        public bool IsSupported => inner.IsSupported;

        public Memory<byte> Decode(Memory<byte> input, DictionaryToken streamDictionary, IFilterProvider filterProvider, int filterIndex)
        {
            if (inner is FlateFilter)
                guard.CheckStream(guard.InflatedLength(input));
            var output = inner.Decode(input, streamDictionary, filterProvider, filterIndex);
            guard.CheckStream(output.Length);
            return output;
        }
    }

    private sealed class WatchedStream(byte[] content, Budget budget) : MemoryStream(content, writable: false)
    {
        public override int ReadByte()
        {
            budget.CheckTime();
            return base.ReadByte();
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            budget.CheckTime();
            return base.Read(buffer, offset, count);
        }
    }
}
