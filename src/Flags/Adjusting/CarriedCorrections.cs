using Notf.Flags.Checking;

namespace Notf.Flags.Adjusting;

/// <summary>Flags the rows that repeat a misreading which a reviewer has corrected elsewhere, with the same fix.</summary>
internal sealed class CarriedCorrections
{
    public const string Label = "correction";

    private const double ForName = 0.9;
    private const double ForRole = 0.75;

    // A slip in one contract says little of a firm that holds the role in many. One correction speaks for so many rows.
    private const double RowsPerCorrection = 12;

    // A name that is this much rarer than the one put in its place is a misreading wherever it stands.
    private const int RareBesideRightName = 4;

    private readonly JudgedCells cells;
    private readonly Dictionary<(int Firm, int Role), Fix> fixes = [];

    public CarriedCorrections(JudgedCells cells)
    {
        this.cells = cells;
        var (firms, table) = (new FirmMatching(cells.Market.AllInstitutions), cells.Table);
        var alike = cells.Market.Corrections.Where(correction => correction.Wrong.Institution < cells.Market.Institutions.Count)
            .CountBy(correction => (Wrong: correction.Wrong with { Contract = 0 }, Right: correction.Right with { Contract = 0 }));
        foreach (var ((wrong, right), times) in alike.OrderByDescending(entry => entry.Value))
        {
            var isName = wrong.Institution != right.Institution
                && firms.Compare(wrong.Institution, right.Institution, null) != FirmMatch.Different;
            foreach (var seat in table.SeatsOfInstitution(wrong.Institution))
            {
                // A misread name is wrong in every role.
                var role = table.Seats[seat].Role;
                if (role != wrong.Role && !isName)
                    continue;
                var target = right with { Role = role == wrong.Role ? right.Role : role };
                var rows = table.Holders(seat).Length;
                var speaksFor = isName && RareBesideRightName * rows <= Holders(target)
                    ? 1 : Math.Min(1, times * Math.Pow(RowsPerCorrection / rows, 2));
                var needsText = !isName && wrong.Institution != right.Institution;
                fixes.TryAdd((wrong.Institution, role), new Fix(wrong, target, times, (isName ? ForName : ForRole) * speaksFor, needsText));
            }
        }
    }

    /// <summary>Raises the contract's suspects that a correction speaks of, and adds those that it lacks.</summary>
    public void Apply(int contract, CheckedContract? check, List<Suspect> suspects)
    {
        foreach (var cell in fixes.Count == 0 ? default : cells.RowsOf(contract))
        {
            // Another firm in a firm's place is that contract's own affair, unless this one's text names it too, or it keeps happening.
            if (!fixes.TryGetValue((cells.Firm(cell), cells.Role(cell)), out var fix)
                || (fix.NeedsText && !(check is { HasText: true } ? check.Names.Contains(fix.Right.Institution) : fix.Times > 1)))
            {
                continue;
            }

            var (row, right) = (cells.Triple(cell), fix.Right with { Contract = contract });
            var suspect = suspects.Find(suspect => suspect.Row == row);
            if (suspect is null)
                suspects.Add(suspect = new Suspect(FlagKind.Spurious, row, LogOdds.Of(Math.Min(0.01, fix.Probability / 2))));
            var weight = Math.Max(LogOdds.Of(fix.Probability) - suspect.LogOddsOfError, fix.Probability);
            suspect.Add(Label, weight, $"a reviewer changed {Change(fix)} in {Wording.Count(fix.Times, "other contract")}");
            suspect.Replacement = cells.RowsOf(contract).All.Any(other => cells.Triple(other) == right) ? null : right;
        }
    }

    private int Holders(Triple row) => row.Institution < cells.Market.Institutions.Count && row.Role < cells.Market.Roles.Count
        && cells.Table.Find(row.Institution, row.Role) is >= 0 and var seat ? cells.Table.Holders(seat).Length : 0;

    private string Change(Fix fix)
    {
        var (firms, roles) = (cells.Market.AllInstitutions, cells.Market.AllRoles);
        return fix.Wrong.Institution == fix.Right.Institution
            ? $"the role of {Wording.Short(firms[fix.Wrong.Institution])} from {roles[fix.Wrong.Role]} to {roles[fix.Right.Role]}"
            : $"{Wording.Short(firms[fix.Wrong.Institution])} to {Wording.Short(firms[fix.Right.Institution])}";
    }

    private sealed record Fix(Triple Wrong, Triple Right, int Times, double Probability, bool NeedsText);
}
