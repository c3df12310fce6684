namespace Notf.Flags.Checking;

/// <summary>
/// Estimates together which parties are true and how well each extractor reads, by expectation and maximization, as Dawid and Skene (1979)
/// do for observers. Their model is widened: rates differ by kind of document, by role and by contract, the text is a witness too,
/// and two parties may be one mistake.
/// </summary>
internal sealed class Reliability
{
    private const int Rounds = 20;

    // The chance that a second extractor repeats a false row. Misleading text misleads both.
    private const double SameMistake = 0.03;

    // The share of false rows that stand in a role which the contract truly has.
    private const double FalseInTrueRole = 0.6;

    // How many misses it takes to show that one contract, or one of its roles, was read worse than the others.
    private const double MissesAsPrior = 0.8;

    // Notf reads a document badly if it fills less of its roles than this.
    private const double UsualFilling = 0.85;

    // Notf's misses within a role: the least share, and their share beside that of the roles it leaves empty.
    private const double LeastMisses = 0.04;
    private const double MissesPerEmptyRole = 0.6;

    // Rows that nobody confirms are taken for false, and would in the end prove that an extractor never leaves a role empty.
    private const double LeastEmptyRoles = 0.03;

    private const double PlainlyStated = -0.7;
    private const double UsualConfidence = 0.9;
    private const double MostConfidence = 0.995;
    private const double MostPrecision = 0.97;
    private const double MostMisses = 0.97;

    private readonly IReadOnlyList<CheckedContract> contracts;
    private readonly ExtractorRates[] extractors;

    public Reliability(IReadOnlyList<CheckedContract> contracts, int extractorCount, IReadOnlySet<int> copies, RoleMatching roles)
    {
        this.contracts = contracts;
        extractors = [.. Enumerable.Range(0, extractorCount).Select(number => new ExtractorRates(number, copies.Contains(number)))];
        foreach (var contract in contracts)
            GatherOpinions(contract, roles);
    }

    public void Fit(Workers workers)
    {
        workers.For(contracts.Count, at => Weigh(contracts[at]));
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var contract in contracts)
                Count(contract);
            Array.ForEach(extractors, extractor => extractor.Settle());
            workers.For(contracts.Count, at => Weigh(contracts[at]));
        }
    }

    /// <summary>How much likelier one of two rivals is to be a misreading of the other, than to have nothing to do with it.</summary>
    private static double OneMistake(Rivalry rivalry, Party wrong, Party right) => rivalry switch
    {
        Rivalry.ShortForm => wrong.IsOnlyEvidence ? 1 : 3,
        Rivalry.Name => 10,
        Rivalry.Role => 1.5,
        _ => 0.6 / Math.Max(wrong.Contenders, right.Contenders),
    };

    /// <summary>From 0 to 1, how well the other extractors read its role. Rows that nothing checks would vouch for themselves.</summary>
    private static double Checked(Party party) =>
        party.Verdict is null ? party.Opinions.Skip(1).Select(opinion => Math.Pow(opinion.Filling.Value, 2)).DefaultIfEmpty().Max() : 1;

    private static void Count(CheckedContract contract)
    {
        // Both sides found the firm of a short form, so it and their other rows say nothing against each other.
        foreach (var party in contract.Parties.Where(party => party is { Opinions.Count: > 0, IsOfShortForm: false }))
        {
            var (first, share) = (party.Opinions[0], Checked(party));
            foreach (var opinion in party.Opinions)
            {
                var read = opinion.Claim is null ? 0 : 1;
                opinion.Precision.Count(read * party.Truth * share, read * share);
                if (!party.IsReadBesides(opinion))
                    continue;
                var ofRole = party.Truth / party.FirmsInRole;
                opinion.Filling.Count(opinion.LeavesRoleEmpty ? 0 : ofRole, ofRole);
                opinion.Recall.Count(read * party.Truth, opinion.LeavesRoleEmpty ? 0 : party.Truth);
            }

            // Rows in dispute would teach that whatever they show is usual.
            var (asTrue, asFalse) = (party.IsReadBesides(first) ? party.Truth : 0, share * (1 - party.Truth));
            if (party.Naming is { } naming)
                first.Extractor.Naming.Count((int)naming.Naming, asTrue, asFalse);
            if (party.Quoting is { } quoting)
                first.Extractor.Quoting.Count((int)quoting.Quoting, asTrue, asFalse);
        }
    }

    private static void Weigh(CheckedContract contract)
    {
        var misses = new Misses(contract);
        var parties = contract.Parties.FindAll(party => party.Opinions.Count > 0);
        foreach (var party in parties)
        {
            var first = party.Opinions[0];
            foreach (var opinion in party.Opinions)
            {
                var (inContract, inRole) = misses.Excess(party, opinion);
                var unfilled = Math.Clamp((1 - opinion.Filling.Value) * inContract, LeastEmptyRoles, MostMisses);
                var unfilledInKind = Math.Min(MostMisses, (1 - opinion.FillingInKind.Value) * inContract);
                var missed = Math.Min(MostMisses, MissRate(opinion) * Math.Max(inContract, inRole));
                opinion.Weight = opinion switch
                {
                    { Claim: null, LeavesRoleEmpty: true } => Math.Log((1 - FalseInTrueRole * (1 - unfilled)) / unfilled),
                    { Claim: null } => Math.Max(0, Math.Log(FalseInTrueRole / missed)),
                    _ when opinion != first => opinion.Extractor.IsCopy && first.Extractor.IsCopy ? 0 : Agreement(opinion),
                    { Extractor.IsNotf: true } => Doubt(opinion.Claim)
                        + (party.Opinions.Count > 1 ? Math.Max(0, Math.Log(unfilledInKind / (1 - UsualFilling))) : 0),
                    _ when party.IsOfShortForm => -LogOdds.Of(MostPrecision),
                    _ => -LogOdds.Of(Math.Min(MostPrecision, opinion.Precision.Value)),
                };
            }

            party.Weights = (party.Naming is { } naming ? NamingWeight(party, naming.Naming) : 0,
                party.Quoting is { } quoting ? first.Extractor.Quoting.WeightOf((int)quoting.Quoting) : 0, 0);
        }

        foreach (var party in parties)
        {
            party.Weights = party.Weights with { Rival = party.Rival is { Opinions.Count: > 0 } rival ? RivalWeight(party, rival) : 0 };
            if (party.Verdict is null)
                party.Truth = LogOdds.ToProbability(-party.LogOddsAlone - party.Weights.Rival);
        }
    }

    /// <summary>
    /// Two extractors alone cannot tell one's false rows from the other's misses. Empty roles can be seen, and where Notf leaves few
    /// it misses few firms; so its rate is tied to them, and the table's precision can be learned.
    /// </summary>
    private static double MissRate(Opinion opinion) =>
        opinion.Extractor.IsNotf ? LeastMisses + MissesPerEmptyRole * (1 - opinion.Filling.Value) : 1 - opinion.Recall.Value;

    /// <summary>
    /// Notf's confidence already rests on the text. That the role's title is not beside the name says little where Notf cannot read the
    /// role, and nothing new where Notf has read it there all the same, or the quote has shown as much.
    /// </summary>
    private static double NamingWeight(Party party, Naming naming)
    {
        var extractor = party.Opinions[0].Extractor;
        if (extractor.IsNotf)
            return naming == Naming.Stated ? PlainlyStated : 0;
        var weight = extractor.Naming.WeightOf((int)naming);
        return naming is not (Naming.Named or Naming.OtherRole) ? weight
            : party.IsReadBy(Claim.ByNotf) || party.Quoting?.Quoting == Quoting.OtherRole ? Math.Min(0, weight)
            : weight * (1 + 2 * Checked(party)) / 3;
    }

    private static double Doubt(Claim claim) =>
        -LogOdds.Of(Math.Clamp(claim.Confidence ?? UsualConfidence, 1 - MostConfidence, MostConfidence));

    private static double Agreement(Opinion opinion)
    {
        var full = Math.Log(SameMistake / (1 - MissRate(opinion)));
        return Math.Min(0, full + (opinion.Extractor.IsNotf ? Math.Max(0, Doubt(opinion.Claim!) + LogOdds.Of(UsualConfidence)) : 0));
    }

    /// <summary>
    /// Sums over the pair's four states. Where one is a misreading of the other, that explains why each side lacks the other's.
    /// </summary>
    private static double RivalWeight(Party party, Party rival)
    {
        const double Certain = 1e3;
        var (own, other) =
            (Math.Exp(-party.LogOddsAlone), rival.Verdict is { } verdict ? (verdict ? Certain : 0) : Math.Exp(-rival.LogOddsAlone));
        var whenTrue = own * (other + 1 + OneMistake(party.Rivalry, rival, party) * Silence(party, rival));
        var whenFalse = 1 + other * (1 + OneMistake(party.Rivalry, party, rival) * Silence(rival, party));
        return -Math.Log(whenTrue / whenFalse / own);

        static double Silence(Party on, Party of) =>
            Math.Exp(on.Opinions.Where(opinion => opinion.Claim is null && of.IsReadBy(opinion.Extractor.Number))
                .Sum(opinion => opinion.Weight));
    }

    /// <summary>Tables come before Notf, so that a table's row starts from the odds of that table.</summary>
    private void GatherOpinions(CheckedContract contract, RoleMatching roles)
    {
        var filled = contract.Parties.SelectMany(party => party.Claims).Select(claim => (claim.Extractor, claim.Cell.Role))
            .Distinct().ToList();
        var firmsInRole = contract.Parties.CountBy(party => party.Cell.Role).ToDictionary();
        foreach (var party in contract.Parties)
        {
            var role = party.Cell.Role;
            (party.Truth, party.FirmsInRole) = (party.Verdict == true ? 1 : 0, firmsInRole[role]);
            if (party.Claims.TrueForAll(claim => claim.Extractor == Claim.ByReviewer))
                continue;
            party.Opinions.AddRange(contract.Extractors
                .Where(number => number == Claim.ByNotf || party.IsReadBy(number) || roles.NameUsedBy(number, role) is not null
                    || party.Rival?.IsReadBy(number) == true)
                .Select(number => new Opinion(
                    extractors[number], party.Claims.Where(claim => claim.Extractor == number).MaxBy(claim => claim.Confidence ?? 0),
                    contract.Kind, role)
                {
                    LeavesRoleEmpty = !filled.Exists(use => use.Extractor == number && roles.AreOne(use.Role, role)),
                })
                .OrderBy(opinion => (opinion.Claim is null, opinion.Extractor.IsNotf)));
        }
    }

    /// <summary>What each extractor misses in one contract, beside what its rates would have it miss.</summary>
    private sealed class Misses
    {
        private const int AllRoles = -1;

        private readonly Dictionary<(int Extractor, int Role), (double Seen, double Expected)> sums = [];

        public Misses(CheckedContract contract)
        {
            foreach (var party in contract.Parties)
            {
                foreach (var opinion in party.Opinions)
                {
                    var (seen, expected) = Of(party, opinion);
                    foreach (var key in (ReadOnlySpan<(int, int)>)[(opinion.Extractor.Number, AllRoles),
                        (opinion.Extractor.Number, party.Cell.Role)])
                    {
                        sums[key] = (sums.GetValueOrDefault(key).Seen + seen, sums.GetValueOrDefault(key).Expected + expected);
                    }
                }
            }
        }

        /// <summary>How many times more it misses than expected, by the other parties of the contract and of the role.</summary>
        public (double InContract, double InRole) Excess(Party party, Opinion opinion)
        {
            var (seen, expected) = Of(party, opinion);
            return (Ratio(AllRoles), Ratio(party.Cell.Role));

            double Ratio(int role) => (sums[(opinion.Extractor.Number, role)].Seen - seen + MissesAsPrior)
                / (sums[(opinion.Extractor.Number, role)].Expected - expected + MissesAsPrior);
        }

        // An empty role is one miss, however many firms it should have. Doubtful parties are none, or junk would excuse more junk.
        private static (double Seen, double Expected) Of(Party party, Opinion opinion)
        {
            var truth = party.IsReadBesides(opinion) && !party.IsOfShortForm ? Math.Max(0, 2 * party.Truth - 1) : 0;
            var ofRole = truth / party.FirmsInRole;
            return opinion.LeavesRoleEmpty
                ? (ofRole, ofRole * (1 - opinion.Filling.Value))
                : (opinion.Claim is null ? truth : 0, ofRole * (1 - opinion.Filling.Value) + truth * MissRate(opinion));
        }
    }
}
