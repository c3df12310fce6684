using System.Globalization;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Factorize;
using Notf.Tables;

namespace Notf.Worker.TensorFiles;

/// <summary>The FROSTT text format: a line per cell, with three indices that start at 1 and then a value. `#` opens a comment.</summary>
internal static class FrosttFile
{
    /// <summary>By its name, or by a first line of four numbers with spaces between them.</summary>
    public static bool Suits(string path, IEnumerable<string> lines) =>
        path.EndsWith(".tns", StringComparison.OrdinalIgnoreCase) || path.EndsWith(".tns.gz", StringComparison.OrdinalIgnoreCase)
        || (lines.Select(Fields).FirstOrDefault(fields => fields.Length > 0) is { Length: 4 } first && first.All(TensorFile.IsNumber));

    public static TensorFile Read(IEnumerable<string> lines)
    {
        var (cells, shape, line) = (new List<Cell>(), default(Shape), 0);
        foreach (var fields in lines.Select(Fields))
        {
            line++;
            if (fields.Length == 0)
                continue;
            if (fields.Length != 4)
            {
                throw new InputException(
                    $"line {line}: it has {Plural.Of(fields.Length, "field")}, and a three-way tensor needs three indices and a value");
            }

            var cell = new Cell(
                Index(fields[0], line), Index(fields[1], line), Index(fields[2], line), TensorFile.ParseValue(fields[3], line));
            shape = new Shape(Math.Max(shape.I, cell.I + 1), Math.Max(shape.J, cell.J + 1), Math.Max(shape.K, cell.K + 1));
            cells.Add(cell);
        }

        var modes =
            Array.ConvertAll(
                TensorFile.UnnamedModes, name => new LabelledMode(name, index => (index + 1).ToString(CultureInfo.InvariantCulture)));
        return new TensorFile(new SparseTensor(shape, cells), modes);
    }

    private static string[] Fields(string line) =>
        (line.IndexOf('#') is >= 0 and var comment ? line[..comment] : line).Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);

    private static int Index(string text, int line) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var index) && index > 0
        ? index - 1
        : throw new InputException($"line {line}: the index {CellText.Quote(text)} is not a whole number from 1 to {int.MaxValue}");
}
