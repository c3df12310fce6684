namespace Notf.Testing;

/// <summary>The browser that the pages are tested and measured in.</summary>
internal static class Chromium
{
    public const string Absent = "Needs Chromium: put it on PATH, or set NOTF_TEST_BROWSER to a Chromium, Chrome or Edge program.";

    // The first has no windows, and takes far less time.
    private static readonly string[] Names =
        ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

    /// <summary>Keeps the browser itself off the network.</summary>
    public static string[] Arguments =>
        ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];

    public static string? Find() => Environment.GetEnvironmentVariable("NOTF_TEST_BROWSER") is { Length: > 0 } chosen
        ? chosen
        : Names.SelectMany(name => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
                .Select(folder => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
}
