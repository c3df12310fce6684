namespace Notf.Common;

internal enum ExitCode
{
    Done = 0,
    Failed = 1,
    Usage = 2,
    Busy = 3,
}

/// <summary>A failure that the user can act on. The program prints the message alone, with no stack trace.</summary>
internal sealed class NotfException(string message, ExitCode exitCode = ExitCode.Failed) : Exception(message)
{
    public ExitCode ExitCode { get; } = exitCode;
}
