using System.Text;
using Notf.Common;

namespace Notf.Reports.Pages;

/// <summary>The files in Assets/, joined by kind. A page opened from disk cannot import modules, so the scripts share one scope.</summary>
internal static class Bundle
{
    public const string ScriptName = "notf-app.js";
    public const string StyleName = "notf-app.css";

    public static byte[] Script => Encoding.UTF8.GetBytes("\"use strict\";\n" + Join(".js"));

    public static string Style => Join(".css");

    private static string Join(string extension) => string.Join('\n', typeof(Bundle).Assembly.GetManifestResourceNames()
        .Where(name => name.EndsWith(extension, StringComparison.Ordinal))
        .Order(StringComparer.Ordinal)
        .Select(typeof(Bundle).Assembly.ReadText));
}
