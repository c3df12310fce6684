using Notf.Names;

namespace Notf.Flags.Checking;

/// <summary>Gathers a contract's parties, with what its text, the market and the reviewers say of each.</summary>
internal sealed class ContractMatching
{
    // The market's word counts for less beside a document, and has bounds: an unusual row that the text states is true.
    private static readonly (double Share, double MostForError) MarketBesideText = (0.4, 4);
    private static readonly (double Share, double MostForError) MarketBesideTables = (0.8, 8);

    private const double MostAgainstError = -2;
    private const double UsualErrorRate = 0.02;

    // A text that names none of so many firms is not the contract's, or is only a part of it.
    private const int RowsThatTextShouldName = 3;

    private readonly Assessment assessment;
    private readonly JudgedCells cells;
    private readonly FlagInput market;
    private readonly Readings readings;
    private readonly FirmMatching firms;
    private readonly RoleMatching roles;
    private readonly Titles titles;
    private readonly Quotes quotes;
    private readonly double usualLogOdds;
    private readonly Dictionary<Triple, bool> verdicts = [];
    private readonly HashSet<(int Contract, string? Source)> strays;

    public ContractMatching(Assessment assessment, RoleMatching roles)
    {
        (this.assessment, cells, market, readings) =
            (assessment, assessment.Cells, assessment.Cells.Market, assessment.Cells.Market.Readings);
        (firms, this.roles) = (new FirmMatching(market.AllInstitutions), roles);
        titles = new Titles(
            Enumerable.Range(0, readings.Kinds.Count == 0 ? 0 : market.AllRoles.Count)
                .SelectMany(readings.Titles, (role, title) => (title, role)), roles);
        quotes = new Quotes(firms, titles);

        // In a small or varied market every row looks odd, which says nothing of any.
        var logOdds = readings.Claims.Select(claim => claim.Cell.Contract).Distinct().SelectMany(contract => cells.RowsOf(contract).All)
            .Select(assessment.LogOddsOf).Order().ToList();
        usualLogOdds = Math.Max(LogOdds.Of(UsualErrorRate), logOdds.Count == 0 ? double.NegativeInfinity : logOdds[logOdds.Count / 2]);
        foreach (var decision in market.Decisions)
            verdicts[decision.Cell] = decision.Confirmed == (decision.Kind == FlagKind.Missing);

        strays = StrayDocuments.Find(readings.Claims);
    }

    /// <param name="leastProbability">That of the absent cells whose firms are looked for in the text.</param>
    public CheckedContract Match(int contract, IEnumerable<Claim> all, double leastProbability)
    {
        var ofStrays = all.ToLookup(claim => strays.Contains((contract, claim.Source)));
        var claims = ofStrays[false].ToList();
        var text = TextOf(contract, claims);
        var matching = new PartyMatching(firms, roles, text);
        var parties = matching.Match(claims);
        int[] tables = [.. claims.Select(claim => claim.Extractor).Where(Claim.IsTable).Distinct().Order()];
        var judged = cells.Of(contract).All.ToDictionary(cells.Triple);
        var (share, mostForError) = text is null ? MarketBesideTables : MarketBesideText;
        foreach (var party in parties)
        {
            if (party.IsOnlyEvidence)
                party.Cell = party.Cell with { Role = roles.NameUsedBy(tables, party.Cell.Role) ?? party.Cell.Role };
            party.Verdict = VerdictOn(party);
            party.StraySource = ofStrays[true].FirstOrDefault(claim => claim.Cell.Institution == party.Cell.Institution)?.Source;

            // Settings may have left a row out of the run.
            party.JudgedCells = [.. party.Claims.Where(claim => claim.Status == ClaimStatus.Row).Select(claim => claim.Cell)
                .DefaultIfEmpty(party.Cell).Distinct().Where(judged.ContainsKey).Select(row => judged[row])];
            party.MarketWeight = judged.TryGetValue(party.Cell, out var cell) ? share * MarketWeight(cell, mostForError) : 0;
            if (text is not null)
                HoldAgainstText(party, text);
        }

        var unread = cells.AbsentOf(contract).All
            .Where(cell => assessment.Probabilities[cell] >= leastProbability && !matching.IsAmong(parties, cells.Triple(cell)));
        var kind = readings.Kinds.GetValueOrDefault(contract, "");
        return new CheckedContract(contract, parties)
        {
            Kind = kind,
            HasText = text is not null,
            MarketShare = share,
            Unread = OneForEachFirm(unread, text),
            TitleUses = text is null
                ? []
                : Gaps.EmptyRoles(market, roles, parties, tables).ToDictionary(role => role,
                    role => text.UseOf(role, RoleCues.Of(kind, role))),
            Names = text is null
                ? [] : [.. market.Corrections.Select(correction => correction.Right.Institution).Distinct().Where(text.Names)],
        };
    }

    /// <summary>The market may know a firm under two spellings, and a reviewer who confirmed both would add it twice.</summary>
    private List<(int Cell, NameInText? Naming)> OneForEachFirm(IEnumerable<int> absent, ContractText? text)
    {
        var kept = new List<(int Cell, NameInText? Naming)>();
        foreach (var (cell, naming) in absent.Select(cell => (Cell: cell, Naming: text?.Judge(cells.Firm(cell), cells.Role(cell))))
            .OrderBy(found => found.Naming?.Naming).ThenByDescending(found => assessment.Probabilities[found.Cell]))
        {
            if (!kept.Exists(other => cells.Role(other.Cell) == cells.Role(cell)
                && firms.AreOne(cells.Firm(other.Cell), cells.Firm(cell), text)))
            {
                kept.Add((cell, naming));
            }
        }

        return kept;
    }

    private void HoldAgainstText(Party party, ContractText text)
    {
        var ofTables = party.Claims.FindAll(claim => Claim.IsTable(claim.Extractor));
        if (ofTables.Count == 0 && !party.IsOnlyEvidence)
            return;
        party.Naming = party.Claims.DistinctBy(claim => claim.Cell.Institution)
            .Select(claim => text.Judge(claim.Cell.Institution, party.Cell.Role)).MinBy(naming => naming.Naming);
        party.Quoting = ofTables.Where(claim => claim.Quote?.Any(char.IsLetter) == true).DistinctBy(claim => claim.Quote)
            .Select(claim => quotes.Judge(claim, claim.Quote!, text)).MinBy(quoting => quoting.Quoting);
    }

    private ContractText? TextOf(int contract, List<Claim> claims)
    {
        var documents = (readings.Kinds.ContainsKey(contract) ? readings.Documents(contract) : [])
            .Where(document => !strays.Contains((contract, document.Path))).ToList();
        if (documents.Count == 0)
            return null;
        var text = new ContractText(documents, readings, firms, titles);
        var named = claims.Select(claim => claim.Cell.Institution).Distinct().ToList();
        return named.Count >= RowsThatTextShouldName && !named.Exists(text.Names) ? null : text;
    }

    /// <summary>Removing one of two spellings says nothing against the party.</summary>
    private bool? VerdictOn(Party party)
    {
        var given = party.Claims.Select(claim => claim switch
        {
            { Extractor: Claim.ByReviewer } => true,
            { Status: ClaimStatus.Removed } => false,
            _ => verdicts.TryGetValue(claim.Cell, out var verdict) ? verdict : (bool?)null,
        }).ToList();
        return given.Contains(true) ? true
            : given.Contains(false) && !party.Claims.Exists(claim => claim.Status == ClaimStatus.Row) ? false : null;
    }

    private double MarketWeight(int cell, double mostForError)
    {
        var surprise = Math.Min(assessment.LogOddsOf(cell) - usualLogOdds, mostForError);
        return cells.IsRow(cell) ? Math.Max(surprise, MostAgainstError) : -Math.Max(surprise, 0);
    }
}
