using System.Text.RegularExpressions;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Names;
using Notf.Tables.Headers;
using Notf.Tables.Values;

namespace Notf.Tables;

/// <summary>Reads a row's optional values. A bad one costs that value and a note, and not the row.</summary>
internal sealed partial class OptionalValues(
    Table table, Layout layout, TableSettings settings, Placeholders placeholders, Ledger ledger, IEnumerable<Row> body)
{
    private const double MaxCount = 1e9;

    private readonly Dates dates = new(settings.DateOrder, body.Select(row => row[layout.Date]));
    private readonly NumberReader numbers = new(
        settings.DecimalMark, mayUseComma: table.Delimiter is not (null or ','),
        body.SelectMany(row => layout.Parties.SelectMany(party => new[] { row[party.Count], row[party.Confidence] })));

    private readonly Dictionary<string, Memo<string?>> identifiers = [];
    private (string Text, string Currency, Amount? Amount, Fate Fate, Fate CurrencyFate)? lastAmount;

    /// <summary>The decimal mark of the amounts, by the option or by those that show it; null if nothing tells.</summary>
    private Lazy<char?> AmountMark => field ??= new(() => settings.DecimalMark is { } chosen ? chosen == "comma" ? ',' : '.'
        : body.Select(row => Amounts.DecimalMarkOf(row[layout.Amount])).OfType<char>().Take(Table.SampleRows).CountBy(mark => mark)
            .OrderByDescending(mark => mark.Value).Select(mark => (char?)mark.Key).FirstOrDefault());

    /// <exception cref="InputException">Nothing tells the day from the month, in a column that is plainly meant to be read.</exception>
    public DateOnly? Date(Row row)
    {
        if (Filled(row, layout.Date) is not { } text)
            return null;
        if (dates.TryParse(text, out var date))
            return Keep(date, layout.Date, Fate.BadDate);
        if (HeaderNames.IsFirstDate(layout.Names[layout.Date].Meaning) || settings.Maps(Field.Date))
            throw new InputException($"{table.Place}line {row.Line}: {dates.Unclear(text)}");
        return Keep<DateOnly>(null, layout.Date, Fate.UnclearDate);
    }

    public bool IsZeroCount(Row row, int column) => row[column] is ['0', ..] text && numbers.Parse(text, row.Line, isFraction: false) == 0;

    public double Count(Row row, int column) => Filled(row, column) is not { } text ? 1
        : Keep<double>(numbers.Parse(text, row.Line, isFraction: false) is > 0 and <= MaxCount and var count
            ? count : null, column, Fate.BadCount) ?? 1;

    public double? Confidence(Row row, int column) => Filled(row, column) is not { } text ? null
        : Keep<double>(
            (char.IsLetter(text[0]) ? InWords(text) : numbers.Parse(text, row.Line, isFraction: true)) is >= 0 and <= 1 and var share
                ? share : null,
            column, Fate.BadConfidence);

    /// <summary>The first of the pages that a cell cites.</summary>
    public int? Page(Row row, int column) => Filled(row, column) is not { } text ? null
        : Keep<int>(FirstPage().Match(text) is { Success: true } page ? int.Parse(page.Groups[1].Value, null) : null, column, Fate.BadPage);

    public string? Text(Row row, int column, int maxLength)
    {
        if (Filled(row, column) is not { } text)
            return null;
        ledger.Mark(column, Fate.Stored);
        return CellText.Shorten(CellText.Prose(text), maxLength);
    }

    /// <summary>The contract's amount, as this row has it.</summary>
    public Amount? Amount(Row row)
    {
        if (Filled(row, layout.Amount) is not { } text)
            return null;
        var currency = Filled(row, layout.Currency) ?? "";
        if (lastAmount is not { } read || (read.Text, read.Currency) != (text, currency))
            lastAmount = read = ReadAmount(text, currency);
        ledger.Mark(layout.Amount, read.Fate);
        if (currency.Length > 0)
            ledger.Mark(layout.Currency, read.CurrencyFate);
        return read.Amount;
    }

    /// <summary>The identifiers of one of the firms in a cell, which has a list of them if it has several firms.</summary>
    public string? Identifier(Row row, PartyColumn party, int item, int items)
    {
        string? joined = null;
        foreach (var (column, scheme) in party.Identifiers)
        {
            if (Filled(row, column) is not { } text)
                continue;
            var values = items == 1 ? [text] : CellLists.Items(text) ?? [.. text.Split([';', '|', ',', '\n'])];
            var value = values.Count == items ? CellText.Trim(values[item]) : null;
            if (value is not null && (placeholders.IsNobody(value) || FirmCells.IsNaught(value)))
            {
                ledger.Mark(column, items == 1 ? Fate.NoValue : Fate.Stored);
                continue;
            }

            if (!identifiers.TryGetValue(scheme, out var known))
                identifiers[scheme] = known = new(written => Parse(scheme, written));
            var identifier = value is null ? null : known[value];
            ledger.Mark(column, identifier is null && items == 1 || value is null ? Fate.BadIdentifier : Fate.Stored);
            if (identifier is not null)
                joined = Identifiers.Join(joined, identifier);
            else if (items > 1 && value is not null)
                ledger.Remark(column, Fate.BadIdentifier);
        }

        return joined;
    }

    private static double? InWords(string confidence) =>
        CellText.Fold(confidence).Replace("confidence", "", StringComparison.Ordinal) switch
        {
            "certain" or "veryhigh" => 0.97,
            "high" => 0.9,
            "mediumhigh" => 0.75,
            "medium" or "moderate" or "med" or "mid" => 0.6,
            "mediumlow" => 0.45,
            "low" => 0.3,
            "verylow" => 0.1,
            _ => null,
        };

    /// <summary>Not "S-4" or "iv", which are labels and no places in the file.</summary>
    [GeneratedRegex(@"^[\[(]?(?:(?:pp?|pg|pages?)\.?\s?)?([1-9][0-9]{0,5})(?![0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex FirstPage();

    private (string, string, Amount?, Fate, Fate) ReadAmount(string text, string currency)
    {
        var code = currency.Length == 0 ? null : Currencies.CodeOf(currency.ToUpperInvariant());
        var unit = layout.AmountUnit with { Currency = code ?? layout.AmountUnit.Currency };
        var (byPoint, byComma) = (Amounts.Parse(text, '.', unit), text.AsSpan().ContainsAny(".,") ? Amounts.Parse(text, ',', unit) : null);

        // Where a comma may be the decimal mark, 1.250 is in thousands unless it counts millions.
        var amount = byComma is null || byPoint == byComma ? byPoint
            : AmountMark.Value is { } mark ? mark == '.' ? byPoint : byComma
            : table.Delimiter is null or ',' or '|' ? byPoint
            : unit.Scale is null && char.IsAsciiDigit(text[^1]) ? byPoint?.Value > byComma.Value.Value ? byPoint : byComma
            : null;
        var fate = amount is not null ? Fate.Stored
            : byPoint is not null ? Fate.UnclearAmount
            : FirmCells.IsNaught(text) || placeholders.IsNobody(text) ? Fate.NoValue
            : Fate.BadAmount;
        return (text, currency, amount, fate, code is null ? Fate.BadCurrency : amount is null ? Fate.Unused : Fate.Stored);
    }

    /// <summary>An identifier suffers in a spreadsheet as a contract's id does, and a rounded one would join many firms.</summary>
    private string? Parse(string scheme, string written) =>
        NameCells.Contract(written, placeholders, isCusip: false, keepsDecimals: false) is { Problem: null, Text: var text }
            ? Identifiers.Parse(scheme, text)
            : null;

    /// <summary>The text of a cell, or null when it is blank or says so.</summary>
    private string? Filled(Row row, int column)
    {
        if (row[column] is not { Length: > 0 } text)
            return null;
        if (char.IsAsciiDigit(text[0]) || !placeholders.IsNothing(text))
            return text[0] == '=' ? CellText.Unwrap(text) : text;
        ledger.Mark(column, Fate.NoValue);
        return null;
    }

    private T? Keep<T>(T? value, int column, Fate otherwise)
        where T : struct
    {
        ledger.Mark(column, value is null ? otherwise : Fate.Stored);
        return value;
    }
}
