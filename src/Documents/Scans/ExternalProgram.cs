using System.ComponentModel;
using System.Diagnostics;

namespace Notf.Documents.Scans;

/// <summary>Runs another program as a filter: bytes in, bytes out, no shell and no files.</summary>
internal static class ExternalProgram
{
    /// <returns>Null if the program is not installed.</returns>
    /// <exception cref="InvalidDataException">It failed, as the message says.</exception>
    public static byte[]? Run(string program, string[] arguments, ReadOnlyMemory<byte> input, CancellationToken cancellation)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,

            // Several documents are read at once, and Tesseract's own threads then only slow it down.
            Environment = { ["OMP_THREAD_LIMIT"] = "1" },
        };
        using var process = TryStart(start);
        if (process is null)
            return null;
        using var stopping = cancellation.Register(process.Kill);
        var output = new MemoryStream();
        var reading = process.StandardOutput.BaseStream.CopyToAsync(output, CancellationToken.None);
        var errors = process.StandardError.ReadToEndAsync(CancellationToken.None);
        try
        {
            using var pipe = process.StandardInput.BaseStream;
            pipe.Write(input.Span);
        }
        catch (IOException)
        {
            // It ended without reading everything, and its exit code says why.
        }

        Task.WaitAll([reading, errors], CancellationToken.None);
        process.WaitForExit();
        cancellation.ThrowIfCancellationRequested();
        return process.ExitCode == 0
            ? output.ToArray()
            : throw new InvalidDataException($"{Path.GetFileName(program)} failed: {errors.Result.Trim().Split('\n')[0]}");
    }

    private static Process? TryStart(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start);
        }
        catch (Win32Exception)
        {
            return null;
        }
    }
}
