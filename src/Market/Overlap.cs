namespace Notf.Market;

internal static class Overlap
{
    /// <summary>How many numbers two ascending lists have in common.</summary>
    public static int Count(ReadOnlySpan<int> few, ReadOnlySpan<int> many)
    {
        if (few.Length > many.Length)
            return Count(many, few);
        var count = 0;
        foreach (var number in few)
        {
            // Galloping costs the logarithm of the gap, so it suits lists of equal and of very unequal length.
            var reach = 1;
            while (reach < many.Length && many[reach - 1] < number)
                reach *= 2;
            var at = many[..Math.Min(reach, many.Length)].BinarySearch(number);
            count += at >= 0 ? 1 : 0;
            many = many[(at >= 0 ? at + 1 : ~at)..];
        }

        return count;
    }
}
