using System.Xml;

namespace Notf.Documents.Formats;

/// <summary>The ways in which a run of text is set that take it out of the sentence.</summary>
[Flags]
internal enum RunEffects
{
    None = 0,
    Hidden = 1,
    Struck = 2,
    StruckTwice = 4,
    Raised = 8,

    /// <summary>Raised by a distance, as converters also do with ordinary words.</summary>
    Shifted = 16,
    Removed = Hidden | Struck | StruckTwice,
}

/// <summary>A Word file's styles. One has the effects of the style that it is based on, unless it turns them off.</summary>
internal sealed class WordStyles
{
    private const int MaxAncestors = 30;
    private const int LeastHalfPoints = 4;

    private readonly Dictionary<string, string> bases = [];
    private readonly Dictionary<string, (RunEffects On, RunEffects Off)> changes = [];

    public static string Value(XmlReader xml) => xml.GetAttribute("val", xml.NamespaceURI) ?? "";

    /// <summary>What an element of a run's properties turns on or off.</summary>
    public static (RunEffects On, RunEffects Off) Change(XmlReader xml)
    {
        var effect = xml.LocalName switch
        {
            "vanish" => RunEffects.Hidden,
            "strike" => RunEffects.Struck,
            "dstrike" => RunEffects.StruckTwice,
            "vertAlign" => RunEffects.Raised,
            "position" => RunEffects.Shifted,
            _ => RunEffects.None,
        };
        var isOn = effect == RunEffects.Shifted
            ? int.TryParse(Value(xml), out var halfPoints) && halfPoints >= LeastHalfPoints
            : effect != RunEffects.None && Value(xml) is not ("0" or "false" or "off" or "baseline" or "subscript");
        return isOn ? (effect, RunEffects.None) : (RunEffects.None, effect);
    }

    public void Read(XmlReader xml)
    {
        for (var style = ""; xml.Read();)
        {
            // What a style was before a tracked change.
            while (xml is { NodeType: XmlNodeType.Element, LocalName: "rPrChange" })
                xml.Skip();
            if (xml.NodeType != XmlNodeType.Element)
                continue;
            if (xml.LocalName == "style")
                style = xml.GetAttribute("styleId", xml.NamespaceURI) ?? "";
            else if (xml.LocalName == "basedOn")
                bases[style] = Value(xml);
            else if (Change(xml) is var (on, off) && changes.GetValueOrDefault(style) is var earlier)
                changes[style] = (earlier.On | on, earlier.Off | off);
        }
    }

    public RunEffects Apply(string style, RunEffects effects, int depth = 0)
    {
        var (on, off) = changes.GetValueOrDefault(style);
        return (depth < MaxAncestors && bases.TryGetValue(style, out var basis) ? Apply(basis, effects, depth + 1) : effects) & ~off | on;
    }
}
