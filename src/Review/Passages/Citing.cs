using System.Text.RegularExpressions;
using Notf.Names;

namespace Notf.Review;

/// <summary>Cuts a passage out of a text for a reviewer to read.</summary>
internal static partial class Citing
{
    private const int Surroundings = 1200;

    /// <summary>What was found with the words on each side, under the page of the find itself.</summary>
    public static Passage CiteAround(
        this SearchableText text, string source, Range found, int reach, IEnumerable<(string Words, string Kind)> toMark) =>
        text.Cite(source, text.Around(found, reach), toMark) with { Page = text.PageAt(found) };

    /// <summary>Where two marks would overlap, as when a firm is called "Trustee Services", the one listed first is kept.</summary>
    public static Passage Cite(this SearchableText text, string source, Range range, IEnumerable<(string Words, string Kind)> toMark)
    {
        var (shown, around, marks) = (new SearchableText(Tidy(text.Text[range])), text.Around(range, Surroundings), new List<Mark>());
        foreach (var (words, kind) in toMark)
        {
            var found = shown.FindBeginnings(words, shown.Whole)
                .Select(place => new Mark(place.Start.Value, place.End.Value - place.Start.Value, kind));
            marks.AddRange([.. found.Where(mark => !marks.Exists(other => Overlap(mark, other)))]);
        }

        return new Passage(
            source, null, null, Tidy(text.Text[around.Start..range.Start]).TrimStart(), shown.Text,
            Tidy(text.Text[range.End..around.End]).TrimEnd(), [.. marks.OrderBy(mark => mark.Start)]);
    }

    private static bool Overlap(Mark one, Mark other) => other.Start < one.Start + one.Length && one.Start < other.Start + other.Length;

    private static string Tidy(string text) => Space().Replace(text, space => space.ValueSpan.ContainsAny('\n', '\f') ? "\n" : " ");

    [GeneratedRegex(@"\s+")]
    private static partial Regex Space();
}
