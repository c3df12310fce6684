using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Notf.Names;

namespace Notf.Flags.Checking;

/// <summary>Finds the titles of roles in a text, and tells whether one of them stands beside a name.</summary>
internal sealed partial class Titles
{
    // How far from a name its title is looked for.
    private const int Reach = 160;

    private const RegexOptions Verbose = RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture | RegexOptions.IgnorePatternWhitespace;

    private readonly Regex pattern;
    private readonly ILookup<string, int> rolesOfTitle;
    private readonly RoleMatching roles;
    private readonly ConcurrentDictionary<int, long> versions = [];

    public Titles(IEnumerable<(string Title, int Role)> titles, RoleMatching roles)
    {
        this.roles = roles;
        var words = titles.Select(entry => (Words: Folding.Words(entry.Title), entry.Role)).Where(entry => entry.Words.Count > 0).ToList();
        rolesOfTitle = words.ToLookup(entry => string.Concat(entry.Words), entry => entry.Role);

        // The longest title goes first, so that an owner trustee is not taken for a trustee.
        var choices = words.Select(entry => string.Join(@"\W{0,3}", entry.Words)).Distinct()
            .OrderByDescending(title => title.Length).ThenBy(title => title, StringComparer.Ordinal);
        pattern = new Regex($@"\b({string.Join('|', choices)})s?\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }

    /// <summary>Between a name and its title: an aside or two, then "as", "is the" or a bracket; or a bare comma.</summary>
    [GeneratedRegex(
        """
        ^\.? (\s*\([^()]{0,60}\) | ,\s+an?\s[^,;]{0,60},)* [\s,]*
          (\( | \(?(\p{L}+\s+){0,5}(as|is|be)\s) ((the|a|an|sole|joint|lead|initial|co)[\s-]+)* ["“]?$
        | ^\.?,?\ ?$
        """,
        Verbose)]
    private static partial Regex LeadsToTitle { get; }

    /// <summary>Between the titles of one firm. A bare "the" begins another party, as in "as agent, and the lenders".</summary>
    [GeneratedRegex(@"^([\s,&/] | \b(and | as(\s+the)? | an? | sole | joint | lead)\b)+$", Verbose)]
    private static partial Regex JoinsTitles { get; }

    /// <summary>Between a caption and its name.</summary>
    [GeneratedRegex("""^(\ ?[:\t] | [ .]{4} | ["”]?\s+(is|are|will\ be|means)\s) [\s.:]*$""", Verbose)]
    private static partial Regex LeadsToName { get; }

    /// <summary>Differs whenever the titles do, or those among them that are this role's.</summary>
    public long VersionFor(int role) => versions.GetOrAdd(role, _ => (long)default(QuickHash).AddEach(pattern.ToString())
        .AddEach(rolesOfTitle.Select(title => title.Key).Where(title => IsOfRole(title, role)).Order(StringComparer.Ordinal)).Value);

    /// <summary>For each title in the text, whether it is this role's.</summary>
    public IEnumerable<bool> In(string text, int role) => pattern.Matches(text).Select(title => IsOfRole(title, role));

    /// <summary>The titles that stand beside the name at this place: for each, whether it is this role's, and the passage.</summary>
    public IEnumerable<(bool IsOfRole, Range Passage)> Beside(string text, Range name, int role)
    {
        var (start, end) = (name.Start.Value, name.End.Value);
        var (before, after) = (text[Math.Max(0, start - Reach)..start], text[end..Math.Min(text.Length, end + Reach)]);
        var read = 0;
        foreach (var title in pattern.Matches(after)
            .TakeWhile(title => (read == 0 ? LeadsToTitle : JoinsTitles).IsMatch(after[read..title.Index])))
        {
            read = title.Index + title.Length;
            yield return (IsOfRole(title, role), start..(end + read));
        }

        if (pattern.Matches(before).LastOrDefault() is { } caption && LeadsToName.IsMatch(before[(caption.Index + caption.Length)..]))
            yield return (IsOfRole(caption, role), (start - before.Length + caption.Index)..end);
    }

    private bool IsOfRole(Match title, int role) => IsOfRole(string.Concat(Folding.Words(title.Groups[1].Value)), role);

    private bool IsOfRole(string title, int role) => rolesOfTitle[title].Any(titled => roles.AreOne(titled, role));
}
