using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Notf.Common;

/// <summary>What a header such as "(USD m)", or the words around a number, say of it.</summary>
internal readonly record struct AmountUnit(decimal? Scale = null, string? Currency = null);

/// <summary>Reads sums of money as people write them: $1,250,000, 1.250.000,00, EUR 25m, 1.5 billion dollars.</summary>
internal static partial class Amounts
{
    private const int MaxLength = 80;
    private const decimal MaxValue = 1e17m;

    private static readonly Dictionary<string, decimal> Scales = new (decimal Scale, string Words)[]
    {
        (1e3m, "k thousand thousands tsd 000 000s 千"), (1e4m, "万 萬 만"), (1e5m, "lakh lakhs lac lacs"),
        (1e6m, "m mm mn mln mio mill million millions millionen millones milhões milhoes 百万"), (1e7m, "cr crore crores"),
        (1e8m, "亿 億 억"), (1e9m, "b bn bln billion billions mrd milliard milliards milliarden bilhões bilhoes"),
        (1e12m, "tn trn trillion trillions"),
    }.SelectMany(entry => entry.Words.Split(' ').Select(word => KeyValuePair.Create(word, entry.Scale)))
    .ToDictionary(StringComparer.OrdinalIgnoreCase);

    /// <summary>The positive amount that the whole text states; null if it states none, several, or anything besides.</summary>
    /// <param name="decimalMark">Settles "1,250" and "1.250". Most numbers show their own.</param>
    /// <param name="unit">Applies where the text has no scale or currency of its own.</param>
    public static Amount? Parse(string text, char decimalMark = '.', AmountUnit unit = default)
    {
        if (text.Length > MaxLength || Parts().Match(Plain(text)) is not { Success: true } parts)
            return null;
        var (before, after) = (parts.Groups["before"].Value.Trim(), parts.Groups["after"].Value.Trim());
        if (Number(parts.Groups["number"].Value, decimalMark) is not { } number || number > MaxValue / 10
            || Around(before) is not { } front || Around(after) is not { } back || (front.Scale is not null && front.Currency is null))
        {
            return null;
        }

        var isShared = Currencies.IsSharedSign(before);
        if (!isShared && front.Currency is not null && back.Currency is not null && front.Currency != back.Currency)
            return null;
        var currency = isShared ? back.Currency ?? unit.Currency ?? front.Currency : front.Currency ?? back.Currency ?? unit.Currency;
        var value = number * (back.Scale ?? front.Scale ?? unit.Scale ?? 1);
        return value is > 0 and < MaxValue ? new Amount(value, currency) : null;
    }

    /// <summary>The decimal mark that a number can only be read with; null if either or neither will do.</summary>
    public static char? DecimalMarkOf(string text) => text.Length <= MaxLength && Parts().Match(Plain(text)) is { Success: true } parts
        ? (ReadWith(parts.Groups["number"].Value, '.'), ReadWith(parts.Groups["number"].Value, ',')) switch
        {
            (not null, null) => '.',
            (null, not null) => ',',
            _ => null,
        }
        : null;

    /// <summary>The scale and currency in a header such as "Size (USD m)" or "amount_eur_000", and the header without them.</summary>
    public static (AmountUnit Unit, string Bare) UnitIn(string header)
    {
        var unit = default(AmountUnit);
        var rest = HeaderWord().Replace(Plain(header), word =>
        {
            // "Tranche B" has no billions, and "ALL" and "TOP" are words.
            var isBracketed = header.AsSpan(0, Math.Min(word.Index, header.Length)).ContainsAny("([$€£");
            if (word.Value is "in" or "In")
                return "";
            if (word.Value is "ALL" or "TOP" || (word.Value is "b" or "B" && !isBracketed && unit.Currency is null)
                || Around(word.Value) is not { } found)
            {
                return word.Value;
            }

            unit = new(unit.Scale ?? found.Scale, word.Value == "$" ? unit.Currency ?? found.Currency : found.Currency ?? unit.Currency);
            return "";
        });
        return (unit, rest);
    }

    private static string Plain(string text) => (Ascii.IsValid(text) ? text : string.Concat(text.Select(letter => letter switch
    {
        >= '！' and <= '～' => (char)(letter - '！' + '!'),
        '￥' => '¥',
        '’' => '\'',
        _ => char.IsWhiteSpace(letter) ? ' ' : letter,
    }))).Trim();

    /// <summary>Null unless the words are nothing, a scale, a currency, or both in either order.</summary>
    private static AmountUnit? Around(string words)
    {
        words = words.Trim('(', ')', ' ');
        for (var cut = 0; cut <= words.Length; cut++)
        {
            var (left, right) = (words[..cut].Trim(), words[cut..].Trim());
            if ((Pair(left, right) ?? Pair(right, left)) is { } unit && (IsBoundary(cut) || IsGlued(left, right) || IsGlued(right, left)))
                return unit;
        }

        return null;

        bool IsBoundary(int cut) =>
            cut == 0 || cut == words.Length || !char.IsAsciiLetter(words[cut - 1]) || !char.IsAsciiLetter(words[cut]);

        // "USDm" and "MEUR", but not "krand".
        static bool IsGlued(string code, string scale) => code.Length == 3 && scale.Length <= 2;

        static AmountUnit? Pair(string scale, string currency)
        {
            var (factor, code) = (Scales.GetValueOrDefault(scale.Trim('.', '\'')), Currencies.CodeOf(currency));
            return (factor > 0 || scale.Length == 0) && (code is not null || currency.Length == 0 || Currencies.IsSharedSign(currency))
                ? new AmountUnit(factor > 0 ? factor : null, code)
                : null;
        }
    }

    private static decimal? Number(string digits, char decimalMark) =>
        ReadWith(digits, decimalMark) ?? ReadWith(digits, decimalMark == '.' ? ',' : '.');

    private static decimal? ReadWith(string digits, char decimalMark)
    {
        var pointed = decimalMark == '.' ? digits : digits.Replace('.', '_').Replace(',', '.').Replace('_', ',');
        var bare = Grouped().IsMatch(pointed) ? string.Concat(pointed.Where(letter => letter is not (',' or ' ' or '\''))) : pointed;
        const NumberStyles styles = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        return decimal.TryParse(bare, styles, CultureInfo.InvariantCulture, out var number) ? number : null;
    }

    [GeneratedRegex("""
        ^((up\sto|approx(\.|imately)|about|ca?\.)\s|~)? (?<before>[^0-9(−-]*?)
        (?<number>[0-9]([0-9.,' ]*[0-9])?(e\+?[0-9]{1,2})? | (?<![\p{L}])\.[0-9]+) ([.,]-)? (?<after>[^0-9]*)$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex Parts();

    /// <summary>In thousands, or in lakhs as India writes them.</summary>
    [GeneratedRegex(@"^([1-9][0-9]{0,2}([, '][0-9]{3})+|[1-9][0-9]?(,[0-9]{2})+,[0-9]{3})(\.[0-9]+)?$")]
    private static partial Regex Grouped();

    [GeneratedRegex(@"[A-Za-z.]*\p{Sc}[A-Za-z]*|(?<![0-9])000s?(?![0-9])|\p{Lu}\p{Ll}+|[\p{Lu}\p{Lo}]+\p{Ll}{0,2}(?!\p{Ll})|\p{L}+")]
    private static partial Regex HeaderWord();
}
