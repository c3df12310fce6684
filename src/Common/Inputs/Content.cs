using System.Security.Cryptography;
using Microsoft.Win32.SafeHandles;

namespace Notf.Common.Inputs;

/// <summary>The bytes of an input, which can be read any number of times. Pipes and gzip are first copied to a scratch file.</summary>
internal sealed class Content : IDisposable
{
    private const int HeadBytes = 64 * 1024;

    private readonly SizeLimit limit;
    private readonly CancellationToken cancellation;
    private readonly List<Content> derived = [];
    private FileStream file;
    private byte[]? head;

    private Content(FileStream file, SizeLimit limit, CancellationToken cancellation) =>
        (this.file, this.limit, this.cancellation) = (file, limit, cancellation);

    public long Length => file.Length;

    /// <summary>False for a pipe, whose size and time say nothing of what was read.</summary>
    public bool IsFile { get; private init; }

    public byte[] Head => head ??= ReadHead();

    public bool IsDatabase => Head.AsSpan().StartsWith("SQLite format 3\0"u8);

    public static Content Of(InputFile input, SizeLimit limit, CancellationToken cancellation)
    {
        // A pipe or device in a folder has no length either, and opening it could wait for ever.
        if (!input.Named && input.Stamp() is { Bytes: 0 })
            return new Content(Scratch(_ => { }), limit, cancellation) { IsFile = true };

        var stream = input.Path == InputFile.StandardInput
            ? Console.OpenStandardInput()
            : new FileStream(input.Path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        if (stream is FileStream { CanSeek: true, Length: > 0 } seekable)
            return new Content(seekable, limit, cancellation) { IsFile = true };
        using (stream)
            return new Content(Scratch(copy => Copy(stream, copy, limit.Check, cancellation)), limit, cancellation);
    }

    /// <summary>A stream with a position of its own, at the start.</summary>
    public Stream Open() =>
        new FileStream(
            new SafeFileHandle(file.SafeFileHandle.DangerousGetHandle(), ownsHandle: false), FileAccess.Read, HeadBytes)
        { Position = 0 };

    public byte[] ReadAll()
    {
        using var stream = Open();
        var bytes = new byte[Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>The hash of the first so many bytes.</summary>
    public string Sha256(long bytes)
    {
        limit.Check(Length);
        using var stream = Open();
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = new byte[HeadBytes];
        for (; stream.Read(buffer, 0, (int)Math.Min(bytes, buffer.Length)) is > 0 and var read; bytes -= read)
        {
            cancellation.ThrowIfCancellationRequested();
            hash.AppendData(buffer, 0, read);
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }

    /// <summary>Replaces gzip by what it holds.</summary>
    public void Decompress()
    {
        limit.Check(Length);
        if (!Gzip.HasMarks(Head))
            return;

        using var source = Open();
        using var packed = Scratch(copy => Copy(source, copy, limit.Check, cancellation));
        var packedBytes = Length;
        var plain = Scratch(copy => Gzip.Unpack(packed, copy, bytes => limit.CheckUnpacked(bytes, packedBytes), cancellation));
        file.Dispose();
        (file, head) = (plain, null);
    }

    /// <summary>Something that is packed inside this content, in a scratch file for the caller to dispose of.</summary>
    public Content Unpack(Action<Stream> fill) => new(Scratch(fill), limit, cancellation);

    /// <summary>The same content in another form, which lasts as long as this one.</summary>
    public Content Derive(Action<Stream> fill)
    {
        derived.Add(Unpack(fill));
        return derived[^1];
    }

    public void Dispose()
    {
        derived.ForEach(content => content.Dispose());
        file.Dispose();
    }

    private static FileStream Scratch(Action<FileStream> fill)
    {
        var path = Path.GetTempFileName();
        var scratch = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete);
        try
        {
            // Deleted while open, it cannot outlive even a killed process.
            File.Delete(path);
            fill(scratch);
            scratch.Flush();
            scratch.Position = 0;
            return scratch;
        }
        catch
        {
            scratch.Dispose();
            throw;
        }
    }

    private static void Copy(Stream source, Stream target, Action<long> checkSize, CancellationToken cancellation)
    {
        var buffer = new byte[HeadBytes];
        long total = 0;

        // A silent pipe blocks its reader, so the wait is what gets cancelled.
        while (source.ReadAsync(buffer, 0, buffer.Length, cancellation).WaitAsync(cancellation).GetAwaiter()
            .GetResult() is > 0 and var read)
        {
            checkSize(total += read);
            target.Write(buffer, 0, read);
        }
    }

    private byte[] ReadHead()
    {
        var bytes = new byte[Math.Min(HeadBytes, Length)];
        return bytes[..RandomAccess.Read(file.SafeFileHandle, bytes, 0)];
    }
}
