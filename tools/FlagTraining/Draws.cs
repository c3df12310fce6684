namespace Notf.FlagTraining;

internal static class Draws
{
    public static bool Chance(this Random random, double probability) => random.NextDouble() < probability;

    public static double Uniform(this Random random, double low, double high) => low + (high - low) * random.NextDouble();

    public static double LogUniform(this Random random, double low, double high) => Math.Exp(random.Uniform(Math.Log(low), Math.Log(high)));

    /// <summary>Zero, or with the given chance a log-uniform rate.</summary>
    public static double Sometimes(this Random random, double chance, double low, double high) =>
        random.Chance(chance) ? random.LogUniform(low, high) : 0;

    public static T Pick<T>(this Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <summary>An index below the count, with chances that fall as the given power of the rank.</summary>
    public static int Zipf(this Random random, int count, double exponent)
    {
        var power = Math.Abs(1 - exponent) < 0.01 ? 0.01 : 1 - exponent;
        return Math.Min(count - 1, (int)Math.Pow(1 + random.NextDouble() * (Math.Pow(count + 1, power) - 1), 1 / power) - 1);
    }
}
