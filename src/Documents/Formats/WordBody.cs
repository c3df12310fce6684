using System.Xml;
using Notf.Documents.Layout;

namespace Notf.Documents.Formats;

/// <summary>The paragraphs and tables of a Word file or of a text box in it. A fragment's line is the number of its paragraph.</summary>
/// <param name="embedded">Reads the document that is embedded under a relationship's id.</param>
internal sealed class WordBody(WordStyles styles, Func<string, IEnumerable<Fragment>> embedded, Budget budget, int depth = 0)
{
    private const int MaxBoxDepth = 4;

    private readonly TextFlow flow = new(budget);
    private readonly List<Fragment> boxes = [];
    private int paragraph;
    private int choice;
    private RunEffects ofParagraph;
    private RunEffects ofRun;

    public int EmbeddedObjects { get; private set; }

    public List<Fragment> Read(XmlReader xml)
    {
        while (!xml.EOF)
            ReadNode(xml);
        return flow.Finish();
    }

    private void ReadNode(XmlReader xml)
    {
        budget.CheckTime();
        switch (xml.NodeType, xml.LocalName)
        {
            // Deleted and moved text, formatting before a change, tab stops, and the second copy of a text box.
            case (XmlNodeType.Element, "del" or "moveFrom" or "rPrChange" or "pPrChange" or "tabs" or "Fallback"):
                xml.Skip();
                return;
            case (XmlNodeType.Element, "t"):
                AddText(xml.ReadElementContentAsString());
                return;

            // A box floats beside the paragraph that anchors it, wherever in that paragraph the anchor stands.
            case (XmlNodeType.Element, "txbxContent") when depth < MaxBoxDepth && xml.Depth > 0:
                using (var box = xml.ReadSubtree())
                    boxes.AddRange(new WordBody(styles, embedded, budget, depth + 1).Read(box));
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

    private void AddText(string text)
    {
        if (ofRun == RunEffects.None || ofRun == RunEffects.Raised && !Superscripts.IsMark(text))
            flow.AddText(text, paragraph);
        else if (ofRun == RunEffects.Raised && text.Contains(' '))
            flow.AddText(" ", paragraph);
    }

    private void Start(XmlReader xml)
    {
        switch (xml.LocalName)
        {
            case "p":
                (paragraph, ofParagraph) = (paragraph + 1, RunEffects.None);
                flow.Break(Gap.Paragraph);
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
            case "tab" or "ptab":
                flow.Break(Gap.Beside);
                break;
            case "br" or "cr":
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
            case "listEntry" when choice-- == 0:
                AddText(WordStyles.Value(xml));
                break;
            case "altChunk":
                paragraph++;
                flow.AddApart(embedded(xml.GetAttribute("id", xml.LookupNamespace("r")) ?? "")
                    .Select(fragment => fragment with { Line = paragraph }));
                break;
            case "OLEObject" or "subDoc":
                EmbeddedObjects++;
                break;
            default:
                var (on, off) = WordStyles.Change(xml);
                ofRun = ofRun & ~off | on;
                break;
        }
    }
}
