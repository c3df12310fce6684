using Notf.Common;
using Notf.Db.Review;

namespace Notf.Review.Mistakes;

/// <summary>Says what confirming a mistake will do, from what its members have in common.</summary>
internal static class Summaries
{
    public static MistakeSummary Of(IReadOnlyList<Fix> fixes, string status, KnownNames names)
    {
        var action = fixes.All(fix => fix.Action == fixes[0].Action) ? fixes[0].Action : Fix.Remove;
        var summary = new MistakeSummary(
            "", action, fixes.Sum(fix => fix.Flags.Length), fixes.DistinctBy(fix => fix.Row.Contract).Count(),
            fixes.SelectMany(fix => fix.Flags).Sum(flag => flag.Probability ?? 0), status)
        {
            Contract = Shared(fixes, fix => fix.Row.Contract),
            Institution = Shared(fixes, fix => fix.Row.Institution),
            Role = Shared(fixes, fix => fix.Row.Role),
            NewInstitution = action == Fix.Replace ? Shared(fixes, fix => fix.Right?.Institution) : null,
            NewRole = action == Fix.ChangeRole || fixes.All(fix => action == Fix.Replace && fix.Right?.Role != fix.Row.Role)
                ? Shared(fixes, fix => fix.Right?.Role)
                : null,
        };
        return summary with { Title = Title(summary, fixes, names) };
    }

    private static string Title(MistakeSummary shared, IReadOnlyList<Fix> fixes, KnownNames names)
    {
        // Quotes mark a text that is wrong as a name, rather than a firm in the wrong place.
        var isJunk = fixes.All(fix => fix.Lead.IsJunkName);
        var firm = shared.Institution is not { } institution ? Plural.Of(fixes.DistinctBy(fix => fix.Row.Institution).Count(), "firm")
            : isJunk && shared.Action != Fix.Add ? $"'{names.Institution(institution)}'"
            : names.Institution(institution);
        var role = shared.Role is { } id ? names.Role(id) : null;
        var asRole = role is null ? "" : $" as {role}";
        var place = shared.Contract is { } contract ? names.Contract(contract) : Plural.Of(shared.Contracts, "deal");
        switch (shared.Action)
        {
            case Fix.Add:
                return $"Add {firm}{asRole} to {place}";
            case Fix.ChangeRole:
                return $"Change {firm} from {role ?? "the wrong role"} to "
                    + $"{(shared.NewRole is { } newRole ? names.Role(newRole) : "the likely role")} in {place}";
            case Fix.Replace:
                var right = shared.NewInstitution is { } newFirm ? names.Institution(newFirm) : "the likely firm";
                return shared.NewRole is { } otherRole
                    ? $"Replace {firm}{asRole} with {right} as {names.Role(otherRole)} in {place}"
                    : $"Replace {firm} with {right}{asRole} in {place}";
            default:
                var additions = fixes.Count(fix => fix.Action != Fix.Remove);
                return $"Remove {firm}{(isJunk ? "" : asRole)} from "
                    + $"{place}{(additions > 0 ? $", and add {Plural.Of(additions, "likely row")} instead" : "")}";
        }
    }

    private static int? Shared(IReadOnlyList<Fix> fixes, Func<Fix, int?> part) =>
        fixes.All(fix => part(fix) == part(fixes[0])) ? part(fixes[0]) : null;
}
