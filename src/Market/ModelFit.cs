using System.Globalization;
using Notf.Factorize;

namespace Notf.Market;

/// <summary>Says when the communities leave much of the data unexplained, and why.</summary>
internal static class ModelFit
{
    private const double Enough = 2.0 / 3;

    /// <summary>About the fewest contracts with which a firm in a role pays for a community of its own.</summary>
    private const int RecurringContracts = 8;

    /// <summary>Null when the model explains enough.</summary>
    public static string? Warning(SeatTable table, Factorization model, FactorizeOptions options)
    {
        var explained = table.Rows.Length - model.FalseNegatives;
        if (explained >= Enough * table.Rows.Length)
            return null;

        var share = (double)explained / table.Rows.Length;
        var cause = Cause(table, model, options);
        return Text($"The communities explain only {explained:N0} of {table.Rows.Length:N0} occurrences ({share:0%}): {cause}");
    }

    private static string Cause(SeatTable table, Factorization model, FactorizeOptions options)
    {
        if (model.StopReason == StopReason.TimeLimit)
            return "the time limit ended the search. Raise it to explain more.";
        if (options.Method == Method.Paper)
            return "the paper's method fits few communities. The default method explains more.";

        var holders = model.Residuals.Where(cell => cell is { Observed: > 0, Predicted: 0 })
            .Select(cell => table.Holders(table.Find(cell.J, cell.K)).Length).ToList();
        var (once, rare) = (holders.Average(count => count == 1 ? 1 : 0), holders.Average(count => count < RecurringContracts ? 1 : 0));
        if (once >= 0.5)
            return Text($"{once:0%} of the rest are firms seen in their role only once, and a community needs repeats.");
        if (model.Communities.Count >= options.Rank)
        {
            return Text($"the rank is limited to {options.Rank:N0}, and firms that play different roles need a community each. ")
                + "Leave the rank out to let the data choose.";
        }

        return rare >= 0.5
            ? Text($"{rare:0%} of the rest are firms with under {RecurringContracts} contracts in their role, too few to tell from chance.")
            : "the other firms recur, but in no pattern that can be told from chance.";
    }

    private static string Text(FormattableString text) => text.ToString(CultureInfo.InvariantCulture);
}
