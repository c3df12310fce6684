using System.Runtime.InteropServices;
using UglyToad.PdfPig.Core;

namespace Notf.Documents.Formats;

/// <summary>The thin, level lines that a page draws. A comparison of two versions strikes out the old words with them.</summary>
internal sealed class PdfRules
{
    private const int MaxRules = 100_000;

    // In points.
    private const double MaxThickness = 2;

    // In units of the font size: how far above the baseline a strike runs, and how far it may reach past its letters.
    private const double Lowest = 0.17;
    private const double Highest = 0.45;
    private const double Overhang = 0.6;

    private readonly List<Rule> rules = [];
    private int painted;
    private bool isOpen;
    private double left;
    private double right;
    private double bottom;
    private double top;

    public int Curves { get; private set; }

    public void Follow(PdfInstructions next, in TransformationMatrix toPage)
    {
        switch (next.Operator)
        {
            case "m" when next.Count >= 2:
                Start(toPage.Transform(next[0], next[1]));
                break;
            case "l" when next.Count >= 2:
                Reach(toPage.Transform(next[0], next[1]));
                break;
            case "re" when next.Count >= 4:
                Start(toPage.Transform(next[0], next[1]));
                Reach(toPage.Transform(next[0] + next[2], next[1] + next[3]));
                break;
            case "c" or "v" or "y":
                (isOpen, Curves) = (false, Curves + 1);
                break;
            case "S" or "s" or "f" or "F" or "f*" or "B" or "B*" or "b" or "b*":
                Close();
                painted = rules.Count;
                break;
            case "n":
                isOpen = false;
                CollectionsMarshal.SetCount(rules, painted);
                break;
        }
    }

    public void StrikeOut(List<PdfLetter> page, PdfGuard guard)
    {
        var heights = rules.ConvertAll(rule => rule.Height);
        CollectionsMarshal.AsSpan(heights).Sort(CollectionsMarshal.AsSpan(rules));
        for (var letters = CollectionsMarshal.AsSpan(page); rules.Count > 0 && !letters.IsEmpty;)
        {
            var (first, length) = (letters[0], 1);
            while (length < letters.Length && Math.Abs(letters[length].Baseline - first.Baseline) < first.Size / 10)
                length++;
            var index = heights.BinarySearch(first.Baseline + Lowest * first.Size);
            for (index = index < 0 ? ~index : index; index < rules.Count && heights[index] < first.Baseline + Highest * first.Size; index++)
            {
                guard.CheckWords(page.Count);
                StrikeOut(letters[..length], rules[index]);
            }

            letters = letters[length..];
        }
    }

    /// <summary>A strike begins and ends with its words, as a line of a table or a chart that happens to cross them does not.</summary>
    private static void StrikeOut(Span<PdfLetter> line, Rule rule)
    {
        var (from, to, covered, isWord) = (double.MaxValue, double.MinValue, 0.0, false);
        foreach (var letter in line)
        {
            if (!rule.Crosses(letter))
                continue;
            (from, to, covered) = (Math.Min(from, letter.Left), Math.Max(to, letter.Right), covered + letter.Right - letter.Left);

            // Word underlines a bullet at the height of a strike.
            isWord |= letter.Text is not ("•" or "\uf0b7");
        }

        if (!isWord || Math.Max(from - rule.Left, rule.Right - to) > Overhang * line[0].Size || 2 * covered < rule.Right - rule.Left)
            return;
        foreach (ref var letter in line)
            letter = letter with { IsStruck = letter.IsStruck || rule.Crosses(letter) };
    }

    private void Start((double X, double Y) point)
    {
        Close();
        (isOpen, left, right, bottom, top) = (true, point.X, point.X, point.Y, point.Y);
    }

    private void Reach((double X, double Y) point) =>
        (left, right, bottom, top) = (Math.Min(left, point.X), Math.Max(right, point.X), Math.Min(bottom, point.Y), Math.Max(top, point.Y));

    private void Close()
    {
        if (isOpen && top - bottom < MaxThickness && right - left > MaxThickness && rules.Count < MaxRules)
            rules.Add(new Rule(left, right, (bottom + top) / 2));
        isOpen = false;
    }

    private sealed record Rule(double Left, double Right, double Height)
    {
        public bool Crosses(in PdfLetter letter) => letter.Turns == 0 && letter.Middle > Left && letter.Middle < Right;
    }
}
