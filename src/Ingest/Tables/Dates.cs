using System.Globalization;
using System.Text.RegularExpressions;
using Notf.Ingest.Files;
using Notf.Ingest.Names;

namespace Notf.Ingest.Tables;

/// <summary>
/// Reads the dates of one column. Whether 01/02/2024 is day first is settled by
/// the option, or else by the column's other values.
/// </summary>
internal sealed partial class Dates(string? order, IEnumerable<string> column)
{
    private const int MaxRemembered = 100_000;

    private static readonly string[] Months = [.. CultureInfo.InvariantCulture.DateTimeFormat.MonthNames.Take(12)];

    private readonly Dictionary<string, DateOnly?> known = [];
    private bool? dayFirst = order is null ? null : order == "dmy";

    public static bool LooksLikeDate(string text) => !text.All(char.IsDigit) && Readings(text) is not (null, null);

    /// <summary>Null when the text is no date.</summary>
    /// <exception cref="InputException">Nothing tells the day from the month.</exception>
    public DateOnly? Parse(string text, int line)
    {
        if (known.TryGetValue(text, out var date))
            return date;

        var (byDay, byMonth) = Readings(text);
        if (order is null && (byDay is null || byMonth is null || byDay == byMonth))
            date = byDay ?? byMonth;
        else
            date = (dayFirst ??= Infer(text, line)) ? byDay : byMonth;
        if (date is not null && known.Count < MaxRemembered)
            known[text] = date;
        return date;
    }

    /// <summary>The date if the day comes first, and if the month does; the same where the order is plain.</summary>
    private static (DateOnly? ByDay, DateOnly? ByMonth) Readings(string text)
    {
        if (text.Length > 60)
            return default;
        text = TimeOrWeekday().Replace(Folding.Plain(text), "").Trim();
        if (YearLast().Match(text) is { Success: true } match)
        {
            var (first, second, year) = (Number(match, "first"), Number(match, "second"), Year(match));
            return (Date(year, second, first), Date(year, first, second));
        }

        var date = Unambiguous(text);
        return (date, date);
    }

    private static DateOnly? Unambiguous(string text)
    {
        if (YearFirst().Match(text) is { Success: true } numeric)
            return Date(Year(numeric), Number(numeric, "month"), Number(numeric, "day"));
        if (MonthInWords().Match(text) is { Success: true } worded)
        {
            var month = Array.FindIndex(Months, name => name.StartsWith(worded.Groups["name"].Value, StringComparison.OrdinalIgnoreCase));
            return Date(Year(worded), month + 1, Number(worded, "day"));
        }

        if (!double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number))
            return null;

        // A spreadsheet's serial number, then seconds and milliseconds since 1970, as data frames write them.
        return number switch
        {
            >= 10_000 and < 80_000 => DateOnly.FromDateTime(DateTime.FromOADate(number)),
            >= 1e8 and < 5e9 => DateOnly.FromDateTime(DateTime.UnixEpoch.AddSeconds(number)),
            >= 1e11 and < 5e12 => DateOnly.FromDateTime(DateTime.UnixEpoch.AddMilliseconds(number)),
            _ => null,
        };
    }

    private static int Number(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 1;

    private static int Year(Match match) =>
        match.Groups["year"].Length == 2 ? CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(Number(match, "year")) : Number(match, "year");

    private static DateOnly? Date(int year, int month, int day) =>
        year is >= 1800 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new(year, month, day)
            : null;

    [GeneratedRegex("""
        (t|,?\s+) [0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)? \s*([ap]m)? \s*(z|utc|gmt)? ([+-][0-9]{2}:?([0-9]{2})?)? $
        | ^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\.?,?\s
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex TimeOrWeekday();

    [GeneratedRegex(@"^(?<first>[0-9]{1,2})[-/. ] ?(?<second>[0-9]{1,2})[-/. ] ?(?<year>[0-9]{4}|[0-9]{2})$")]
    private static partial Regex YearLast();

    [GeneratedRegex("""
        ^( (?<year>[0-9]{4}) ( [-/.年]\s?(?<month>[0-9]{1,2})月? ( [-/.月]\s?(?<day>[0-9]{1,2})日? )? | (?<month>[0-9]{2})(?<day>[0-9]{2})? )?
         | (?<month>[0-9]{1,2})[-/.](?<year>[0-9]{4}) )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex YearFirst();

    [GeneratedRegex("""
        ^( (?<day>[0-9]{1,2})(st|nd|rd|th)?[-/.\s]*(of\s)?(?<name>[a-z]{3,9})[-/.,\s]*(?<year>[0-9]{4}|[0-9]{2})
         | (?<name>[a-z]{3,9})[-/.\s]*(?<day>[0-9]{1,2})(st|nd|rd|th)?[-/,\s]+(?<year>[0-9]{4}|[0-9]{2})
         | (?<name>[a-z]{3,9})[-/.,\s]*(?<year>[0-9]{4})
         | (?<year>[0-9]{4})[-/\s](?<name>[a-z]{3,9})[-/\s](?<day>[0-9]{1,2}) )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex MonthInWords();

    private bool Infer(string text, int line)
    {
        var orders = column.Distinct().Select(Readings).Where(date => date.ByDay is null != date.ByMonth is null)
            .Select(date => date.ByDay is not null).Distinct().ToList();
        return orders is [var only] ? only : throw new InputException(
            $"line {line}: the date {CellText.Quote(text)} may have the day or the month first, and "
            + (orders.Count == 0 ? "no other date tells which" : "other dates have it both ways")
            + "; settle it with --date-order dmy or --date-order mdy (setting: dateOrder)");
    }
}
