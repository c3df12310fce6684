using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>A word where it stands in the document.</summary>
internal readonly record struct Token(Word Word, Gap Before, int Line, int Page)
{
    public string Key => Word.Key;

    public bool StartsLine => Before >= Gap.Beside;

    /// <summary>Whether the word has any of the traits.</summary>
    public bool Is(Traits traits) => (Word.Traits & traits) != 0;
}
