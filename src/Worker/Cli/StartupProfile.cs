using System.Runtime;

namespace Notf.Worker.Cli;

/// <summary>
/// Has a second core prepare the methods that a command will need, in the order in which it needed them when the tool was packed.
/// Much of a small run is generic code that cannot be compiled ahead of time. A build that was not packed has no profiles.
/// </summary>
internal static class StartupProfile
{
    /// <summary>Set while packing, to the folder in which the command is to leave its profile.</summary>
    private const string RecordingVariable = "STARTUP_PROFILE_FOLDER";

    public static void Start(string? command)
    {
        var (name, hasProfile) = ($"{command}.profile", command is "run" or "factorize");
        if (Environment.GetEnvironmentVariable(RecordingVariable) is { Length: > 0 } folder)
        {
            ForgetUsersSettings();
            if (hasProfile)
                Start(folder, name);
        }
        else if (hasProfile && Path.Combine(AppContext.BaseDirectory, name) is var packed && File.Exists(packed))
        {
            Replay(packed, name);
        }
    }

    /// <summary>Packing must not reach the database or the chat that the variables of whoever packs may name.</summary>
    private static void ForgetUsersSettings()
    {
        foreach (string name in Environment.GetEnvironmentVariables().Keys)
        {
            if (name.StartsWith("NOTF_", StringComparison.Ordinal))
                Environment.SetEnvironmentVariable(name, null);
        }
    }

    /// <summary>The runtime reads a profile at once and rewrites it on exit, so it gets a copy that is gone by then.</summary>
    private static void Replay(string packed, string name)
    {
        try
        {
            var copy = Directory.CreateTempSubdirectory("notf-");
            try
            {
                File.Copy(packed, Path.Combine(copy.FullName, name));
                Start(copy.FullName, name);
            }
            finally
            {
                copy.Delete(recursive: true);
            }
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            // The command only starts more slowly.
        }
    }

    private static void Start(string folder, string name)
    {
        ProfileOptimization.SetProfileRoot(folder);
        ProfileOptimization.StartProfile(name);
    }
}
