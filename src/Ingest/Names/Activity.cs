using Notf.Common;
using Notf.Db.Names;
using Notf.Names;

namespace Notf.Ingest.Names;

/// <summary>
/// Weighs two names by what their firms do. One firm under two spellings plays the same roles with the same partners,
/// and is not listed twice in a contract.
/// </summary>
internal sealed class Activity(ActivityReader reader)
{
    /// <summary>So many of a firm's contracts show its habits, and bound the work for a bank with thousands.</summary>
    private const int ContractsExamined = 60;

    /// <summary>A slip is rare beside the right spelling, which is seen at least this many times as often.</summary>
    private const int Lopsided = 3;

    private const double Step = 0.1;
    private const double MinCosine = 0.5;

    private readonly Dictionary<int, List<int>> contracts = [];
    private readonly Dictionary<int, List<(int Institution, int Role)>> parties = [];
    private readonly Dictionary<int, Habits> habits = [];

    /// <summary>The likeness with this evidence added; null if the two are not worth a reviewer's time.</summary>
    public Likeness? Weigh(int rarer, int commoner, Likeness likeness)
    {
        var own = ContractsOf(rarer).ConvertAll(PartiesOf);
        var shared = own.FindAll(contract => contract.Exists(party => party.Institution == commoner));
        if (shared.Count > 0)
            return WeighSideBySide(rarer, commoner, likeness, shared, own.Count);

        var (one, other) = (HabitsOf(rarer), HabitsOf(commoner));
        var sharesRole = one.Roles.Overlaps(other.Roles);
        var partners = one.Partners.Keys.Count(other.Partners.ContainsKey);
        if (sharesRole && partners >= 2 && Cosine(one.Partners, other.Partners) >= MinCosine)
            return likeness.With(Step / 2, $"they share a role and {Plural.Of(partners, "partner")}, and never a contract");
        if (likeness.Strength == Strength.Slip && sharesRole && ContractsOf(commoner).Count >= Lopsided * own.Count)
            return likeness.With(0, "the rarer name has the other's role");
        return likeness.Strength < Strength.Likely ? null : sharesRole ? likeness : likeness.With(-Step, "but their roles differ");
    }

    /// <summary>Two documents of one deal may spell a firm differently, so meeting once rules out only a weak likeness.</summary>
    private static Likeness? WeighSideBySide(
        int rarer, int commoner, Likeness likeness, List<List<(int Institution, int Role)>> shared, int contracts)
    {
        var inOneRole = shared.Count(
            contract => contract.Exists(party => party.Institution == rarer && contract.Contains((commoner, party.Role))));
        var isHabit = shared.Count > 1 && (likeness.MayBeAffiliates ? shared.Count : inOneRole) * 2 >= contracts;
        return likeness.Strength < Strength.Likely || (likeness.Strength == Strength.Likely && isHabit) ? null
            : likeness.With(inOneRole > 0 ? -2 * Step : -Step, $"but both are named in {Plural.Of(shared.Count, "contract")}");
    }

    private static double Cosine(Dictionary<int, int> one, Dictionary<int, int> other) =>
        one.Sum(partner => (double)partner.Value * other.GetValueOrDefault(partner.Key))
        / Math.Sqrt(one.Values.Sum(count => (double)count * count) * other.Values.Sum(count => (double)count * count));

    private List<int> ContractsOf(int firm) => contracts.TryGetValue(firm, out var known)
        ? known : contracts[firm] = reader.Contracts(firm, ContractsExamined);

    private List<(int Institution, int Role)> PartiesOf(int contract) =>
        parties.TryGetValue(contract, out var known) ? known : parties[contract] = reader.Parties(contract);

    private Habits HabitsOf(int firm)
    {
        if (habits.TryGetValue(firm, out var known))
            return known;
        var seats = ContractsOf(firm).ConvertAll(PartiesOf);
        return habits[firm] = new(
            [.. seats.SelectMany(contract => contract).Where(party => party.Institution == firm).Select(party => party.Role)],
            seats.SelectMany(contract => contract.Select(party => party.Institution).Distinct()).Where(other => other != firm)
                .CountBy(other => other).ToDictionary());
    }

    /// <param name="Partners">In how many contracts it meets each.</param>
    private sealed record Habits(HashSet<int> Roles, Dictionary<int, int> Partners);
}
