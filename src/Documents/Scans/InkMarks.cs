namespace Notf.Documents.Scans;

/// <summary>
/// The connected marks of ink on a scanned page. They show what is dust and how the page lies. Tesseract takes dust for punctuation,
/// which cuts names, and loses words on lines that lean by two degrees.
/// </summary>
internal sealed class InkMarks
{
    private const double InkShade = 0.6;
    private const int FewestLetters = 20;
    private const int SpecksOfDustyPage = 30;
    private const int MaxTenthsOfDegree = 100;

    private readonly GreyPicture page;
    private readonly byte paper;
    private readonly int inkBelow;
    private readonly List<int> inked = [];
    private readonly List<Mark> marks = [];
    private readonly List<Mark> letters;

    // The usual height of a letter, in dots.
    private readonly int size;

    public InkMarks(GreyPicture picture)
    {
        page = picture;
        var shades = new int[GreyPicture.White + 1];
        foreach (var dot in page.Dots)
            shades[dot]++;
        paper = (byte)Array.IndexOf(shades, shades.Max());
        inkBelow = (int)(InkShade * paper);
        var isSeen = new bool[page.Dots.Length];
        for (var at = 0; at < isSeen.Length; at++)
        {
            if (page.Dots[at] < inkBelow && !isSeen[at])
                marks.Add(Trace(at, isSeen));
        }

        // On a sheet of the usual size, type from about 5 to 30 points.
        var sheet = Math.Max(page.Width, page.Height);
        letters = marks.FindAll(mark => mark.Size > sheet / 300 && mark.Size < sheet / 40);
        size = letters.Count < FewestLetters ? 0 : letters.Select(letter => letter.Size).Order().ElementAt(letters.Count / 2);
    }

    /// <summary>Paints over the specks of a dusty page. A clean one is left alone, as the dots of small print are no larger.</summary>
    public void RemoveDust()
    {
        if (size == 0)
            return;
        var nearLetters = (from letter in letters
                           from across in (int[])[-1, 0, 1]
                           from down in (int[])[-1, 0, 1]
                           select Square(letter, across, down)).ToHashSet();
        bool IsTiny(Mark mark) => mark.Area <= Math.Ceiling(size * size / 64.0);
        bool IsStray(Mark mark) => mark.Area <= size * size / 16 && !nearLetters.Contains(Square(mark, 0, 0));
        if (marks.Count(mark => IsTiny(mark) && IsStray(mark)) < SpecksOfDustyPage)
            return;
        foreach (var speck in marks.Where(mark => IsTiny(mark) || IsStray(mark)))
        {
            for (var index = speck.First; index < speck.First + speck.Area; index++)
                page.Dots[inked[index]] = paper;
        }
    }

    /// <summary>The degrees to turn the page by, anticlockwise, for its lines to be level. It may then be upside down.</summary>
    public double Lean()
    {
        if (size == 0)
            return 0;

        // A letter is nearer to the next in its word than to the next line.
        var isSideways = letters.Count(letter => HasInk(letter.Middle.X, letter.Bottom + 1, 0, 1))
            > letters.Count(letter => HasInk(letter.Right + 1, letter.Middle.Y, 1, 0));
        var quarter = isSideways ? 90 : 0;
        var tenths = Enumerable.Range(-MaxTenthsOfDegree, 2 * MaxTenthsOfDegree + 1).OrderBy(Math.Abs)
            .MaxBy(tenths => Alignment(quarter + tenths / 10.0));
        return quarter + (Math.Abs(tenths) > 1 ? tenths / 10.0 : 0);
    }

    /// <summary>How many pairs of letters stand at one height when the page is turned so.</summary>
    private long Alignment(double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        var (reach, step) = (page.Width + page.Height, size / 4 + 1);
        var heights = new int[2 * reach / step + 1];
        var pairs = 0L;
        foreach (var letter in letters)
            pairs += heights[(int)(letter.Middle.Y * cos - letter.Middle.X * sin + reach) / step]++;
        return pairs;
    }

    private bool HasInk(int x, int y, int across, int down)
    {
        for (var step = 0; step < size / 2 && x < page.Width && y < page.Height; step++, x += across, y += down)
        {
            if (page.Dots[y * page.Width + x] < inkBelow)
                return true;
        }

        return false;
    }

    private long Square(Mark mark, int across, int down) => ((long)(mark.Middle.X / size + across) << 32) + mark.Middle.Y / size + down;

    private Mark Trace(int start, bool[] isSeen)
    {
        var (first, left, right, bottom) = (inked.Count, int.MaxValue, 0, 0);
        inked.Add(start);
        isSeen[start] = true;
        for (var index = first; index < inked.Count; index++)
        {
            var (y, x) = Math.DivRem(inked[index], page.Width);
            (left, right, bottom) = (Math.Min(left, x), Math.Max(right, x), Math.Max(bottom, y));
            for (var row = Math.Max(y - 1, 0); row <= Math.Min(y + 1, page.Height - 1); row++)
            {
                for (var at = row * page.Width + Math.Max(x - 1, 0); at <= row * page.Width + Math.Min(x + 1, page.Width - 1); at++)
                {
                    if (page.Dots[at] < inkBelow && !isSeen[at])
                    {
                        isSeen[at] = true;
                        inked.Add(at);
                    }
                }
            }
        }

        return new Mark(first, inked.Count - first, left, right, start / page.Width, bottom);
    }

    /// <param name="First">Where its dots begin in the list of all inked dots.</param>
    private sealed record Mark(int First, int Area, int Left, int Right, int Top, int Bottom)
    {
        public int Size => Math.Max(Right - Left, Bottom - Top) + 1;

        public (int X, int Y) Middle => ((Left + Right) / 2, (Top + Bottom) / 2);
    }
}
