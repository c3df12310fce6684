using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Tokens;

namespace Notf.Documents.Formats;

/// <summary>Follows a page's instructions as far as they place letters, pictures and rules (ISO 32000-1, 8.4 and 9.3 to 9.4).</summary>
/// <param name="inherited">The resources of the page's ancestors, and last its own.</param>
internal sealed class PdfPen(
    PdfObjects objects, PdfGuard guard, List<PdfLetter> letters, TransformationMatrix toPage, IEnumerable<DictionaryToken> inherited)
{
    private const int MaxDepth = 32;
    private const int MaxSavedStates = 100_000;

    // Scans that went through OCR lean a little; watermarks lean a lot.
    private const double MaxSlope = 0.1;

    private readonly List<IToken?> resources = [.. inherited];
    private readonly List<StreamToken> openForms = [];
    private State state = new() { ToPage = toPage, Font = objects.MissingFont, Stretch = 1 };
    private TransformationMatrix text = TransformationMatrix.Identity;
    private TransformationMatrix lineStart = TransformationMatrix.Identity;

    public List<PdfPicture> Pictures { get; } = [];

    public PdfRules Rules { get; } = new();

    public void Draw(ArraySegment<byte> content)
    {
        var (next, saved) = (new PdfInstructions(content), new Stack<State>());
        while (next.MoveNext())
        {
            switch (next.Operator)
            {
                case "q":
                    saved.Push(saved.Count < MaxSavedStates ? state : throw new InvalidDataException("its drawings nest without end"));
                    break;
                case "Q" when saved.Count > 0:
                    state = saved.Pop();
                    break;
                case "cm" when next.Count >= 6:
                    state.ToPage = Matrix(next).Multiply(state.ToPage);
                    break;
                case "gs" when next.Count > 0:
                    if (objects.Get(Resource("ExtGState", next.Name(0)), "Font") is ArrayToken { Data: [var font, NumericToken size] })
                        (state.Font, state.Size) = (objects.Font(font), size.Double);
                    break;
                case "Do" when next.Count > 0:
                    Place(objects.Drawing(Resource("XObject", next.Name(0))));
                    break;
                case "ID":
                    next.SkipInlinePicture();
                    AddPicture(null);
                    break;
                case ['T', _] or "BT" or "'" or "\"":
                    Write(next);
                    break;
                default:
                    Rules.Follow(next, state.ToPage);
                    break;
            }
        }
    }

    private static TransformationMatrix Matrix(PdfInstructions next) =>
        TransformationMatrix.FromValues(next[0], next[1], next[2], next[3], next[4], next[5]);

    private void Write(PdfInstructions next)
    {
        switch (next.Operator)
        {
            case "Tj" or "TJ":
                Show(next, 0);
                break;
            case "BT":
                text = lineStart = TransformationMatrix.Identity;
                break;
            case "Tm" when next.Count >= 6:
                text = lineStart = Matrix(next);
                break;
            case "Td" or "TD" when next.Count >= 2:
                state.Leading = next.Operator is "TD" ? -next[1] : state.Leading;
                text = lineStart = lineStart.Translate(next[0], next[1]);
                break;
            case "T*" or "'" or "\"":
                if (next is { Operator: "\"", Count: >= 3 })
                    (state.WordSpacing, state.LetterSpacing) = (next[0], next[1]);
                text = lineStart = lineStart.Translate(0, -state.Leading);
                if (next is { Operator: not "T*", Count: > 0 })
                    Show(next, next.Count - 1);
                break;
            case "Tf" when next.Count >= 2:
                (state.Font, state.Size) = (objects.Font(Resource("Font", next.Name(0))), next[1]);
                break;
            case "Tc" when next.Count > 0:
                state.LetterSpacing = next[0];
                break;
            case "Tw" when next.Count > 0:
                state.WordSpacing = next[0];
                break;
            case "Tz" when next.Count > 0:
                state.Stretch = next[0] / 100;
                break;
            case "TL" when next.Count > 0:
                state.Leading = next[0];
                break;
            case "Ts" when next.Count > 0:
                state.Rise = next[0];
                break;
        }
    }

    /// <summary>Strings are written, and a number between them moves the next one back by thousandths of the font's size.</summary>
    private void Show(PdfInstructions next, int first)
    {
        var place = text.Multiply(state.ToPage);
        var size = Math.Round(Math.Abs(state.Size) * Math.Sqrt(place.C * place.C + place.D * place.D), 2);
        var (font, letterWidth) = (state.Font, state.Size * state.Stretch);
        var (x, y) = (place.E + state.Rise * place.C, place.F + state.Rise * place.D);
        var (along, across) = (place.A, place.B);
        var (stepX, stepY) = font.IsVertical ? (place.C, place.D) : (place.A * state.Stretch, place.B * state.Stretch);
        var turns = 0;
        for (; turns < 4 && !(Math.Abs(across * letterWidth) < MaxSlope * along * letterWidth); turns++)
            (along, across, x, y, stepX, stepY) = (across, -along, y, -x, stepY, -stepX);

        var moved = 0.0;
        for (var index = first; index < next.Count; index++)
        {
            moved -= next[index] / 1000 * state.Size;
            var codes = next.Bytes(index);
            guard.CheckWords(letters.Count + codes.Length);
            while (!codes.IsEmpty)
            {
                var glyph = font.Next(ref codes);
                var left = x + moved * stepX;
                if (turns < 4)
                    letters.Add(new PdfLetter(glyph.Text, left, left + along * letterWidth * glyph.Width, y + moved * stepY, size, turns));
                moved += (font.IsVertical ? -1 : glyph.Width) * state.Size + state.LetterSpacing
                    + (glyph.IsWordSpace ? state.WordSpacing : 0);
            }
        }

        text = font.IsVertical ? text.Translate(0, moved) : text.Translate(moved * state.Stretch, 0);
    }

    private void Place(StreamToken? drawing)
    {
        guard.CheckWords(letters.Count);
        switch ((objects.Get(drawing?.StreamDictionary, "Subtype") as NameToken)?.Data)
        {
            case "Image":
                AddPicture(drawing);
                break;

            // Real files hold forms that draw themselves, and viewers pass that over.
            case "Form" when openForms is not [.., var open] || !ReferenceEquals(open, drawing):
                DrawForm(drawing!);
                break;
        }
    }

    private void DrawForm(StreamToken form)
    {
        if (openForms.Count == MaxDepth)
            throw new InvalidDataException("its drawings nest without end");
        var outside = state;
        if (objects.Numbers(objects.Get(form.StreamDictionary, "Matrix")) is { Length: 6 } matrix)
            state.ToPage = TransformationMatrix.FromArray(matrix).Multiply(state.ToPage);
        openForms.Add(form);
        resources.Add(objects.Get(form.StreamDictionary, "Resources"));
        Draw(objects.Unpack(form));
        resources.RemoveAt(resources.Count - 1);
        openForms.RemoveAt(openForms.Count - 1);
        state = outside;
    }

    private void AddPicture(StreamToken? picture)
    {
        guard.CheckWords(Pictures.Count);
        Pictures.Add(new PdfPicture(objects, picture, state.ToPage));
    }

    private IToken? Resource(string kind, string name)
    {
        for (var level = resources.Count - 1; level >= 0; level--)
        {
            if (objects.Get(resources[level], kind) is DictionaryToken named && named.Data.TryGetValue(name, out var entry))
                return entry;
        }

        return null;
    }

    /// <summary>What `q` saves and `Q` restores.</summary>
    private struct State
    {
        public TransformationMatrix ToPage;
        public PdfFont Font;
        public double Size;
        public double LetterSpacing;
        public double WordSpacing;
        public double Stretch;
        public double Leading;
        public double Rise;
    }
}
