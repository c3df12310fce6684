using System.Collections.Concurrent;
using System.Text.Json;
using Notf.Names;

namespace Notf.Flags.Checking;

/// <summary>What searches in the documents found, kept from run to run so that a text is opened only for a new question.</summary>
/// <param name="earlier">The <see cref="Answers"/> of the last run.</param>
internal sealed class SearchCache(IReadOnlyDictionary<long, string> earlier)
{
    private readonly ConcurrentDictionary<long, string> answers = [];

    /// <summary>To each question of this run, as JSON.</summary>
    public IReadOnlyDictionary<long, string> Answers => answers;

    /// <param name="question">A hash of all that the answer depends on.</param>
    public T Answer<T>(QuickHash question, Func<T> search) => JsonSerializer.Deserialize<T>(
        answers.GetOrAdd((long)question.Value, key => earlier.GetValueOrDefault(key) ?? JsonSerializer.Serialize(search())))!;
}
