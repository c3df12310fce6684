using Notf.Names;

namespace Notf.Flags.Adjusting;

/// <summary>
/// Learns where reviewers disagree with the model: a logistic regression with the model's log-odds as offset, and a weight with a
/// normal prior for each trait that decided flags have, such as their role, firm or origin.
/// </summary>
internal sealed class LearnedDecisions
{
    public const string Label = "decisions";

    private const int Sweeps = 30;

    // A decision must be able to surprise the model, and none without limit.
    private const double LeastProbability = 0.002;

    // One keystroke can decide every row of a firm, so beyond this many on one seat they count by their square root.
    private const double IndependentDecisions = 16;

    private readonly JudgedCells cells;
    private readonly Dictionary<Trait, Learned> learned = [];

    public LearnedDecisions(JudgedCells cells)
    {
        this.cells = cells;
        var decisions = cells.Market.Decisions.Where(decision => decision.Probability is not null).ToList();
        var repeats = decisions.CountBy(decision => (decision.Name, decision.Cell.Role)).ToDictionary();
        var weights = decisions.ConvertAll(
            decision => Math.Min(1, Math.Sqrt(IndependentDecisions / repeats[(decision.Name, decision.Cell.Role)])));
        var logOdds = decisions.ConvertAll(
            decision => LogOdds.Of(Math.Clamp(decision.Probability!.Value, LeastProbability, 1 - LeastProbability)));
        foreach (var (at, decision) in decisions.Index())
        {
            foreach (var trait in TraitsOf(decision.Kind, decision.Cell, decision.Name, decision.Origin, decision.Pattern))
            {
                learned.TryAdd(trait, new Learned());
                learned[trait].Decisions.Add(at);
                learned[trait].Confirmed += decision.Confirmed ? 1 : 0;
            }
        }

        // Coordinate descent. The curvature is taken at its bound of a quarter, so that no step overshoots.
        for (var sweep = 0; sweep < Sweeps; sweep++)
        {
            foreach (var (trait, entry) in learned)
            {
                var slope = entry.Decisions.Sum(
                    at => weights[at] * ((decisions[at].Confirmed ? 1 : 0) - LogOdds.ToProbability(logOdds[at])));
                var step = (slope - entry.Weight / Variance(trait.Sort))
                    / (entry.Decisions.Sum(at => weights[at]) / 4 + 1 / Variance(trait.Sort));
                entry.Weight += step;
                entry.Decisions.ForEach(at => logOdds[at] += step);
            }
        }
    }

    private enum Sort
    {
        Seat,
        Firm,
        Word,
        Role,
        UsualRoleAndRole,
        Origin,
        OriginAndRole,
        Pattern,
        PatternAndRole,
    }

    public void Apply(Suspect suspect)
    {
        if (learned.Count == 0)
            return;
        var (row, origin) = (suspect.Row, cells.Origin(suspect.Cell ?? cells.Of(suspect.Row.Contract).Start));
        var known = TraitsOf(suspect.Kind, row, cells.Market.AllInstitutions[row.Institution], origin, suspect.Pattern)
            .Where(learned.ContainsKey).ToList();
        if (known.Count == 0)
            return;
        var weight = known.Sum(trait => learned[trait].Weight);
        var telling = known.MaxBy(trait => learned[trait].Weight * Math.Sign(weight));
        var (all, confirmed) = (learned[telling].Decisions.Count, learned[telling].Confirmed);
        var verdict = 2 * confirmed > all || (2 * confirmed == all && weight > 0)
            ? $"confirmed {Wording.Number(confirmed)}" : $"dismissed {Wording.Number(all - confirmed)}";
        var (firm, role) = (Wording.Short(cells.Market.AllInstitutions[row.Institution]), Wording.Short(cells.Market.AllRoles[row.Role]));
        suspect.Add(Label, weight, $"reviewers {verdict} of {Wording.Count(all, "flag")} {Describe(telling, firm, role)}");
    }

    /// <summary>The narrower the trait, the further it may lie from the model.</summary>
    private static double Variance(Sort sort) =>
        sort switch { Sort.Seat => 2, Sort.Word or Sort.Pattern or Sort.Origin or Sort.Role => 0.5, _ => 1 };

    private List<Trait> TraitsOf(FlagKind kind, Triple cell, string name, int origin, string? pattern)
    {
        var (table, role) = (cells.Table, cell.Role);
        List<Trait> traits = [new(kind, Sort.Seat, name, role), new(kind, Sort.Firm, name), new(kind, Sort.Role, Role: role)];
        traits.AddRange(Folding.Words(name).Distinct().Select(word => new Trait(kind, Sort.Word, word.ToUpperInvariant())));
        if (cell.Institution >= 0 && cell.Institution < cells.Market.Institutions.Count
            && table.SeatsOfInstitution(cell.Institution).ToArray() is [_, ..] seats)
        {
            var usual = table.Seats[seats.MaxBy(seat => table.Holders(seat).Length)].Role;
            traits.Add(new(kind, Sort.UsualRoleAndRole, cells.Market.Roles[usual], role));
        }

        if (origin >= 0 && cells.Market.OriginNames is { Count: > 1 } origins)
            traits.AddRange(new(kind, Sort.Origin, origins[origin]), new(kind, Sort.OriginAndRole, origins[origin], role));
        if (pattern is not null)
            traits.AddRange(new(kind, Sort.Pattern, pattern), new(kind, Sort.PatternAndRole, pattern, role));
        return traits;
    }

    private static string Describe(Trait trait, string firm, string role) => trait.Sort switch
    {
        Sort.Seat => $"on {firm} as {role}",
        Sort.Firm => $"on {firm}",
        Sort.Word => $"on names with the word {trait.Text}",
        Sort.Role => $"in the role {role}",
        Sort.UsualRoleAndRole => $"on a usual {trait.Text} as {role}",
        Sort.Origin => $"on rows from {trait.Text}",
        Sort.OriginAndRole => $"in the role {role} from {trait.Text}",
        Sort.Pattern => $"whose strongest evidence was \"{trait.Text}\"",
        _ => $"in the role {role} whose strongest evidence was \"{trait.Text}\"",
    };

    private readonly record struct Trait(FlagKind Kind, Sort Sort, string Text = "", int Role = -1);

    private sealed class Learned
    {
        public List<int> Decisions { get; } = [];

        public int Confirmed { get; set; }

        public double Weight { get; set; }
    }
}
