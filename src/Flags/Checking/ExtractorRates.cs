namespace Notf.Flags.Checking;

/// <summary>How one extractor reads, as far as the others show it. The priors are those of a fair extractor, and soon give way.</summary>
internal sealed class ExtractorRates(int number, bool isCopy)
{
    public int Number => number;

    public bool IsNotf => number == Claim.ByNotf;

    /// <summary>Whether another table has nearly every row of it.</summary>
    public bool IsCopy => isCopy;

    /// <summary>The share of its rows that are true. Notf's own rows go by their confidence instead.</summary>
    public Rate Precision { get; } = new(prior: 0.9, strength: 8);

    /// <summary>Of the roles that a contract truly has, the share in which it reads some firm.</summary>
    public Rate Filling { get; } = new(prior: number == Claim.ByNotf ? 0.85 : 0.8, strength: 6);

    /// <summary>In the roles that it fills, the share of the true firms that it reads. Notf's follows from its filling instead.</summary>
    public Rate Recall { get; } = new(prior: 0.85, strength: 8);

    /// <summary>In the order of <see cref="Checking.Naming"/>.</summary>
    public SignRates Naming { get; } = new(ofTrue: [0.55, 0.33, 0.08, 0.01, 0.025, 0.005], byError: [0, 0.15, 0.25, 0.08, 0.05, 0.15]);

    /// <summary>In the order of <see cref="Checking.Quoting"/>.</summary>
    public SignRates Quoting { get; } = new(ofTrue: [0.6, 0.28, 0.04, 0.03, 0.025, 0.025], byError: [0, 0.1, 0.02, 0.12, 0.15, 0.15]);

    public void Settle()
    {
        Array.ForEach([Precision, Filling, Recall], rate => rate.Settle());
        Array.ForEach([Naming, Quoting], signs => signs.Settle());
    }
}
