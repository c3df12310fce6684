namespace Notf.Common.Inputs;

/// <summary>A file cannot be stored as it is. The message gives the line and the cause, without the path.</summary>
internal sealed class InputException(string message) : Exception(message)
{
    /// <summary>Whether a failure is that of one file, and so must not stop the others.</summary>
    public static bool Covers(Exception failure) => failure is InputException or IOException or UnauthorizedAccessException;
}
