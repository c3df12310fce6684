/// <summary>The runtime calls this, by this name and outside any namespace, in a process that <see cref="ReusedNotf"/> starts.</summary>
internal static class StartupHook
{
    public static void Initialize() => ReusedNotf.Serve();
}
