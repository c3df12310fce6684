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
        "n/a|tbd|tba|tbc|none|null|nil|nan|unknown|not applicable|not available|to be determined|to be announced|to be confirmed|undefined|blank");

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

    public bool IsNothing(string text) => text.Length <= MaxLength && isNothing[text];

    public bool IsNobody(string text) => IsNothing(text) || (text.Length <= MaxLength && Nobody.Contains(CellText.Fold(text)));

    private static FrozenSet<string> Folded(string words) => words.Split('|').Select(CellText.Fold).ToFrozenSet();

    /// <summary>Those that would be a name without their signs or capitals.</summary>
    [GeneratedRegex(@"^(\\\\?N|NaT|[nN][/.][dD]\.?|k\. ?A\.|[(<\[](?i:empty|vide|leer|em branco|en blanco|空白)[)>\]]|#N/A .*|#N/[DV]|#NV)$")]
    private static partial Regex Written();

    [GeneratedRegex(@"^#([\p{Lu}¡¿_/0]{3,14}[!?]|GETTING_DATA|Error|#{3,})$")]
    private static partial Regex Error();

    [GeneratedRegex(
        @"^(ditto|idem|same|as above|同上|same as .{1,40}|see (above|below|notes?|footnote|annex|schedule|prospectus|attached)\b.{0,40})\.?$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Reference();
}
