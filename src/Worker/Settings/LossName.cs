using System.Globalization;

namespace Notf.Worker.Settings;

internal static class LossName
{
    /// <summary>The power that a name such as `l0`, `L2` or `0.5` stands for; null when no solver has that loss.</summary>
    public static double? PowerOf(string? name) =>
        double.TryParse(name?.TrimStart('l', 'L'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var power)
            && power is (>= 0 and <= 1) or 2
            ? power
            : null;
}
