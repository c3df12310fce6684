using static Notf.Flags.Scoring.Feature;

namespace Notf.FlagTraining;

/// <summary>Which terms the models have: one for each feature that bears on them, and the interactions listed here.</summary>
internal static class Terms
{
    private static readonly Feature[] OfName = [.. All.SkipWhile(feature => feature != LowerCase)];

    // The extractor's signals wait for the second round, which knows what they are worth.
    private static readonly Feature[] OfLaterRounds = [.. All.SkipWhile(feature => feature != ConfidenceRank).Except(OfName)];

    private static readonly Feature[] OfRowsOnly =
        [HabitRate, WrongFirms, SeatLikeness, ConfidenceRank, CountRank, ConfidenceWorth, CountWorth];

    private static readonly Feature[] OfAbsentOnly = [Blanks, AsFull];

    // These only say how far to trust another feature, and have no term of their own.
    private static readonly Feature[] Moderators = [UsualLikeness, ConfidenceWorth, CountWorth, Continuity, NamesakeWeight, Voters,
        Agreement, Surprises, UsualHabit, MainRole, AsFull];

    private static readonly Feature[][] Interactions =
    [
        [Vote, Surprises], [Vacancy, Surprises], [NearHeadcount, Surprises], [Vote, Agreement], [Vote, RoleRegularity], [NearVote, Voters],
        [Vote, ContractRegularity], [Vacancy, RoleRegularity],
        [Vote, Voters], [CaseRate, SeatCount],
        [PartnerLift, RoleRegularity], [PartnerShare, RoleRegularity], [AbsentPartner, SeatCount], [PartnerLift, NearHeadcount],
        [Habit, FirmCount], [SeatCount, Newcomers], [FirmCount, Newcomers], [RoleAffinity, Habit], [RoleAffinity, Newcomers],
        [Habit, UsualHabit], [Misplaced, UsualHabit], [DoubtedRival, UsualHabit], [DoubtedRival, AsFull], [MarketRate, Habit],
        [Habit, MainRole], [RoleAffinity, MainRole], [Misplaced, MainRole], [MarketRate, RoleAffinity],
        [HabitRate, Habit], [HabitRate, Vote], [HabitRate, MarketRate],
        [SecondRole, NearHeadcount], [SecondRole, PartnerShare], [RoleShare, Vacancy], [SwapGain, RoleRegularity],
        [NearHeadcount, Agreement], [NearHeadcount, RoleUse], [NearHeadcount, Newcomers], [Headcount, OtherFirms],
        [Before, After], [Interruption, Vote], [Before, Vote], [After, Vote], [Interruption, Continuity], [Before, Continuity],
        [After, Continuity],
        [NamesakeVote, NamesakeWeight], [NamesakeVote, RoleRegularity], [Vote, NamesakeWeight],
        [Likeness, Vacancy], [Likeness, OddNamesInRole], [Likeness, DoubtedRival], [Likeness, OddName], [OddName, FirmCount],
        [Likeness, RoleLikeness], [Likeness, SeatLikeness], [SeatLikeness, RoleRegularity], [Blanks, NearVote], [NearVote, Closeness],
        [StandsAlone, Headcount], [Confined, SeatCount],
        [ExceptionsInRole, Vote], [ExceptionsInRole, GapsInRole], [GapsInRole, Vacancy], [ExceptionsOfSeat, SeatCount],
        [ExceptionsOfSeat, Vote], [ExceptionsInPeriod, Vote], [ExceptionsInOrigin, Vote],
        [ConfidenceRank, ConfidenceWorth], [CountRank, CountWorth],
        [DoubtedRival, Headcount], [DoubtedRival, OtherFirms], [DoubtedRival, Vote], [MissingRival, SeatCount],
        [MarketRate, RoleRate], [MarketRate, Vote], [CaseRate, Vote], [CaseRate, Habit], [CaseRate, Headcount], [RoleRate, Vote],
        [RoleRate, SeatCount], [SeatRate, Vote], [CaseRate, Newcomers], [RoleRate, RoleRegularity],
        [OddNamesInRole, RoleRegularity], [OddNamesInRole, SeatCount], [OddNamesInRole, RoleUse], [WrongFirms, SeatCount],
        [Misspelling, UsualLikeness], [Misspelling, NameCount], [MisspeltWord, NameCount], [HeldNames, NameLength], [HeldNames, NameCount],
        [Fragment, OddStart],
        [Fragment, NameLength], [LowerCase, NameLength], [OddPattern, NameCount],
    ];

    // These are the same for all the cells of a role, or nearly so.
    private static readonly Feature[] Shared =
    [
        RoleRegularity, Surprises, UsualHabit, Newcomers, RoleUse, Blanks, Continuity, OddNamesInRole, RoleLikeness, ExceptionsInRole,
        GapsInRole, ConfidenceWorth, CountWorth, MarketRate, RoleRate, CaseRate, OppositeRate, WrongFirms, UsualLikeness,
    ];

    public static bool IsShared(string feature) => Shared.Contains(Named(feature));

    public static ModelTerm[] OfNames() => Of(OfName);

    /// <summary>What a round measures on its own probabilities can be no term of it.</summary>
    public static ModelTerm[] OfCells(FlagKind kind, int round) =>
        Of([.. All.Except([.. OfName, Replaced]).Except(round == 0 ? OfLaterRounds : [])
            .Except(kind == FlagKind.Missing ? OfRowsOnly : OfAbsentOnly)]);

    private static ModelTerm[] Of(Feature[] features) =>
    [
        .. features.Except(Moderators).Select(feature => new[] { feature }).Concat(Interactions.Where(pair => pair.All(features.Contains)))
            .Select(term => new ModelTerm([.. term.Select(feature => feature.Name)], new float[term.Length == 1
                ? ModelTerm.Knots : ModelTerm.PairKnots * ModelTerm.PairKnots])),
    ];
}
