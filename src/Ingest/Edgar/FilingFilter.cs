namespace Notf.Ingest.Edgar;

/// <summary>Which filings are wanted. Each list that is not empty must have a match, in one and the same filer.</summary>
internal sealed record FilingFilter(string[] Forms, int[] Sics, long[] Ciks, string[] Companies)
{
    public long[] ExcludedCiks { get; init; } = [];

    public string[] ExcludedCompanies { get; init; } = [];

    /// <summary>Leaving filers out is no filter by itself, since all the rest of EDGAR would remain.</summary>
    public bool IsEmpty => Forms.Length + Sics.Length + Ciks.Length + Companies.Length == 0;

    public string? Problem =>
        Forms.Concat(Companies).Concat(ExcludedCompanies).Any(string.IsNullOrWhiteSpace) ? "has a blank form or company."
        : Sics.Any(sic => sic is < 100 or > 9999) ? "has an SIC code that is not of three or four digits."
        : Ciks.Concat(ExcludedCiks).Any(cik => cik is < 1 or > 9_999_999_999) ? "has a CIK that is not of one to ten digits."
        : null;

    /// <summary>All but the SIC code, which the index does not give.</summary>
    public bool Admits(Listing listing) =>
        (Forms.Length == 0 || Forms.Any(form => form.Trim().Equals(listing.Form, StringComparison.OrdinalIgnoreCase)))
        && (Ciks.Length == 0 || Ciks.Contains(listing.Cik))
        && (Companies.Length == 0 || IsNamed(listing, Companies));

    /// <summary>One such filer is enough to leave a filing out: a bank's notes are listed under their guarantor too.</summary>
    public bool Excludes(Listing listing) => ExcludedCiks.Contains(listing.Cik) || IsNamed(listing, ExcludedCompanies);

    private static bool IsNamed(Listing listing, string[] parts) =>
        parts.Any(part => listing.Company.Contains(part.Trim(), StringComparison.OrdinalIgnoreCase));
}
