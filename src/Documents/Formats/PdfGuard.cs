using System.IO.Compression;
using System.Runtime.CompilerServices;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Tokens;

namespace Notf.Documents.Formats;

/// <summary>Holds PdfPig to the budget wherever it calls out: to read the file or to decode a stream.</summary>
internal sealed class PdfGuard(Budget budget) : IFilterProvider
{
    // A page's instructions are copied, and those of the drawings in it are in memory beside them.
    private const int InstructionsShare = 4;

    private readonly PdfAliases aliases = new();
    private byte[] inflated = new byte[64 * 1024];

    /// <summary>The first limit that was passed.</summary>
    public InvalidDataException? Refusal { get; private set; }

    /// <summary>How many streams of drawing instructions broke off in the middle. Their beginning is kept.</summary>
    public int BrokenStreams { get; private set; }

    public Stream Watch(byte[] content) => new WatchedStream(content, this);

    public void CheckWords(int words)
    {
        // This is called for every string on a page, so it makes no closure unless a limit is passed.
        if (words > budget.Limits.MaxWords || Refusal is not null || budget.Cancellation.IsCancellationRequested)
            Refuse(words);

        void Refuse(int count) => Check(() => budget.CheckWords(count));
    }

    public void CheckInstructions(long bytes) => Check(() => CheckMemory(InstructionsShare * bytes));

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

    public IReadOnlyList<IFilter> GetFilters(DictionaryToken dictionary)
    {
        // PdfPig takes the sum of these widths from the stack, and one that overflows ends the process. It then searches for the objects.
        if (dictionary.Data.GetValueOrDefault("Type") is NameToken { Data: "XRef" }
            && dictionary.Data.GetValueOrDefault("W") is ArrayToken widths
            && widths.Data.Any(width => width is not NumericToken { Double: >= 0 and <= byte.MaxValue }))
        {
            throw new InvalidDataException("its index of objects cannot be read");
        }

        return Guard(DefaultFilterProvider.Instance.GetFilters(dictionary));
    }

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
        var output = Memory<byte>.Empty;
        if (filter is FlateFilter)
        {
            var length = Inflate(input, budget.MaxBytes / weight, isInstructions);
            Check(() => CheckMemory((long)weight * length));
            output = inflated.AsSpan(0, length).ToArray();
        }

        // Parameters name a predictor, which PdfPig undoes.
        if (filter is not FlateFilter || stream.Data.ContainsKey("DecodeParms"))
            output = filter.Decode(input, stream, provider, index);
        Check(() => CheckMemory((long)weight * output.Length));
        if (type is NameToken { Data: "ObjStm" } && stream.Data.GetValueOrDefault("First") is NumericToken first)
            Check(() => aliases.AddObjectStream(output.Span, first.Int));
        return output;
    }

    /// <summary>Inflates no further than just past the limit, and says how far that was.</summary>
    private int Inflate(Memory<byte> input, long limit, bool isInstructions)
    {
        const int ZlibHeader = 2;

        // What was inflated in the step that meets damage is lost.
        const int Step = 16 * 1024;
        using var inflater =
            new DeflateStream(new MemoryStream(input[Math.Min(ZlibHeader, input.Length)..].ToArray()), CompressionMode.Decompress);
        var length = 0;
        try
        {
            while (length <= limit && inflater.Read(inflated, length, Step) is > 0 and var read)
            {
                length += read;
                if (length + Step > inflated.Length)
                    Array.Resize(ref inflated, (int)Math.Min(2L * inflated.Length, budget.MaxBytes + 2 * Step));
            }
        }
        catch (InvalidDataException)
        {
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
