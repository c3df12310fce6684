using Notf.Db;

namespace Notf.Ingest.Storage;

/// <summary>What a mention says, apart from where. A date is a day number.</summary>
internal readonly record struct Claim(int Contract, int Institution, int Role, int Day, double Count, double Confidence)
{
    public const int NoDay = -1;
    public const double NoConfidence = -1;

    /// <summary>The columns that <see cref="Read"/> takes first, from notf_mention as m.</summary>
    public const string Columns =
        "m.contract_spelling_id, m.institution_spelling_id, m.role_spelling_id, "
        + "coalesce(julianday(m.date) - julianday('0001-01-01'), -1), m.count, coalesce(m.confidence, -1)";

    public static Claim Read(Statement row) => new(row.Int(0), row.Int(1), row.Int(2), row.Int(3), row.Double(4), row.Double(5));
}

internal readonly record struct StoredMention(Claim Claim, int Line, int? Page, string? Snippet, string? Rule);
