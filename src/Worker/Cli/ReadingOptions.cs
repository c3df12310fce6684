using System.CommandLine;
using System.ComponentModel.DataAnnotations;
using System.Text.Json;
using Notf.Common;
using Notf.Ingest;
using Notf.Tables;

namespace Notf.Worker.Cli;

/// <summary>The options that say how to read inputs, shared by `ingest`, `run` and the imports.</summary>
internal static class ReadingOptions
{
    private static readonly Option<bool> Strict = new("--strict") { Description = "Refuse a file that has any bad row" };
    private static readonly Option<bool> Replace = new("--replace") { Description = "Withdraw the earlier versions of each path" };
    private static readonly Option<string[]> Column = Text<string[]>(
        "--column", "FIELD=HEADER",
            "The column that holds contract, institution, role, date, amount, currency, document, page, quote, count, confidence or "
                + "identifier; repeatable");

    private static readonly Option<string[]> RoleColumn =
        Text<string[]>("--role-column", "HEADER[=ROLE]", "A column of firms in a wide table; repeatable");
    private static readonly Option<string> FirmSeparator =
        Text<string>("--firm-separator", "TEXT", "What stands between several firms in one cell");
    private static readonly Option<string[]> Placeholder =
        Text<string[]>("--placeholder", "TEXT", "Another word for nobody, like N/A; repeatable");
    private static readonly Option<string> DateOrder = Text<string>("--date-order", "dmy|mdy", "Whether the day or the month comes first");
    private static readonly Option<string> DecimalMark = Text<string>(
        "--decimal-mark", "point|comma", "Which mark stands before the decimals");
    private static readonly Option<string> Delimiter = Text<string>("--delimiter", "CHARACTER|tab", "What separates the fields of a row");
    private static readonly Option<string> Sheet = Text<string>("--sheet", "NAME", "The one sheet to read from a workbook");
    private static readonly Option<bool> FillDown =
        new("--fill-down") { Description = "Take a blank contract or role to be the one above" };
    private static readonly Option<string> Encoding =
        Text<string>("--encoding", "NAME", "The code page of a table that is not Unicode, such as gbk");

    private static Option[] ForTables => [Column, RoleColumn, FillDown, DecimalMark, .. ForAnyTable];

    private static Option[] ForAnyTable => [FirmSeparator, Placeholder, DateOrder, Encoding, Delimiter, Sheet];

    /// <summary>The options for a table of names or decisions.</summary>
    public static void AddForTableFile(Command command) => Array.ForEach(ForAnyTable, command.Add);

    public static TableSettings ForTableFile(Invocation invocation) =>
        new TableSettings { Placeholders = invocation.Settings.Ingest.Placeholders }.OverriddenBy(Validated(Read(invocation.Parsed)));

    public static void AddTo(Command command)
    {
        foreach (var option in ForTables.Prepend(Replace).Prepend(Strict))
            command.Add(option);
    }

    public static IngestSettings Apply(ParseResult parsed, IngestSettings settings) => settings with
    {
        Strict = parsed.GetResult(Strict) is { Implicit: false } ? parsed.GetValue(Strict) : settings.Strict,
        Replace = parsed.GetResult(Replace) is { Implicit: false } ? parsed.GetValue(Replace) : settings.Replace,
        Options = ForTables.Any(option => parsed.GetResult(option) is { Implicit: false }) ? Validated(Read(parsed)) : null,
    };

    private static Option<T> Text<T>(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    private static TableSettings Read(ParseResult parsed) => new()
    {
        Columns = (parsed.GetValue(Column) ?? []).Reverse()
            .Select(text => text.Split('=', 2) is [var field, var header]
                ? (Field: field.Trim().ToLowerInvariant(), Header: header)
                : throw new NotfException($"--column takes FIELD=HEADER, such as contract=Deal, not \"{text}\".", ExitCode.Usage))
            .DistinctBy(column => column.Field).ToDictionary(),
        RoleColumns = parsed.GetValue(RoleColumn) ?? [],
        FirmSeparator = parsed.GetValue(FirmSeparator),
        Placeholders = parsed.GetValue(Placeholder) ?? [],
        DateOrder = parsed.GetValue(DateOrder),
        DecimalMark = parsed.GetValue(DecimalMark),
        Encoding = parsed.GetValue(Encoding),
        Delimiter = parsed.GetValue(Delimiter),
        Sheet = parsed.GetValue(Sheet),
        FillDown = parsed.GetResult(FillDown) is { Implicit: false } ? parsed.GetValue(FillDown) : null,
    };

    private static TableSettings Validated(TableSettings options) =>
        options.Validate(new ValidationContext(options)).FirstOrDefault() is { } problem
        ? throw new NotfException(
            $"--{JsonNamingPolicy.KebabCaseLower.ConvertName(problem.MemberNames.Single()).TrimEnd('s')} {problem.ErrorMessage}.",
            ExitCode.Usage)
        : options;
}
