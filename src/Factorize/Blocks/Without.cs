using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>Up to two blocks that a search looks through, as if they had been taken out.</summary>
internal readonly struct Without(int first, int second = -1)
{
    private readonly long a = Cover.Token(first);
    private readonly long b = Cover.Token(second);

    public static Without Nothing => new(-1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Frees(long owners) => owners == 0 | owners == a | owners == b | owners == a + b;
}
