namespace Notf.Reports.Export;

internal static class WriteFailure
{
    /// <summary>Whether the file system refused a write. .NET reports a file over the size limit as an argument out of range.</summary>
    public static bool IsRefusedWrite(this Exception failure) =>
        failure is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException { ParamName: "value" };
}
