using System.Text.Json;
using Notf.Db.Review;
using Notf.Ingest;
using Notf.Tables;

namespace Notf.Review;

/// <summary>Reads mentions' whole rows from their files, under the settings that stored them.</summary>
internal sealed record TableFiles(IngestSettings Settings, long LargestBytes = TableFiles.ReadInAMoment)
{
    /// <summary>A file is hashed and parsed for each look, and a page asks at every keystroke.</summary>
    public const long ReadInAMoment = 16 << 20;

    /// <summary>Leaves out the rows whose file is gone, changed or too large.</summary>
    public Dictionary<MentionPlace, List<WrittenCell>> Read(IEnumerable<MentionPlace> mentions, CancellationToken cancellation)
    {
        var cells = new Dictionary<MentionPlace, List<WrittenCell>>();
        foreach (var inFile in mentions.Where(mention => !mention.IsFromDocument && mention.Bytes <= LargestBytes)
            .GroupBy(mention => mention.SourceId))
        {
            var source = inFile.First();
            var options = Settings.For(source.Path)
                .OverriddenBy(source.Options is { } json ? JsonSerializer.Deserialize<TableSettings>(json) : null);
            var rows = WrittenRows.Read(source.Path, source.Sha256, Settings, options, [.. inFile.Select(PlaceOf)], cancellation);
            foreach (var mention in inFile.Where(mention => rows.ContainsKey(PlaceOf(mention))))
                cells[mention] = rows[PlaceOf(mention)].ConvertAll(cell => new WrittenCell(cell.Header, cell.Cell));
        }

        return cells;
    }

    private static RowPlace PlaceOf(MentionPlace mention) => new(mention.Page, mention.Line, mention.ContractText, mention.InstitutionText);
}
