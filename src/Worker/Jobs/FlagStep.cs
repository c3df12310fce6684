using Notf.Db;
using Notf.Db.Documents;
using Notf.Db.Tensor;
using Notf.Factorize;
using Notf.Flags;
using Notf.Market;
using Notf.TensorBuild;
using Notf.Worker.Cli;

namespace Notf.Worker.Jobs;

/// <summary>Hands the flags what they weigh: the tensor, the factorization, the decisions and the documents.</summary>
internal static class FlagStep
{
    public static IReadOnlyList<Flag> Run(
        Invocation invocation, Database database, OccurrenceTensor data, MarketFindings findings, FactorizeOptions options)
    {
        var market = new FlagInput(data.Tensor, data.Contracts.Names, data.Institutions.Names, data.Roles.Names)
        {
            Dates = data.Dates,
            Counts = data.Counts,
            Confidences = data.Confidences,
            Origins = data.Origins,
            OriginNames = data.OriginNames,
            Decisions = Array.ConvertAll(data.Decided, DecisionOf),
            Constraints = options.Constraints,
            Documents = data.Documents.Length == 0 ? null : DocumentsOf(database, data),
        };
        var flagOptions = new FlagOptions(invocation.Settings.MinProbability) { Threads = options.Threads };
        return FlagFinder.Find(market, findings.Structure, findings.Model, flagOptions, invocation.Progress, invocation.Cancellation);
    }

    private static Decision DecisionOf(DecidedCell cell) => new(
        cell.Verdict.IsMissing ? FlagKind.Missing : FlagKind.Spurious, new Triple(cell.Contract, cell.Institution, cell.Role),
        cell.Verdict.Name, cell.Verdict.Confirmed, cell.Verdict.Probability)
    {
        Origin = cell.Origin,
        Pattern = cell.Verdict.Pattern,
    };

    private static ContractDocuments DocumentsOf(Database database, OccurrenceTensor data)
    {
        var (firms, roles) = (TensorRows.Spellings(database, Mode.Institution), TensorRows.Spellings(database, Mode.Role));
        var oneAtATime = new Lock();
        return new ContractDocuments(
            contract => Locked(() => DocumentTexts.OfContract(database, data.Contracts.Ids[contract])).ConvertAll(text => (text.Path, text.Expand())),
            firm => firms[data.Institutions.Ids[firm]],
            role => roles[data.Roles.Ids[role]].Append(data.Roles.Names[role]),
            row => Locked(() => TensorRows.IsFromDocument(database, data.Contracts.Ids[row.Contract], data.Institutions.Ids[row.Institution], data.Roles.Ids[row.Role])));

        T Locked<T>(Func<T> read)
        {
            lock (oneAtATime)
                return read();
        }
    }
}
