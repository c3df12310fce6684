namespace Notf.Common;

internal static class RealPath
{
    // As in Linux; a longer chain is a circle.
    private const int MostLinks = 40;

    /// <summary>The full path with every link in it followed, those among its folders too. It need not exist.</summary>
    public static string Of(string path)
    {
        var links = 0;
        return Follow("", Path.GetFullPath(path), ref links);
    }

    private static string Follow(string folder, string path, ref int links)
    {
        var root = Path.GetPathRoot(path) ?? "";
        var real = root.Length > 0 ? root : folder;
        foreach (var part in path[root.Length..].Split(['/', Path.DirectorySeparatorChar], StringSplitOptions.RemoveEmptyEntries))
        {
            var next = Path.GetFullPath(Path.Join(real, part));
            real = new FileInfo(next).LinkTarget is { } target && links++ < MostLinks ? Follow(real, target, ref links) : next;
        }

        return real;
    }
}
