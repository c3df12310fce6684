using System.Runtime.InteropServices;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Factorize;
using Notf.Tables;

namespace Notf.Worker.TensorFiles;

/// <summary>A table with three labels a row, and perhaps a value. Labels are taken as written.</summary>
internal static class TripleTable
{
    private static readonly string[] OccurrenceHeaders = ["contract", "institution", "role"];
    private static readonly string[] ValueHeaders = ["value", "count", "weight"];

    public static TensorFile Read(Table table)
    {
        var rows = table.Rows.Where(row => !row.IsBlank);
        var first = rows.FirstOrDefault() ?? throw new InputException("it is empty");
        if (first.Problem is not null || first.Cells.Length < 3)
        {
            throw new InputException(
                $"line {first.Line}: {first.Problem ?? $"it has {Plural.Of(first.Cells.Length, "field")}, and a triple needs three"}");
        }

        int Column(string name) => Array.FindIndex(first.Cells, cell => CellText.Fold(cell) == name);
        var named = Array.ConvertAll(OccurrenceHeaders, Column);
        var isNamed = Array.TrueForAll(named, column => column >= 0);
        var columns = isNamed ? named : [0, 1, 2];
        var hasHeader = isNamed || !IsData(first, rows.Skip(1));
        var body = hasHeader ? rows.Skip(1) : rows;
        var valueColumn = Array.Find(ValueHeaders, name => hasHeader && Column(name) >= 0 && !columns.Contains(Column(name))) is { } header
            ? Column(header) : -1;
        if (valueColumn < 0 && !isNamed && first.Cells.Length == 4)
            valueColumn = 3;

        var (labels, cells) = (Array.ConvertAll(columns, _ => new Labels()), new List<Cell>());
        foreach (var row in body)
        {
            Check(row, first.Cells.Length, columns);
            var value = valueColumn < 0 ? 1 : TensorFile.ParseValue(row[valueColumn], row.Line);
            cells.Add(new Cell(labels[0].Add(row[columns[0]]), labels[1].Add(row[columns[1]]), labels[2].Add(row[columns[2]]), value));
        }

        var sorted = Array.ConvertAll(labels, each => each.Sort());
        foreach (ref var cell in CollectionsMarshal.AsSpan(cells))
            cell = new Cell(sorted[0].Places[cell.I], sorted[1].Places[cell.J], sorted[2].Places[cell.K], cell.Value);
        var tensor = new SparseTensor(new Shape(sorted[0].Names.Length, sorted[1].Names.Length, sorted[2].Names.Length), cells);
        var names = Array.ConvertAll(columns, column => first[column]);
        names = hasHeader && !names.Contains("") && names.Distinct().Count() == 3 ? names : TensorFile.UnnamedModes;
        return new TensorFile(tensor, [.. names.Select((name, mode) => new LabelledMode(name, index => sorted[mode].Names[index]))]);
    }

    /// <summary>A header holds no number, and none of its names comes again in its column.</summary>
    private static bool IsData(Row first, IEnumerable<Row> later) =>
        first.Cells.Take(4).Any(TensorFile.IsNumber) || later.Any(row => row[0] == first[0] || row[1] == first[1] || row[2] == first[2]);

    private static void Check(Row row, int width, int[] columns)
    {
        var problem = row.Problem
            ?? (row.Cells.Length != width ? $"it has {Plural.Of(row.Cells.Length, "field")} where the first row has {width}" : null);
        foreach (var column in columns)
            problem ??= row[column].Length == 0 ? $"field {column + 1} is blank" : null;
        if (problem is not null)
            throw new InputException($"line {row.Line}: {problem}");
    }

    private sealed class Labels
    {
        private readonly Dictionary<string, int> numbers = [];

        public int Add(string label) => numbers.TryGetValue(label, out var number) ? number : numbers[label] = numbers.Count;

        /// <summary>
        /// The labels in order, and the place of each number among them, so that the order of rows cannot change a result.
        /// </summary>
        public (string[] Names, int[] Places) Sort()
        {
            var (names, places) = (numbers.Keys.Order(StringComparer.Ordinal).ToArray(), new int[numbers.Count]);
            for (var place = 0; place < names.Length; place++)
                places[numbers[names[place]]] = place;
            return (names, places);
        }
    }
}
