using System.Text;
using ExcelDataReader;
using Notf.Common.Inputs;

namespace Notf.Tables.Formats;

/// <summary>The sheets of an .xls or .xlsb file.</summary>
internal static class BinaryWorkbook
{
    public static List<(string Name, bool IsHidden, IEnumerable<Row> Rows)> Sheets(Content content)
    {
        using var reader = Open(content);
        var sheets = new List<(string, bool, IEnumerable<Row>)>();
        do
        {
            sheets.Add((reader.Name
                ?? throw new InvalidDataException("it has no sheet"), reader.VisibleState is not (null or "visible"),
                    Rows(content, sheets.Count)));
        }
        while (reader.NextResult());
        return sheets;
    }

    private static IExcelDataReader Open(Content content)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return ExcelReaderFactory.CreateReader(content.Open());
        }
        catch (ExcelDataReader.Exceptions.InvalidPasswordException)
        {
            throw new InputException("the workbook is protected by a password; save a copy without one");
        }
    }

    private static string Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        (double or int) and IConvertible number => SheetValues.Text(number.ToDouble(null), reader.GetNumberFormatString(column)),
        var value => SheetValues.Text(value),
    };

    private static IEnumerable<Row> Rows(Content content, int sheet)
    {
        using var reader = Open(content);
        for (var passed = 0; passed < sheet; passed++)
            reader.NextResult();

        var merges = (reader.MergeCells ?? [])
            .Select(range => new Merge(range.FromRow + 1, range.FromColumn, range.ToColumn - range.FromColumn, range.ToRow - range.FromRow))
            .ToLookup(merge => merge.Line);
        var filler = new MergedCells();
        for (var line = 1; reader.Read(); line++)
        {
            yield return filler.Fill(
                line, [.. Enumerable.Range(0, reader.FieldCount).Select(column => Text(reader, column))], merges[line]);
        }
    }
}
