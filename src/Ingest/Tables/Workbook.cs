using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using Notf.Ingest.Files;

namespace Notf.Ingest.Tables;

/// <summary>The sheets of an .xlsx or .xls file as tables of text.</summary>
internal sealed class Workbook(Content content, SizeLimit limit, CancellationToken cancellation)
{
    private bool IsZip => content.Head is [(byte)'P', ..];

    public static bool HasMarks(ReadOnlySpan<byte> head) => head is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..];

    /// <summary>The chosen sheet, or else those that are not hidden.</summary>
    public List<Table> Sheets(string? chosen) => Guarded(() =>
    {
        if (IsZip)
        {
            using var archive = new ZipArchive(content.Open());
            limit.CheckUnpacked(archive.Entries.Sum(entry => entry.Length), content.Length);
        }

        using var reader = Open();
        var sheets = new List<(int Number, string Name, bool Visible)>();
        do
            sheets.Add((sheets.Count + 1, reader.Name, reader.VisibleState is null or "visible"));
        while (reader.NextResult());

        var wanted = sheets.FindAll(
            sheet => chosen is null ? sheet.Visible : sheet.Name.Trim().Equals(chosen.Trim(), StringComparison.OrdinalIgnoreCase));
        if (wanted.Count == 0)
        {
            throw new InputException(
                $"--sheet must name one of its sheets: {string.Join(", ", sheets.Select(sheet => CellText.Quote(sheet.Name)))}");
        }

        return wanted.ConvertAll(sheet =>
            new Table(IsZip ? "xlsx" : "xls", Rows(sheet.Number)) { Sheet = sheets.Count > 1 ? (sheet.Number, sheet.Name) : null });
    });

    /// <summary>The library meets damage with exceptions of every kind.</summary>
    private static T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (ExcelDataReader.Exceptions.InvalidPasswordException)
        {
            throw new InputException("the workbook is protected by a password; save a copy without one");
        }
        catch (Exception failure) when (failure is not (InputException or OperationCanceledException))
        {
            throw new InputException($"it is a damaged workbook, or an archive or Office file of another kind ({failure.Message.TrimEnd('.')})");
        }
    }

    private static string Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        string text => text,
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),

        // The sheet shows 7 as 007 under the format 000, and that is the identifier.
        (double or int) and IConvertible number when reader.GetNumberFormatString(column) is { Length: > 1 } format
            && format.All(digit => digit == '0') =>
            number.ToDouble(null).ToString(format + ".###############", CultureInfo.InvariantCulture),
        double number when double.IsInteger(number) => number.ToString("F0", CultureInfo.InvariantCulture),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private IExcelDataReader Open()
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        return ExcelReaderFactory.CreateReader(content.Open());
    }

    private IEnumerable<Row> Rows(int sheet)
    {
        using var reader = Guarded(Open);
        for (var passed = 1; passed < sheet; passed++)
            Guarded(reader.NextResult);

        // A cell merged down over several rows belongs to each of them.
        var merges = (reader.MergeCells ?? []).Where(range => range.ToRow > range.FromRow).ToLookup(range => range.FromRow + 1);
        var carried = new Dictionary<int, (int LastLine, string Text)>();
        for (var line = 1; Guarded(reader.Read); line++)
        {
            cancellation.ThrowIfCancellationRequested();
            var cells = Guarded(() => Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader, column)).ToArray());
            if (cells.Sum(cell => (long)cell.Length) > Row.MaxCharacters)
                throw Row.TooLong(line);
            foreach (var range in merges[line].Where(range => range.FromColumn < cells.Length))
                carried[range.FromColumn] = (range.ToRow + 1, cells[range.FromColumn]);
            foreach (var (column, merged) in carried)
                cells[column] = line <= merged.LastLine ? merged.Text : cells[column];
            yield return new Row(line, cells);
        }
    }
}
