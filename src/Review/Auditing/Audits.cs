using System.Security.Cryptography;
using System.Text;
using Notf.Common;
using Notf.Db;
using Notf.Db.Model;
using Notf.Db.Review;

namespace Notf.Review.Auditing;

/// <summary>Draws samples of contracts, and estimates from those that were checked how good the extraction is.</summary>
internal sealed class Audits(Database database)
{
    private readonly AuditStore store = new(database);

    /// <summary>Takes the contracts whose keys hash lowest with the seed, so a larger sample starts with the smaller one.</summary>
    /// <param name="seed">Without one, the audit's number.</param>
    /// <exception cref="NotfException">There is no contract.</exception>
    public (int Id, string Message) Draw(int size, int? seed, string reviewer, string now)
    {
        using var transaction = database.Write();
        var (id, contracts) = (store.NewestId + 1, store.Contracts());
        if (contracts.Count == 0)
            throw new NotfException("There are no contracts to draw from. `notf ingest` stores some.");

        var audit = new Audit
        {
            Id = id,
            DrawnAt = now,
            Reviewer = reviewer,
            Seed = seed ?? id,
            Population = contracts.Count,
            NewestContractId = contracts.Max(contract => contract.Id),
        };
        store.Add(audit, contracts.OrderBy(contract => Hash(audit.Seed, contract.Key), StringComparer.Ordinal).Take(size)
            .Select(drawn => drawn.Id));
        ReviewRevision.Set(database, ReviewRevision.Current(database) + 1);
        transaction.Commit();
        return (id, $"Audit {id} has {Math.Min(size, contracts.Count):N0} of {Plural.Of(contracts.Count, "contract")}, "
            + $"drawn with seed {audit.Seed}.");
    }

    public bool IsDrawn(int contract) => store.IsDrawn(contract);

    /// <summary>In every audit that drew the contract. False when it was done already.</summary>
    public bool MarkDone(int contract, Stamp stamp)
    {
        var (waiting, mentions) = (store.WaitingFor(contract), store.MentionsOf(contract));
        database.InsertAll(waiting.Select(audit =>
            new AuditMark { AuditId = audit, ContractId = contract, Mentions = mentions, ActionId = stamp.Action }));
        return waiting.Count > 0;
    }

    /// <summary>
    /// Counts later corrections in, but not once a contract's source has changed: that is no longer the extraction as it came.
    /// </summary>
    public void Update()
    {
        foreach (var (audit, population) in store.Audits())
        {
            var done = store.Marks(audit).ConvertAll(Counts);
            var roles = done.SelectMany(counts => counts).Select(count => (int?)count.RoleId).Distinct().Order().Prepend(null);
            store.ReplaceEstimates(audit, done.Count == 0 ? [] : roles.Select(role => Estimate(audit, role, done, population)));
        }
    }

    private static string Hash(int seed, string key) => Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes($"{seed}\0{key}")));

    private static AuditEstimate Estimate(int audit, int? role, List<List<AuditCount>> done, int population)
    {
        var contracts = done.Select(counts => counts.FindAll(count => role is null || count.RoleId == role))
            .Select(counts => (Extracted: counts.Sum(x => x.Extracted), Wrong: counts.Sum(x => x.Wrong), Missed: counts.Sum(x => x.Missed)))
            .ToList();
        var precision = ClusteredShare.Of(contracts.ConvertAll(x => (x.Extracted, x.Wrong)), population);
        var recall = ClusteredShare.Of(contracts.ConvertAll(x => (x.Extracted - x.Wrong + x.Missed, x.Missed)), population);
        return new AuditEstimate
        {
            AuditId = audit,
            RoleId = role,
            Contracts = contracts.Count,
            Extracted = contracts.Sum(x => x.Extracted),
            Wrong = contracts.Sum(x => x.Wrong),
            Missed = contracts.Sum(x => x.Missed),
            Precision = precision?.Share,
            PrecisionLow = precision?.Low,
            PrecisionHigh = precision?.High,
            Recall = recall?.Share,
            RecallLow = recall?.Low,
            RecallHigh = recall?.High,
        };
    }

    private List<AuditCount> Counts(AuditMark mark)
    {
        var stored = store.StoredCounts(mark.Id);
        if (store.MentionsOf(mark.ContractId) != mark.Mentions)
            return stored;
        var counts = store.Count(mark);
        if (!counts.Select(Figures).SequenceEqual(stored.Select(Figures)))
            store.ReplaceCounts(mark.Id, counts);
        return counts;

        static (int, int, int, int) Figures(AuditCount count) => (count.RoleId, count.Extracted, count.Wrong, count.Missed);
    }
}
