namespace Notf.Names;

/// <summary>How far apart two texts are in slips of the hand. Give them folded.</summary>
internal static class Typos
{
    /// <summary>One letter added, dropped or changed, or two neighbours swapped. Equal texts pass too.</summary>
    public static bool AreOneSlipApart(ReadOnlySpan<char> a, ReadOnlySpan<char> b)
    {
        DropCommonEnds(ref a, ref b);
        return (a.Length <= 1 && b.Length <= 1) || (a.Length == 2 && b.Length == 2 && a[0] == b[1] && a[1] == b[0]);
    }

    /// <summary>The Levenshtein distance, in which a swap counts twice; int.MaxValue if it is above the most that is of interest.</summary>
    public static int Distance(ReadOnlySpan<char> a, ReadOnlySpan<char> b, int most = int.MaxValue)
    {
        const int maxOnStack = 256;
        if (Math.Abs(a.Length - b.Length) > most)
            return int.MaxValue;
        DropCommonEnds(ref a, ref b);
        var row = b.Length < maxOnStack ? stackalloc int[b.Length + 1] : new int[b.Length + 1];
        for (var column = 0; column < row.Length; column++)
            row[column] = column;
        foreach (var letter in a)
        {
            var diagonal = row[0]++;
            var least = row[0];
            for (var column = 1; column < row.Length; column++)
            {
                var changed = diagonal + (letter == b[column - 1] ? 0 : 1);
                (diagonal, row[column]) = (row[column], Math.Min(changed, 1 + Math.Min(row[column], row[column - 1])));
                least = Math.Min(least, row[column]);
            }

            if (least > most)
                return int.MaxValue;
        }

        return row[^1] > most ? int.MaxValue : row[^1];
    }

    private static void DropCommonEnds(ref ReadOnlySpan<char> a, ref ReadOnlySpan<char> b)
    {
        var start = a.CommonPrefixLength(b);
        a = a[start..];
        b = b[start..];
        while (!a.IsEmpty && !b.IsEmpty && a[^1] == b[^1])
        {
            a = a[..^1];
            b = b[..^1];
        }
    }
}
