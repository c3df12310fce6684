using System.IO.Enumeration;

namespace Notf.Ingest.Files;

/// <summary>Matches * and ?, in any case, against the name; a pattern with a slash is matched against the end of the path.</summary>
internal sealed class FilePattern
{
    private readonly string expression;
    private readonly bool hasFolder;

    public FilePattern(string pattern)
    {
        pattern = pattern.Replace('\\', '/').Replace("**/", "*", StringComparison.Ordinal).TrimEnd('/');
        hasFolder = pattern.Contains('/');
        expression = !hasFolder || Path.IsPathRooted(pattern)
            ? pattern : "*/" + (pattern.StartsWith("./", StringComparison.Ordinal) ? pattern[2..] : pattern);
    }

    public static bool Matches(string pattern, string path) => new FilePattern(pattern).Matches(path);

    public bool Matches(string path) =>
        FileSystemName.MatchesSimpleExpression(expression, hasFolder ? path.Replace('\\', '/') : Path.GetFileName(path.AsSpan()));
}
