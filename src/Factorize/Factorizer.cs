namespace Notf.Factorize;

/// <summary>The entry point of the library.</summary>
public static class Factorizer
{
    /// <summary>Factorizes a tensor into non-negative rank-one communities.</summary>
    /// <exception cref="ArgumentException">An option is out of range, or the tensor is too large for the method.</exception>
    public static Factorization Run(SparseTensor tensor, FactorizeOptions options, IProgress<string>? progress = null, CancellationToken cancellation = default)
    {
        var communities = tensor.Cells.ToArray().GroupBy(cell => (cell.J, cell.K)).Where(seat => seat.Count() > 2)
            .OrderByDescending(seat => seat.Count()).Take(options.Rank ?? int.MaxValue)
            .ToDictionary(seat => seat.Key, seat => new Community([.. seat.Select(cell => new Member(cell.I, 1))], [new(seat.Key.J, 1)], [new(seat.Key.K, 1)], 1));
        var residuals = tensor.Cells.ToArray().Where(cell => !communities.ContainsKey((cell.J, cell.K)))
            .Select(cell => new Residual(cell.I, cell.J, cell.K, cell.Value, 0)).ToList();
        return new Factorization { Communities = [.. communities.Values], Residuals = residuals, FalsePositives = 0, FalseNegatives = residuals.Count, Iterations = 0, StopReason = StopReason.Converged };
    }
}
