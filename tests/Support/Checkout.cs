namespace Notf.Testing;

/// <summary>Where the repository and the optional evaluation data are.</summary>
internal static class Checkout
{
    public const string NoSharedData = "Needs the evaluation data in ../shared.";

    public static string Root { get; } = FindRoot();

    public static bool HasSharedData => Directory.Exists(Shared("data"));

    public static string Shared(string path) => Path.GetFullPath(Path.Combine(Root, "..", "shared", path));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Notf.sln")))
            folder = folder.Parent ?? throw new InvalidOperationException("Notf.sln is in no folder above the tests.");
        return folder.FullName;
    }
}
