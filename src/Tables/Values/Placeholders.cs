using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Notf.Tables.Values;

/// <summary>Tells the words for "nothing here".</summary>
internal sealed partial class Placeholders
{
    /// <summary>Stands in a workbook's cell whose formula has never been calculated.</summary>
    public const string Uncalculated = "#UNCALCULATED!";

    private const int MaxLength = 200;

    /// <summary>These can be no contract or role either.</summary>
    private static readonly FrozenSet<string> Nothing = Folded(
        "n/a|tbd|tba|tbc|none|null|nil|nan|unknown|not applicable|not available|to be determined|to be announced|to be "
            + "confirmed|undefined|blank");

    private static readonly FrozenSet<string> Nobody = Folded(
        "not disclosed|undisclosed|not specified|unspecified|not stated|not provided|not reported|not listed|not known|not found|not given"
        + "|not named|not set|not assigned|unassigned|not appointed|not required|not rated|unavailable|none listed|none given|none reported"
        + "|none specified|none stated|no data|no value|missing|pending|to be appointed|to be named|to be decided|to be advised"
        + "|to come|various|multiple|several|others|and others|et al|confidential|withheld|redacted|dbnull|system.dbnull|na_character_"
        + "|keine|keine angabe|entfällt|unbekannt|néant|aucun|sans objet|nenhum|não informado|não se aplica|não há|ninguno|no aplica"
        + "|无|暂无|不适用|未披露|待定|なし|該当なし");

    private readonly HashSet<string> own;
    private readonly Memo<bool> isNothing;

    public Placeholders(TableSettings settings)
    {
        own = [.. settings.Placeholders.Select(CellText.Fold).Where(key => key.Length > 0)];
        isNothing = new(text => text.All(letter => char.IsPunctuation(letter) || letter == ' ') || Written().IsMatch(text)
            || (CellText.Fold(text) is var key && (Nothing.Contains(key) || own.Contains(key))));
    }

    public static bool IsError(string text) => text.StartsWith('#') ? Error().IsMatch(text) : text is ['E', 'r', 'r', ':', '5', _, _];

    /// <summary>"Same as above" names a firm, but not in a way that can be stored.</summary>
    public static bool IsReference(string text) => Reference().IsMatch(text);

    public static bool IsNotMentioned(string text) => text.Length <= MaxLength && NotMentioned().IsMatch(text.Replace('_', ' '));

    public bool IsNothing(string text) => text.Length <= MaxLength && isNothing[text];

    public bool IsNobody(string text) => IsNothing(text)
        || (text.Length <= MaxLength && (Nobody.Contains(CellText.Fold(text)) || IsNotMentioned(text)));

    private static FrozenSet<string> Folded(string words) => words.Split('|').Select(CellText.Fold).ToFrozenSet();

    /// <summary>Those that would be a name without their signs or capitals.</summary>
    [GeneratedRegex(@"^(\\\\?N|NaT|[nN][/.][dD]\.?|k\. ?A\.|[(<\[](?i:empty|vide|leer|em branco|en blanco|空白)[)>\]]|#N/A .*|#N/[DV]|#NV)$")]
    private static partial Regex Written();

    /// <summary>The ways in which a language model says that it found nobody.</summary>
    [GeneratedRegex("""
        ^[(\[<*\s]*
        ( ( (information|name|party|role|value|answer|data)\s(is\s|was\s)?not | not | none | nothing | nobody | no\sone
          | no\s([\p{L}/'-]+\s){0,4}? ) \s? ((is|was|are|were|has\sbeen|yet|explicitly|specifically|clearly|directly|expressly|publicly)\s)*
          ( mentioned|identified|identifiable|specified|stated|named|found|listed|given|provided|disclosed|present|available|applicable
          | indicated|determined|determinable|designated|appointed|included|referenced|defined|shown|known|clear|detected|reported|extracted
          | in\s(the|this|document|text|excerpt|source) ) \b.*
        | (n/a|tb[acd]|none|unknown|unclear|unspecified|unnamed|unidentified|undetermined|uncertain|undisclosed|null|absent|not\ssure)
          (\s?[-–—:;,(].* | \s(from|in|at|based)\s.*)?
        | (unable\sto|cannot|can\snot|can't|could\snot|couldn't|insufficient\s(information|data|context)
          | i\s(could|can|did|do|was|am)\s?n[o']t | there\s(is|was|are)\sno | does\snot\s(apply|say))\b.*
        | no\s(information|mention|evidence|answer|match|result|reference|indication|such)
          (\s(of|in|to|on|about|party|role|firm|entity)\b.*)?
        | ((the|this)\s)?(provided\s)?(document|text|excerpt|prospectus|agreement|filing|source)s?
          \s(does\s?n[o']t|do\snot|is\ssilent|(names|mentions)\sno)\b.*
        ) [.)\]>*\s]*$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex NotMentioned();

    [GeneratedRegex(@"^#([\p{Lu}¡¿_/0]{3,14}[!?]|GETTING_DATA|Error|#{3,})$")]
    private static partial Regex Error();

    [GeneratedRegex(
        @"^(ditto|idem|same|as above|同上|same as .{1,40}|see (above|below|notes?|footnote|annex|schedule|prospectus|attached)\b.{0,40})\.?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Reference();
}
