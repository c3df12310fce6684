namespace Notf.Common.Inputs;

/// <summary>What an EDGAR header says, in the tagged style of .nc files or the "KEY: value" style of .txt files.</summary>
internal sealed record FilingHeader(string? AccessionNumber, string? Form, DateOnly? FilingDate, IReadOnlyList<Filer> Filers)
{
    public static FilingHeader None { get; } = new(null, null, null, []);
}

/// <summary>A company under whose name a submission was filed, with its Central Index Key.</summary>
internal sealed record Filer(string Name, string? Cik);
