using Notf.Db;
using Notf.Db.Documents;
using Notf.Db.Model;
using Notf.Db.Sources;
using Notf.Ingest.Evidence;

namespace Notf.Ingest;

/// <summary>
/// Pairs rows with their documents and settles contracts' amounts and attributes, once after many changes to the sources.
/// </summary>
internal static class ContractUpkeep
{
    public static void Refresh(Database database)
    {
        if (!StaleContracts.IsMarked(database))
            return;

        using var transaction = database.Write();
        Pairings.Forget(database);
        if (Pairings.AnyEvidence(database))
            Pair(database);
        ContractFacts.Settle(database);
        StaleContracts.Clear(database);
        transaction.Commit();
    }

    private static void Pair(Database database)
    {
        var (documents, groups) = (Pairings.Documents(database), Pairings.Rows(database));
        var index = new DocumentIndex(documents, groups.Select(rows => rows.Document).OfType<string>());
        var (paired, unpairedRows) = (new HashSet<int>(), 0L);
        foreach (var rows in groups)
        {
            var (found, matchedBy) = rows.Document is not null && index.Cited(rows.Document, rows.Contract) is [_, ..] cited
                ? (cited, Pairing.ByDocument)
                : (index.Of(rows.Contract), Pairing.ByContract);
            unpairedRows += found.Count == 0 ? rows.Rows : 0;
            paired.UnionWith(found.Select(document => document.Id));
            database.InsertAll(found.Select(document => new Pairing
            {
                ContractSpellingId = rows.ContractSpellingId,
                DocumentNameId = rows.DocumentNameId,
                DocumentId = document.Id,
                MatchedBy = matchedBy,
            }));
        }

        Pairings.SaveCounts(database, new(groups.Sum(rows => rows.Rows), unpairedRows, documents.Count, documents.Count - paired.Count));
    }
}
