using System.Globalization;
using System.Text.RegularExpressions;
using Notf.Common.Inputs;
using Notf.Names;

namespace Notf.Tables.Values;

/// <summary>
/// Reads numbers with either decimal mark. What 1.234 means is settled by the
/// option, the table's other numbers or its format.
/// </summary>
internal sealed partial class NumberReader(string? decimalMark, bool mayUseComma, IEnumerable<string> others)
{
    private char? mark = decimalMark is null ? null : decimalMark == "comma" ? ',' : '.';

    /// <summary>Null when the text is no finite number. A fraction, being at most 1, has no thousands.</summary>
    /// <exception cref="InputException">Nothing tells a decimal mark from a thousands mark.</exception>
    public double? Parse(string text, int line, bool isFraction)
    {
        if (int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var whole))
            return whole;

        var plain = Plain(text);
        var (byPoint, byComma) = Readings(plain.TrimEnd('%'));
        var number = byPoint is null || byComma is null || byPoint == byComma ? byPoint ?? byComma
            : isFraction ? Math.Min(byPoint.Value, byComma.Value)
            : (mark ??= Infer(text, line)) == '.' ? byPoint : byComma;
        return !plain.EndsWith('%') ? number : isFraction ? number / 100 : null;
    }

    private static string Plain(string text) => Folding.Plain(text).Replace('\u2212', '-').Replace(" %", "%", StringComparison.Ordinal);

    private static (double? ByPoint, double? ByComma) Readings(string text) =>
        (WithPoint(text), WithPoint(string.Concat(text.Select(letter => letter switch { '.' => ',', ',' => '.', _ => letter }))));

    private static double? WithPoint(string text)
    {
        var digits = Grouped().IsMatch(text) ? string.Concat(text.Where(letter => letter is not (',' or ' ' or '\''))) : text;
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;
    }

    [GeneratedRegex(@"^[-+]?[1-9][0-9]{0,2}([, '][0-9]{3})+(\.[0-9]+)?$")]
    private static partial Regex Grouped();

    private char Infer(string text, int line)
    {
        var marks = others.Select(other => Readings(Plain(other))).Where(number => number.ByPoint is null != number.ByComma is null)
            .Select(number => number.ByPoint is null ? ',' : '.').Distinct().ToList();
        return marks is [var only] ? only : !mayUseComma ? '.' : throw new InputException(
            $"line {line}: the mark in {CellText.Quote(text)} may stand for decimals or for thousands; "
            + "settle it with --decimal-mark point or --decimal-mark comma (setting: decimalMark)");
    }
}
