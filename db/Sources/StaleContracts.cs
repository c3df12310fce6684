namespace Notf.Db.Sources;

/// <summary>
/// The mark that contracts' evidence, amounts and attributes are behind the sources. It is left in the transaction that changed those.
/// </summary>
internal static class StaleContracts
{
    private const string StateName = "contracts_stale";

    public static bool IsMarked(Database database) => database.GetState(StateName) == "yes";

    public static void Mark(Database database) => database.SetState(StateName, "yes");

    public static void Clear(Database database) => database.SetState(StateName, "no");
}
