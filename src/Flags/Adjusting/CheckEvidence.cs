using Notf.Flags.Checking;
using Notf.Names;

namespace Notf.Flags.Adjusting;

/// <summary>
/// Makes suspects of a checked contract's parties, and says what the document and the other extractors hold against each.
/// </summary>
internal sealed class CheckEvidence(Assessment assessment, double leastProbability)
{
    public const string Document = "document";
    public const string Quote = "quote";
    public const string SecondReading = "second reading";
    public const string SecondLook = "second look";
    public const string TrackRecord = "track record";

    // Where the evidence starts from: the odds of an error in a fair extractor's table.
    private const double UsualLogOdds = -3;
    private const double LikelyRival = 0.3;
    private const int LongestQuote = 200;

    // For a row that the market proposes and no extractor read, by how often the text states it, and by how it names the firm otherwise.
    private static readonly double[] ByStatements = [2.5, 3.5, 4.5];
    private static readonly Dictionary<Naming, double> ByNaming =
        new() { [Naming.Named] = -2.5, [Naming.OtherRole] = -2.5, [Naming.Piece] = -4, [Naming.Begun] = -4, [Naming.Absent] = -6 };

    private readonly JudgedCells cells = assessment.Cells;
    private readonly FlagInput market = assessment.Cells.Market;

    public IEnumerable<Suspect> SuspectsOf(CheckedContract contract) => contract.Parties
        .Where(party => party is { Verdict: null, Opinions.Count: > 0 })
        .SelectMany(party => party.IsOnlyEvidence ? AsMissing(party, contract) : AsSpurious(party, contract))
        .Concat(contract.Unread.Select(unread => OfUnread(unread.Cell, unread.Naming, contract)));

    private static string Cited(string words) => $"\"{Wording.Short(Folding.SingleSpaced(words), LongestQuote)}\"";

    private static string OnPage(int? page) => page is null ? "" : $" on page {page}";

    private bool IsWorthWeighing(Party party, double error) =>
        error >= leastProbability || market.Constraints.Any(rule => rule.K == party.Cell.Role);

    /// <summary>The rows of a party that may be false.</summary>
    private IEnumerable<Suspect> AsSpurious(Party party, CheckedContract contract)
    {
        foreach (var cell in IsWorthWeighing(party, 1 - party.Truth) ? party.JudgedCells.Where(cells.IsRow) : [])
        {
            var suspect = Suspect.Of(assessment, cell, UsualLogOdds + party.MarketWeight, contract.MarketShare);
            var (first, row) = (party.Opinions[0], suspect.Row);
            if (first is { Extractor.IsNotf: true, Claim: { } own })
            {
                suspect.Add(SecondLook, first.Weight - UsualLogOdds,
                    own.Doubt?.TrimEnd('.') ?? $"Notf is {Wording.Number(100 * (own.Confidence ?? 1))}% sure of this reading", own.Source);
            }
            else
            {
                suspect.Add(TrackRecord, first.Weight - UsualLogOdds, party.IsOfShortForm ? "a short form still names the right firm"
                    : $"about {Wording.Number(100 * (1 - first.Precision.Value))}% of the rows of {NameOf(first)} "
                        + $"in the role {Role(row)} seem to be wrong");
            }

            foreach (var (weight, text, source) in SecondReadings(party, row))
                suspect.Add(SecondReading, weight, text, source);
            if (party.Naming is { } naming)
            {
                var stray = party.StraySource is { } path && naming.Naming != Naming.Stated
                    ? $"; the row seems to come from {Path.GetFileName(path)}, which is another contract's" : "";
                suspect.Add(Document, party.Weights.Naming, Say(naming, row) + stray, naming.Source);
            }

            if (party.Quoting is { } quoting)
                suspect.Add(Quote, party.Weights.Quoting, Say(quoting, row), quoting.Source);
            if (party is { HasPlainRival: true, Rival: { IsOnlyEvidence: true, Truth: >= LikelyRival } rival })
                suspect.Replacement = rival.Cell;
            yield return suspect;
        }
    }

    /// <summary>A party that only Notf read, if a table holds its role. All that speaks for its being true speaks for an error.</summary>
    private IEnumerable<Suspect> AsMissing(Party party, CheckedContract contract)
    {
        if (party.Opinions is not [{ Claim: { } claim } own, _, ..] || !IsWorthWeighing(party, party.Truth)
            || party.JudgedCells.Any(cells.IsRow))
        {
            yield break;
        }

        var suspect = party is { JudgedCells: [var cell], MarketWeight: not 0 }
            ? Suspect.Of(assessment, cell, UsualLogOdds - party.MarketWeight, contract.MarketShare)
            : new Suspect(FlagKind.Missing, party.Cell, UsualLogOdds);
        suspect.Add(Document, -own.Weight - party.Weights.Naming - UsualLogOdds, Reads(claim, party.Cell), claim.Source);
        foreach (var (weight, text, source) in SecondReadings(party, party.Cell))
            suspect.Add(SecondReading, -weight, text, source);
        yield return suspect;
    }

    /// <summary>A row that the market proposes and no extractor read.</summary>
    private Suspect OfUnread(int cell, NameInText? naming, CheckedContract contract)
    {
        var suspect = Suspect.Of(assessment, cell);
        if (naming is not null)
        {
            var weight = naming.Naming == Naming.Stated ? ByStatements[naming.Statements - 1] : ByNaming[naming.Naming];
            weight = naming.Naming == Naming.Absent ? Math.Min(weight, UsualLogOdds - suspect.LogOddsOfError) : weight;
            suspect.Add(Document, weight, Say(naming, suspect.Row), naming.Source);
        }

        if (contract.Extractors.Length > 1
            && contract.Parties.Exists(party => party.Cell.Role == suspect.Row.Role && party.Claims.Count > 1))
        {
            suspect.Add(SecondReading, Math.Log(0.1), "no extractor has it, and they agree on another firm in this role");
        }

        return suspect;
    }

    /// <summary>What each extractor after the first says, with its log-odds of the party being false.</summary>
    private IEnumerable<(double Weight, string Text, string? Source)> SecondReadings(Party party, Triple row)
    {
        var withRival = party.Opinions.Find(opinion => opinion.Claim is null && party.Rival?.IsReadBy(opinion.Extractor.Number) == true);
        foreach (var opinion in party.Opinions.Skip(1))
        {
            var isNotf = opinion.Extractor.IsNotf;
            var other = opinion.Claim
                ?? (party.HasPlainRival ? party.Rival!.Claims.Find(claim => claim.Extractor == opinion.Extractor.Number) : null);
            var text = other switch
            {
                null when !isNotf => $"{NameOf(opinion)} lacks {Firm(row)} as {Role(row)}",
                null when opinion.LeavesRoleEmpty => $"Notf reads no {Role(row)} in the document",
                null => $"Notf reads the document without {Firm(row)} as {Role(row)}",
                _ when isNotf && party.IsOfShortForm =>
                    $"the document gives {Firm(row)} its full name, {Firm(other.Cell)}{OnPage(other.Page)}",
                _ => $"{NameOf(opinion)} {(isNotf ? "reads" : "has")} {Firm(other.Cell)} as {Role(other.Cell)}"
                    + $"{(isNotf ? OnPage(other.Page) : "")} {(opinion.Claim is null ? "instead" : "too")}",
            };
            yield return (opinion.Weight + (opinion == withRival ? party.Weights.Rival : 0), text, isNotf ? other?.Source : null);
        }
    }

    private string Reads(Claim claim, Triple row) => claim.Quote is { } words
        ? $"the document says {Cited(words)}{OnPage(claim.Page)}" : $"Notf reads {Firm(row)} as {Role(row)}{OnPage(claim.Page)}";

    private string Say(NameInText found, Triple row) => found.Naming switch
    {
        Naming.Stated => $"the document says {Cited(found.Passage!)}{(found.Statements > 1 ? ", and says so again" : "")}",
        Naming.Named => $"the document names {Firm(row)}, but never beside the title {Role(row)}",
        Naming.OtherRole => $"the document says {Cited(found.Passage!)}, and never has it beside the title {Role(row)}",
        Naming.Piece => $"the document has {Firm(row)} only as a piece of {Cited(found.Passage!)}",
        Naming.Begun => $"the document never names {Firm(row)} in full",
        _ => $"the document never names {Firm(row)}",
    };

    private string Say(QuoteInText found, Triple row) => found.Quoting switch
    {
        Quoting.States => $"the row's quote is in the document{OnPage(found.Page)}, and has the firm and the role",
        Quoting.LacksRole => $"the row's quote does not have the title {Role(row)}",
        Quoting.LacksFirm => $"the row's quote does not name {Firm(row)}",
        Quoting.OtherPage => $"the row's quote is{OnPage(found.Page)}, not{OnPage(found.Claim.Page)}",
        Quoting.OtherRole => $"the row's quote gives {Firm(row)} another role",
        _ => "the row's quote is not in the document",
    };

    private string NameOf(Opinion opinion) => Path.GetFileName(market.Readings.Extractors[opinion.Extractor.Number]);

    private string Firm(Triple row) => Wording.Short(market.AllInstitutions[row.Institution]);

    private string Role(Triple row) => Wording.Short(market.AllRoles[row.Role]);
}
