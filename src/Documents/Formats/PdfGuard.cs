using System.IO.Compression;
using System.Runtime.CompilerServices;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace Notf.Documents.Formats;

/// <summary>Holds PdfPig to the budget wherever it calls out: to read the file, decode a stream or draw a letter.</summary>
internal sealed class PdfGuard(Budget budget) : IFilterProvider
{
    // Drawing a page takes hundreds of bytes for each byte of its instructions.
    private const int InstructionsShare = 32;

    private readonly PdfAliases aliases = new();

    /// <summary>The first limit that was passed.</summary>
    public InvalidDataException? Refusal { get; private set; }

    /// <summary>How many streams of drawing instructions broke off in the middle. PdfPig keeps their beginning, and says nothing.</summary>
    public int BrokenStreams { get; private set; }

    public Stream Watch(byte[] content) => new WatchedStream(content, this);

    public void CheckWords(int words) => Check(() => budget.CheckWords(words));

    public void CheckReferences(byte[] content) => Check(() => aliases.AddFile(content));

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

    public IReadOnlyList<IFilter> GetNamedFilters(IReadOnlyList<NameToken> names) =>
        Guard(DefaultFilterProvider.Instance.GetNamedFilters(names));

    public IReadOnlyList<IFilter> GetAllFilters() => Guard(DefaultFilterProvider.Instance.GetAllFilters());

    private List<IFilter> Guard(IReadOnlyList<IFilter> filters)
    {
        CheckProgress();
        return [.. filters.Select(filter => new GuardedFilter(filter, this))];
    }

    private void CheckProgress()
    {
        budget.CheckTime();
        RuntimeHelpers.EnsureSufficientExecutionStack();
    }

    private void CheckMemory(long bytes)
    {
        if (bytes > budget.MaxBytes)
            throw new InvalidDataException("the PDF unpacks to more than the limit allows; raise documents.maxMegabytes to read it");
    }

    private Memory<byte> Decode(IFilter filter, Memory<byte> input, DictionaryToken stream, IFilterProvider provider, int index)
    {
        var type = stream.Data.GetValueOrDefault("Subtype") ?? stream.Data.GetValueOrDefault("Type");
        var isInstructions = type is NameToken { Data: "Form" } || type is null && !stream.Data.ContainsKey("Length1");
        var weight = isInstructions ? InstructionsShare : 1;
        if (filter is FlateFilter)
            Check(() => CheckMemory(weight * InflatedLength(input, budget.MaxBytes / weight, isInstructions)));
        var output = filter.Decode(input, stream, provider, index);
        Check(() => CheckMemory((long)weight * output.Length));
        if (type is NameToken { Data: "ObjStm" } && stream.Data.GetValueOrDefault("First") is NumericToken first)
            Check(() => aliases.AddObjectStream(output.Span, first.Int));
        return output;
    }

    /// <summary>Inflates without keeping anything, and no further than the limit.</summary>
    private long InflatedLength(Memory<byte> input, long limit, bool isInstructions)
    {
        const int ZlibHeader = 2;
        using var inflater =
            new DeflateStream(new MemoryStream(input[Math.Min(ZlibHeader, input.Length)..].ToArray()), CompressionMode.Decompress);
        Span<byte> buffer = stackalloc byte[16 * 1024];
        long length = 0;
        try
        {
            while (length <= limit && inflater.Read(buffer) is > 0 and var read)
                length += read;
        }
        catch (InvalidDataException)
        {
            // PdfPig salvages what comes before the damage, and that much has been counted.
            BrokenStreams += isInstructions ? 1 : 0;
        }

        return length;
    }

    private sealed class GuardedFilter(IFilter inner, PdfGuard guard) : IFilter
    {
        public bool IsSupported => inner.IsSupported;

        public Memory<byte> Decode(Memory<byte> input, DictionaryToken streamDictionary, IFilterProvider filterProvider, int filterIndex) =>
            guard.Decode(inner, input, streamDictionary, filterProvider, filterIndex);
    }

    private sealed class WatchedStream(byte[] content, PdfGuard guard) : MemoryStream(content, writable: false)
    {
        public override int ReadByte()
        {
            guard.CheckProgress();
            return base.ReadByte();
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            guard.CheckProgress();
            return base.Read(buffer, offset, count);
        }
    }
}
