using System.Globalization;
using Notf.Common;
using Notf.Factorize;
using Notf.Market;
using Notf.Names;

namespace Notf.Publishing;

/// <summary>The part of the market that a network is drawn from, and whether its nodes are owners.</summary>
/// <param name="Roles">Empty for all.</param>
/// <param name="Years">`2005`, `2005-2010`, `2005-` or `-2010`; null for all, the undated included.</param>
internal sealed record NetworkFilter(string[] Roles, string? Years, bool ByOwner)
{
    public bool IsEmpty => this is { Roles: [], Years: null, ByOwner: false };

    /// <exception cref="NotfException">The years cannot be read, or no contract has one of the roles.</exception>
    public Occurrences Apply(Occurrences market)
    {
        var (roles, (first, last)) = (Roles.SelectMany(role => Find(role, market)).ToHashSet(), ReadYears());
        var cells = market.Tensor.Cells.ToArray().Where(cell => (roles.Count == 0 || roles.Contains(cell.K))
            && (Years is null || (market.DateOf(cell.I) is { } date && date.Year >= first && date.Year <= last)));
        var part = market with { Tensor = new SparseTensor(market.Tensor.Shape, cells) };
        return ByOwner && part.Owners is { } owners ? owners.RollUp(part) : part;
    }

    private static List<int> Find(string role, Occurrences market)
    {
        var found = Enumerable.Range(0, market.Roles.Count)
            .Where(index => RoleVocabulary.KeyOf(market.Roles[index]) == RoleVocabulary.KeyOf(role)).ToList();
        return found.Count > 0 ? found
            : throw new NotfException($"No contract has the role \"{role}\". The view `league_table` lists the roles.", ExitCode.Usage);
    }

    private (int First, int Last) ReadYears()
    {
        var (first, last) = Years?.Split('-', StringSplitOptions.TrimEntries) switch
        {
            null => (0, int.MaxValue),
            [var year] => (Year(year), Year(year)),
            [var from, var to] when from + to != "" => (from == "" ? 0 : Year(from), to == "" ? int.MaxValue : Year(to)),
            _ => ((int?)null, (int?)null),
        };
        return first <= last ? (first.Value, last.Value)
            : throw new NotfException(
                $"--years must be a year or a range, such as 2005 or 2005-2010, and \"{Years}\" is not.", ExitCode.Usage);

        static int? Year(string text) =>
            text.Length == 4 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var year) ? year : null;
    }
}
