using Notf.Names;
using Notf.Tables.Values;

namespace Notf.Tables.Headers;

/// <summary>
/// Tells a column of lists by the column as a whole. No single "Alder/Birch" shows that it is two firms, but Alder and Birch standing
/// beside other names elsewhere does.
/// </summary>
internal static class ListColumns
{
    private const int MinLists = 3;

    /// <summary>The cells that list several firms with this mark between them; none unless they are common in the column.</summary>
    public static List<string> With(char mark, ColumnProfile column)
    {
        if (column.Values.Count(value => value.Contains(mark)) < MinLists)
            return [];
        var cells = column.Values.Distinct().Select(cell => (Cell: cell, Names: NamesIn(cell, mark))).ToList();
        var recurring = cells.DistinctBy(cell => string.Join(' ', cell.Names.Select(name => name.Split(' ')[0]).Order()))
            .SelectMany(cell => cell.Names).CountBy(name => name).Where(name => name.Value > 1).Select(name => name.Key).ToHashSet();
        var lists = cells.FindAll(cell => cell.Names.Count(recurring.Contains) > 1);
        return lists.Count >= MinLists && lists.Count * 4 >= cells.Count(cell => cell.Names.Count > 1)
            ? lists.ConvertAll(cell => cell.Cell) : [];
    }

    private static List<string> NamesIn(string cell, char mark) =>
    [
        .. cell.Split(mark).Select(CellText.Trim)
            .Where(piece => piece.Length > 2 && !FirmWords.RunOn("", piece) && !Gazetteer.IsPlace(piece))
            .Select(piece => string.Join(' ', LegalForms.Without(NameKeys.InstitutionWords(piece)))).Distinct(),
    ];
}
