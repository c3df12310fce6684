using Notf.Factorize;
using static Notf.Flags.Tests.Markets;

namespace Notf.Flags.Tests;

public class FlagTests
{
    [Fact]
    public void A_lost_row_is_the_one_flag_and_comes_with_contracts_to_compare()
    {
        var trial = Changed(Regular(), [Trustee], []);

        var flag = Assert.Single(trial.Flags(new FlagOptions()));

        Assert.Equal((FlagKind.Missing, Trustee), (flag.Kind, trial.RowOf(flag.Cell)));
        Assert.InRange(flag.Probability, 0.8, 1);
        Assert.Equal(5, flag.Comparables.Count(comparable => comparable.HasSeat));
    }

    [Fact]
    public void Of_two_trustees_only_the_stranger_is_flagged()
    {
        var stranger = Trustee with { Institution = "Birch Trust" };
        var trial = Changed(Regular(), [], [stranger]);

        var flag = Assert.Single(trial.Flags(new FlagOptions()));

        Assert.Equal((FlagKind.Spurious, stranger, null), (flag.Kind, trial.RowOf(flag.Cell), flag.Linked));
        Assert.InRange(flag.Probability, 0.8, 1);
    }

    [Theory]
    [InlineData("Alder Trust", "servicer", "Change the role of Alder Trust from servicer to trustee.", false)]
    [InlineData("Birch Securities", "trustee", "Replace Birch Securities with Alder Trust as trustee.", false)]
    [InlineData("Birch Trust", "trustee", "Replace Birch Trust with Alder Trust as trustee.", false)]
    [InlineData("Alder Trxst", "trustee", "Replace Alder Trxst with Alder Trust as trustee.", true)]
    public void One_mistake_gives_two_linked_flags_with_the_correction(string institution, string role, string suggestion, bool junk)
    {
        var wrong = new Row(Trustee.Contract, institution, role);
        var trial = Changed(Regular(), [Trustee], [wrong]);

        var flags = trial.Flags(new FlagOptions());

        Assert.Equal(2, flags.Count);
        var (spurious, missing) = (flags.On(trial, wrong), flags.On(trial, Trustee));
        Assert.Equal((missing.Cell, missing.Cell, suggestion, junk),
            (spurious.Linked, spurious.Replacement, spurious.Suggestion, spurious.JunkName));
        Assert.Equal((spurious.Cell, suggestion), (missing.Linked, missing.Suggestion));
    }

    [Fact]
    public void One_similar_contract_gives_a_missing_firm_a_modest_probability()
    {
        Row[] pair = [.. Regular(1)
            .SelectMany(row => "XY".Select(deal => new Row($"{deal}", row.Institution.Replace("Alder", "Walnut"), row.Role)))];
        var lost = new Row("Y", "Walnut Trust", "trustee");
        var trial = Changed([.. Regular(), .. pair], [lost], []);

        Assert.InRange(trial.Flags().ProbabilityOf(trial, lost), 0.3, 0.8);
    }

    [Fact]
    public void A_firm_is_not_wrong_for_being_new()
    {
        var rows = Regular(90).Select(row => row == Trustee ? row with { Institution = "Juniper Trust" } : row)
            .Concat(Regular(1).Select(row => new Row("New deal", row.Institution.Replace("Alder", "Walnut"), row.Role))).ToList();

        Assert.All(Clean(rows).Flags(), flag => Assert.InRange(flag.Probability, 0, 0.5));
    }

    [Fact]
    public void Decided_cells_get_no_flag_and_no_link()
    {
        var wrong = Trustee with { Role = "servicer" };
        var trial = Changed(Regular(), [Trustee], [wrong]);

        foreach (var (kind, decided, open) in new[] { (FlagKind.Spurious, wrong, Trustee), (FlagKind.Missing, Trustee, wrong) })
        {
            var market = trial.Market with
            {
                Decisions = [new(kind, trial.CellOf(decided), decided.Institution, Confirmed: false, 0.9)],
                Constraints = [new(1, 1, 1), new(2, 1, 1)]
            };
            var flags = trial.Flags(new FlagOptions(MinProbability: 0), market);
            Assert.DoesNotContain(flags, flag => trial.RowOf(flag.Cell) == decided || flag.Linked == trial.CellOf(decided));
            Assert.InRange(flags.On(trial, open).Probability, 0.2, 1);
        }
    }

    [Fact]
    public void A_constraint_flags_what_a_whole_team_has_in_excess_or_lacks()
    {
        var rows = Regular().Where(row => row.Institution != "Birch Mortgage").ToList();
        rows.AddRange([.. rows.Where(row => row.Institution == "Alder Trust").Select(row => row with { Institution = "Cedar Trust" })]);
        var trial = Clean(rows);
        Constraint[] rules = [new(K: 1, Least: 1, Most: 9), new(K: 2, Least: 0, Most: 1)];

        var flags = trial.Flags(market: trial.Market with { Constraints = rules });

        Assert.Empty(trial.Flags(new FlagOptions()));
        var excess = flags.Where(flag => trial.RowOf(flag.Cell) is { Contract: "C00", Role: "trustee" }).ToList();
        var lacking = flags.Where(flag => trial.RowOf(flag.Cell) is { Contract: "C01", Role: "servicer" }).ToList();
        Assert.InRange(excess.Sum(flag => flag.Probability), 0.9, 1.1);
        Assert.InRange(lacking.Sum(flag => flag.Probability), 0.9, 1);
        Assert.StartsWith("The settings allow at most 1 firm as trustee, and this contract has 2", excess[0].Reason);
        Assert.StartsWith("The settings ask for at least 1 firm as servicer", lacking[0].Reason);
    }

    [Fact]
    public void A_full_role_has_room_for_a_missing_firm_as_far_as_its_row_is_wrong()
    {
        var wrong = Trustee with { Institution = "Birch Mortgage" };
        var trial = Changed(Regular(), [Trustee], [wrong]);

        var flags = trial.Flags(market: trial.Market with { Constraints = [new(K: 2, Least: 0, Most: 1)] });

        Assert.InRange(flags.ProbabilityOf(trial, Trustee), 0.5, flags.ProbabilityOf(trial, wrong) + 0.01);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void With_nothing_to_compare_there_are_no_flags(int contracts) =>
        Assert.Empty(Clean(Regular(contracts)).Flags(new FlagOptions()));

    [Fact]
    public void The_thread_count_changes_nothing()
    {
        var trial = Faults.Plant(Usual().Take(800), "role replaced", 0.03, seed: 1);

        string[] With(int threads) => [.. trial.Flags(Trial.Thorough with { Threads = threads })
            .Select(
                flag => $"{flag.Cell} {flag.Probability:R} {flag.Reason} {flag.Linked} {string.Join(' ', flag.Comparables)} "
                    + $"{string.Join(' ', flag.Evidence)}")];

        var single = With(1);
        Assert.NotEmpty(single);
        Assert.Equal(single, With(5));
    }

    [Fact]
    public void One_new_contract_leaves_the_other_flags_as_they_were()
    {
        var whole = Faults.Plant(
            new InventedMarket(teams: 20, contracts: 600, seed: 1, switching: 0.02).Rows, "added and lost", 0.06, seed: 1);
        var before = whole.Flags(new FlagOptions()).Select(flag => whole.RowOf(flag.Cell)).ToHashSet();

        var churn = whole.Market.Contracts.Take(5).Average(contract =>
        {
            var trial = Clean(whole.Observed.Where(row => row.Contract != contract));
            var differing = trial.Flags(new FlagOptions()).Select(flag => trial.RowOf(flag.Cell)).ToHashSet();
            differing.SymmetricExceptWith(before.Where(row => row.Contract != contract));
            return (double)differing.Count / before.Count;
        });

        Assert.InRange(before.Count, 200, 500);
        Assert.InRange(churn, 0, 0.01);
    }

    [Fact]
    public void Cancellation_stops_the_weighing()
    {
        var trial = Clean(Usual());
        using var source = new CancellationTokenSource();
        var progress = new CancelAtFirstReport(source);

        Assert.ThrowsAny<OperationCanceledException>(
            () => FlagFinder.Find(trial.Market, trial.Structure, trial.Model, new FlagOptions(), progress, source.Token));
        Assert.Equal(1, progress.Reports);
    }

    private sealed class CancelAtFirstReport(CancellationTokenSource source) : IProgress<string>
    {
        public int Reports { get; private set; }

        public void Report(string value)
        {
            Reports++;
            source.Cancel();
        }
    }
}
