using System.Reflection;
using System.Security.Cryptography;

namespace Notf.Common;

/// <summary>Tells one build of Notf from another, since a new one may read and compute differently.</summary>
internal static class Build
{
    /// <summary>
    /// The version, and a hash of this assembly with all of Notf's that it uses, however indirectly: "1.1.0+3fa94c0e71b2".
    /// </summary>
    public static string Of(Assembly assembly)
    {
        var modules = Closure(assembly).OrderBy(part => part.FullName, StringComparer.Ordinal)
            .SelectMany(part => part.ManifestModule.ModuleVersionId.ToByteArray());
        return $"{assembly.GetName().Version!.ToString(3)}+{Convert.ToHexStringLower(SHA256.HashData([.. modules]))[..12]}";
    }

    public static List<Assembly> Closure(Assembly assembly)
    {
        List<Assembly> parts = [assembly];
        for (var next = 0; next < parts.Count; next++)
        {
            var used = parts[next].GetReferencedAssemblies().Where(name => name.Name!.StartsWith("Notf.", StringComparison.Ordinal));
            parts.AddRange([.. used.Select(Assembly.Load).Except(parts)]);
        }

        return parts;
    }
}
