using System.Text;
using Notf.Documents.Layout;

namespace Notf.Documents.Formats;

/// <summary>Lays out the text of an HTML page or a Word file as its tags arrive: lines, paragraphs and tables within tables.</summary>
internal sealed class TextFlow(Budget budget)
{
    // Each level copies the text of the one inside it; deeper tables are read as paragraphs.
    private const int MaxTableDepth = 8;

    // A cell takes as much memory as three words.
    private const int WordsInCell = 3;

    private readonly List<Fragment> page = [];
    private readonly Stack<Table> tables = new();
    private readonly StringBuilder text = new();
    private Gap gap = Gap.Column;
    private int textLine;
    private int ignoredTables;
    private int pieces;

    public bool IsInTable => tables.Count > 0;

    private List<Fragment> Target => tables.TryPeek(out var table) ? table.OpenCell : page;

    public void AddText(ReadOnlySpan<char> characters, int line)
    {
        foreach (var letter in characters)
        {
            if (letter == '\n')
            {
                Break(Gap.Space);
                line++;
            }
            else if (!char.IsWhiteSpace(letter))
            {
                textLine = text.Length == 0 ? line : textLine;
                text.Append(letter);
            }
            else if (text.Length >= 3 && letter == '\u00a0' && text[^1] == ' ' && text[^2] == ' ' && text[^3] == ' ')
            {
                // A run of hard spaces stands in for columns.
                Break(Gap.Beside);
            }
            else if (text.Length > 0 && (text[^1] != ' ' || letter == '\u00a0'))
            {
                text.Append(' ');
            }
        }
    }

    public void AddFixedWidth(string preformatted, int line)
    {
        Break(Gap.Paragraph);
        Target.AddRange(PlainTextReader.Read(preformatted.AsMemory(), line, budget));
    }

    public void AddApart(IEnumerable<Fragment> fragments)
    {
        Break(Gap.Paragraph);
        Target.AddRange(fragments.Select((fragment, index) => index == 0 ? fragment with { Before = Gap.Paragraph } : fragment));
        budget.CheckWords(Target.Count);
    }

    public void Break(Gap least)
    {
        if (text.Length > 0)
        {
            budget.CheckWords(pieces += IsInTable && Target.Count == 0 ? WordsInCell : 1);
            Target.Add(new Fragment(text.ToString(), gap, textLine));
            text.Clear();
            gap = least;
        }
        else if (gap == Gap.Line && least == Gap.Line)
        {
            gap = Gap.Paragraph;
        }
        else if (least > gap)
        {
            gap = least;
        }
    }

    public void StartTable()
    {
        Break(Gap.Paragraph);
        if (tables.Count == MaxTableDepth)
            ignoredTables++;
        else
            tables.Push(new Table());
    }

    public void StartRow()
    {
        Break(Gap.Paragraph);
        if (ignoredTables == 0 && tables.TryPeek(out var table))
            table.EndRow();
    }

    public void StartCell(int columns, int rows)
    {
        Break(Gap.Paragraph);
        if (ignoredTables == 0 && tables.TryPeek(out var table))
            table.StartCell(columns, rows);
    }

    public void WidenCell(int columns)
    {
        if (ignoredTables == 0 && tables.TryPeek(out var table))
            table.Width = columns;
    }

    public void EndTable()
    {
        Break(Gap.Paragraph);
        if (ignoredTables > 0)
        {
            ignoredTables--;
        }
        else if (tables.TryPop(out var table))
        {
            table.EndRow();
            Target.AddRange(ReadingOrder.Of(table.Rows));
        }
    }

    public List<Fragment> Finish()
    {
        ignoredTables = 0;
        do
            EndTable();
        while (IsInTable);
        return page;
    }

    private sealed class Table
    {
        private readonly Dictionary<long, int> takenUntilRow = [];
        private List<LayoutCell> cells = [];
        private int row;
        private long column;

        public int Width { get; set; }

        public List<LayoutRow> Rows { get; } = [];

        public List<Fragment> OpenCell { get; private set; } = [];

        public void StartCell(int columns, int rows)
        {
            EndCell();
            while (takenUntilRow.GetValueOrDefault(column) > row)
                column++;
            Width = columns;
            if (rows > 1 && column < 100)
                takenUntilRow[column] = row + rows;
        }

        public void EndRow()
        {
            EndCell();
            if (cells.Count > 0)
                Rows.Add(new LayoutRow(cells, Gap.Paragraph));
            (cells, column) = ([], 0);
            row++;
        }

        private void EndCell()
        {
            if (OpenCell.Count > 0)
            {
                // Half a column is left free, so that neighbours have a gutter between them.
                cells.Add(new LayoutCell(OpenCell, column, column + Math.Max(Width, 1) - 0.5));
                OpenCell = [];
            }

            column += Width;
            Width = 0;
        }
    }
}
