using Notf.Documents.Language;
using Notf.Documents.Layout;
using Notf.Documents.Vocabulary;

namespace Notf.Documents.Patterns;

internal enum Side
{
    Before,
    After,
    Neither,
}

/// <summary>
/// Chooses for each caption of a display whether its names stand before or after it. A cover puts them before and a summary after,
/// and one missing name must not shift all the others, so the choice is made for the whole display at once (Viterbi's algorithm).
/// </summary>
internal static class CaptionSides
{
    private const double Pairing = 2;
    private const double Hint = 0.3;
    private const double Nearer = 0.5;
    private const double OneForMany = 0.8;
    private const double ChangeOfHabit = 2.6;

    /// <summary>The best choices so far that end with a given side and habit, which is the last side that was not Neither.</summary>
    private sealed record Path(Side Side, Side Habit, double Score, Path? Earlier);

    public static Side[] Choose(List<Caption> captions, Display display)
    {
        var likely = captions[0].Before is not null || display.IsOnCover(captions[0]) ? Side.Before : Side.After;
        List<Path> paths = [new Path(Side.Neither, Side.Neither, 0, null)];
        foreach (var caption in captions)
        {
            // Labels, the first lines of blocks and underwriters' headings point forward on any page.
            var isFree = caption.IsLabel || caption is { Before: null, After.Gap: Gap.Beside } || caption.Roles.Has(PartyRole.Underwriter)
                || display.HeadsBlock(caption);
            paths = [.. (
                from side in Enum.GetValues<Side>()
                let worth = Worth(caption, side, likely, display)
                where worth is not null
                from path in paths
                where !(path.Side == Side.After && side == Side.Before)
                let sets = side != Side.Neither && !isFree
                let penalty = sets && path.Habit != Side.Neither && path.Habit != side ? ChangeOfHabit : 0
                group new Path(side, sets ? side : path.Habit, path.Score + worth.Value - penalty, path) by (side, sets ? side : path.Habit)
                into rivals
                select rivals.MaxBy(rival => rival.Score)!)];
        }

        var sides = new Side[captions.Count];
        var best = paths.MaxBy(path => path.Score)!;
        for (var index = sides.Length - 1; index >= 0; index--, best = best.Earlier!)
            sides[index] = best.Side;
        return sides;
    }

    private static bool IsMismatch(Name name, RoleList roles) =>
        roles.Titles.Any(title => title.Role.IsCounsel())
            ? FirmNames.IsFinancial(name) && !FirmNames.IsLawFirm(name)
            : FirmNames.IsLawFirm(name) && !FirmNames.IsFinancial(name) && roles.Titles.All(title => title.Role != PartyRole.None);

    private static double? Worth(Caption caption, Side side, Side likely, Display display)
    {
        if (side == Side.Neither)
            return 0;
        var (own, other) = side == Side.Before ? (caption.Before, caption.After) : (caption.After, caption.Before);
        if (own is null)
            return null;
        var nearest = side == Side.Before ? own.Members[^1] : own.Members[0];
        var worth = Pairing + (side == likely ? Hint : 0) + (own.Gap < other?.Gap ? Nearer : 0) + (caption.IsLabel ? Pairing : 0);
        worth -= caption.Roles.IsPlural && own.Members.Count == 1 ? OneForMany : 0;

        worth += side == Side.After && display.HeadsBlock(caption) ? Nearer : 0;

        // A caption that opens a row labels the cell beside it.
        worth += side == Side.After && own.Gap == Gap.Beside && other?.Gap > Gap.Beside ? Pairing : 0;
        worth -= nearest is Name name && IsMismatch(name.Full, caption.Roles) ? Pairing : 0;
        return nearest switch
        {
            Name { Full.Series: not null } => caption.Roles.Has(PartyRole.Issuer) ? worth + Pairing : null,
            Name { IsInstitution: true } => side == Side.After && display.OpensSentence(nearest) ? worth - Nearer : worth,
            _ => worth - Pairing / 2,
        };
    }
}
