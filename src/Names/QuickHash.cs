namespace Notf.Names;

/// <summary>A 64-bit hash that, unlike HashCode, is the same in every process.</summary>
internal readonly record struct QuickHash(ulong Value)
{
    public QuickHash Add(long number)
    {
        var mixed = (Value ^ (ulong)number ^ 0xCBF29CE484222325) * 0x9E3779B97F4A7C15;
        return new QuickHash(mixed ^ (mixed >> 32));
    }

    public QuickHash Add(ReadOnlySpan<char> text)
    {
        var hash = this;
        foreach (var letter in text)
            hash = hash.Add((long)letter);
        return hash;
    }

    /// <summary>Keeps the texts apart, so that "ab", "c" differs from "a", "bc".</summary>
    public QuickHash AddEach(params IEnumerable<string> texts) => texts.Aggregate(this, (hash, text) => hash.Add(text).Add(-text.Length));
}
