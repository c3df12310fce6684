using System.Globalization;
using System.Text.RegularExpressions;
using Notf.Names;

namespace Notf.Tables.Values;

/// <summary>
/// Reads the dates of one column. Whether 01/02/2024 is day first is settled by
/// the option, or else by the column's other values.
/// </summary>
internal sealed partial class Dates(string? order, IEnumerable<string> column)
{
    /// <summary>One order wins over the other if this many times more dates show it: a slip must not cost the file.</summary>
    private const int Overwhelming = 20;

    private static readonly string[] Months = [.. CultureInfo.InvariantCulture.DateTimeFormat.MonthNames.Take(12)];

    private readonly Memo<(DateOnly? ByDay, DateOnly? ByMonth)> readings = new(Readings);
    private (int DayFirst, int MonthFirst)? evidence;

    public static bool LooksLikeDate(string text) => !double.TryParse(text, CultureInfo.InvariantCulture, out _) && IsDate(text);

    public static bool IsDate(string text) => Readings(text) is not (null, null);

    /// <summary>The last day of what the text names, given its first: a year or a month alone lasts to its end.</summary>
    public static DateOnly LastDay(string text, DateOnly first) => YearOrMonth().Match(text) is not { Success: true } match ? first
        : first.AddMonths(match.Groups["year"].Success ? 12 : 1).AddDays(-1);

    /// <summary>False when nothing tells the day from the month. Otherwise the date is null when the text is none.</summary>
    public bool TryParse(string text, out DateOnly? date)
    {
        var (byDay, byMonth) = readings[text];
        date = byDay ?? byMonth;
        if (order is null && (byDay is null || byMonth is null || byDay == byMonth))
            return true;

        var (dayFirst, monthFirst) = order is null ? evidence ??= CountOrders() : order == "dmy" ? (1, 0) : (0, 1);
        date = dayFirst > monthFirst ? byDay : byMonth;
        return Math.Max(dayFirst, monthFirst) > Overwhelming * Math.Min(dayFirst, monthFirst);
    }

    /// <summary>What to tell the user when <see cref="TryParse"/> is false.</summary>
    public string Unclear(string text) => $"the date {CellText.Quote(text)} may have the day or the month first, and "
        + (evidence is (0, 0) ? "no other date tells which" : "other dates have it both ways")
        + "; settle it with --date-order dmy or --date-order mdy (setting: dateOrder)";

    /// <summary>
    /// The date with its time of day, which is in UTC unless the text says otherwise; null when the text is none, or unclear.
    /// </summary>
    public DateTimeOffset? ParseTime(string text)
    {
        if (!TryParse(text, out var parsed) || parsed is not { } date)
            return null;
        if (TimeOrWeekday().Matches(Folding.Plain(text)).LastOrDefault()?.Groups["time"] is { Success: true } time)
        {
            var written = time.Value.Replace("utc", "", StringComparison.Ordinal).Replace(',', '.').ToUpperInvariant();
            return DateTimeOffset.TryParse(
                $"{date:O} {written}", CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var exact)
                ? exact
                : null;
        }

        return new DateTimeOffset(FromNumber(text) ?? date.ToDateTime(default), TimeSpan.Zero);
    }

    /// <summary>The date if the day comes first, and if the month does; the same where the order is plain.</summary>
    private static (DateOnly? ByDay, DateOnly? ByMonth) Readings(string text)
    {
        if (text.Length > 60)
            return default;
        text = TimeOrWeekday().Replace(Folding.Plain(text), "").Trim();
        text = text is [.. { Length: 4 or 6 or 8 } whole, '.', '0'] && whole.All(char.IsAsciiDigit) ? whole : text;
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

        return FromNumber(text) is { } moment ? DateOnly.FromDateTime(moment) : null;
    }

    /// <summary>A spreadsheet's serial number, then seconds and milliseconds since 1970, as data frames write them.</summary>
    private static DateTime? FromNumber(string text) =>
        !double.TryParse(text, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var number) ? null : number switch
        {
            >= 10_000 and < 80_000 => DateTime.SpecifyKind(DateTime.FromOADate(number), DateTimeKind.Utc),
            >= 1e8 and < 5e9 => DateTime.UnixEpoch.AddSeconds(number),
            >= 1e11 and < 5e12 => DateTime.UnixEpoch.AddMilliseconds(number),
            _ => null,
        };

    private static int Number(Match match, string group) =>
        match.Groups[group].Success ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture) : 1;

    private static int Year(Match match) =>
        match.Groups["year"].Length == 2 ? CultureInfo.InvariantCulture.Calendar.ToFourDigitYear(Number(match, "year"))
            : Number(match, "year");

    private static DateOnly? Date(int year, int month, int day) =>
        year is >= 1800 and <= 2200 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new(year, month, day)
            : null;

    [GeneratedRegex("""
        (t|,?\s+) (?<time>[0-9]{1,2}:[0-9]{2}(:[0-9]{2}([.,][0-9]+)?)? \s*([ap]m)? \s*(z|utc|gmt)? ([+-][0-9]{2}:?([0-9]{2})?)?) $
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
         | (?<name>[a-z]{3,9})([-/.,\s]*(?<year>[0-9]{4})|-(?<year>[0-9]{2}))
         | (?<year>[0-9]{4})[-/\s](?<name>[a-z]{3,9})[-/\s](?<day>[0-9]{1,2}) )$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex MonthInWords();

    [GeneratedRegex(@"^((?<year>[0-9]{4})(\.0)?|[0-9]{4}[-/.][0-9]{1,2}|[0-9]{1,2}[-/.][0-9]{4}|\p{L}+[-/.,\s]*[0-9]{2,4})$")]
    private static partial Regex YearOrMonth();

    private (int, int) CountOrders()
    {
        var telling = column.Distinct().Select(Readings).Where(date => date.ByDay is null != date.ByMonth is null).ToList();
        return (telling.Count(date => date.ByDay is not null), telling.Count(date => date.ByDay is null));
    }
}
