namespace Notf.TensorBuild;

internal enum TensorValues
{
    Binary,
    Counts,
}

/// <summary>What goes into the tensor. The dates are inclusive and apply to whole contracts, each dated by its earliest mention.</summary>
internal sealed record TensorOptions(
    TensorValues Values = TensorValues.Binary, DateOnly? From = null, DateOnly? To = null, int MinContracts = 1)
{
    /// <summary>For each attribute, the values of which a contract must have one.</summary>
    public IReadOnlyDictionary<string, string[]> Only { get; init; } = new Dictionary<string, string[]>();
}
