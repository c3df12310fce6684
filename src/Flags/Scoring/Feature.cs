using System.Runtime.CompilerServices;

namespace Notf.Flags.Scoring;

/// <summary>
/// What a higher value may mean. Training holds the model to it, which keeps weights sensible on markets unlike any it saw.
/// </summary>
internal enum Trend
{
    Free,

    /// <summary>The seat belongs in the contract: against a spurious flag, and for a missing one.</summary>
    Belongs,

    /// <summary>The seat does not belong.</summary>
    Foreign,

    /// <summary>For a flag of either kind.</summary>
    Error,
}

/// <summary>
/// A number measured on each judged cell, and held to the range from Low to High. "Other" always leaves out the cell's own contract,
/// so that a wrong row cannot vouch for itself.
/// </summary>
internal sealed class Feature
{
    private static readonly List<Feature> Defined = [];
    private static readonly Dictionary<string, Feature> ByName = [];

    private readonly double levelsPerUnit;

    private Feature(EvidenceKind evidence, double low, double high, Trend trend = Trend.Free, double neutral = 0,
        [CallerMemberName] string name = "")
    {
        (Name, Evidence, Low, High, Trend, Neutral) = (name, evidence, low, high, trend, neutral);
        levelsPerUnit = FeatureTable.TopLevel / (high - low);
        ByName.Add(name, this);
        Defined.Add(this);
    }

    public static IReadOnlyList<Feature> All => Defined;

    /// <summary>Log-odds of the weighted share of the similar contracts that have the seat.</summary>
    public static Feature Vote { get; } = new(EvidenceKind.SimilarContracts, -4, 4, Trend.Belongs);

    /// <summary>The same among those that fill the role, with weights that favour the very nearest.</summary>
    public static Feature NearVote { get; } = new(EvidenceKind.SimilarContracts, -4, 4, Trend.Belongs);

    /// <summary>The similarity of the most similar contract.</summary>
    public static Feature Closeness { get; } = new(EvidenceKind.SimilarContracts, 0, 1);

    /// <summary>Log of the number of contracts that vote, each counted by its weight.</summary>
    public static Feature Voters { get; } = new(EvidenceKind.SimilarContracts, 0, 3.6);

    /// <summary>How far the similar contracts agree on this role: the mean vote of their seats in it.</summary>
    public static Feature Agreement { get; } = new(EvidenceKind.SimilarContracts, 0, 1);

    /// <summary>The highest vote of another seat in this role that the contract lacks.</summary>
    public static Feature Vacancy { get; } = new(EvidenceKind.SimilarContracts, 0, 1);

    /// <summary>The mean vote of all rows in this role.</summary>
    public static Feature RoleRegularity { get; } = new(EvidenceKind.SimilarContracts, 0, 1) { IsOfSeat = true };

    /// <summary>
    /// Log of the share of the market's rows that next to no similar contract votes for. Where exceptions are unknown, one is news.
    /// </summary>
    public static Feature Surprises { get; } = new(EvidenceKind.SimilarContracts, -6.5, -2) { IsOfSeat = true };

    /// <summary>The mean vote of the contract's rows in other roles.</summary>
    public static Feature ContractRegularity { get; } = new(EvidenceKind.SimilarContracts, 0, 1);

    /// <summary>
    /// The least log-odds that a firm which the nearest contracts lack has wrongly replaced one that they agree on: the errors that any
    /// extractor makes, as a share of the market's <see cref="Surprises"/>.
    /// </summary>
    public static Feature StandIn { get; } = new(EvidenceKind.SimilarContracts, -6, -2, Trend.Error, neutral: -6);

    /// <summary>
    /// Over the contract's other firms' seats, the log-odds of the highest share of a seat's other contracts that have this one.
    /// </summary>
    public static Feature PartnerShare { get; } = new(EvidenceKind.Partners, -4, 4, Trend.Belongs);

    /// <summary>The mean log of how much more often than by chance this seat meets each of those seats.</summary>
    public static Feature PartnerLift { get; } = new(EvidenceKind.Partners, -2, 4, Trend.Belongs);

    /// <summary>The highest share of this seat's other contracts that have some seat which this contract lacks.</summary>
    public static Feature AbsentPartner { get; } = new(EvidenceKind.Partners, 0, 1);

    /// <summary>
    /// In a role that holds several versions of many facts: the log-odds that a rarer one has wrongly replaced a commoner.
    /// </summary>
    public static Feature WrongVersion { get; } = new(EvidenceKind.Partners, -6, 2, Trend.Error, neutral: -6);

    /// <summary>
    /// Log of one more than the seat's other contracts. Its range ends early, as does that of the next: few training markets reach
    /// higher, and a large table would be judged by whatever happened in those.
    /// </summary>
    public static Feature SeatCount { get; } = new(EvidenceKind.UsualRoles, 0, 4.8) { IsOfSeat = true };

    /// <summary>Log of one more than the firm's other rows.</summary>
    public static Feature FirmCount { get; } = new(EvidenceKind.UsualRoles, 0, 4.8);

    /// <summary>Log of the share of the firm's other rows that are in this role.</summary>
    public static Feature Habit { get; } = new(EvidenceKind.UsualRoles, -7, 0, Trend.Belongs);

    /// <summary>The median of that over the market's rows whose firm has others: how far its firms keep to one role.</summary>
    public static Feature UsualHabit { get; } = new(EvidenceKind.UsualRoles, -3, 0) { IsOfSeat = true };

    /// <summary>Log of the share of the firm's other rows that are in its commonest role.</summary>
    public static Feature MainRole { get; } = new(EvidenceKind.UsualRoles, -2.4, 0) { IsOfSeat = true };

    /// <summary>
    /// Log of how many times more rows that share would give outside this origin, or this period and the two beside it, than there are.
    /// </summary>
    public static Feature Confined { get; } = new(EvidenceKind.UsualRoles, 0, 4.5, Trend.Foreign);

    /// <summary>Log of how much likelier than firms at large the firms that play this firm's other roles are to play this one.</summary>
    public static Feature RoleAffinity { get; } = new(EvidenceKind.UsualRoles, -4, 2, Trend.Belongs);

    /// <summary>Log of the share of the role's other rows that are this firm's.</summary>
    public static Feature RoleShare { get; } = new(EvidenceKind.UsualRoles, -8, 0) { IsOfSeat = true };

    /// <summary>Log of the share of the role's rows whose firm is in no other contract.</summary>
    public static Feature Newcomers { get; } = new(EvidenceKind.UsualRoles, -6, 0) { IsOfSeat = true };

    /// <summary>
    /// Where the firm has other roles in the contract: the log of the highest share of such a role's firms that have this role too.
    /// </summary>
    public static Feature SecondRole { get; } = new(EvidenceKind.UsualRoles, -6, 0, Trend.Belongs, neutral: -3);

    /// <summary>
    /// Log of how much more usual two firms' roles would be if they were swapped; an empty role counts as one to swap with.
    /// </summary>
    public static Feature SwapGain { get; } = new(EvidenceKind.UsualRoles, 0, 9, Trend.Error);

    /// <summary>Log of one more than the other firms that the contract has in the role.</summary>
    public static Feature OtherFirms { get; } = new(EvidenceKind.Headcounts, 0, Math.Log(8));

    /// <summary>Log of the share of the other contracts that fill the role which have as many firms in it, this one counted.</summary>
    public static Feature Headcount { get; } = new(EvidenceKind.Headcounts, -6, 0, Trend.Belongs);

    /// <summary>Log-odds of the weighted share of the similar contracts that have as many.</summary>
    public static Feature NearHeadcount { get; } = new(EvidenceKind.Headcounts, -4, 4, Trend.Belongs);

    /// <summary>For an absent seat, the weighted share of the similar contracts that fill the role at least as this one does.</summary>
    public static Feature AsFull { get; } = new(EvidenceKind.Headcounts, 0, 1);

    /// <summary>Beside other firms: the log of how much more often than the role's other firms this one is alone in it.</summary>
    public static Feature StandsAlone { get; } = new(EvidenceKind.Headcounts, -3, 1, Trend.Belongs);

    /// <summary>Log-odds of the share of the contracts that fill the role.</summary>
    public static Feature RoleUse { get; } = new(EvidenceKind.Headcounts, -4, 4);

    /// <summary>The share of the contracts that leave the role empty though most of their similar contracts fill it.</summary>
    public static Feature Blanks { get; } = new(EvidenceKind.Headcounts, 0, 0.3, Trend.Error) { IsOfSeat = true };

    /// <summary>Whether the programme's two deals before have the seat, the nearer counting double; a half where there are none.</summary>
    public static Feature Before { get; } = new(EvidenceKind.DatedDeals, 0, 1, Trend.Belongs, neutral: 0.5);

    /// <summary>The same for the two deals after.</summary>
    public static Feature After { get; } = new(EvidenceKind.DatedDeals, 0, 1, Trend.Belongs, neutral: 0.5);

    /// <summary>The highest product of Before and After of another seat in this role that the contract lacks.</summary>
    public static Feature Interruption { get; } = new(EvidenceKind.DatedDeals, 0, 1, Trend.Foreign);

    /// <summary>Log-odds that a firm in one deal alone has wrongly replaced one of the adjacent deals, by the role's own rates.</summary>
    public static Feature Blip { get; } = new(EvidenceKind.DatedDeals, -6, 2, Trend.Error, neutral: -6);

    /// <summary>
    /// Of this role's seats that the deals before and after a contract both have, the log-odds that the contract has them too.
    /// </summary>
    public static Feature Continuity { get; } = new(EvidenceKind.DatedDeals, 0, 4);

    /// <summary>The weighted share of the contracts with nearly the same name that have the seat.</summary>
    public static Feature NamesakeVote { get; } = new(EvidenceKind.Namesakes, 0, 1, Trend.Belongs);

    /// <summary>
    /// Log of one more than their summed weights: the odds, beyond chance, that contracts named so alike share a seat in this role.
    /// </summary>
    public static Feature NamesakeWeight { get; } = new(EvidenceKind.Namesakes, 0, 3.6);

    /// <summary>Log of the share of the role's rows whose firm's name begins as unlike the contract's as this one.</summary>
    public static Feature NamedAfter { get; } = new(EvidenceKind.Namesakes, -3, 0, Trend.Belongs);

    /// <summary>The name model's log-odds that the name is junk or a typo.</summary>
    public static Feature OddName { get; } = new(EvidenceKind.Name, -6, 6, Trend.Foreign) { IsOfSeat = true };

    /// <summary>Log-odds of the share of the role's other names that are, each counted by its rows up to this seat's.</summary>
    public static Feature OddNamesInRole { get; } = new(EvidenceKind.ErrorRates, -4, 2, Trend.Error) { IsOfSeat = true };

    /// <summary>
    /// The greatest likeness in spelling between a rare name that the contract has and a commoner one
    /// that it lacks in the same role, beyond the usual.
    /// </summary>
    public static Feature Likeness { get; } = new(EvidenceKind.Name, 0, 1, Trend.Error);

    /// <summary>
    /// The mean likeness of the seat's other rows, each as far as its contract expects the commoner name. A true
    /// firm has contracts of its own, where it stands in for no other.
    /// </summary>
    public static Feature SeatLikeness { get; } = new(EvidenceKind.Name, 0, 0.8, Trend.Error);

    /// <summary>Log of the mean square of the same over the role's rows.</summary>
    public static Feature RoleLikeness { get; } = new(EvidenceKind.Name, -8, -2, Trend.Error) { IsOfSeat = true };

    /// <summary>
    /// How far the log of the role's rate of rows that are exceptions lies above the median role's, in the spread of the roles.
    /// </summary>
    public static Feature ExceptionsInRole { get; } = new(EvidenceKind.Exceptions, -1, 5, Trend.Error) { IsOfSeat = true };

    /// <summary>The same for absent seats that are exceptions.</summary>
    public static Feature GapsInRole { get; } = new(EvidenceKind.Exceptions, -1, 5) { IsOfSeat = true };

    /// <summary>Log of the seat's rate of exceptions of this kind over the role's.</summary>
    public static Feature ExceptionsOfSeat { get; } = new(EvidenceKind.Exceptions, -1, 3.5, Trend.Error);

    /// <summary>Log of the role's rate of them in this period over its rate in all.</summary>
    public static Feature ExceptionsInPeriod { get; } = new(EvidenceKind.Exceptions, -1, 2, Trend.Error);

    /// <summary>The same for this origin.</summary>
    public static Feature ExceptionsInOrigin { get; } = new(EvidenceKind.Exceptions, -1, 2, Trend.Error);

    /// <summary>1 when the factorization has the cell, else 0.</summary>
    public static Feature Predicted { get; } = new(EvidenceKind.Prediction, 0, 1, Trend.Belongs, neutral: 0.5);

    /// <summary>
    /// The share of the contracts of this one's team that are others with the seat. Where no team has it,
    /// minus that share of a seat in this role that the contract lacks.
    /// </summary>
    public static Feature TeamShare { get; } = new(EvidenceKind.TeamPrediction, -1, 1, Trend.Belongs);

    /// <summary>The share of the rows with a lower confidence, ties counting half.</summary>
    public static Feature ConfidenceRank { get; } = new(EvidenceKind.ExtractorSignals, 0, 1, Trend.Belongs, neutral: 0.5);

    /// <summary>The same for the number of mentions.</summary>
    public static Feature CountRank { get; } = new(EvidenceKind.ExtractorSignals, 0, 1, Trend.Belongs, neutral: 0.5);

    // These are measured on the probabilities of the round before.

    /// <summary>How far below a half the confidence rank of the rows is that looked wrong in the first round.</summary>
    public static Feature ConfidenceWorth { get; } = new(EvidenceKind.ExtractorSignals, 0, 0.3) { IsOfSeat = true };

    /// <summary>The same for the number of mentions.</summary>
    public static Feature CountWorth { get; } = new(EvidenceKind.ExtractorSignals, 0, 0.3) { IsOfSeat = true };

    /// <summary>The highest probability of another row in this role of the contract.</summary>
    public static Feature DoubtedRival { get; } = new(EvidenceKind.OtherErrors, 0, 1);

    /// <summary>
    /// The least log-odds of an absent seat: that a row of its role is a sure error in this round, that the role would be short without
    /// that row, and that the vote names the right firm.
    /// </summary>
    public static Feature Replaced { get; } = new(EvidenceKind.OtherErrors, -4, 4, Trend.Error, neutral: -4);

    /// <summary>The highest probability of another missing seat in this role of the contract.</summary>
    public static Feature MissingRival { get; } = new(EvidenceKind.OtherErrors, 0, 1);

    /// <summary>The highest probability of a flag of the other kind on this firm in the contract.</summary>
    public static Feature Misplaced { get; } = new(EvidenceKind.OtherErrors, 0, 1, Trend.Error);

    /// <summary>The summed probability of the contract's cells of this kind in other roles, per row.</summary>
    public static Feature ContractRate { get; } = new(EvidenceKind.OtherErrors, 0, 0.6);

    /// <summary>Log of the expected errors of this kind per row in the market, without the role that has most.</summary>
    public static Feature MarketRate { get; } = new(EvidenceKind.ErrorRates, -6, -1.6, Trend.Error) { IsOfSeat = true };

    /// <summary>Log of the role's error rate over the market's.</summary>
    public static Feature RoleRate { get; } = new(EvidenceKind.ErrorRates, -1.5, 3, Trend.Error);

    /// <summary>
    /// Log of the role's rate of errors like this one: of its kind, and alone in the role or beside other firms as it is.
    /// </summary>
    public static Feature CaseRate { get; } = new(EvidenceKind.ErrorRates, -7, -0.5, Trend.Error);

    /// <summary>
    /// The same among the rows whose seat is about as common, and whose firm is about as much at home in its role. One extractor brings
    /// in strangers, and another takes a firm for its peer.
    /// </summary>
    public static Feature HabitRate { get; } = new(EvidenceKind.ErrorRates, -6, 0, Trend.Error);

    /// <summary>Log of the role's rate of errors of the other kind, since one fault often makes both.</summary>
    public static Feature OppositeRate { get; } = new(EvidenceKind.ErrorRates, -6, -1, Trend.Error) { IsOfSeat = true };

    /// <summary>
    /// Log-odds of the share of the role's other firms that look wrong in it, each counted by its rows up to this seat's.
    /// </summary>
    public static Feature WrongFirms { get; } = new(EvidenceKind.ErrorRates, -4, 2, Trend.Error) { IsOfSeat = true };

    /// <summary>
    /// Log of the seat's error rate over the role's. It can only speak for an error: a frequent fault looks like a habit.
    /// </summary>
    public static Feature SeatRate { get; } = new(EvidenceKind.ErrorRates, 0, 3, Trend.Error);

    /// <summary>Log of the firm's error rate over the market's, likewise.</summary>
    public static Feature FirmRate { get; } = new(EvidenceKind.ErrorRates, 0, 3, Trend.Error);

    /// <summary>Log of the origin's error rate over the market's.</summary>
    public static Feature OriginRate { get; } = new(EvidenceKind.ErrorRates, -2, 2, Trend.Error);

    /// <summary>Log of the role's error rate in this origin over its rate in all.</summary>
    public static Feature OriginRoleRate { get; } = new(EvidenceKind.ErrorRates, -2, 2, Trend.Error);

    /// <summary>Log of the period's error rate over the market's.</summary>
    public static Feature PeriodRate { get; } = new(EvidenceKind.ErrorRates, -2, 2, Trend.Error);

    /// <summary>Log of the role's error rate in this period over its rate in all.</summary>
    public static Feature PeriodRoleRate { get; } = new(EvidenceKind.ErrorRates, -2, 2, Trend.Error);

    // The rest are measured on each seat's name, and weighed by the name model.

    /// <summary>
    /// How many words are in lower case, in a market that writes names with capitals. The first counts
    /// treble, and words of well-known names count little.
    /// </summary>
    public static Feature LowerCase { get; } = new(EvidenceKind.Name, 0, 4, Trend.Foreign) { IsOfSeat = true };

    /// <summary>
    /// Minus the log of the share of the names that have this name's rarest punctuation mark; the most for a bracket left open.
    /// </summary>
    public static Feature RareMark { get; } = new(EvidenceKind.Name, 0, 8, Trend.Foreign) { IsOfSeat = true };

    /// <summary>
    /// How rare in the role the name's steps are between capitals, small letters, digits and the
    /// rest: the sum of minus the logs of their shares.
    /// </summary>
    public static Feature OddPattern { get; } = new(EvidenceKind.Name, 0, 18, Trend.Foreign) { IsOfSeat = true };

    /// <summary>How far the log of the name's length lies from the median of the role's names, in robust standard deviations.</summary>
    public static Feature NameLength { get; } = new(EvidenceKind.Name, -4, 4) { IsOfSeat = true };

    /// <summary>
    /// How many other names, at least as common, stand whole in this one after its first word; one more
    /// if another begins it too. Short ones count less.
    /// </summary>
    public static Feature HeldNames { get; } = new(EvidenceKind.Name, 0, 2, Trend.Foreign) { IsOfSeat = true };

    /// <summary>Log of one more than the names that end with this one, or of how much commoner a name is that begins with it.</summary>
    public static Feature Fragment { get; } = new(EvidenceKind.Name, 0, 3, Trend.Foreign) { IsOfSeat = true };

    /// <summary>Log of how much more often other names have the first word inside than at their start.</summary>
    public static Feature OddStart { get; } = new(EvidenceKind.Name, 0, 4, Trend.Foreign) { IsOfSeat = true };

    /// <summary>Log of how much commoner a name of this role is that this one nearly spells.</summary>
    public static Feature Misspelling { get; } = new(EvidenceKind.Name, 0, 6, Trend.Foreign) { IsOfSeat = true };

    /// <summary>Log of how much commoner a word is that one of this name's words nearly spells.</summary>
    public static Feature MisspeltWord { get; } = new(EvidenceKind.Name, 0, 6, Trend.Foreign) { IsOfSeat = true };

    /// <summary>Log of the number of contracts that the name is in.</summary>
    public static Feature NameCount { get; } = new(EvidenceKind.Name, 0, 4.2, Trend.Belongs) { IsOfSeat = true };

    /// <summary>How alike in spelling the role's commonest names are, each to its nearest.</summary>
    public static Feature UsualLikeness { get; } = new(EvidenceKind.Name, 0.3, 0.85, Trend.Belongs) { IsOfSeat = true };

    /// <summary>How many features are not <see cref="IsOfSeat"/>. This must follow all their definitions.</summary>
    public static int OfCell { get; } = Number();

    public string Name { get; }

    /// <summary>The kind of evidence under which its weight is shown.</summary>
    public EvidenceKind Evidence { get; }

    public double Low { get; }

    public double High { get; }

    public Trend Trend { get; }

    /// <summary>The value where there is nothing to measure.</summary>
    public double Neutral { get; }

    /// <summary>Whether it is the same for all the rows of a seat, and for all its absent cells. It is then kept once for each.</summary>
    public bool IsOfSeat { get; private init; }

    /// <summary>Its place in its <see cref="FeatureTable"/>.</summary>
    public int Column { get; private set; }

    /// <summary>Its place among the levels that a model weighs: the cell's, and then the seat's.</summary>
    public int Index => IsOfSeat ? OfCell + Column : Column;

    public static Feature Named(string name) => ByName[name];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte LevelOf(double value) => (byte)Math.Min(Math.Max((int)((value - Low) * levelsPerUnit + 0.5), 0), FeatureTable.TopLevel);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double ValueOf(byte level) => Low + (High - Low) * level / FeatureTable.TopLevel;

    private static int Number()
    {
        var (ofCell, ofSeat) = (0, 0);
        foreach (var feature in Defined)
            feature.Column = feature.IsOfSeat ? ofSeat++ : ofCell++;
        return ofCell;
    }
}
