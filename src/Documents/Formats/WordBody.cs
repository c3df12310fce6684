using System.Xml;
using Notf.Documents.Layout;

namespace Notf.Documents.Formats;

/// <summary>The paragraphs and tables of a Word file or of a text box in it. A fragment's line is the number of its paragraph.</summary>
/// <param name="embedded">Reads the document that is embedded under a relationship's id.</param>
internal sealed class WordBody(WordStyles styles, Func<string, IEnumerable<Fragment>> embedded, Budget budget, int depth = 0)
{
    private const int MaxBoxDepth = 4;
    private const int LongestShiftedMark = 3;

    // Six inches, in the unit of drawings.
    private const int HeightOfPage = 6 * 914_400;

    private readonly TextFlow flow = new(budget);
    private readonly List<Fragment> boxes = [];

    // For each open field, whether its instruction is still running. Fields inside an instruction have results that are never shown.
    private readonly Stack<bool> fields = [];
    private int instructions;
    private int paragraph;
    private int paragraphDepth;
    private bool joinsNext;
    private bool isPrompt;
    private bool isPageHigh;
    private int choice;
    private RunEffects ofParagraph;
    private RunEffects ofRun;

    /// <summary>Embedded files, diagrams, and pictures as high as a page, which may be scans.</summary>
    public int UnreadObjects { get; private set; }

    private bool IsShown => (ofRun & RunEffects.Removed) == 0 && instructions == 0;

    /// <summary>May be called for one part after another, and gives all that has been read.</summary>
    public List<Fragment> Read(XmlReader xml)
    {
        flow.Break(Gap.Column);
        while (!xml.EOF)
            ReadNode(xml);
        return flow.Finish();
    }

    private void ReadNode(XmlReader xml)
    {
        budget.CheckTime();
        switch (xml.NodeType, xml.LocalName)
        {
            // The paragraph's own mark is deleted, which joins it to the next.
            case (XmlNodeType.Element, "del") when xml.IsEmptyElement && xml.Depth == paragraphDepth + 3:
                joinsNext = true;
                break;

            // A field that nobody filled in shows its prompt.
            case (XmlNodeType.Element, "sdtContent") when isPrompt:
                isPrompt = false;
                xml.Skip();
                return;

            // Deleted and moved text, formatting before a change, tab stops, and the second copy of a text box.
            case (XmlNodeType.Element, "del" or "moveFrom" or "rPrChange" or "pPrChange" or "tabs" or "Fallback"):
                xml.Skip();
                return;
            case (XmlNodeType.Element, "t"):
                AddText(xml.ReadElementContentAsString());
                return;

            // A box floats beside the paragraph that anchors it, wherever in that paragraph the anchor stands.
            case (XmlNodeType.Element, "txbxContent") when depth < MaxBoxDepth && xml.Depth > 0:
                ReadBox(xml);
                break;
            case (XmlNodeType.Element, _):
                Start(xml);
                break;
            case (XmlNodeType.EndElement, "p") when boxes.Count > 0:
                flow.AddApart(boxes.Select(fragment => fragment with { Line = paragraph }));
                boxes.Clear();
                break;
            case (XmlNodeType.EndElement, "tbl"):
                flow.EndTable();
                break;
        }

        xml.Read();
    }

    private void ReadBox(XmlReader xml)
    {
        using var content = xml.ReadSubtree();
        var box = new WordBody(styles, embedded, budget, depth + 1);
        boxes.AddRange(box.Read(content));
        UnreadObjects += box.UnreadObjects;
    }

    private void AddText(string text)
    {
        var isMark = ofRun.HasFlag(RunEffects.Raised) ? Superscripts.IsMark(text)
            : ofRun.HasFlag(RunEffects.Shifted) && text.Length <= LongestShiftedMark && text.Any(char.IsAsciiDigit);
        if (IsShown && (!isMark || text.Contains(' ')))
            flow.AddText(isMark ? " " : text, paragraph);
    }

    private void StartParagraph(XmlReader xml)
    {
        if (!joinsNext)
            flow.Break(Gap.Paragraph);
        (paragraph, paragraphDepth, ofParagraph, joinsNext) = (paragraph + 1, xml.Depth, RunEffects.None, false);

        // A field that never ends must not hide the rest.
        fields.Clear();
        instructions = 0;
    }

    private void FollowField(string? mark)
    {
        if (mark is "separate" or "end" && fields.TryPop(out var wasInstruction) && wasInstruction)
            instructions--;
        if (mark is "begin" or "separate")
            fields.Push(mark == "begin");
        instructions += mark == "begin" ? 1 : 0;
    }

    private void Start(XmlReader xml)
    {
        switch (xml.LocalName)
        {
            case "p":
                StartParagraph(xml);
                break;
            case "pStyle":
                ofParagraph = styles.Apply(WordStyles.Value(xml), RunEffects.None);
                break;
            case "r":
                ofRun = ofParagraph;
                break;
            case "rStyle":
                ofRun = styles.Apply(WordStyles.Value(xml), ofRun);
                break;
            case "footnoteReference" or "endnoteReference" when xml.GetAttribute("customMarkFollows", xml.NamespaceURI) is "1" or "true":
                ofRun |= RunEffects.Raised;
                break;
            case "fldChar":
                FollowField(xml.GetAttribute("fldCharType", xml.NamespaceURI));
                break;
            case "showingPlcHdr":
                isPrompt = WordStyles.Value(xml) is not ("0" or "false");
                break;
            case "tab" or "ptab" when IsShown:
                flow.Break(Gap.Beside);
                break;
            case "br" or "cr" when IsShown:
                flow.Break(xml.GetAttribute("type", xml.NamespaceURI) is "page" or "column" ? Gap.Column : Gap.Line);
                break;
            case "noBreakHyphen":
                AddText("-");
                break;
            case "tbl" when !xml.IsEmptyElement:
                flow.StartTable();
                break;
            case "tr":
                flow.StartRow();
                break;
            case "tc":
                flow.StartCell(1, 1);
                break;
            case "gridSpan" when int.TryParse(WordStyles.Value(xml), out var columns):
                flow.WidenCell(Math.Clamp(columns, 1, 1000));
                break;

            // A drop-down field stores the number of the chosen entry, and no text.
            case "ddList" or "result":
                choice = int.TryParse(WordStyles.Value(xml), out var chosen) ? chosen : 0;
                break;
            case "listEntry" when choice-- == 0 && (ofRun & RunEffects.Removed) == 0:
                flow.AddText(WordStyles.Value(xml), paragraph);
                break;
            case "extent":
                isPageHigh = long.TryParse(xml.GetAttribute("cy"), out var height) && height >= HeightOfPage;
                break;
            case "altChunk":
                paragraph++;
                flow.AddApart(embedded(xml.GetAttribute("id", xml.LookupNamespace("r")) ?? "")
                    .Select(fragment => fragment with { Line = paragraph }));
                break;
            case "OLEObject" or "subDoc" or "relIds":
            case "blip" when isPageHigh:
                UnreadObjects++;
                break;
            default:
                var (on, off) = WordStyles.Change(xml);
                ofRun = ofRun & ~off | on;
                break;
        }
    }
}
