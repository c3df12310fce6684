namespace Notf.Db;

// Goes when Program no longer calls it.
internal static class Sqlite
{
    public static void TurnOffLocks()
    {
    }
}
