using Notf.Review.Auditing;

namespace Notf.Review.Tests;

[Collection(nameof(Desk))]
public sealed class AuditTests : IDisposable
{
    private static readonly string[] Rows =
        [.. Enumerable.Range(1, 40).SelectMany(deal => new[] { $"D{deal},Alder Capital,trustee", $"D{deal},Birch Trust,seller" })];

    private readonly Books books = new(Rows);
    private readonly Desk desk;

    public AuditTests() => desk = new Desk(books);

    [Fact]
    public async Task A_seed_draws_the_same_contracts_whatever_order_they_arrived_in()
    {
        using var other = new Books([.. Rows.Reverse()]);
        new Audits(other.Database).Draw(10, seed: 7, "reviewer1", "2026-03-01T09:00:00Z");

        desk.Notf("audit", "draw", "--contracts", "5", "--seed", "7");
        Assert.Equal(200, (await desk.Post("reviewer1", new { contracts = 5 }, "audits")).Status);

        Assert.Equal(Sample(other, 1)[..5], Sample(books, 1));
        Assert.NotEqual(Sample(books, 1), Sample(books, 2));
        Assert.Equal(2, desk.Notf("audit", "draw", "--contracts", "0").ExitCode);
    }

    [Fact]
    public void The_estimates_are_of_the_extraction_as_it_came_in_the_contracts_done()
    {
        desk.Notf("audit", "draw", "--contracts", "5");
        var drawn = Sample(books, 1);
        var outside = Enumerable.Range(1, 40).Select(deal => $"D{deal}").First(deal => !drawn.Contains(deal));
        books.Submit(Books.About("change", $"{drawn[0]},Alder Capital,trustee") with { NewRole = "servicer" });
        books.Submit(Books.About("remove", $"{drawn[4]},Birch Trust,seller"));
        Assert.Empty(books.Rows("select * from audit_estimates"));

        var (code, output) = desk.Notf(["audit", "done", .. drawn[..4], outside]);
        books.Submit(Books.About("add", $"{drawn[1]},Cedar Bank,seller"));

        Assert.Equal(1, code);
        Assert.Contains($"No audit has drawn {outside}.", output);
        Assert.Matches(@"all roles +8 +1 +1 +0.875 \(0.\d+ to 0.\d+\)", output);
        string[] expected = ["|0.875|0.778|30|4|0.133", "seller|1|0.8|10|2|0.2", "servicer||0|10|1|0.1", "trustee|0.75|1|10|1|0.1"];
        Assert.Equal(expected, Estimates());

        // The source is mended, and review goes on.
        books.Deliver(
            "deals.csv", [.. Rows.Where(row => row != $"{drawn[0]},Alder Capital,trustee"), $"{drawn[0]},Alder Capital,servicer"]);
        books.Submit(Books.About("remove", $"{outside},Birch Trust,seller"));
        Assert.StartsWith("|0.875|0.778|", Estimates()[0]);
    }

    /// <param name="wholeContracts">The share of contracts that are misread whole.</param>
    /// <param name="singleRows">The chance that a row of any other is wrong.</param>
    [Theory]
    [InlineData(60, 0, 0.1, 0.995)]
    [InlineData(60, 0.1, 0, 0.99)]
    [InlineData(60, 0.05, 0.05, 0.995)]
    [InlineData(20, 0.2, 0.2, 0.99)]
    [InlineData(400, 0.05, 0.05, 0.98)]
    [InlineData(100, 0.02, 0.02, 1)]
    [InlineData(60, 0.01, 0, 1)]
    [InlineData(30, 0.05, 0, 1)]
    [InlineData(60, 0, 0.003, 1)]
    [InlineData(60, 0.03, 0.003, 1)]
    public void The_intervals_cover_the_truth_about_95_times_in_100(int drawn, double wholeContracts, double singleRows, double most)
    {
        var random = new Random(drawn);
        var market = new (int Rows, int Errors)[1000];
        var covered = Enumerable.Range(0, 20).SelectMany(_ =>
        {
            for (var at = 0; at < market.Length; at++)
            {
                var rows = 2 + (int)(-5 * Math.Log(1 - random.NextDouble()));
                market[at] = (rows, random.NextDouble() < wholeContracts
                    ? rows : Enumerable.Range(0, rows).Count(_ => random.NextDouble() < singleRows));
            }

            var truth = 1 - ((double)market.Sum(contract => contract.Errors) / market.Sum(contract => contract.Rows));
            return Enumerable.Range(0, 50).Select(_ =>
            {
                random.Shuffle(market);
                var interval = ClusteredShare.Of(market[..drawn], market.Length)!.Value;
                return interval.Low <= truth && truth <= interval.High ? 1 : 0;
            });
        }).Average();

        TestContext.Current.TestOutputHelper!.WriteLine($"Covered: {covered:0.000}");
        Assert.InRange(covered, 0.935, most);
    }

    [Fact]
    public void With_no_error_found_the_sample_counts_as_its_contracts_and_a_census_is_exact()
    {
        var clean = Enumerable.Repeat((Rows: 8, Errors: 0), 60).ToList();

        Assert.Equal(Math.Pow(0.025, 1.0 / 60), ClusteredShare.Of(clean, int.MaxValue)!.Value.Low, 4);
        Assert.Equal(new ClusteredShare(1, 1, 1), ClusteredShare.Of(clean, 60));
        Assert.Null(ClusteredShare.Of([(0, 0)], 60));
    }

    public void Dispose()
    {
        desk.Dispose();
        books.Dispose();
    }

    private static string[] Sample(Books books, int audit) => books.Rows($"select contract from audit_sample where audit_id = {audit}");

    private string[] Estimates() =>
        books.Rows(
            "select role, round(precision, 3), round(recall, 3), estimated_errors, corrected, round(mended, 3) from audit_estimates");
}
