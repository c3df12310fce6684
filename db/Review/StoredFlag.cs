namespace Notf.Db.Review;

/// <summary>A flag, raised or decided. A reviewer's own correction takes the same form, with no probability.</summary>
internal sealed record StoredFlag(string Id, string Kind, RowKey Row)
{
    public const string Spurious = "spurious";
    public const string Missing = "missing";
    public const string Open = "open";
    public const string Confirmed = "confirmed";
    public const string Dismissed = "dismissed";

    /// <summary>What <see cref="Read"/> reads, with `status`.</summary>
    public const string Columns =
        "flag_id, kind, contract_id, institution_id, role_id, probability, linked_flag_id, to_institution_id, to_role_id, junk_name";

    /// <summary>The rest of a flag's copy, which only passes from table to table.</summary>
    public const string Details = "reason, suggestion, first_run_id, pattern, model_probability";

    public double? Probability { get; init; }

    public string? LinkedId { get; init; }

    /// <summary>The row that a spurious flag would put in its place, where the flag itself names one.</summary>
    public RowKey? Replacement { get; init; }

    /// <summary>For a row that a change puts in, the flag of the row that it takes out.</summary>
    public string? InPlaceOf { get; init; }

    /// <summary>For a row to add, the name that the reviewer gave, which it keeps if a merge is undone.</summary>
    public int? TypedInstitution { get; init; }

    public bool IsJunkName { get; init; }

    public string Status { get; init; } = Open;

    public bool IsSpurious => Kind == Spurious;

    public static StoredFlag Read(Statement row)
    {
        var key = new RowKey(row.Int("contract_id"), row.Int("institution_id"), row.Int("role_id"));
        return new StoredFlag(row.Text("flag_id"), row.Text("kind"), key)
        {
            Probability = row.DoubleOrNull("probability"),
            LinkedId = row.TextOrNull("linked_flag_id"),
            Replacement = key.With(row.IntOrNull("to_institution_id"), row.IntOrNull("to_role_id")),
            IsJunkName = row.Bool("junk_name"),
            Status = row.Text("status"),
        };
    }

    /// <summary>Whether this verdict on the flag says that the row belongs in the contract.</summary>
    public bool KeepsRow(string verdict) => IsSpurious == (verdict == Dismissed);
}
