using Notf.Db;
using Notf.Db.Sources;
using Notf.Names;

namespace Notf.Ingest.Names;

/// <summary>
/// Brings names and suggestions up to date once after many changes. Each change leaves a mark in its own transaction,
/// so the work is made up later if the process dies first.
/// </summary>
internal static class NameUpkeep
{
    public static void MarkStale(Database database) => StaleNames.Mark(database);

    public static void Refresh(Database database, RoleVocabulary vocabulary)
    {
        if (database.GetState(StaleNames.StateName) != "yes")
            return;

        using var transaction = database.Write();
        RoleUpkeep.Rename(database, vocabulary);
        IdentifierLinks.Refresh(database);
        DisplayNames.RefreshContracts(database);
        DisplayNames.RefreshInstitutions(database);
        NameSuggestions.Refresh(database);
        database.SetState(StaleNames.StateName, "no");
        transaction.Commit();
    }
}
