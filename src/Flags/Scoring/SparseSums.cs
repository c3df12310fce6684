namespace Notf.Flags.Scoring;

/// <summary>Sums by a numbered key, for reuse from contract to contract: clearing costs only the keys that were used.</summary>
internal sealed class SparseSums(int keys)
{
    private readonly float[] sums = new float[keys];

    public List<int> Keys { get; } = [];

    public float this[int key] => sums[key];

    public void Add(int key, float amount = 1)
    {
        if (amount <= 0)
            return;
        if (sums[key] == 0)
            Keys.Add(key);
        sums[key] += amount;
    }

    public void Raise(int key, float value) => Add(key, value - sums[key]);

    public void Clear()
    {
        foreach (var key in Keys)
            sums[key] = 0;
        Keys.Clear();
    }
}

/// <summary>The highest score under each key, such as a role, and the runner-up, so that a cell can ask for the best but its own.</summary>
internal sealed class Leaders(int keys)
{
    private readonly (int Cell, float Best, float Second)[] entries = new (int, float, float)[keys];
    private readonly List<int> used = [];

    public void Offer(int key, int cell, float score)
    {
        ref var entry = ref entries[key];
        used.Add(key);
        entry = score > entry.Best ? (cell, score, entry.Best) : (entry.Cell, entry.Best, Math.Max(entry.Second, score));
    }

    public float BestBut(int key, int cell) => entries[key].Cell == cell ? entries[key].Second : entries[key].Best;

    public void Clear()
    {
        foreach (var key in used)
            entries[key] = default;
        used.Clear();
    }
}
