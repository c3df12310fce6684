using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Notf.Tables.Values;

/// <summary>Knows the countries, states and financial centres that stand beside firms in tables.</summary>
internal static partial class Gazetteer
{
    private static readonly FrozenSet<string> Regions = Set(
        "alabama alaska arizona arkansas california colorado connecticut delaware florida georgia hawaii idaho illinois "
            + "indiana iowa kansas "
        + "kentucky louisiana maine maryland massachusetts michigan minnesota mississippi missouri montana nebraska nevada newhampshire "
        + "newjersey newmexico newyork northcarolina northdakota ohio oklahoma oregon pennsylvania rhodeisland southcarolina southdakota "
        + "tennessee texas utah vermont virginia washington westvirginia wisconsin wyoming puertorico ontario quebec alberta "
        + "britishcolumbia newsouthwales argentina australia austria belgium bermuda brazil britishvirginislands canada caymanislands "
        + "chile china colombia cyprus czechrepublic denmark egypt england finland france germany greece guernsey hongkong hungary india "
        + "indonesia ireland israel italy japan jersey kenya korea luxembourg malaysia malta mauritius mexico netherlands thenetherlands "
        + "newzealand nigeria norway peru philippines poland portugal qatar russia saudiarabia scotland singapore southafrica southkorea "
        + "spain sweden switzerland taiwan thailand turkey uae uk unitedarabemirates unitedkingdom unitedstates usa vietnam");

    private static readonly FrozenSet<string> Cities = Set(
        "amsterdam atlanta baltimore beijing berlin boston brussels charlotte chicago cincinnati cleveland columbus copenhagen dallas "
        + "denver detroit dubai dublin edinburgh fortworth frankfurt geneva houston lisbon london losangeles madrid melbourne miami milan "
        + "minneapolis montreal mumbai munich newyorkcity oslo paris philadelphia pittsburgh sacramento saltlakecity sandiego "
        + "sanfrancisco saopaulo seattle seoul shanghai shenzhen stlouis stockholm stpaul sydney tokyo toronto vienna wilmington zurich");

    /// <summary>Not CO, which is a company too.</summary>
    private static readonly FrozenSet<string> StateCodes = Set(
        "al ak az ar ca ct dc de fl ga hi id il in ia ks ky la me md ma mi mn ms mo mt ne nv nh nj nm ny nc nd oh ok or pa ri sc sd tn tx "
        + "ut vt va wa wv wi wy");

    /// <summary>"Ireland", "London EC2V 7HH", "Dayton, Ohio 45402".</summary>
    public static bool IsPlace(string text) => text.Length <= 60 && (IsTownAndRegion(text)
        || (CellText.Fold(Postcode().Replace(text, "")) is var key && (Regions.Contains(key) || Cities.Contains(key))));

    public static bool IsTownAndRegion(string text) => text.Split(',') is [var town, var rest]
        && Postcode().Replace(rest, "") is var region && CellText.Fold(region) is var key
        && (Regions.Contains(key) || StateCodes.Contains(key) || (key == "co" && region != rest))
        && town.Trim().Count(' ') <= 2 && !town.Contains(" of ", StringComparison.OrdinalIgnoreCase) && !FirmWords.LooksLikeFirm(town);

    private static FrozenSet<string> Set(string words) => words.Split(' ').ToFrozenSet();

    [GeneratedRegex(@"^([A-Z]-)?[0-9]{4,5}\s|\s([0-9]{4,6}(-[0-9]{4})?|[A-Z]{1,2}[0-9][0-9A-Z]?\s[0-9][A-Z][A-Z0-9]|[0-9])$")]
    private static partial Regex Postcode();
}
