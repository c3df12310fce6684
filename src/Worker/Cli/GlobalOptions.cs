using System.CommandLine;

namespace Notf.Worker.Cli;

/// <summary>An option that overrides the setting with the given key, such as `ingest:strict`.</summary>
internal sealed class SettingOption : Option<string>
{
    public SettingOption(string name, string key, string valueName, string description)
        : base(name)
    {
        Key = key;
        HelpName = valueName;
        Description = description;
    }

    public string Key { get; }
}

internal static class GlobalOptions
{
    public static SettingOption Db { get; } = new("--db", "db", "FILE", "The database [default: notf.db]") { Recursive = true };

    public static SettingOption Reports { get; } = new("--reports", "reports", "FOLDER", "Where the pages go [default: reports]")
    { Recursive = true };

    public static Option<string> Settings { get; } = new("--settings")
    { HelpName = "FILE", Description = "The settings file [default: notf.json]", Recursive = true };

    public static Option<bool> Quiet { get; } = new("--quiet") { Description = "Log only warnings and errors", Recursive = true };

    public static void AddTo(RootCommand root)
    {
        foreach (var option in new Option[] { Db, Reports, Settings, Quiet })
            root.Add(option);
    }
}
