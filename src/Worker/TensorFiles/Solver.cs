using Notf.Common;
using Notf.Factorize;
using Notf.Worker.Cli;

namespace Notf.Worker.TensorFiles;

/// <summary>Factorizes for a command: with its progress and cancellation, and a refusal as a plain message.</summary>
internal static class Solver
{
    public static Factorization Run(SparseTensor tensor, FactorizeOptions options, Invocation invocation) =>
        Plainly(() => Factorizer.Run(tensor, options, invocation.Progress, invocation.Cancellation));

    public static BlockTermFit FindBlockTerms(SparseTensor tensor, FactorizeOptions options, Invocation invocation) =>
        Plainly(() => Factorizer.FindBlockTerms(tensor, options, invocation.Progress, invocation.Cancellation));

    private static T Plainly<T>(Func<T> solve)
    {
        try
        {
            return solve();
        }
        catch (ArgumentException refusal) when (refusal.GetType() == typeof(ArgumentException))
        {
            throw new NotfException(refusal.Message);
        }
    }
}
