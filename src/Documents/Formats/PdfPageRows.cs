using System.Text;
using Notf.Documents.Layout;

namespace Notf.Documents.Formats;

/// <summary>Joins a page's letters into cells and rows, in the order they are drawn, which is nearly always the reading order.</summary>
internal sealed class PdfPageRows
{
    // Distances are in units of the font size.
    private const double WordGap = 0.15;
    private const double WideSpace = 0.9;
    private const double CellGap = 1.5;
    private const double SameLine = 0.55;
    private const double ParagraphGap = 1.6;

    private readonly List<LayoutRow> rows = [];
    private readonly StringBuilder text = new();
    private readonly int page;
    private double left;
    private double right;
    private int wideSpaces;

    private PdfPageRows(int page) => this.page = page;

    public static List<LayoutRow> Of(List<PdfLetter> letters, int page)
    {
        var builder = new PdfPageRows(page);
        PdfLetter? previous = null;
        var spaced = false;

        // Text that runs another way, such as a table on its side or a note in the margin, is a column of its own.
        var isMixed = letters.Exists(letter => letter.Turns != letters[0].Turns);
        if (isMixed)
            letters = [.. letters.GroupBy(letter => letter.Turns).OrderByDescending(way => way.Count()).SelectMany(way => way)];
        for (var index = 0; index < letters.Count; index++)
        {
            var letter = letters[index];
            if (previous is { } word && IsRaised(letter, word) && MarkLength(letters, index, word) is > 0 and var length)
            {
                index += length - 1;
                previous = word with { Right = letters[index].Right };
            }
            else if (string.IsNullOrWhiteSpace(letter.Text))
            {
                spaced = true;
            }
            else if (previous is null || !IsOverprint(letter, previous.Value))
            {
                builder.Add(letter, previous?.Turns != letter.Turns ? Gap.Column : builder.Between(previous.Value, letter, spaced));
                (previous, spaced) = (letter, false);
            }
        }

        builder.EndCell();
        return builder.rows;
    }

    private static bool IsRaised(PdfLetter letter, PdfLetter word) =>
        letter.Size < 0.85 * word.Size && (letter.Baseline - word.Baseline) / word.Size is > 0.15 and < 0.7 && letter.Turns == word.Turns
        && letter.Left > word.Left;

    private static int MarkLength(List<PdfLetter> letters, int start, PdfLetter word)
    {
        var end = start;
        while (end < letters.Count && end <= start + Superscripts.MaxLength && IsRaised(letters[end] with { Left = word.Right }, word))
            end++;
        var isNear = letters[start].Left - word.Right < word.Size / 2;
        return isNear && Superscripts.IsMark(string.Concat(letters[start..end].Select(letter => letter.Text))) ? end - start : 0;
    }

    /// <summary>Some programs make bold type by drawing each letter twice.</summary>
    private static bool IsOverprint(PdfLetter letter, PdfLetter previous) =>
        previous.Text == letter.Text
        && Math.Abs(previous.Left - letter.Left) + Math.Abs(previous.Baseline - letter.Baseline) < (letter.Right - letter.Left) / 4;

    private Gap Between(PdfLetter previous, PdfLetter letter, bool spaced)
    {
        var size = Math.Max(Math.Max(previous.Size, letter.Size), 1);
        var down = (previous.Baseline - letter.Baseline) / size;
        var across = (letter.Left - previous.Right) / size;
        var isJustified = wideSpaces >= 2;
        wideSpaces += across > WideSpace ? 1 : 0;
        return (down, across) switch
        {
            ( > ParagraphGap, _) => Gap.Paragraph,
            ( > SameLine, _) => Gap.Line,

            // Up and to the right by a few lines is the next cell of a table; further is the next column of the page.
            ( < -SameLine and > -8, > 0) => Gap.Beside,
            ( < -SameLine, _) or (_, < -CellGap) => Gap.Column,
            (_, > CellGap) when !isJustified || across > 2 * CellGap => Gap.Beside,
            _ => spaced || across > WordGap ? Gap.Space : Gap.None,
        };
    }

    private void Add(PdfLetter letter, Gap gap)
    {
        if (gap >= Gap.Beside)
        {
            EndCell();
            left = letter.Left;
        }

        if (gap > Gap.Beside)
            rows.Add(new LayoutRow([], gap));
        text.Append(gap == Gap.Space ? " " : "").Append(letter.Text);
        right = letter.Right;
    }

    private void EndCell()
    {
        if (text.Length > 0)
            rows[^1].Cells.Add(new LayoutCell([new Fragment(text.ToString(), Gap.Line, rows.Count, page)], left, right));
        text.Clear();
        wideSpaces = 0;
    }
}
