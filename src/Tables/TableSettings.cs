using System.ComponentModel.DataAnnotations;
using System.Text.Json.Serialization;
using Notf.Common.Inputs;
using Notf.Tables.Headers;

namespace Notf.Tables;

/// <summary>How to read a table. Whatever is left out is worked out from the file.</summary>
internal record TableSettings : IValidatableObject
{
    /// <summary>
    /// From a field (contract, institution, role, count, confidence, date, snippet, identifier, document, page, quote, amount, currency)
    /// to its header; an empty header means none.
    /// </summary>
    public Dictionary<string, string> Columns { get; init; } = [];

    /// <summary>The columns of a wide table that hold firms, each as HEADER or HEADER=ROLE.</summary>
    public string[] RoleColumns { get; init; } = [];

    /// <summary>What stands between several firms in one cell.</summary>
    public string? FirmSeparator { get; init; }

    public string[] Placeholders { get; init; } = [];

    /// <summary>`dmy` or `mdy`.</summary>
    public string? DateOrder { get; init; }

    /// <summary>`point` or `comma`.</summary>
    public string? DecimalMark { get; init; }

    public string? Encoding { get; init; }

    /// <summary>One character, or `tab`.</summary>
    public string? Delimiter { get; init; }

    public string? Sheet { get; init; }

    /// <summary>
    /// A blank contract is the one above. Left out of the JSON when unset, since the hashes of stored sources cover that.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public bool? FillDown { get; init; }

    /// <summary>An earlier version of the file was stored in format 1, and this one's rows must match that one's.</summary>
    internal bool KeepsFirstColumns { get; init; }

    public bool Maps(Field field) => Columns.Keys.Contains(field.ToString(), StringComparer.OrdinalIgnoreCase);

    public TableSettings OverriddenBy(TableSettings? other) => other is null ? this : new TableSettings
    {
        Columns = other.Columns.UnionBy(Columns, column => column.Key, StringComparer.OrdinalIgnoreCase).ToDictionary(),
        RoleColumns = other.RoleColumns.Length > 0 ? other.RoleColumns : RoleColumns,
        FirmSeparator = other.FirmSeparator ?? FirmSeparator,
        Placeholders = [.. Placeholders.Union(other.Placeholders)],
        DateOrder = other.DateOrder ?? DateOrder,
        DecimalMark = other.DecimalMark ?? DecimalMark,
        Encoding = other.Encoding ?? Encoding,
        Delimiter = other.Delimiter ?? Delimiter,
        Sheet = other.Sheet ?? Sheet,
        FillDown = other.FillDown ?? FillDown,
        KeepsFirstColumns = other.KeepsFirstColumns || KeepsFirstColumns,
    };

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        var fields = Enum.GetNames<Field>().Select(name => name.ToLowerInvariant()).ToList();
        foreach (var field in Columns.Keys.Except(fields, StringComparer.OrdinalIgnoreCase))
            yield return new($"names \"{field}\", which is not one of {string.Join(", ", fields)}", [nameof(Columns)]);
        if (RoleColumns.Any(string.IsNullOrWhiteSpace))
            yield return new("has a blank header", [nameof(RoleColumns)]);
        if (FirmSeparator is "")
            yield return new("is empty", [nameof(FirmSeparator)]);
        if (DateOrder is not (null or "dmy" or "mdy"))
            yield return new($"must be dmy or mdy, not \"{DateOrder}\"", [nameof(DateOrder)]);
        if (DecimalMark is not (null or "point" or "comma"))
            yield return new($"must be point or comma, not \"{DecimalMark}\"", [nameof(DecimalMark)]);
        if (Encoding is not null && TextEncodings.Named(Encoding) is null)
            yield return new($"must name an encoding, such as windows-1252, gbk or shift_jis, not \"{Encoding}\"", [nameof(Encoding)]);
        if (Delimiter is not (null or "tab" or [not ('"' or '\r' or '\n')]))
            yield return new($"must be one character or tab, not \"{Delimiter}\"", [nameof(Delimiter)]);
    }
}
