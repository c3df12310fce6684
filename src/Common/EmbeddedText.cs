using System.Reflection;

namespace Notf.Common;

internal static class EmbeddedText
{
    public static string ReadText(this Assembly assembly, string resource)
    {
        using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
        return reader.ReadToEnd();
    }
}
