using Notf.Names;

namespace Notf.Flags.Checking;

/// <summary>
/// Which roles are one role under two extractors' names: a table keeps its own "lead arranger" where Notf reads "arranger".
/// Titles tell some; the rest show in the firms that the two give them.
/// </summary>
internal sealed class RoleMatching
{
    private const int LeastFirmsInCommon = 3;
    private const double LeastShareInCommon = 0.5;

    private readonly HashSet<(int Extractor, int Role)> used;
    private readonly HashSet<(int Role, int Other)> alike = [];
    private readonly Dictionary<(int Extractor, int Role), int> ownNames = [];

    public RoleMatching(Readings readings, IReadOnlyList<string> roles)
    {
        var claims = readings.Claims.Where(claim => claim.Extractor != Claim.ByReviewer).ToList();
        var uses = claims.CountBy(claim => (claim.Extractor, claim.Cell.Role)).ToDictionary();
        used = [.. uses.Keys];
        var keys = roles.Select(RoleVocabulary.KeyOf).ToArray();
        var titles = Enumerable.Range(0, roles.Count)
            .Select(role => readings.Titles(role).Select(RoleVocabulary.KeyOf).ToHashSet()).ToArray();
        var together = claims.GroupBy(claim => (claim.Cell.Contract, claim.Cell.Institution))
            .SelectMany(firm => from own in firm
                                from other in firm
                                where !used.Contains((own.Extractor, other.Cell.Role))
                                select (own.Extractor, own.Cell.Role, Other: other.Cell.Role))
            .CountBy(pair => pair).ToDictionary();
        var all = used.Select(use => use.Role).Distinct().Order().ToList();
        foreach (var ((extractor, role), count) in uses.OrderByDescending(use => use.Value).ThenBy(use => use.Key))
        {
            var isOwnWord = !used.Any(use => use.Role == role && use.Extractor != extractor);
            foreach (var other in all.Where(other => other != role))
            {
                var shared = together.GetValueOrDefault((extractor, role, other));
                if (AreSynonyms(roles[role], roles[other])
                    || (!used.Contains((extractor, other)) && isOwnWord && (titles[other].Contains(keys[role])
                        || (shared > 0 && (keys[role].EndsWith(keys[other], StringComparison.Ordinal)
                            || keys[other].EndsWith(keys[role], StringComparison.Ordinal)))
                        || (shared >= Math.Max(LeastFirmsInCommon, LeastShareInCommon * count) && IsCommonest(shared, extractor, role)))))
                {
                    alike.UnionWith([(role, other), (other, role)]);
                    ownNames.TryAdd((extractor, other), role);
                }
            }
        }

        bool IsCommonest(int shared, int extractor, int role) =>
            all.TrueForAll(other => together.GetValueOrDefault((extractor, role, other)) <= shared);
    }

    /// <summary>An indenture's trustee goes by either name, even within one document.</summary>
    public static bool AreSynonyms(string role, string other) =>
        (role, other) is ("trustee", "indenture trustee") or ("indenture trustee", "trustee");

    public bool AreOne(int role, int other) => role == other || alike.Contains((role, other));

    /// <summary>The name that the first of these tables to read the role has for it.</summary>
    public int? NameUsedBy(IEnumerable<int> tables, int role) =>
        tables.Select(table => NameUsedBy(table, role)).FirstOrDefault(name => name is not null);

    /// <summary>The extractor's own name for a role; null if it never reads that role, so that its silence means nothing.</summary>
    public int? NameUsedBy(int extractor, int role) =>
        used.Contains((extractor, role)) ? role : ownNames.TryGetValue((extractor, role), out var own) ? own : null;
}
