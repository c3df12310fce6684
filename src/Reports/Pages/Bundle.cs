using System.Text;
using Notf.Common;

namespace Notf.Reports.Pages;

/// <summary>The files in Assets/ as one script and one style sheet, since a page opened from disk cannot import modules.</summary>
internal static class Bundle
{
    public const string ScriptName = "notf-app.js";
    public const string StyleName = "notf-app.css";

    private const string Folder = "assets/";

    public static byte[] Script => Encoding.UTF8.GetBytes(ModuleLinker.Link(Read(".js").ToDictionary(), "main.js"));

    /// <summary>The common styles come first, so that a page's own can override them.</summary>
    public static string Style => string.Join('\n', Read(".css")
        .OrderBy(file => !file.Path.StartsWith("common/", StringComparison.Ordinal))
        .ThenBy(file => file.Path, StringComparer.Ordinal)
        .Select(file => file.Text));

    private static IEnumerable<(string Path, string Text)> Read(string extension) => typeof(Bundle).Assembly.GetManifestResourceNames()
        .Where(name => name.EndsWith(extension, StringComparison.Ordinal))
        .Select(name => (name[Folder.Length..].Replace('\\', '/'), typeof(Bundle).Assembly.ReadText(name)));
}
