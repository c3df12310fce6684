using Notf.Common;
using Notf.Factorize;
using Notf.Worker.Cli;

namespace Notf.Worker.TensorFiles;

internal static class Solver
{
    /// <summary>Factorizes for a command: with its progress and cancellation, and a refusal as a plain message.</summary>
    public static Factorization Run(SparseTensor tensor, FactorizeOptions options, Invocation invocation)
    {
        try
        {
            return Factorizer.Run(tensor, options, invocation.Progress, invocation.Cancellation);
        }
        catch (ArgumentException refusal) when (refusal.GetType() == typeof(ArgumentException))
        {
            throw new NotfException(refusal.Message);
        }
    }
}
