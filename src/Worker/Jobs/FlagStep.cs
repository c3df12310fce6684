using System.Security.Cryptography;
using Notf.Common;
using Notf.Db;
using Notf.Db.Documents;
using Notf.Db.Tensor;
using Notf.Factorize;
using Notf.Flags;
using Notf.Flags.Checking;
using Notf.Market;
using Notf.Names;
using Notf.TensorBuild;
using Notf.Worker.Cli;

namespace Notf.Worker.Jobs;

/// <summary>Hands the flags what they weigh: the tensor, the factorization, the decisions and the documents.</summary>
internal static class FlagStep
{
    public static FlagFindings Run(
        Invocation invocation, Database database, OccurrenceTensor data, MarketFindings findings, FactorizeOptions options)
    {
        var vocabulary = new RoleVocabulary(invocation.Settings.Ingest.Roles);
        var searched = TextSearches.Read(database);
        var market = new FlagInput(data.Tensor, data.Contracts.Names, data.Institutions.Names, data.Roles.Names)
        {
            Dates = data.Dates,
            Counts = data.Counts,
            Confidences = data.Confidences,
            Origins = data.Origins,
            OriginNames = data.OriginNames,
            Decisions = Array.ConvertAll(data.Decided, DecisionOf),
            Constraints = options.Constraints,
            AllInstitutions = data.Readings.Institutions.Names,
            AllRoles = data.Readings.Roles.Names,
            KnownRoles = [.. BuiltInRoles.All.SelectMany(names => vocabulary.Resolve(names[0]))
                .Union(DocumentRoles.All.Select(entry => entry.Role))],
            Readings = data.Readings.Claims.Length == 0 ? Readings.None : ReadingsOf(database, data, new SearchCache(searched)),
            Corrections = Array.ConvertAll(data.Readings.Replacements, CorrectionOf),
        };
        var flagOptions = new FlagOptions(invocation.Settings.MinProbability) { Threads = options.Threads };
        var found = FlagFinder.Find(market, findings.Structure, findings.Model, flagOptions, invocation.Progress, invocation.Cancellation);
        TextSearches.Replace(database, searched, market.Readings.Searches.Answers);
        return found;
    }

    private static Decision DecisionOf(DecidedCell cell) => new(
        cell.Verdict.IsMissing ? FlagKind.Missing : FlagKind.Spurious, new Triple(cell.Contract, cell.Institution, cell.Role),
        cell.Verdict.Name, cell.Verdict.Confirmed, cell.Verdict.Probability)
    {
        Origin = cell.Origin,
        Pattern = cell.Verdict.Pattern,
    };

    private static Correction CorrectionOf(IndexedReplacement row) =>
        new(new Triple(row.Contract, row.Institution, row.Role), new Triple(row.Contract, row.NewInstitution, row.NewRole));

    private static Readings ReadingsOf(Database database, OccurrenceTensor data, SearchCache searches)
    {
        var (rows, oneAtATime) = (data.Readings, new Lock());
        var (firms, roles) = (TensorRows.Spellings(database, Mode.Institution), TensorRows.Spellings(database, Mode.Role));

        // Another build may search differently.
        var build = Build.Of(typeof(SearchCache).Assembly);
        return new Readings(rows.Extractors, Array.ConvertAll(rows.Claims, ClaimOf))
        {
            Documents = contract => TextsOf(contract).ConvertAll(text => new CheckedDocument(
                text.Member is null ? text.Path : $"{text.Path}: {text.Member}",
                build + Convert.ToHexString(SHA256.HashData(text.Compressed)), text.Expand)),
            Searches = searches,
            Kinds = rows.Kinds,
            Spellings = firm => firms[rows.Institutions.Ids[firm]].Append(rows.Institutions.Names[firm]),
            Titles = role => roles[rows.Roles.Ids[role]].Append(rows.Roles.Names[role]),
        };

        List<KeptText> TextsOf(int contract)
        {
            lock (oneAtATime)
                return ContractTexts.Of(database, data.Contracts.Ids[contract]);
        }
    }

    private static Claim ClaimOf(IndexedClaim claim) => new(
        claim.Extractor, new Triple(claim.Contract, claim.Institution, claim.Role),
        claim.Stored.IsEvidence ? ClaimStatus.Evidence : claim.Stored.IsRemoved ? ClaimStatus.Removed : ClaimStatus.Row)
    {
        Confidence = claim.Stored.Confidence,
        Quote = claim.Stored.Quote,
        Page = claim.Stored.Page,
        Doubt = claim.Stored.Doubt,
        Source = claim.Stored.Source,
    };
}
