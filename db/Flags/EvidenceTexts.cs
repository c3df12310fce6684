using System.Globalization;
using System.Text;
using Notf.Db.Model;

namespace Notf.Db.Flags;

/// <summary>Numbers the sentences of evidence as they are met, since many flags cite the same.</summary>
internal sealed class EvidenceTexts
{
    private readonly Dictionary<string, EvidenceText> lastByText = [];
    private readonly StringBuilder json = new();

    public List<EvidenceText> Rows { get; } = [];

    /// <summary>Adds a piece to the evidence of the flag at hand.</summary>
    public void Cite(string evidence, float weight, string text, string? source)
    {
        if (!lastByText.TryGetValue(text, out var row) || row.Evidence != evidence || row.Source != source)
            Rows.Add(lastByText[text] = row = new EvidenceText { Id = Rows.Count + 1, Evidence = evidence, Text = text, Source = source });
        json.Append(CultureInfo.InvariantCulture, $"{(json.Length > 0 ? "," : "")}[{row.Id},{(int)MathF.Round(100 * weight)}]");
    }

    /// <summary>The value for <see cref="FlagRow.Evidence"/>, after which the next flag is at hand.</summary>
    public string TakeCited()
    {
        var cited = $"[{json}]";
        json.Clear();
        return cited;
    }
}
