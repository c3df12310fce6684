using Notf.Common.Inputs;

namespace Notf.Tables.Formats;

/// <summary>Libraries meet a damaged file with exceptions of every kind. These become the failure of that one file.</summary>
/// <param name="problem">What to say, before the library's own words.</param>
internal sealed class Guard(string problem, CancellationToken cancellation)
{
    public T Run<T>(Func<T> read)
    {
        cancellation.ThrowIfCancellationRequested();
        try
        {
            return read();
        }
        catch (Exception failure) when (failure is not (InputException or OperationCanceledException))
        {
            throw new InputException($"{problem} ({failure.Message.TrimEnd('.')})");
        }
    }

    public IEnumerable<T> Each<T>(IEnumerable<T> items)
    {
        using var next = items.GetEnumerator();
        for (Func<bool> move = next.MoveNext; Run(move);)
            yield return next.Current;
    }
}
