using Notf.Ingest.Names;

namespace Notf.Ingest.Tables;

/// <summary>Finds the firms in a cell, and tells the words for "nobody".</summary>
internal sealed class FirmCells
{
    private const int MaxRemembered = 100_000;
    private const int MaxPlaceholderLength = 200;

    private static readonly string[] Nobody =
        ["n/a", "tbd", "tba", "tbc", "none", "null", "nil", "nan", "unknown", "not applicable", "not available", "to be determined"];

    private readonly HashSet<string> placeholders;
    private readonly string[] separators;
    private readonly Dictionary<string, bool> known = [];

    /// <summary>A long table has a row for each firm, so its cells are split only on request.</summary>
    public FirmCells(TableSettings settings, bool wide)
    {
        placeholders = [.. Nobody.Concat(settings.Placeholders).Select(CellText.Fold).Where(key => key.Length > 0)];
        string[] chosen = settings.FirmSeparator is { } separator ? [separator] : wide ? [";", "；", "、", "|", "\n"] : [];
        separators = [.. chosen, Row.ListSeparator.ToString()];
    }

    public bool IsPlaceholder(string text)
    {
        if (text.Length > MaxPlaceholderLength)
            return false;
        if (known.TryGetValue(text, out var answer))
            return answer;
        answer = text.All(char.IsPunctuation) || placeholders.Contains(CellText.Fold(text));
        if (known.Count < MaxRemembered)
            known[text] = answer;
        return answer;
    }

    public List<string> Split(string cell)
    {
        var separator = Array.Find(separators, candidate => cell.Contains(candidate, StringComparison.Ordinal));
        if (separator is null || IsPlaceholder(cell))
            return [cell];

        var firms = new List<string>();
        foreach (var piece in cell.Replace("&amp;", "&", StringComparison.Ordinal).Split(separators, StringSplitOptions.None))
        {
            // "Alder Bank, N.A., Birch Corp." holds two firms.
            if (firms.Count > 0 && LegalForms.IsOnlyForm(piece) && !piece.Contains("N/A", StringComparison.OrdinalIgnoreCase))
                firms[^1] += (separator == "\n" ? " " : separator) + piece.TrimEnd();
            else if (CellText.Trim(piece) is { Length: > 0 } firm)
                firms.Add(firm);
        }

        return firms;
    }
}
