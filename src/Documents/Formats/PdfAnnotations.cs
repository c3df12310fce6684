using System.Runtime.InteropServices;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;

namespace Notf.Documents.Formats;

/// <summary>What was done to a page after it was set: form fields filled in, text typed onto it, words struck out.</summary>
internal sealed class PdfAnnotations(PdfObjects objects, TransformationMatrix toPage, PdfGuard guard)
{
    private const int HiddenFlag = 2;
    private const int MaxParents = 8;
    private const double UsualSize = 10;

    public void Apply(DictionaryToken page, List<PdfLetter> letters)
    {
        if (objects.Get(page, "Annots") is not ArrayToken annotations)
            return;
        foreach (var entry in annotations.Data)
        {
            guard.CheckWords(letters.Count);
            if (objects.Direct(entry) is not DictionaryToken annotation
                || Find(annotation, "F") is NumericToken flags && (flags.Int & HiddenFlag) != 0)
            {
                continue;
            }

            switch ((Find(annotation, "Subtype") as NameToken)?.Data)
            {
                case "Widget" when Find(annotation, "FT") is NameToken { Data: "Tx" or "Ch" }:
                    Insert(Shown(Find(annotation, "V"), annotation), annotation, letters);
                    break;
                case "FreeText":
                    Insert(Text(Find(annotation, "Contents")), annotation, letters);
                    break;
                case "StrikeOut":
                    foreach (var box in Boxes(annotation, "QuadPoints", 4))
                        StrikeOut(box, letters);
                    break;
            }
        }
    }

    /// <summary>A list's value may be several choices, each a code that its options pair with the text to show.</summary>
    private string Shown(IToken? value, DictionaryToken field)
    {
        var options = ((Find(field, "Opt") as ArrayToken)?.Data ?? []).Select(objects.Direct).OfType<ArrayToken>()
            .Where(pair => pair.Length == 2).ToLookup(pair => Text(pair[0]), pair => Text(pair[1]));
        IToken?[] choices = value is ArrayToken several ? [.. several.Data] : [value];
        return string.Join('\n', choices.Select(Text).Select(code => options[code].FirstOrDefault(code)));
    }

    private string Text(IToken? token) => objects.Direct(token) switch
    {
        StringToken plain => plain.Data,
        HexToken hex => hex.Data,
        StreamToken stream => DocumentFormats.Decode([.. objects.Unpack(stream)]),
        _ => "",
    };

    private void StrikeOut(Box box, List<PdfLetter> letters)
    {
        guard.CheckWords(letters.Count);
        foreach (ref var letter in CollectionsMarshal.AsSpan(letters))
        {
            var height = letter.Baseline + letter.Size / 3;
            if (letter.Middle > box.Left && letter.Middle < box.Right && height > box.Bottom && height < box.Top)
                letter = letter with { IsStruck = true };
        }
    }

    /// <summary>After the label on its left, or else before the first line below it.</summary>
    private void Insert(string text, DictionaryToken annotation, List<PdfLetter> letters)
    {
        var lines = text.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        if (lines.Length == 0 || Boxes(annotation, "Rect", 2).ToList() is not [var box])
            return;
        bool IsLevel(PdfLetter letter) => letter.Turns == 0 && letter.Baseline >= box.Bottom - 2 && letter.Baseline < box.Top;
        letters.RemoveAll(
            letter => letter.Text == "_" && IsLevel(letter) && letter.Right > box.Left - UsualSize && letter.Left < box.Right + UsualSize);
        var label = letters.FindLastIndex(letter => IsLevel(letter) && letter.Left < box.Left);
        var at = label >= 0 ? label + 1
            : letters.FindIndex(letter => letter.Baseline < box.Top) is >= 0 and var below ? below : letters.Count;
        var (baseline, size) = label >= 0 ? (letters[label].Baseline, letters[label].Size)
            : at < letters.Count && IsLevel(letters[at]) ? (letters[at].Baseline, letters[at].Size)
            : (box.Top - UsualSize, UsualSize);
        letters.InsertRange(at, lines.SelectMany((line, index) => new[] { " ", line }.Select(
            part => new PdfLetter(part, box.Left, box.Right, baseline - index * size * 1.2, size, 0))));
    }

    private IEnumerable<Box> Boxes(DictionaryToken annotation, string key, int corners) =>
        from box in objects.Numbers(Find(annotation, key)).Chunk(2).Where(pair => pair.Length == 2)
            .Select(pair => toPage.Transform(new PdfPoint(pair[0], pair[1]))).Chunk(corners)
        select new Box(box.Min(point => point.X), box.Max(point => point.X), box.Min(point => point.Y), box.Max(point => point.Y));

    /// <summary>A field that is shown in several places keeps its type and value in their parent.</summary>
    private IToken? Find(DictionaryToken field, string key, int depth = 0) =>
        objects.Get(field, key)
        ?? (depth < MaxParents && objects.Get(field, "Parent") is DictionaryToken parent ? Find(parent, key, depth + 1) : null);

    private sealed record Box(double Left, double Right, double Bottom, double Top);
}
