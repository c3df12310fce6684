using Notf.Factorize;
using Notf.Flags.Scoring;
using static System.Math;
using static Notf.Flags.Tests.Markets;

namespace Notf.Flags.Tests;

/// <summary>Each feature against a value worked out from its definition, mostly on three teams of 20 contracts with one mistake.</summary>
public class FeatureTests
{
    // The least rate that a seat or a firm is compared with.
    private const double LeastRate = 0.02;

    private static readonly Row Wrong = Trustee with { Institution = "Birch Mortgage" };
    private static readonly Row Typo = Trustee with { Institution = "Alder Trxst" };
    private static readonly Row Issuer = new(Trustee.Contract, "Alder Funding", "issuer");
    private static readonly Row Servicer = new(Trustee.Contract, "Alder Mortgage", "servicer");
    private static readonly Row Extra = Servicer with { Role = "trustee" };
    private static readonly Row[] Swapped = [Extra, Trustee with { Role = "servicer" }];

    // C33 has Wrong's seat too. The first ten contracts and C30 to C39 come from a source of their own.
    private static readonly Row Again = Wrong with { Contract = "C33" };

    private static readonly Dictionary<Feature, Func<Feature, (double Actual, double Expected)>> Cases = new()
    {
        [Feature.Vote] = Replaced(Trustee, LogOdds.OfShare(1)),
        [Feature.NearVote] = feature =>
            (Of(Without(row => row.Role == "trustee" && NumberOf(row.Contract) % 2 == 0), Trustee, feature), LogOdds.OfShare(10 / 10.02)),
        [Feature.Closeness] = Replaced(
            Issuer, Sqrt(2 * Rarity(20) / (2 * Rarity(20) + Rarity(1)) * 2 * Rarity(20) / (2 * Rarity(20) + Rarity(19)))),
        [Feature.Voters] = Replaced(Wrong, Log(19)),
        [Feature.Agreement] = feature =>
            (Of(Trial([Trustee], [Wrong]), Trustee with { Contract = "C33" }, feature), (18 * 18 + 1) / (19.0 * 19)),
        [Feature.Vacancy] = Replaced(Wrong, 1),
        [Feature.RoleRegularity] = Replaced(Wrong, (40 + 18) / 60.0),
        [Feature.Surprises] = Replaced(Wrong, Log(1.5 / 240)),
        [Feature.ContractRegularity] = feature => (Of(Trial([Trustee], [Wrong]), Issuer, feature), 2 / 3.0),
        [Feature.StandIn] = Replaced(Wrong, LogOdds.Of(0.1 * Pow(LogOdds.ToProbability(4), 8))),
        [Feature.PartnerShare] = Replaced(Trustee, LogOdds.OfShare((19 + 1.5 * 19.5 / 60) / 20.5)),
        [Feature.PartnerLift] = Replaced(Trustee, Log(19.5 / (19 * 19.5 / 60 + 0.5))),
        [Feature.AbsentPartner] = Replaced(Issuer, 19 / 20.0),
        [Feature.WrongVersion] = feature =>
            (Of(WithVersions(), new Row("C00", "trustee C00", "trustee"), feature), LogOdds.Of(0.4 * (1 - 1 / 14.0) + 0.08)),
        [Feature.SeatCount] = Replaced(Trustee, Log(20)),
        [Feature.FirmCount] = Replaced(Wrong, Log(21)),
        [Feature.Habit] = Replaced(Wrong, Log(0.1 / 20.5)),
        [Feature.UsualHabit] = InTwoRoles(Log(19 / 39.0)),
        [Feature.MainRole] = InTwoRoles(Log(21 / 40.0)),
        [Feature.Confined] = Twice(Log(15 * 1.1 / 21.5 + 1)),
        [Feature.RoleAffinity] = Replaced(Wrong, -Log(2 * Sqrt(20) + 1)),
        [Feature.RoleShare] = Replaced(Trustee, Log(19.5 / 60)),
        [Feature.Newcomers] = feature => (Of(Trial([], [Trustee with { Institution = "Juniper Trust" }]), Trustee, feature), Log(1.5 / 62)),
        [Feature.SecondRole] = feature => (Of(Trial([], [Extra, Extra with { Contract = "C33" }]), Extra, feature), Log(1.1 / 61)),
        [Feature.SwapGain] = feature => (Of(Trial([Trustee, Servicer], Swapped), Extra, feature), 2 * Log(19.5 / 0.5)),
        [Feature.OtherFirms] = Added(Log(2)),
        [Feature.Headcount] = Added(Log(1 / 60.0)),
        [Feature.NearHeadcount] = Added(LogOdds.OfShare(0)),
        [Feature.AsFull] = feature =>
            (Of(Trial([Trustee, Trustee with { Contract = "C00" }], [Wrong]), Trustee, feature), 18 / 19.0),
        [Feature.StandsAlone] = feature => (Of(Trial([], [Extra, Extra with { Contract = "C33" }]), Extra, feature), -Log(58 / 62.0 + 1)),
        [Feature.Blanks] = feature => (Of(Trial([Trustee, Trustee with { Contract = "C33" }], []), Trustee, feature), 2 / 70.0),
        [Feature.RoleUse] = feature => (Of(Without(row => row.Institution == "Birch Trust"), Trustee, feature), LogOdds.OfShare(39 / 60.0)),
        [Feature.Before] = feature => (Of(Trial([Trustee with { Contract = "C24" }], []), Trustee, feature), 2 / 3.0),
        [Feature.After] = feature => (Of(Trial([Trustee with { Contract = "C33" }], []), Trustee, feature), 1 / 3.0),
        [Feature.Interruption] = Replaced(Wrong, 1),
        [Feature.Blip] = Replaced(Wrong, LogOdds.Of(0.6 * (0.08 - 2 / 66.0) / 0.05 * (1 - Pow(1 / 66.0, 2) / (2 / 66.0)))),
        [Feature.Continuity] = Replaced(Wrong, Log((54 - 3 + 1) / 2.0)),
        [Feature.NamesakeVote] = feature =>
            (Of(NamedByTeam(), Trustee with { Contract = "Alder ^" }, feature), 6 * Namesake / (6 * Namesake + 0.05)),
        [Feature.NamesakeWeight] = feature => (Of(NamedByTeam(), Trustee with { Contract = "Alder @" }, feature), Log(1 + 3 * Namesake)),
        [Feature.NamedAfter] = feature => (Of(NamedByTeam(Wrong), Wrong with { Contract = "Alder ^" }, feature), Log((1 + 3) / (61 + 3.0))),
        [Feature.OddName] = feature =>
            (Of(Trial([Trustee], [Wrong]), Wrong, feature, assessment => assessment.Names.Score(new AdditiveModel(1.5f, []))), 1.5),
        [Feature.OddNamesInRole] = feature =>
            (Of(Trial([Trustee], [Wrong]), Wrong, feature, assessment => assessment.Names.Score(new AdditiveModel(0, []))),
                LogOdds.OfShare(1.5 / (3 + 5))),
        [Feature.Likeness] = feature => (Of(Trial([Trustee], [Typo]), Trustee, feature), TypoLikeness),
        [Feature.SeatLikeness] = feature =>
            (Of(Trial([Trustee, Trustee with { Contract = "C33" }], [Typo, Typo with { Contract = "C33" }]), Typo, feature),
                TypoLikeness / 2),
        [Feature.RoleLikeness] = feature => (Of(Trial([Trustee], [Typo]), Typo, feature), Log(TypoLikeness * TypoLikeness / 110)),
        [Feature.ExceptionsInRole] = Replaced(Wrong, Log(2) / 0.35),
        [Feature.GapsInRole] = Replaced(Wrong, Log(2) / 0.35),
        [Feature.ExceptionsOfSeat] = Twice(Log((Exception + 1) / (LeastRate + 1))),
        [Feature.ExceptionsInPeriod] = Twice(Log((Exception + 1) / (5 * ExceptionRate + 1))),
        [Feature.ExceptionsInOrigin] = Twice(Log((Exception + 1) / (20 * ExceptionRate + 1))),
        [Feature.Predicted] = feature =>
            (Of(Trial([Trustee], [Wrong]), Trustee, feature) - Of(Trial([Trustee], [Wrong]), Wrong, feature), 1),
        [Feature.TeamShare] = feature => (Of(Trial([Trustee], []), Trustee, feature), 19 / 20.0),
        [Feature.ConfidenceRank] = Doubted(Wrong, 1 / 241.0),
        [Feature.CountRank] = Doubted(Issuer, (2 + 239 / 2.0) / 241),
        [Feature.ConfidenceWorth] = Doubted(Issuer, ((0.8 * 0.8 + 0.6 * 0.6) * 0.496 + 5 * 0.12) / (1 + 5)),
        [Feature.CountWorth] = Doubted(Issuer, ((0.8 * 0.8 + 0.6 * 0.6) * 0.496 + 5 * 0.12) / (1 + 5)),
        [Feature.DoubtedRival] = Doubted(Trustee, 0.8),
        [Feature.Replaced] = feature => (Of(Trial([Trustee], [Wrong]), Trustee, feature, assessment =>
            assessment.Score(new Scoring.Round([.. Enumerable.Repeat(new AdditiveModel(1, []), 4)]))), LogOdds.Of(Pow(0.731, 2))),
        [Feature.MissingRival] = Doubted(Wrong, 0.5),
        [Feature.Misplaced] = feature => (Of(Trial([Trustee, Servicer], Swapped), Servicer, feature, assessment =>
        {
            assessment.Probabilities[CellOf(Trial([Trustee, Servicer], Swapped), assessment, Extra)] = 0.8f;
            assessment.MeasureOnProbabilities();
        }), 0.8),
        [Feature.ContractRate] = Doubted(Issuer, 0.8 / 4),
        [Feature.MarketRate] = Doubted(Wrong, Log(1 / (180 + 100.0))),
        [Feature.RoleRate] = Doubted(Wrong, Log(1.36 / (60 * Rate + 1))),
        [Feature.CaseRate] = Doubted(Trustee with { Contract = "C00" }, Log((0.8 + 0.1) / 161)),
        [Feature.HabitRate] = Doubted(Wrong, Log(1 / (180 + 100.0))),
        [Feature.OppositeRate] = Doubted(Trustee, Log(2.4 / 341 * 2.4 / (61 * 2.4 / 341 + 1))),
        [Feature.WrongFirms] = Doubted(Trustee, LogOdds.OfShare(1.0 / 19 / (2 / 19.0 + 2 + 5))),
        [Feature.SeatRate] = Doubted(Wrong, Log(1.36 / (LeastRate + 1))),
        [Feature.FirmRate] = Doubted(Again, Log(1.64 / (21 * LeastRate + 1))),
        [Feature.OriginRate] = Doubted(Wrong, Log(1.36 / (77 * Rate + 1))),
        [Feature.OriginRoleRate] = Doubted(Wrong, Log(1.36 / (20 * Rate * 2 / (61 * Rate + 1) + 1))),
        [Feature.PeriodRate] = Doubted(Wrong, Log(1.36 / (17 * Rate + 1))),
        [Feature.PeriodRoleRate] = Doubted(Wrong, Log(1.36 / (5 * Rate * 2 / (61 * Rate + 1) + 1))),
        [Feature.LowerCase] = Named("Juniper holds the Trust", 2),
        [Feature.RareMark] = Named("Juniper & Larch", Log(13)),
        [Feature.OddPattern] = Named("Juniper Tru5t", 2 * (6 - 1)),
        [Feature.NameLength] = Named("Juniper and Larch Trust", Log(24 / 12.0) / 0.2),
        [Feature.HeldNames] = Named("Paying Agent Birch Trust", 2 / 3.0),
        [Feature.Fragment] = Named("Securities", Log(20)),
        [Feature.OddStart] = Named("Funding Partners", Log(4)),
        [Feature.Misspelling] = Named("Birch Trost", Log(20)),
        [Feature.MisspeltWord] = Named("Juniper Securitiez", Log(60)),
        [Feature.NameCount] = Named("Birch Mortgage", Log(21)),
        [Feature.UsualLikeness] = Named("Juniper Trust", 8 / 11.0),
    };

    public static TheoryData<string> Names => [.. Feature.All.Select(feature => feature.Name)];

    /// <summary>
    /// The market's rate of sure errors in <see cref="Doubted"/>: 0.8² + 0.6² and the prior one, in 241 rows and the prior 100.
    /// </summary>
    private static double Rate => 2.0 / 341;

    /// <summary>One letter of eleven, where the role's usual names differ in three.</summary>
    private static double TypoLikeness => 1 - 1 / 11.0 / (1 - 8 / 11.0);

    /// <summary>How far each wrong row of <see cref="Twice"/> is an exception: 18 of its 19 similar contracts are against it.</summary>
    private static double Exception => Pow(18 / 19.0, 3);

    /// <summary>The trustees' rate of exceptions there, shrunk towards the market's.</summary>
    private static double ExceptionRate => (2 * Exception + 1) / (61 + 341 / (2 * Exception + 1));

    /// <summary>The weight of a namesake in <see cref="NamedByTeam"/>, from 108 comparisons within a team.</summary>
    private static double Namesake => 108 * (1 - 19 / 60.0) / 10;

    [Theory]
    [MemberData(nameof(Names))]
    public void A_feature_has_the_value_that_its_definition_gives(string name)
    {
        var feature = Feature.Named(name);

        var (actual, expected) = Cases[feature](feature);

        Assert.InRange(expected, feature.Low, feature.High);
        Assert.NotEqual(feature.Neutral, expected);
        Assert.Equal(expected, actual, tolerance: 0.012 * (feature.High - feature.Low));
    }

    [Fact]
    public void The_trained_model_weighs_every_feature() => Assert.Equal(
        Feature.All.Except([Feature.Replaced]).Select(feature => feature.Name).Order(),
        FlagModel.Trained.AllRounds.SelectMany(round => round.Models).Append(FlagModel.Trained.Names).SelectMany(model => model.Terms)
            .SelectMany(term => term.Features).Distinct().Order());

    [Fact]
    public void A_role_that_lacks_one_of_two_firms_is_no_blank()
    {
        var seconds = Regular().Where(row => row.Role == "trustee")
            .Select(row => row with { Institution = $"{row.Institution} East" }).ToArray();

        Assert.Equal(0, Of(Trial([Trustee], seconds), Trustee, Feature.Blanks));
    }

    [Theory]
    [InlineData(ModelTerm.Knots, "Vote")]
    [InlineData(ModelTerm.PairKnots * ModelTerm.PairKnots, "Vote", "NearVote")]
    public void The_gradient_of_a_term_weighs_the_knots_as_its_value_does(int knots, params string[] features)
    {
        var random = new Random(1);
        var (term, gradient) =
            (new ModelTerm(features, [.. Enumerable.Range(0, knots).Select(_ => random.NextSingle())]), new float[knots]);
        byte[] levels = [57, 190];

        term.AddGradient(levels, 2, gradient);

        Assert.Equal(2 * term.At(levels), gradient.Zip(term.Weights, (slope, weight) => slope * weight).Sum(), tolerance: 1e-5);
    }

    [Fact]
    public void The_tables_of_a_model_give_what_its_terms_add_up_to()
    {
        var random = new Random(1);
        foreach (var round in FlagModel.Trained.AllRounds)
        {
            var levels = random.GetItems([.. Enumerable.Range(-60, 361).Select(level => (byte)Clamp(level, 0, 240))], TabulatedModel.Room);

            Assert.All(round.Models.Zip(round.Tabulated),
                both => Assert.Equal(both.First.LogOdds(levels), both.Second.LogOdds(levels), 1e-3));
        }
    }

    [Fact]
    public void A_table_between_clean_and_dirty_gets_log_odds_between_theirs()
    {
        var (model, levels) = (FlagModel.Trained, Enumerable.Repeat((byte)100, TabulatedModel.Room).ToArray());

        float At(float dirtiness) => model.LastRound(dirtiness).Tabulated[0].LogOdds(levels);

        Assert.NotEqual(At(0), At(1), 0.1);
        Assert.Equal(0.75 * At(0) + 0.25 * At(1), At(0.25f), 1e-3);
    }

    [Fact]
    public void A_model_is_written_as_it_is_read() => Assert.Equal(
        File.ReadAllText(Path.Combine(Checkout.Root, "src/Flags/Scoring/model.txt")).ReplaceLineEndings("\n"),
        ModelFile.Write(FlagModel.Trained));

    [Fact]
    public void Each_of_millions_of_cells_keeps_its_own_values()
    {
        int[] cells = [0, (1 << 20) - 1, 1 << 20, 1 << 21];
        var table = new FeatureTable(cells[^1] + 1, ofSeats: false);

        foreach (var (at, cell) in cells.Index())
            table[cell, Feature.NearVote] = at + 1;

        Assert.Equal([1.0, 2, 3, 4], cells.Select(cell => table[cell, Feature.NearVote]));
        Assert.Equal(0, table[1, Feature.NearVote]);
    }

    private static double Rarity(int holders) => Log(1 + 60.0 / (holders + 2));

    private static Trial Trial(Row[] lost, Row[] added) =>
        new(Regular(), Regular().Except(lost).Concat(added), DateOf, contract => contract[1] is '0' or '3' ? 1 : 0);

    private static Trial Without(Predicate<Row> lost) => Trial([.. Regular().FindAll(lost)], []);

    /// <summary>Six contracts of each team have a servicer and a trustee of their own.</summary>
    private static Trial WithVersions() => Clean(Regular().ConvertAll(row =>
        row.Role is "servicer" or "trustee" && NumberOf(row.Contract) < 18
            ? row with { Institution = $"{row.Role} {row.Contract}" } : row));

    /// <summary>The contracts are named by their team and one character, so C30 is "Alder ^".</summary>
    private static Trial NamedByTeam(params Row[] added) =>
        Clean([.. Regular().Concat(added).Select(row =>
            row with { Contract = $"{Regular()[4 * NumberOf(row.Contract)].Institution[..5]} {(char)('@' + NumberOf(row.Contract))}" })]);

    private static Func<Feature, (double, double)> Replaced(Row row, double expected) =>
        feature => (Of(Trial([Trustee], [Wrong]), row, feature), expected);

    private static Func<Feature, (double, double)> Twice(double expected) =>
        feature => (Of(Trial([Trustee], [Wrong, Again]), Wrong, feature), expected);

    private static Func<Feature, (double, double)> InTwoRoles(double expected) =>
        feature => (Of(Trial([], [.. Regular().Select(row => row with { Role = $"second {row.Role}" })]), Trustee, feature), expected);

    private static Func<Feature, (double, double)> Added(double expected) => feature => (Of(Trial([], [Extra]), Extra, feature), expected);

    /// <summary>
    /// After a round that gave Wrong 0.8, Again 0.6 and the lost trustee 0.5. The two wrong rows have the lower confidence and count.
    /// </summary>
    private static Func<Feature, (double, double)> Doubted(Row row, double expected) => feature =>
    {
        var trial = Trial([Trustee], [Wrong, Again]);
        float[] signal = [.. trial.Rows.Select(other => trial.IsError(other) ? 0.5f : 1)];
        return (Of(trial, row, feature, market: trial.Market with { Confidences = signal, Counts = signal }, then: assessment =>
        {
            foreach (var (doubted, probability) in new[] { (Wrong, 0.8f), (Again, 0.6f), (Trustee, 0.5f) })
                assessment.Probabilities[CellOf(trial, assessment, doubted)] = probability;
            assessment.MeasureOnProbabilities();
        }), expected);
    };

    private static Func<Feature, (double, double)> Named(string name, double expected) => feature =>
    {
        var trial = Trial([], [Trustee with { Institution = name }]);
        var assessment = new Assessment(trial.Market, trial.Structure, null, Trials.Trial.Workers);
        return (assessment.Cells[CellOf(trial, assessment, Trustee with { Institution = name }), feature], expected);
    };

    /// <summary>The factorization is taken to have found the clean market.</summary>
    private static double Of(Trial trial, Row row, Feature feature, Action<Assessment>? then = null, FlagInput? market = null)
    {
        var residuals = trial.Clean.Union(trial.Observed).Where(trial.IsError)
            .Select(error => (Cell: trial.CellOf(error), Observed: trial.Observed.Contains(error) ? 1 : 0))
            .Where(error => error.Cell.Institution >= 0)
            .Select(
                error => new Residual(error.Cell.Contract, error.Cell.Institution, error.Cell.Role, error.Observed, 1 - error.Observed));
        var assessment = new Assessment(market ?? trial.Market, trial.Structure, [.. residuals], Trials.Trial.Workers);
        then?.Invoke(assessment);
        return assessment.Cells[CellOf(trial, assessment, row), feature];
    }

    private static int CellOf(Trial trial, Assessment assessment, Row row) =>
        Enumerable.Range(0, assessment.Cells.Count).Single(cell => assessment.Cells.Triple(cell) == trial.CellOf(row));
}
