using System.Globalization;
using System.Text.RegularExpressions;
using Notf.Flags.Evidence;

namespace Notf.Flags.Tests;

/// <summary>Reads each clause of each reason as a reviewer would, and counts again from the rows.</summary>
public class ReasonTests
{
    private const string Counted = @"(?<some>\d+) of the (?<all>\d+)";
    private const string Firm = @"[A-Z][a-z]+( issuer)? \w+";
    private const string Crowd = $@"this one has (?<firms>\d+) firms in that role, and {Counted} other contracts ha(s|ve) that many or more";
    private const string Instead = $@"this one has (none|(?<in>{Firm})( and (?<in>{Firm}))?|(?<firms>\d+) other firms in that role)"
        + $"(, and lists {Firm} as (?<role>.+))?";

    private readonly Trial trial;
    private readonly ILookup<string, Row> parties;
    private readonly Neighbours neighbours;
    private readonly HashSet<string> formsSeen = [];

    public ReasonTests()
    {
        IEnumerable<Row> rows = new InventedMarket(teams: 12, contracts: 250, seed: 6, switching: 0.03, loners: 40).Rows;
        foreach (var fault in new[] { "added and lost", "role replaced", "contract leaks", "name garbled" })
            rows = Faults.Plant(rows, fault, 0.02, seed: fault.Length).Observed;
        trial = Faults.Plant(rows, "boilerplate", 0.05, seed: 1);
        parties = trial.Observed.ToLookup(row => row.Contract);
        neighbours = new Neighbours(SeatTable.Of(trial.Market.Tensor), new Workers(1, CancellationToken.None));
    }

    [Fact]
    public void Every_clause_of_every_reason_is_true()
    {
        var flags = trial.Flags();

        foreach (var flag in flags)
        {
            Assert.EndsWith(".", flag.Reason);
            Assert.Equal(flag.Kind == FlagKind.Spurious, trial.Observed.Contains(trial.RowOf(flag.Cell)));
            var clauses = flag.Reason[..^1].Split("; ");
            CheckComparison(clauses[0], flag);
            foreach (var clause in clauses[1..])
                CheckDetail(clause, trial.RowOf(flag.Cell), flags);
            Assert.All(flag.Comparables,
                other => Assert.Equal(trial.Observed.Contains(trial.RowOf(flag.Cell with { Contract = other.Contract })), other.HasSeat));
        }

        Assert.Equal(8, formsSeen.Count);
    }

    private static int Number(Match match, string group) => int.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture);

    private static void CheckTally(Match match, IEnumerable<string> contracts, Func<string, bool> counts) =>
        Assert.Equal((contracts.Count(counts), contracts.Count()), (Number(match, "some"), Number(match, "all")));

    private IEnumerable<string> Others(Row row) => trial.Market.Contracts.Where(contract => contract != row.Contract);

    private bool Has(string contract, string institution, string role) => trial.Observed.Contains(new Row(contract, institution, role));

    private string[] Firms(string contract, string role) =>
        [.. parties[contract].Where(row => row.Role == role).Select(row => row.Institution)];

    private Match? Read(string clause, string form)
    {
        var match = Regex.Match(clause, $"^{form}$");
        if (match.Success)
            formsSeen.Add(form);
        return match.Success ? match : null;
    }

    private void CheckComparison(string clause, Flag flag)
    {
        var row = trial.RowOf(flag.Cell);
        var match = Read(clause, $@"{Counted} (?<similar>most similar )?(other )?contracts?"
            + $@"( with (?<anchor>{Firm}) as (?<anchorRole>[a-z ]+?))? ha(s|ve) "
            + $@"(?<firm>{Firm}) as (?<role>[a-z ]+)(, while (?<rivals>\d+) ha(s|ve) (?<rival>{Firm}))?");
        Assert.True(match is not null, clause);
        Assert.Equal((row.Institution, row.Role), (match.Groups["firm"].Value, match.Groups["role"].Value));
        var (anchor, anchorRole) = (match.Groups["anchor"].Value, match.Groups["anchorRole"].Value);
        Assert.True(anchor == "" || Has(row.Contract, anchor, anchorRole));
        var peers = match.Groups["similar"].Success
            ? neighbours.Of(flag.Cell.Contract)[..Number(match, "all")].ToArray().Select(contract => trial.Market.Contracts[contract])
            : Others(row).Where(contract => anchor == "" || Has(contract, anchor, anchorRole));
        CheckTally(match, peers, contract => Has(contract, row.Institution, row.Role));
        if (match.Groups["rival"].Success)
            Assert.Equal(peers.Count(contract => Has(contract, match.Groups["rival"].Value, row.Role)), Number(match, "rivals"));
    }

    private void CheckDetail(string clause, Row row, IReadOnlyList<Flag> flags)
    {
        var here = Firms(row.Contract, row.Role);
        var naming = Others(row).Where(contract => parties[contract].Any(party => party.Institution == row.Institution));
        if (Read(clause, $"no other contract names {Firm}") is not null)
        {
            Assert.Empty(naming);
        }
        else if (Read(clause, $"{Firm} has that role in {Counted} other contracts? naming it") is { } habit)
        {
            CheckTally(habit, naming, contract => Has(contract, row.Institution, row.Role));
        }
        else if (Read(clause, Crowd) is { } crowd)
        {
            Assert.Equal(here.Length, Number(crowd, "firms"));
            CheckTally(crowd, Others(row), contract => Firms(contract, row.Role).Length >= here.Length);
        }
        else if (Read(clause, $"this one has none, though {Counted} other contracts fill the role") is { } vacancy)
        {
            Assert.Empty(here);
            CheckTally(vacancy, Others(row), contract => Firms(contract, row.Role).Length > 0);
        }
        else if (Read(clause, Instead) is { } instead)
        {
            Assert.Equal(here.Length, instead.Groups["firms"].Success ? Number(instead, "firms") : instead.Groups["in"].Captures.Count);
            Assert.All(instead.Groups["in"].Captures, firm => Assert.Contains(firm.Value, here));
            Assert.True(!instead.Groups["role"].Success || Has(row.Contract, row.Institution, instead.Groups["role"].Value));
        }
        else if (Read(clause, @"(?<contracts>\d+) contracts show the same extra party, as if the extractor repeated a mistake") is { } repeat)
        {
            var alike = flags.Count(flag => flag.Kind == FlagKind.Spurious && trial.RowOf(flag.Cell) with { Contract = row.Contract } == row);
            Assert.InRange(Number(repeat, "contracts"), alike / 2, alike);
        }
        else
        {
            Assert.True(Read(clause, "the evidence is thin") is not null, clause);
        }
    }
}
