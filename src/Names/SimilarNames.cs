namespace Notf.Names;

internal sealed record NameMatch(int First, int Second, Likeness Likeness);

/// <summary>
/// Finds names that may be one firm. Only names that share a small block are compared, so the work grows with their number.
/// </summary>
internal sealed class SimilarNames
{
    /// <summary>Whatever more names than this have in common says nothing about any two of them.</summary>
    private const int MaxBlock = 24;

    private const int MaxLettersForTypos = 100;

    private readonly NameParts[] names;
    private readonly NameComparer comparer;
    private readonly CancellationToken cancellation;
    private readonly Dictionary<(int, int), Likeness> found = [];

    private SimilarNames(NameParts[] names, CancellationToken cancellation) =>
        (this.names, this.cancellation, comparer) = (names, cancellation, new NameComparer(names));

    public static List<NameMatch> Find(NameParts[] names, CancellationToken cancellation)
    {
        var search = new SimilarNames(names, cancellation);
        var all = Enumerable.Range(0, names.Length).Where(index => names[index].Words.Length > 0).ToList();
        search.CompareWithin(all.SelectMany(search.WordBlocks));

        // Two names one slip apart are equal once a letter is dropped from one or both. A length at a time keeps the memory small.
        var byLength = all.ToLookup(index => names[index].Core.Length);
        for (var length = 2; length <= MaxLettersForTypos; length++)
        {
            search.CompareWithin(byLength[length].SelectMany(search.WithoutEachLetter)
                .Concat(byLength[length - 1].Select(index => search.Entry(index, names[index].Core))));
        }

        return [.. search.found.Select(pair => new NameMatch(pair.Key.Item1, pair.Key.Item2, pair.Value))];
    }

    private IEnumerable<(ulong Block, int Name)> WordBlocks(int index)
    {
        var name = names[index];
        var initials = string.Concat(name.Words.Select(word => word[0]));
        yield return Entry(index, name.Core);
        yield return Entry(index, [.. name.Core.Order()], "~");
        if (name.Words.Length > 1)
            yield return Entry(index, initials);

        // These meet the core of a name that lacks the last words, or has them as its legal form.
        for (var dropped = 1; dropped <= 2 && dropped < name.Words.Length; dropped++)
            yield return Entry(index, string.Concat(name.Words[..^dropped]));
        foreach (var word in name.Words.Distinct())
        {
            yield return Entry(index, word, "*");
            yield return Entry(index, word, "*" + initials);
        }

        if (name.IsIdeographic && name.Core.Length > NameComparer.MaxPlaceName + 1)
        {
            yield return Entry(index, name.Core.AsSpan(NameComparer.MaxPlaceName - 1));
            yield return Entry(index, name.Core.AsSpan(NameComparer.MaxPlaceName));
        }
    }

    private IEnumerable<(ulong Block, int Name)> WithoutEachLetter(int index) =>
        Enumerable.Range(0, names[index].Core.Length)
            .Select(gap => Entry(index, names[index].Core.AsSpan(0, gap), names[index].Core.AsSpan(gap + 1)));

    /// <summary>Names with different marks are never alike, so the marks are part of every block.</summary>
    private (ulong Block, int Name) Entry(int index, ReadOnlySpan<char> first, ReadOnlySpan<char> second = default) =>
        (new QuickHash().Add(names[index].Marks).Add("|").Add(first).Add(second).Value, index);

    private void CompareWithin(IEnumerable<(ulong Block, int Name)> source)
    {
        var entries = source.ToArray();
        var (blocks, members) = (Array.ConvertAll(entries, entry => entry.Block), Array.ConvertAll(entries, entry => entry.Name));
        Array.Sort(blocks, members);
        for (int start = 0, end; start < blocks.Length; start = end)
        {
            cancellation.ThrowIfCancellationRequested();
            end = blocks.AsSpan(start).IndexOfAnyExcept(blocks[start]) is >= 0 and var size ? start + size : blocks.Length;
            if (end - start is > 1 and <= MaxBlock)
                CompareAll(members.AsSpan(start..end));
        }
    }

    private void CompareAll(ReadOnlySpan<int> block)
    {
        foreach (var first in block)
        {
            foreach (var second in block)
            {
                if (first < second && comparer.Compare(names[first], names[second]) is { } likeness)
                    found[(first, second)] = likeness;
            }
        }
    }
}
