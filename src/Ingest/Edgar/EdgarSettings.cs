using System.ComponentModel.DataAnnotations;

namespace Notf.Ingest.Edgar;

/// <summary>The `edgar` section of the settings.</summary>
internal sealed record EdgarSettings : IValidatableObject
{
    public string? Contact { get; init; }

    public string ArchiveUrl { get; init; } = "https://www.sec.gov";

    public string DataUrl { get; init; } = "https://data.sec.gov";

    public string[] Forms { get; init; } = [];

    public int[] Sics { get; init; } = [];

    public long[] Ciks { get; init; } = [];

    public string[] Companies { get; init; } = [];

    public long[] ExcludeCiks { get; init; } = [];

    public string[] ExcludeCompanies { get; init; } = [];

    public DateOnly? From { get; init; }

    /// <summary>The SEC allows 10. One request may fall at each end of a second, so 8 keeps every second under that.</summary>
    [Range(0.1, 8)]
    public double RequestsPerSecond { get; init; } = 8;

    [Range(0.01, 600)]
    public double RetrySeconds { get; init; } = 1;

    [Range(0.1, 3600)]
    public double TimeoutSeconds { get; init; } = 30;

    [Range(1, 1440)]
    public int NightlyMinutes { get; init; } = 60;

    public FilingFilter ToFilter() =>
        new(Forms, Sics, Ciks, Companies) { ExcludedCiks = ExcludeCiks, ExcludedCompanies = ExcludeCompanies };

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        foreach (var (name, url) in new[] { (nameof(ArchiveUrl), ArchiveUrl), (nameof(DataUrl), DataUrl) })
        {
            if (!Uri.TryCreate(url, UriKind.Absolute, out var address)
                || address is not { Scheme: "http" or "https", Query: "", Fragment: "", UserInfo: "" })
            {
                yield return new ValidationResult("must be a host's address, starting with https:// or http://.", [name]);
            }
        }

        if (!string.IsNullOrWhiteSpace(Contact) && (!Contact.Contains('@') || Contact.Any(letter => letter is < ' ' or > '~')))
            yield return new ValidationResult("must be your name and e-mail address, on one line and without accents.", [nameof(Contact)]);
        if (string.IsNullOrWhiteSpace(Contact) && !ToFilter().IsEmpty)
            yield return new("is needed to fetch from EDGAR: the SEC asks for your name and e-mail address.", [nameof(Contact)]);
        if (ToFilter().Problem is { } problem)
            yield return new ValidationResult(problem);
    }
}
