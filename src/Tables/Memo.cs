namespace Notf.Tables;

/// <summary>Remembers what was worked out for a cell's text, since a table says the same things over and over.</summary>
internal sealed class Memo<T>(Func<string, T> compute)
{
    private const int MaxRemembered = 100_000;

    private readonly Dictionary<string, T> known = [];

    public T this[string text]
    {
        get
        {
            if (known.TryGetValue(text, out var answer))
                return answer;
            if (known.Count == MaxRemembered)
                known.Clear();
            return known[text] = compute(text);
        }
    }
}
