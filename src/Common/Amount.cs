namespace Notf.Common;

/// <summary>A sum of money in whole units, not thousands or cents. The currency is an ISO 4217 code, or null if none is stated.</summary>
internal readonly record struct Amount(decimal Value, string? Currency);
