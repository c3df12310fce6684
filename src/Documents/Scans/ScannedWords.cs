using System.Globalization;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Scans;

/// <summary>A word in a picture, in pixels from the top left corner.</summary>
internal sealed record ScannedWord(string Text, int Left, int Top, int Right, int Bottom);

/// <summary>Words at one height of the page, from left to right.</summary>
internal sealed record ScannedRow(List<ScannedWord> Words, double Middle);

/// <summary>Reads Tesseract's table of words (its `tsv` output) into the rows of the page.</summary>
internal static class ScannedWords
{
    // Of 100. Signatures, stamps and specks come out as words that Tesseract itself does not believe.
    private const double LeastConfidence = 20;

    /// <returns>The rows from top to bottom, and the size of the type in pixels.</returns>
    public static (List<ScannedRow> Rows, double Size) Read(string table)
    {
        var lines = (from row in table.Split('\n')
                     let cells = row.TrimEnd('\r').Split('\t')
                     where cells is ["5", _, _, _, _, _, _, _, _, _, _, { Length: > 0 } text] && !string.IsNullOrWhiteSpace(text)
                     where double.Parse(cells[10], CultureInfo.InvariantCulture) >= LeastConfidence || Misreadings.IsPlausible(cells[11])
                     let box = Array.ConvertAll(cells[6..10], number => int.Parse(number, CultureInfo.InvariantCulture))
                     group new ScannedWord(Misreadings.Mend(cells[11]), box[0], box[1], box[0] + box[2], box[1] + box[3])
                         by (Block: cells[2], Paragraph: cells[3], Line: cells[4])
                     into line
                     select new ScannedRow([.. line], Median(line.Select(word => (word.Top + word.Bottom) / 2.0)))).ToList();
        if (lines.Count == 0)
            return ([], 1);

        // A word's box is about three quarters as high as its type. Tesseract reads columns one by one, so their lines are joined again.
        var size = Median(lines.SelectMany(line => line.Words, (_, word) => (double)word.Bottom - word.Top)) * 4 / 3;
        var rows = new List<ScannedRow>();
        foreach (var line in lines.OrderBy(line => line.Middle))
        {
            if (rows is [.., var last] && line.Middle - last.Middle < size / 2)
                last.Words.AddRange(line.Words);
            else
                rows.Add(line);
        }

        return (rows.ConvertAll(row => row with { Words = [.. row.Words.OrderBy(word => word.Left)] }), size);
    }

    private static double Median(IEnumerable<double> values) => values.Order().ToList() is var sorted ? sorted[sorted.Count / 2] : 0;
}
