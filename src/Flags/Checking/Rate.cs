namespace Notf.Flags.Checking;

/// <summary>A share that is estimated from few cases, and so is drawn towards that of a wider group.</summary>
internal sealed class Rate
{
    private const double NarrowerStrength = 8;

    private readonly Rate? wider;
    private readonly double prior;
    private readonly double strength;
    private readonly Dictionary<(string Kind, int Role), Rate> narrower = [];
    private (double Hits, double Cases) counted;

    /// <param name="strength">How many cases the prior is worth.</param>
    public Rate(double prior, double strength) => (this.prior, this.strength, Value) = (prior, strength, prior);

    private Rate(Rate wider, double strength) => (this.wider, this.strength, Value) = (wider, strength, wider.Value);

    public double Value { get; private set; }

    /// <summary>The rate in one kind of document.</summary>
    public Rate Of(string kind) => Within(kind, -1);

    public Rate Of(string kind, int role) => Of(kind).Within(kind, role);

    public void Count(double hits, double cases)
    {
        counted = (counted.Hits + hits, counted.Cases + cases);
        wider?.Count(hits, cases);
    }

    /// <summary>Takes the value from what was counted since the last call, here and in the narrower groups.</summary>
    public void Settle()
    {
        Value = (counted.Hits + strength * (wider?.Value ?? prior)) / (counted.Cases + strength);
        counted = default;
        foreach (var rate in narrower.Values)
            rate.Settle();
    }

    private Rate Within(string kind, int role) =>
        narrower.TryGetValue((kind, role), out var rate) ? rate : narrower[(kind, role)] = new Rate(this, NarrowerStrength);
}
