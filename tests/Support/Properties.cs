using CsCheck;

namespace Notf.Testing;

/// <summary>
/// Checks a property on the same cases in every run. CsCheck's own seed fixes its first case only.
/// NOTF_SEED chooses other cases.
/// </summary>
internal static class Properties
{
    private static readonly ulong Seed = ulong.TryParse(Environment.GetEnvironmentVariable("NOTF_SEED"), out var seed) ? seed : 1;

    public static void ForAll<T>(this Gen<T> cases, Action<T> assert, int count = 100)
    {
        var random = new PCG(stream: 1, Seed);
        for (var number = 1; number <= count; number++)
        {
            var value = cases.Generate(random, null, out _);
            try
            {
                assert(value);
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"Case {number} of seed {Seed} fails: {Check.Print(value)}", failure);
            }
        }
    }

    public static void ForAll<T>(this Gen<T> cases, Func<T, bool> holds, int count = 100) =>
        cases.ForAll(value => Assert.True(holds(value)), count);

    public static void ForAll<T1, T2>(this Gen<(T1, T2)> cases, Action<T1, T2> assert, int count = 100) =>
        cases.ForAll(value => assert(value.Item1, value.Item2), count);
}
