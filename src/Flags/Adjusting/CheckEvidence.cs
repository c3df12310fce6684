using Notf.Flags.Checking;
using Notf.Names;

namespace Notf.Flags.Adjusting;

/// <summary>
/// Makes suspects of a checked contract's parties, and says what the document and the other extractors hold against each.
/// </summary>
internal sealed class CheckEvidence(Assessment assessment, CrossCheck check, double leastProbability)
{
    public const string Document = "document";
    public const string Quote = "quote";
    public const string SecondReading = "second reading";
    public const string SecondLook = "second look";
    public const string TrackRecord = "track record";

    // Where the evidence starts from: the odds of an error in a fair extractor's table.
    private const double UsualLogOdds = -3;
    private const double LikelyRival = 0.3;

    // A short form names the right firm, but counts as another in every table and share. It stays out of the queue by default.
    private const double ShortForm = 0.15;
    private const int LongestQuote = 200;

    // For a row that the market proposes and no extractor read, by how often the text states it, and by how it names the firm otherwise.
    private static readonly double[] ByStatements = [2.5, 3.5, 4.5];
    private static readonly Dictionary<Naming, double> ByNaming =
        new() { [Naming.Named] = -2.5, [Naming.OtherRole] = -2.5, [Naming.Piece] = -4, [Naming.Begun] = -4, [Naming.Absent] = -6 };

    private readonly JudgedCells cells = assessment.Cells;
    private readonly FlagInput market = assessment.Cells.Market;

    public IEnumerable<Suspect> SuspectsOf(CheckedContract contract)
    {
        var judged = cells.Of(contract.Contract).All.ToDictionary(cells.Triple);
        foreach (var party in contract.Parties.Where(party => party is { Verdict: null, Opinions.Count: > 0 }))
        {
            if (party.FullName is { } full && party.Truth > 1 - ShortForm && judged.ContainsKey(party.Cell))
            {
                foreach (var suspect in ShortAndFull(party.Cell, full))
                    yield return suspect;
                continue;
            }

            var sign = party.IsOnlyEvidence ? -1 : 1;
            if ((sign > 0 ? 1 - party.Truth : party.Truth) < leastProbability && !market.Constraints.Any(rule => rule.K == party.Cell.Role))
                continue;

            // Settings may have left a row out of the run, and a table need not hold every role.
            var rows = sign > 0
                ? party.Claims.Where(claim => claim.Status == ClaimStatus.Row).Select(claim => claim.Cell).Distinct()
                    .Where(row => judged.TryGetValue(row, out var cell) && cells.IsRow(cell))
                : party.Opinions.Count > 1 ? [AsTableWouldHaveIt(party, contract)] : [];
            foreach (var row in rows.Where(row => sign > 0 || !judged.TryGetValue(row, out var cell) || !cells.IsRow(cell)))
            {
                var start = UsualLogOdds + sign * party.MarketWeight;
                var suspect = judged.TryGetValue(row, out var cell) && (sign > 0 || party.MarketWeight != 0)
                    ? Suspect.Of(assessment, cell, start, CrossCheck.MarketShare(contract))
                    : new Suspect(sign > 0 ? FlagKind.Spurious : FlagKind.Missing, row, start);
                Describe(party, suspect, sign);
                if (party.Rival is { IsOnlyEvidence: true, Truth: >= LikelyRival } rival && party.HasPlainRival)
                {
                    suspect.Replacement = AsTableWouldHaveIt(rival, contract);
                }

                yield return suspect;
            }
        }

        foreach (var (cell, naming) in contract.Unread)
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

            yield return suspect;
        }
    }

    private static string Cited(string words) => $"\"{Wording.Short(Folding.SingleSpaced(words), LongestQuote)}\"";

    private static string OnPage(int? page) => page is null ? "" : $" on page {page}";

    private Suspect[] ShortAndFull(Triple row, Claim full)
    {
        var right = row with { Institution = full.Cell.Institution };
        Suspect[] pair = [new(FlagKind.Spurious, row, UsualLogOdds) { Replacement = right }, new(FlagKind.Missing, right, UsualLogOdds)];
        var text = $"the document gives {Firm(row)} its full name, {Firm(right)}{OnPage(full.Page)}";
        Array.ForEach(pair, suspect => suspect.Add(Document, LogOdds.Of(ShortForm) - UsualLogOdds, text, full.Source));
        return pair;
    }

    private Triple AsTableWouldHaveIt(Party party, CheckedContract contract) => party.Cell with
    {
        Role = contract.Extractors.Where(extractor => extractor != Claim.ByNotf)
            .Select(table => check.Roles.NameUsedBy(table, party.Cell.Role)).FirstOrDefault(role => role is not null) ?? party.Cell.Role,
    };

    /// <param name="sign">1 where the error would be that the party is false, and -1 where it would be that it is true.</param>
    private void Describe(Party party, Suspect suspect, int sign)
    {
        var (first, row) = (party.Opinions[0], suspect.Row);
        var prior = sign * first.Weight - UsualLogOdds - (sign < 0 ? party.Weights.Naming : 0);
        if (!first.Extractor.IsNotf)
        {
            suspect.Add(TrackRecord, prior, $"about {Wording.Number(100 * (1 - first.Precision.Value))}% of the rows of "
                + $"{NameOf(first)} in the role {Role(row)} seem to be wrong");
        }
        else if (sign < 0)
        {
            suspect.Add(Document, prior, Reads(first.Claim!, row), first.Claim!.Source);
        }
        else
        {
            suspect.Add(SecondLook, prior, first.Claim!.Doubt is { } doubt ? doubt.TrimEnd('.')
                : $"Notf is {Wording.Number(100 * (first.Claim.Confidence ?? 1))}% sure of this reading", first.Claim.Source);
        }

        var rivalWeight = sign * party.Weights.Rival;
        foreach (var opinion in party.Opinions.Skip(1))
        {
            var isRival = opinion.Claim is null && party.Rival?.IsReadBy(opinion.Extractor.Number) == true;
            var other = isRival && party.HasPlainRival
                ? party.Rival!.Claims.Find(claim => claim.Extractor == opinion.Extractor.Number) : opinion.Claim;
            var text = (other, opinion.Extractor.IsNotf) switch
            {
                (null, true) => opinion.LeavesRoleEmpty ? $"Notf reads no {Role(row)} in the document"
                    : $"Notf reads the document without {Firm(row)} as {Role(row)}",
                (null, false) => $"{NameOf(opinion)} lacks {Firm(row)} as {Role(row)}",
                (_, true) => $"Notf reads {Firm(other.Cell)} as {Role(other.Cell)}{OnPage(other.Page)}{(isRival ? " instead" : " too")}",
                _ => $"{NameOf(opinion)} has {Firm(other.Cell)} as {Role(other.Cell)}{(isRival ? " instead" : " too")}",
            };
            suspect.Add(SecondReading, sign * opinion.Weight + (isRival ? rivalWeight : 0), text,
                opinion.Extractor.IsNotf ? other?.Source : null);
            rivalWeight = isRival ? 0 : rivalWeight;
        }

        if (party.Naming is { } naming && sign > 0)
            suspect.Add(Document, party.Weights.Naming, Say(naming, row), naming.Source);
        if (party.Quoting is { } quoting)
            suspect.Add(Quote, party.Weights.Quoting, Say(quoting, row), quoting.Source);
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
