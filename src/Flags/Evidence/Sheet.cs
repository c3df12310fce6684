using System.Runtime.CompilerServices;

namespace Notf.Flags.Evidence;

/// <summary>Notes on a few of many numbered things, wiped in time proportional to what was written.</summary>
internal sealed class Sheet<T>(int size)
    where T : struct
{
    private readonly T[] notes = new T[size];
    private readonly bool[] written = new bool[size];
    private readonly int[] keys = new int[size];
    private int count;

    public ReadOnlySpan<int> Keys => keys.AsSpan(0, count);

    public ref readonly T this[int key] => ref notes[key];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref T Edit(int key)
    {
        if (!written[key])
        {
            written[key] = true;
            keys[count++] = key;
        }

        return ref notes[key];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear()
    {
        foreach (var key in Keys)
        {
            notes[key] = default;
            written[key] = false;
        }

        count = 0;
    }
}
