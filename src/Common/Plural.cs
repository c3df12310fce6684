using System.Globalization;

namespace Notf.Common;

internal static class Plural
{
    /// <summary>"1 flag", "1,200 flags", "2 communities".</summary>
    public static string Of(long count, string noun) =>
        string.Create(CultureInfo.InvariantCulture,
            $"{count:N0} {(count == 1 ? noun : noun.EndsWith('y') ? noun[..^1] + "ies" : noun + "s")}");
}
