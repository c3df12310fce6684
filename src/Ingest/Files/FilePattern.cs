using System.IO.Enumeration;

namespace Notf.Ingest.Files;

internal static class FilePattern
{
    /// <summary>Matches * and ?, in any case, against the name; a pattern with a slash is matched against the end of the path.</summary>
    public static bool Matches(string pattern, string path)
    {
        pattern = pattern.Replace('\\', '/').Replace("**/", "*", StringComparison.Ordinal).TrimEnd('/');
        if (!pattern.Contains('/'))
            return FileSystemName.MatchesSimpleExpression(pattern, Path.GetFileName(path));
        var whole = Path.IsPathRooted(pattern) ? pattern : "*/" + (pattern.StartsWith("./", StringComparison.Ordinal) ? pattern[2..] : pattern);
        return FileSystemName.MatchesSimpleExpression(whole, path.Replace('\\', '/'));
    }
}
