using Notf.Names;

namespace Notf.Documents.Layout;

/// <summary>Puts rows of cells in the order a person reads them: columns one after another, a label before its value.</summary>
internal static class ReadingOrder
{
    private const int RowsAtOnce = 2000;
    private const int MaxColumns = 4;
    private const int MaxCoverRows = 12;

    // Under a column of text or of a table, and over the rounding of a PDF's places.
    private const double LeastIndent = 0.5;

    public static IEnumerable<Fragment> Of(IEnumerable<LayoutRow> rows) => rows.Chunk(RowsAtOnce).SelectMany(chunk =>
    {
        var fragments = new List<Fragment>();
        for (var row = 1; row < chunk.Length; row++)
            chunk[row] = UnderItsName(chunk[row], chunk[row - 1]);
        Read(chunk, fragments, MaxColumns);
        return fragments;
    });

    /// <summary>Text that has lost its indents leaves the legal form of the name on the right at the left margin.</summary>
    private static LayoutRow UnderItsName(LayoutRow row, LayoutRow above) =>
        row is { Before: Gap.Line, Cells: [var form] } && above.Cells is [var left, var right] && form.Right < right.Left
        && right.Opening.EndsWith(',') && !left.Opening.EndsWith(',') && LegalForms.IsOnlyForm(form.Opening)
            ? row with { Cells = [form with { Left = right.Left, Right = right.Right }] }
            : row;

    private static void Read(LayoutRow[] rows, List<Fragment> output, int columnsLeft)
    {
        for (var first = 0; first < rows.Length;)
        {
            var (count, gutter) = columnsLeft > 1 ? LongestGutter(rows, first) : (1, 0);
            if (count == 1 && columnsLeft > 1 && SignaturesUnder(rows, first) is var (below, between))
            {
                count = below + 1;
                ReadColumns(rows[first..(first + count)], between, output, columnsLeft);
            }
            else if (count == 1)
            {
                Add(rows[first], rows[first].Before, output);
            }
            else if (IsColumns(rows.AsSpan(first, count), gutter))
            {
                ReadColumns(rows[first..(first + count)], gutter, output, columnsLeft);
            }
            else
            {
                ReadEntries(rows.AsSpan(first, count), gutter, output);
            }

            first += count;
        }
    }

    /// <summary>Of two parties that sign side by side, the one with the longer name starts a line higher.</summary>
    private static (int Rows, double Middle)? SignaturesUnder(LayoutRow[] rows, int first) =>
        rows[first].Cells is [var lone] && first + 1 < rows.Length && rows[first + 1] is { Before: Gap.Line, Cells: [var left, _, ..] }
        && lone.Left > left.Right && LongestGutter(rows, first + 1) is { Rows: > 1 } run && lone.Left > run.Middle
        && IsSignedOnRight(rows.AsSpan(first + 1, run.Rows), run.Middle)
            ? run
            : null;

    /// <summary>Left of a signature stands another, or an address. A label there belongs with its row.</summary>
    private static bool IsSignedOnRight(ReadOnlySpan<LayoutRow> rows, double gutter)
    {
        var (onLeft, onRight, hasLabel) = (false, false, false);
        foreach (var row in rows)
        {
            onLeft |= row.Cells[0].Left < gutter && row.Cells[0].IsSignature();
            onRight |= row.Cells.Exists(cell => cell.Left > gutter && cell.IsSignature());
            hasLabel |= onRight && row.Cells[0].Left < gutter && row.Cells[0].IsCaption();
        }

        return onRight && (onLeft || !hasLabel && !rows[0].Cells[0].IsCaption());
    }

    /// <summary>The blank strip between two cells of the first row that runs down through the most rows.</summary>
    private static (int Rows, double Middle) LongestGutter(LayoutRow[] rows, int first)
    {
        var best = (Rows: 1, Middle: 0.0);
        var cells = rows[first].Cells;
        for (var i = 1; i < Math.Min(cells.Count, MaxColumns); i++)
        {
            var gutter = (Left: cells[i - 1].Right, Right: cells[i].Left);
            var end = first + 1;
            for (; end < rows.Length && !StartsAnew(rows[end], rows[first]) && Narrow(gutter, rows[end]) is { } narrower; end++)
                gutter = narrower;
            end = WithoutWhatFollows(rows, first, end, gutter.Left);
            if (end - first > best.Rows)
                best = (end - first, (gutter.Left + gutter.Right) / 2);
        }

        return best;
    }

    /// <summary>A list of labels under a cover's columns may happen to share their gutter.</summary>
    private static bool StartsAnew(LayoutRow row, LayoutRow first) =>
        row.Before == Gap.Column
        || row is { Before: Gap.Paragraph, Cells: [var label, _, ..] } && label.IsLabel() && label.IsCaption() && !first.Cells[0].IsProse();

    /// <summary>Short lines at the margin, a paragraph below the last row that reaches the right side, begin something else.</summary>
    private static int WithoutWhatFollows(LayoutRow[] rows, int first, int end, double gutterLeft)
    {
        for (var row = end - 1; row > first && rows[row].Cells[^1].Left <= gutterLeft; row--)
            end = rows[row].Before >= Gap.Paragraph ? row : end;
        return end;
    }

    private static (double Left, double Right)? Narrow((double Left, double Right) gutter, LayoutRow row)
    {
        foreach (var cell in row.Cells)
        {
            if (cell.Left <= gutter.Left)
                gutter.Left = Math.Max(gutter.Left, cell.Right);
            else if (cell.Right >= gutter.Right)
                gutter.Right = Math.Min(gutter.Right, cell.Left);
            else
                return null;
        }

        return gutter.Left < gutter.Right ? gutter : null;
    }

    private static bool IsColumns(ReadOnlySpan<LayoutRow> rows, double gutter)
    {
        if (IsSignedOnRight(rows, gutter))
            return true;
        int leftCells = 0, prose = 0, captions = 0, captionsUnderFirms = 0, figures = 0;
        LayoutCell? above = null;
        foreach (var row in rows)
        {
            var left = row.Cells[0];
            if (left.Left > gutter)
                continue;
            leftCells++;
            prose += left.IsProse() && !left.IsLabel() ? 1 : 0;
            figures += row.Cells.Count > 1 && row.Cells[^1].IsFigure() ? 1 : 0;
            if (!left.IsLabel() && left.IsCaption())
            {
                if (rows.Length <= MaxCoverRows && row.Cells.Count > 1 && row.Cells.TrueForAll(CellContent.IsCaption))
                    return true;
                captions++;
                captionsUnderFirms += above?.IsFirm() == true ? 1 : 0;
            }

            above = left;
        }

        var isSidebar = leftCells == 1 && rows[0].Cells.Count > 2 && captions == 0 && !rows[0].Cells[0].IsLabel();
        return figures * 2 < leftCells && (isSidebar || prose * 2 > leftCells || captionsUnderFirms * 2 > captions);
    }

    private static void ReadColumns(LayoutRow[] rows, double gutter, List<Fragment> output, int columnsLeft)
    {
        Read(Side(rows, cell => cell.Left < gutter), output, columnsLeft - 1);
        Read(Side(rows, cell => cell.Left > gutter), output, columnsLeft - 1);
    }

    private static LayoutRow[] Side(LayoutRow[] rows, Predicate<LayoutCell> isOnSide)
    {
        var side = new List<LayoutRow>();
        var gap = Gap.Column;
        foreach (var row in rows)
        {
            var cells = row.Cells.FindAll(isOnSide);
            if (cells.Count > 0)
                side.Add(new LayoutRow(cells, gap > row.Before ? gap : row.Before));
            gap = cells.Count > 0 ? Gap.None : gap > Gap.Paragraph ? gap : Gap.Paragraph;
        }

        return [.. side];
    }

    /// <summary>Reads a table whose entries may take several rows on either side of the gutter.</summary>
    private static void ReadEntries(ReadOnlySpan<LayoutRow> rows, double gutter, List<Fragment> output)
    {
        var values = new List<Fragment>();
        LayoutCell? label = null;
        foreach (var row in rows)
        {
            var left = row.Cells.FindAll(cell => cell.Left < gutter);
            if (left.Count > 0)
            {
                var continues = row.Before <= Gap.Line && label is not null && (label.IsUnfinished() || IsOverhang(row, label, values));
                if (!continues)
                {
                    output.AddRange(values);
                    values.Clear();
                }

                Add(new LayoutRow(left, row.Before), continues || row.Before > Gap.Paragraph ? row.Before : Gap.Paragraph, output);
                label = left[^1];
            }

            Add(new LayoutRow(row.Cells[left.Count..], row.Before), values.Count == 0 && left.Count > 0 ? Gap.Beside : row.Before, values);
        }

        output.AddRange(values);
    }

    /// <summary>A lone cell that has no value yet, or an indented one under it, is one label over two rows.</summary>
    private static bool IsOverhang(LayoutRow row, LayoutCell label, List<Fragment> values) =>
        !label.IsLabel() && !label.IsCaption()
        && (values.Count == 0 || row.Cells[0].Left > label.Left + LeastIndent && row.Cells.Count == 1);

    private static void Add(LayoutRow row, Gap before, List<Fragment> output)
    {
        foreach (var cell in row.Cells)
        {
            output.Add(cell.Fragments[0] with { Before = before });
            output.AddRange(cell.Fragments.Skip(1));
            before = Gap.Beside;
        }
    }
}
