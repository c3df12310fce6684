using System.Runtime.InteropServices;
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
        builder.Add(CollectionsMarshal.AsSpan(ByDirection(letters)));
        builder.EndCell();
        return builder.rows;
    }

    /// <summary>Text that runs another way, such as a table on its side or a note in the margin, is a column of its own.</summary>
    private static List<PdfLetter> ByDirection(List<PdfLetter> letters)
    {
        var counts = new int[4];
        foreach (ref var letter in CollectionsMarshal.AsSpan(letters))
            counts[letter.Turns]++;
        return counts.Contains(letters.Count)
            ? letters
            : [.. letters.GroupBy(letter => letter.Turns).OrderByDescending(way => counts[way.Key]).SelectMany(way => way)];
    }

    private static bool IsRaised(in PdfLetter letter, in PdfLetter word) =>
        letter.Size < 0.85 * word.Size && (letter.Baseline - word.Baseline) / word.Size is > 0.15 and < 0.7 && letter.Turns == word.Turns
        && letter.Left > word.Left;

    private static int MarkLength(ReadOnlySpan<PdfLetter> letters, in PdfLetter word)
    {
        var (length, mark) = (0, "");
        while (length < letters.Length && length <= Superscripts.MaxLength && IsRaised(letters[length] with { Left = word.Right }, word))
            mark += letters[length++].Text;
        return letters[0].Left - word.Right < word.Size / 2 && Superscripts.IsMark(mark) ? length : 0;
    }

    /// <summary>Some programs make bold type by drawing each letter twice.</summary>
    private static bool IsOverprint(in PdfLetter letter, in PdfLetter previous) =>
        Math.Abs(previous.Left - letter.Left) + Math.Abs(previous.Baseline - letter.Baseline) < (letter.Right - letter.Left) / 4
        && previous.Text == letter.Text;

    private void Add(ReadOnlySpan<PdfLetter> letters)
    {
        var previous = new PdfLetter("", 0, 0, 0, 0, Turns: -1);
        var gap = Gap.None;
        for (var index = 0; index < letters.Length; index++)
        {
            ref readonly var letter = ref letters[index];
            if (IsRaised(letter, previous) && MarkLength(letters[index..], previous) is > 0 and var length)
            {
                index += length - 1;
                previous = previous with { Right = letters[index].Right };
            }
            else if (string.IsNullOrWhiteSpace(letter.Text))
            {
                gap = gap > Gap.Space ? gap : Gap.Space;
            }
            else if (!IsOverprint(letter, previous))
            {
                // Struck letters are followed but not written, so that the room they take is no gap between cells.
                var here = previous.Turns != letter.Turns ? Gap.Column : Between(previous, letter);
                (previous, gap) = (letter, gap > here ? gap : here);
                if (!letter.IsStruck)
                {
                    Add(letter, gap);
                    gap = Gap.None;
                }
            }
        }
    }

    private Gap Between(in PdfLetter previous, in PdfLetter letter)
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
            _ => across > WordGap ? Gap.Space : Gap.None,
        };
    }

    private void Add(in PdfLetter letter, Gap gap)
    {
        if (gap >= Gap.Beside)
        {
            EndCell();
            left = letter.Left;
        }

        if (gap > Gap.Beside)
            rows.Add(new LayoutRow([], gap));
        else if (gap == Gap.Space)
            text.Append(' ');
        text.Append(letter.Text);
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
