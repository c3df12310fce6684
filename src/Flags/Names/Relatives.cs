namespace Notf.Flags.Names;

/// <summary>
/// Learns which added words a role uses rightly. A name that is another's with words added may be junk, or a true relative such as a
/// subsidiary or a successor. A relative's words are those of the role's own names, or go with one kind of name alone.
/// </summary>
internal sealed class Relatives
{
    // The added words' mean share of rows in names that stand by themselves: no credit at the first, and full credit at the second.
    private const double Unfamiliar = 0.25;
    private const double Familiar = 0.6;

    // A kind of name is marked by a word that this share of the role has at most, and this share of the names added to at least.
    private const double RareWord = 0.2;
    private const double MostOfThem = 2 / 3.0;

    // Minus the log of the chance that a fault would strike that kind alone: no credit at the first, and full credit at the second.
    private const double Coincidence = 2.5;
    private const double Deliberate = 5;

    // Names added to are compared with this many others.
    private const int Compared = 50;

    private readonly NameShapes shapes;
    private readonly Dictionary<int, Use> uses = [];
    private readonly Dictionary<int, List<int>> basesByAddedWord = [];
    private readonly double names;
    private readonly double rows;

    /// <param name="counts">How many rows of the role each firm has.</param>
    public Relatives(NameShapes shapes, int[] firms, int[] counts)
    {
        (this.shapes, names) = (shapes, firms.Length);
        for (var at = 0; at < firms.Length; at++)
        {
            var (shape, words, count) = (shapes[firms[at]], shapes.WordsOf(firms[at]), counts[at]);
            var standsByItself = count > 1 && shape is { Base: < 0, Held: [] };
            rows += count;
            for (var place = 0; place < words.Length; place++)
            {
                if (Array.IndexOf(words, words[place]) < place)
                    continue;
                uses.TryGetValue(words[place], out var use);
                uses[words[place]] = new Use(use.Names + 1, use.Rows + count, use.OwnRows + (standsByItself ? count : 0));
            }

            if (shape.Added is not [var first, ..])
                continue;
            basesByAddedWord.TryAdd(first, []);
            if (basesByAddedWord[first] is { Count: < Compared } bases && !bases.Contains(shape.Base))
                bases.Add(shape.Base);
        }
    }

    /// <summary>From 0 to 1, how far the firm looks like a true relative of the one whose name it bears.</summary>
    public double Credit(int firm, int count)
    {
        // The end of one name run into the next has familiar words too.
        if (shapes[firm] is not { Added: [_, ..] added, OddStart: < 1 } shape)
            return 0;
        var (familiarity, selectivity, others) = (0.0, 0.0, basesByAddedWord[added[0]].FindAll(other => other != shape.Base));
        foreach (var word in added)
            familiarity += uses[word].OwnRows / (uses[word].Rows - count + 1.0) / added.Length;
        foreach (var word in shapes.WordsOf(shape.Base))
            selectivity = Math.Max(selectivity, Selectivity(word, others));
        return Math.Max(Ramp.Between(familiarity, Unfamiliar, Familiar), Ramp.Between(selectivity, Coincidence, Deliberate));
    }

    private double Selectivity(int word, List<int> others)
    {
        var share = Math.Max(uses[word].Names / names, uses[word].Rows / rows);
        var having = others.FindAll(other => shapes.WordsOf(other).Contains(word)).Count;
        return share <= RareWord && having >= MostOfThem * others.Count ? -having * Math.Log(share) : 0;
    }

    /// <summary>The role's names that have a word, their rows, and the rows of those that stand by themselves.</summary>
    private readonly record struct Use(int Names, int Rows, int OwnRows);
}
