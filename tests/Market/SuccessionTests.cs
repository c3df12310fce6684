using static Notf.Market.Tests.Deals;

namespace Notf.Market.Tests;

public class SuccessionTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Planted_changes_are_told_from_one_deal_slips(bool namedClient)
    {
        var market = new DatedProgrammes(programmes: 80, deals: 16, seed: 11, slips: 0.04, peers: 8, namedClient);

        var found = new Sample(market.Rows, market.Dates).Successions.ToList();

        double right = found.Count(market.Changes.Contains);
        Assert.InRange(right / found.Count, 0.9, 1);
        Assert.InRange(right / market.Changes.Count, 0.9, 1);
    }

    [Theory]
    [InlineData("A A A A B B B B", "A>B at 5")]
    [InlineData("A A A A A A B B", "A>B at 7")]
    [InlineData("A A A C B B B B", "A>B at 5")]
    [InlineData("A A A - - B B B", "A>B at 6")]
    [InlineData("A A A B B A B B B", "A>B at 4")]
    [InlineData("A A A B B B B A A A", "A>B at 4, B>A at 8")]
    [InlineData("A+C A+C A+C A+C B+C B+C B+C B+C", "A>B at 5")]
    [InlineData("A A A B A A A A", "")]
    [InlineData("A A A B B A A A", "")]
    [InlineData("A A A A A A A B", "")]
    [InlineData("B A A A A A A A", "")]
    [InlineData("A A A A A+B A+B A+B A+B", "")]
    [InlineData("A+C A+C A+C A+C B+D B+D B+D B+D", "")]
    [InlineData("A+C+D A+E+F A+G+H A+I+J B+K+L B+M+N B+O+P B+Q+R", "")]
    [InlineData("A B B A B A A A A B B B B A B A A B", "")]
    public void A_change_is_a_succession_only_when_it_lasts(string trustees, string expected) =>
        Assert.Equal(expected, string.Join(", ", Programme(trustees)
            .Dated().Successions.Select(change => $"{change.From}>{change.To} at {change.FirstContract[2..]}")));

    [Fact]
    public void A_successor_that_has_gone_in_its_turn_has_an_end()
    {
        var sample = WithBackground().Series("X", ("sponsor", Same("Elm", 12)), ("trustee", "A A A A B B B C C C C D")).Dated();

        Assert.Equal(
            [(new DateOnly(2020, 7, 15), 5, true, 3.0 / 8), (new DateOnly(2020, 11, 15), 1, false, 4.0 / 5)],
            sample.Findings.Turnover.Successions.Select(change => (change.LastDate, change.DealsSince, change.HasEnded, change.Share)));
    }

    [Fact]
    public void Series_of_one_day_are_one_deal() =>
        Assert.Empty(Programme("A A A A A B B B").SameDay("X 6", "X 7", "X 8").Dated().Successions);

    [Fact]
    public void A_slip_is_a_stand_in_for_whoever_held_the_role_then()
    {
        var sample = Programme("A A C A A B B D B B").Dated();

        Assert.Equal(["C for A, last on 2020-03-15", "D for B, last on 2020-08-15"], StandIns(sample));
    }

    [Fact]
    public void Without_dates_there_are_stand_ins_but_no_successions()
    {
        var sample = Programme("A A A A A A B B").Undated();

        Assert.Empty(sample.Successions);
        Assert.Equal(["B for A, last on "], StandIns(sample));
        Assert.Equal(2, sample.Findings.Turnover.StandIns[0].Contracts);
    }

    private static Deals Programme(string trustees) => WithBackground().Series("X",
        ("trustee", trustees), ("sponsor", Same("Elm", trustees.Split(' ').Length)), ("servicer", Same("S1", trustees.Split(' ').Length)));

    private static IEnumerable<string> StandIns(Sample sample) => sample.Findings.Turnover.StandIns.Select(standIn =>
        $"{sample.Market.Institutions[standIn.Substitute]} for {sample.Market.Institutions[standIn.Usual]}, last on {standIn.Last:O}");
}
