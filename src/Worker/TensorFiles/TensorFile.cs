using System.Globalization;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Factorize;
using Notf.Tables;

namespace Notf.Worker.TensorFiles;

/// <summary>One mode of a tensor as its file had it: its name, and the label of each index.</summary>
internal sealed record LabelledMode(string Name, Func<int, string> Label);

/// <summary>A three-way tensor read from a FROSTT file or a table of triples.</summary>
internal sealed record TensorFile(SparseTensor Tensor, LabelledMode[] Modes)
{
    public static readonly string[] UnnamedModes = ["i", "j", "k"];

    /// <exception cref="NotfException">The file cannot be read, or a line of it is bad.</exception>
    public static TensorFile Read(string path, int maxMegabytes, CancellationToken cancellation)
    {
        if (path != "-" && !File.Exists(path))
            throw new NotfException($"{path}: {(Directory.Exists(path) ? "this is a folder; name one file" : "no such file")}");

        try
        {
            using var content =
                Content.Of(new InputFile(path == "-" ? InputFile.StandardInput : path, Named: true), new SizeLimit(maxMegabytes),
                    cancellation);
            content.Decompress();
            if (TextTables.IsBinary(content))
                throw new InputException("it is not text; give a FROSTT .tns file or a CSV of triples");

            var (encoding, _, doubt) = TextEncodings.Detect(content, null, cancellation);
            if (doubt is not null)
                throw new InputException("its encoding is unclear; save it as UTF-8");

            var lines = TextLines.Read(content, encoding, cancellation);
            var file = FrosttFile.Suits(path, lines) ? FrosttFile.Read(lines) : TripleTable.Read(CsvRows.Candidates(lines, null).First());
            return file.Tensor.Cells.IsEmpty ? throw new InputException("it holds no non-zero cell") : file;
        }
        catch (Exception failure) when (InputException.Covers(failure))
        {
            throw new NotfException($"{path}: {failure.Message}");
        }
    }

    public static bool IsNumber(string text) => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out _);

    public static double ParseValue(string text, int line) =>
        !double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) || !double.IsFinite(value)
            ? throw new InputException($"line {line}: the value {CellText.Quote(text)} is not a finite number")
            : value >= 0 ? value : throw new InputException($"line {line}: the value {CellText.Quote(text)} is negative");

    /// <summary>The tensor with 1 in every non-zero cell; the same one if it has that already.</summary>
    public SparseTensor Pattern()
    {
        foreach (var cell in Tensor.Cells)
        {
            if (cell.Value != 1)
                return new(Tensor.Shape, Tensor.Cells.ToArray().Select(counted => counted with { Value = 1 }));
        }

        return Tensor;
    }
}
