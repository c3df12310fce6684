using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Outline.Destinations;
using UglyToad.PdfPig.Parser;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;

namespace Notf.Documents.Formats;

/// <summary>A letter, in points, on the page as it lies after so many quarter turns that the letter is upright.</summary>
internal readonly record struct PdfLetter(string Text, double Left, double Right, double Baseline, double Size, int Turns)
{
    public bool IsStruck { get; init; }

    public double Middle => (Left + Right) / 2;
}

/// <param name="Letters">Valid until the next page is drawn.</param>
/// <param name="Curves">How many curves are drawn. Words that were turned into shapes have thousands.</param>
internal sealed record PdfPage(List<PdfLetter> Letters, List<PdfPicture> Pictures, int Curves, PdfRectangle Sheet)
{
    // A scan that was pasted into a page keeps that page's margins.
    private const double MuchOfSheet = 0.4;

    /// <summary>By pictures.</summary>
    public bool IsCovered => Pictures.Sum(picture => picture.Area) > MuchOfSheet * Sheet.Area;

    public double LongerSide => Math.Max(Sheet.Width, Sheet.Height);
}

/// <summary>
/// Takes the place of PdfPig's own pages, which make objects of every instruction, path and letter and so take several times as long.
/// PdfPig calls the constructor, and asks for these parameters.
/// </summary>
internal sealed class PdfPages : IPageFactory<PdfPage>
{
    private readonly PdfObjects objects;
    private readonly PdfGuard guard;
    private readonly List<PdfLetter> letters = [];

    public PdfPages(
        IPdfTokenScanner scanner, IResourceStore store, ILookupFilterProvider filters, IPageContentParser _, ParsingOptions options)
    {
        objects = new PdfObjects(scanner, store, filters);
        guard = (PdfGuard)options.FilterProvider!;
    }

    public PdfPage Create(int number, DictionaryToken dictionary, PageTreeMembers pageTreeMembers, NamedDestinations namedDestinations)
    {
        // PdfPig puts an empty page in the place of those that it cannot find.
        if (dictionary.Data.Count == 0)
            throw new InvalidDataException("its pages are missing");
        letters.Clear();
        var toPage = TransformationMatrix.GetRotationMatrix(-pageTreeMembers.Rotation);
        var pen = new PdfPen(objects, guard, letters, toPage, pageTreeMembers.ParentResources);
        pen.Draw(Instructions(dictionary.Data.GetValueOrDefault("Contents")));
        pen.Rules.StrikeOut(letters, guard);
        new PdfAnnotations(objects, toPage, guard).Apply(dictionary, letters);
        return new PdfPage(letters, pen.Pictures, pen.Rules.Curves, (pageTreeMembers.MediaBox ?? MediaBox.Letter).Bounds);
    }

    /// <summary>A page's streams are one text, which may be cut between any two words.</summary>
    private ArraySegment<byte> Instructions(IToken? contents)
    {
        var direct = objects.Direct(contents);
        if (direct is not ArrayToken parts)
            return contents is null || direct is NullToken ? ArraySegment<byte>.Empty : Unpack(direct);
        var whole = new MemoryStream();
        foreach (var part in parts.Data.OfType<IndirectReferenceToken>())
        {
            whole.Write(Unpack(objects.Direct(part)));
            whole.WriteByte((byte)'\n');
            guard.CheckInstructions(whole.Length);
        }

        return new ArraySegment<byte>(whole.GetBuffer(), 0, (int)whole.Length);
    }

    private ArraySegment<byte> Unpack(IToken? stream) =>
        objects.Unpack(stream as StreamToken ?? throw new InvalidDataException("a page's contents are missing"));
}
