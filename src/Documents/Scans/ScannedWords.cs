using System.Globalization;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Scans;

/// <summary>A word in a picture, in pixels from the top left corner.</summary>
internal sealed record ScannedWord(string Text, int Left, int Top, int Right, int Bottom);

/// <summary>Words at one height of the page, from left to right.</summary>
internal sealed record ScannedRow(List<ScannedWord> Words, double Middle);

/// <summary>What Tesseract read on a page.</summary>
/// <param name="Rows">From top to bottom.</param>
/// <param name="Size">Of the type, in pixels.</param>
/// <param name="SureLetters">The letters and digits of the words that it is sure of.</param>
/// <param name="Letters">Those of all words.</param>
internal sealed record ScannedWords(List<ScannedRow> Rows, double Size, int SureLetters, int Letters)
{
    // Of 100. Signatures, stamps and specks come out as words that Tesseract itself does not believe.
    private const double LeastConfidence = 20;
    private const double SureConfidence = 75;
    private const int LettersOfBlankPage = 20;

    /// <summary>Not if it is upside down, blurred or written by hand.</summary>
    public bool IsLegible => Letters <= LettersOfBlankPage || 2 * SureLetters > Letters;

    /// <summary>Reads Tesseract's table of words (its `tsv` output).</summary>
    public static ScannedWords Read(string table)
    {
        var words = (from row in table.Split('\n')
                     let cells = row.TrimEnd('\r').Split('\t')
                     where cells is ["5", _, _, _, _, _, _, _, _, _, _, { Length: > 0 } text] && !string.IsNullOrWhiteSpace(text)
                     select new
                     {
                         Line = string.Join(' ', cells[2..5]),
                         Box = Array.ConvertAll(cells[6..10], number => int.Parse(number, CultureInfo.InvariantCulture)),
                         Confidence = double.Parse(cells[10], CultureInfo.InvariantCulture),
                         Text = cells[11],
                     }).ToList();
        int LettersFrom(double confidence) =>
            words.Where(word => word.Confidence >= confidence).Sum(word => word.Text.Count(char.IsLetterOrDigit));

        // To drop a doubtful word from the middle of a sentence would cut the line into cells.
        bool IsSure(int index, string line) =>
            words.ElementAtOrDefault(index) is { Confidence: >= SureConfidence } word && word.Line == line;
        var believed = words.Where((word, index) => word.Confidence >= LeastConfidence || Misreadings.IsPlausible(word.Text)
            || word.Text.Count(char.IsLetter) > 2 && IsSure(index - 1, word.Line) && IsSure(index + 1, word.Line));
        var lines = (from word in believed
                     let box = word.Box
                     group new ScannedWord(Misreadings.Mend(word.Text), box[0], box[1], box[0] + box[2], box[1] + box[3]) by word.Line
                     into line
                     select new ScannedRow([.. line], Median(line.Select(word => (word.Top + word.Bottom) / 2.0)))).ToList();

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

        return new ScannedWords(
            rows.ConvertAll(row => row with { Words = [.. row.Words.OrderBy(word => word.Left)] }), size, LettersFrom(SureConfidence),
            LettersFrom(0));
    }

    private static double Median(IEnumerable<double> values) =>
        values.Order().ToList() is [_, ..] sorted ? sorted[sorted.Count / 2] : 0;
}
