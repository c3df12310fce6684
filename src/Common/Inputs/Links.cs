namespace Notf.Common.Inputs;

internal static class Links
{
    /// <summary>What a link leads to; a broken or circular link stands for itself.</summary>
    public static FileSystemInfo Target(FileSystemInfo entry)
    {
        try
        {
            return !entry.Attributes.HasFlag(FileAttributes.ReparsePoint) || entry.LinkTarget is null
                ? entry : entry.ResolveLinkTarget(returnFinalTarget: true) ?? entry;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return entry;
        }
    }
}
