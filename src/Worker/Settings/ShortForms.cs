namespace Notf.Worker.Settings;

/// <summary>Settings that may be written more briefly than their records have them.</summary>
internal static class ShortForms
{
    /// <summary>The evidence is the value of `documents`, or its list, or else its key `paths` beside the limits.</summary>
    public static bool IsDocumentPath(Override setting) => setting.Key.ToLowerInvariant().Split(':') switch
    {
        ["documents"] => !string.IsNullOrEmpty(setting.Value),
        ["documents", "paths"] => true,
        ["documents", "paths", var index] => int.TryParse(index, out _),
        ["documents", var index] => int.TryParse(index, out _),
        _ => false,
    };

    /// <summary>In `only`, one value stands for a list of one.</summary>
    public static string KeyOf(Override setting) =>
        !string.IsNullOrEmpty(setting.Value) && setting.Key.ToLowerInvariant().Split(':') is ["only", _] ? $"{setting.Key}:0" : setting.Key;
}
