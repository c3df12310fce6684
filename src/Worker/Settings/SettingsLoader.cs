using System.Text.Json;
using Microsoft.Extensions.Configuration;
using Notf.Common;

namespace Notf.Worker.Settings;

/// <summary>A setting as it was given, and the file, option or variable that gave it.</summary>
internal sealed record Override(string Key, string? Value, string Origin);

/// <summary>Reads the file, then NOTF_* variables, then options, and refuses whatever is misspelt or out of range.</summary>
internal static class SettingsLoader
{
    private const string DefaultFile = "notf.json";
    private const string Prefix = "NOTF_";

    /// <exception cref="NotfException">A setting is wrong; the message names each one and where it came from.</exception>
    public static NotfSettings Load(string? file, IEnumerable<Override> options, Action<string> warn)
    {
        if (file is not null && !File.Exists(file))
            throw new NotfException($"The settings file {file} does not exist.", ExitCode.Usage);

        file ??= DefaultFile;
        List<Override> overrides = [.. Variables(warn), .. options];
        var written = Read(file);
        return written.Count + overrides.Count == 0 ? new NotfSettings() : Bind(file, written, overrides);
    }

    private static NotfSettings Bind(string file, List<Override> written, List<Override> overrides)
    {
        using var configuration = new ConfigurationManager();
        configuration.AddInMemoryCollection();
        foreach (var setting in written.Concat(overrides).Where(setting => !ShortForms.IsDocumentPath(setting)))
            configuration[ShortForms.KeyOf(setting)] = setting.Value;

        Refuse(SettingsShape.Check(configuration, typeof(NotfSettings)));
        var settings = SettingsOf(configuration);
        var given = configuration.GetChildren().Select(child => child.Key).ToHashSet(StringComparer.OrdinalIgnoreCase);
        Refuse(SettingsValidator.Check(settings, given.Contains));
        var paths = (overrides.Exists(ShortForms.IsDocumentPath) ? overrides : written).Where(ShortForms.IsDocumentPath)
            .Select(path => path.Value ?? "").Where(path => path.Length > 0);
        return settings with { DocumentPaths = [.. paths.Order(StringComparer.Ordinal)] };

        void Refuse(IEnumerable<SettingProblem> problems)
        {
            var lines = problems.Select(problem =>
            {
                var origin = overrides.FindLast(set => set.Key.Equals(problem.Key, StringComparison.OrdinalIgnoreCase))?.Origin ?? file;
                var value = configuration[problem.Key] is { } text && !MayBeSecret(problem.Key, text) ? $" (\"{text}\")" : "";
                return $"{origin}: `{problem.Key.Replace(':', '.')}`{value} {problem.Cause}";
            }).ToList();
            if (lines.Count > 0)
                throw new NotfException(string.Join('\n', lines), ExitCode.Usage);
        }
    }

    /// <summary>The binder takes a tenth of a short command's time, so it gets only the lists and objects.</summary>
    private static NotfSettings SettingsOf(ConfigurationManager configuration)
    {
        var settings = new NotfSettings();
        foreach (var section in configuration.GetChildren())
        {
            var key = SettingsShape.Find(section.Key, typeof(NotfSettings))!;
            if (SettingsShape.IsSingleValue(key.PropertyType))
                key.SetValue(settings, SettingsShape.ValueOf(section.Value, key.PropertyType));
            else
                section.Bind(key.GetValue(settings));
        }

        return settings;
    }

    /// <summary>
    /// Messages reach the logs. A misspelt key may hold a token or an address too, so this goes by more than the exact keys.
    /// </summary>
    private static bool MayBeSecret(string key, string value) =>
        key.StartsWith("notif", StringComparison.OrdinalIgnoreCase)
        || key.Contains("tok", StringComparison.OrdinalIgnoreCase)
        || value.Contains("://", StringComparison.Ordinal);

    private static List<Override> Read(string file)
    {
        if (!File.Exists(file))
            return [];
        try
        {
            using var stream = File.OpenRead(file);
            return [.. new ConfigurationBuilder().AddJsonStream(stream).Build().AsEnumerable()
                .Select(entry => new Override(entry.Key, entry.Value, file))];
        }
        catch (Exception failure) when (failure is JsonException or FormatException or IOException or UnauthorizedAccessException)
        {
            var place = failure is JsonException { LineNumber: { } line } ? $"{file}, line {line + 1}" : file;
            throw new NotfException($"{place}: {failure.Message.Split(" LineNumber:")[0]}", ExitCode.Usage);
        }
    }

    /// <summary>NOTF_MIN_PROBABILITY is `minProbability`; two underscores go down a level.</summary>
    private static IEnumerable<Override> Variables(Action<string> warn)
    {
        var names = new List<string>();
        foreach (string name in Environment.GetEnvironmentVariables().Keys)
        {
            if (name.StartsWith(Prefix, StringComparison.Ordinal))
                names.Add(name);
        }

        names.Sort(StringComparer.OrdinalIgnoreCase);
        foreach (var name in names)
        {
            if (Environment.GetEnvironmentVariable(name) is not { Length: > 0 } value)
                continue;

            // Scripts have NOTF_ variables of their own, so only one that resembles a setting is taken for a slip.
            var path = name[Prefix.Length..].ToLowerInvariant().Split("__")
                .Select(part => part.Replace("_", "", StringComparison.Ordinal)).ToList();
            if (SettingsShape.Nearest(path[0], typeof(NotfSettings)) is null)
                warn($"{name} is no setting, and is ignored.");
            else
                yield return new Override(string.Join(':', path), value, name);
        }
    }
}
