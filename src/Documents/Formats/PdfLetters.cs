using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Filters;
using UglyToad.PdfPig.Geometry;
using UglyToad.PdfPig.Graphics;
using UglyToad.PdfPig.Graphics.Operations;
using UglyToad.PdfPig.Outline.Destinations;
using UglyToad.PdfPig.Parser;
using UglyToad.PdfPig.PdfFonts;
using UglyToad.PdfPig.Tokenization.Scanner;
using UglyToad.PdfPig.Tokens;
using UglyToad.PdfPig.XObjects;

namespace Notf.Documents.Formats;

/// <summary>A letter, in points, on the page as it lies after so many quarter turns that the letter is upright.</summary>
internal readonly record struct PdfLetter(string Text, double Left, double Right, double Baseline, double Size, int Turns);

/// <param name="Pictured">The share of the page that pictures cover, if it has any.</param>
/// <param name="Scan">If one upright picture is the whole page, gives it as a file that Tesseract reads, or null.</param>
internal sealed record PdfPage(List<PdfLetter> Letters, double? Pictured, Func<byte[]?>? Scan);

/// <summary>
/// Has PdfPig draw a page's letters and nothing else. Its own page keeps every path and picture too,
/// and follows drawings that draw each other until the stack overflows.
/// </summary>
internal sealed class PdfLetters(
    IPdfTokenScanner scanner, IResourceStore resources, ILookupFilterProvider filters, IPageContentParser parser, ParsingOptions options)
    : BasePageFactory<PdfPage>(scanner, resources, filters, parser, options)
{
    protected override PdfPage ProcessPage(
        int pageNumber, DictionaryToken dictionary, NamedDestinations namedDestinations, MediaBox mediaBox, CropBox cropBox,
        UserSpaceUnit userSpaceUnit, PageRotationDegrees rotation, TransformationMatrix initialMatrix,
        IReadOnlyList<IGraphicsStateOperation> operations)
    {
        var page = new Pen(this, pageNumber, cropBox, userSpaceUnit, rotation, initialMatrix).Process(pageNumber, operations);
        new PdfAnnotations(PdfScanner, initialMatrix, (PdfGuard)ParsingOptions.FilterProvider!).Apply(dictionary, page.Letters);
        return page;
    }

    private sealed class Pen(
        PdfLetters page, int number, CropBox cropBox, UserSpaceUnit unit, PageRotationDegrees rotation, TransformationMatrix matrix)
        : BaseStreamProcessor<PdfPage>(
            number, page.ResourceStore, page.PdfScanner, page.PageContentParser, page.FilterProvider, cropBox, unit, rotation, matrix,
            page.ParsingOptions)
    {
        private const int MaxDepth = 32;
        private const int MaxPixels = 40_000_000;

        // Scans that went through OCR lean a little; watermarks lean a lot.
        private const double MaxSlope = 0.1;

        private readonly PdfGuard guard = (PdfGuard)page.ParsingOptions.FilterProvider!;
        private readonly List<PdfLetter> letters = [];
        private int depth;
        private readonly double area = Math.Max(cropBox.Bounds.Area, 1);
        private readonly List<XObjectContentRecord> pictures = [];
        private double? pictured;

        public override PdfPage Process(int pageNumberCurrent, IReadOnlyList<IGraphicsStateOperation> operations)
        {
            CloneAllStates();
            ProcessOperations(operations);
            return new PdfPage(letters, pictured, pictures is [{ AppliedTransformation: { A: > 0, D: > 0, B: 0, C: 0 } } only] ? () =>
                FileOf(only) : null);
        }

        public override void RenderGlyph(
            IFont font, CurrentGraphicsState currentState, double fontSize, double pointSize, int code, string unicode, long currentOffset,
            in TransformationMatrix renderingMatrix, in TransformationMatrix textMatrix, in TransformationMatrix transformationMatrix,
            CharacterBoundingBox characterBoundingBox)
        {
            guard.CheckWords(letters.Count);
            var toPage = renderingMatrix.Multiply(textMatrix).Multiply(transformationMatrix);
            var (along, across, x, y) = (toPage.A, toPage.B, toPage.E, toPage.F);
            for (var turns = 0; turns < 4; turns++, (along, across, x, y) = (across, -along, y, -x))
            {
                if (Math.Abs(across) < MaxSlope * along)
                {
                    letters.Add(new PdfLetter(unicode, x, x + along * characterBoundingBox.Width, y, pointSize, turns));
                    break;
                }
            }
        }

        protected override void ProcessFormXObject(StreamToken formStream, NameToken xObjectName)
        {
            guard.CheckWords(letters.Count);
            if (++depth > MaxDepth)
                throw new InvalidDataException("its drawings nest without end");
            base.ProcessFormXObject(formStream, xObjectName);
            depth--;
        }

        public override PdfPoint? CloseSubpath() => null;

        public override void BeginSubpath() { }

        public override void StrokePath(bool close) { }

        public override void FillPath(FillingRule fillingRule, bool close) { }

        public override void FillStrokePath(FillingRule fillingRule, bool close) { }

        public override void MoveTo(double x, double y) { }

        public override void BezierCurveTo(double x2, double y2, double x3, double y3) { }

        public override void BezierCurveTo(double x1, double y1, double x2, double y2, double x3, double y3) { }

        public override void LineTo(double x, double y) { }

        public override void Rectangle(double x, double y, double width, double height) { }

        public override void EndPath() { }

        public override void ClosePath() { }

        public override void ModifyClippingIntersect(FillingRule clippingRule) { }

        public override void BeginMarkedContent(NameToken name, NameToken? propertyDictionaryName, DictionaryToken? properties) { }

        public override void EndMarkedContent() { }

        public override void PaintShading(NameToken shadingName) { }

        protected override void ClipToRectangle(PdfRectangle rectangle, FillingRule clippingRule) { }

        protected override void RenderXObjectImage(XObjectContentRecord xObjectContentRecord)
        {
            pictures.Add(xObjectContentRecord);
            AddPicture(xObjectContentRecord.AppliedTransformation);
        }

        protected override void RenderInlineImage(InlineImage inlineImage) => AddPicture(CurrentTransformationMatrix);

        private void AddPicture(TransformationMatrix place) =>
            pictured = (pictured ?? 0) + Math.Abs(place.A * place.D - place.B * place.C) / area;

        private byte[]? FileOf(XObjectContentRecord picture)
        {
            try
            {
                var image = XObjectFactory.ReadImage(picture, page.PdfScanner, page.FilterProvider, page.ResourceStore);
                return (long)image.WidthInSamples * image.HeightInSamples > MaxPixels ? null
                    : image.RawBytes is [0xff, 0xd8, 0xff, ..] or [0, 0, 0, 0x0c, (byte)'j', (byte)'P', ..] ? image.RawBytes.ToArray()
                    : !image.IsImageMask && image.TryGetPng(out var png) ? png
                    : null;
            }
            catch (Exception error) when (error is not OperationCanceledException)
            {
                // PdfPig throws exceptions of any type on a picture that it cannot unpack. Another program may still draw the page.
                return null;
            }
        }
    }
}
