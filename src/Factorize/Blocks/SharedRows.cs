namespace Notf.Factorize;

/// <summary>
/// Adds the fibres that are too short to pay for a block alone, but lie in the same rows as others: a small team whose firms each
/// play their own role. Naming the rows once serves them all, and chance seldom makes fibres coincide.
/// </summary>
internal sealed class SharedRows(Cover cover)
{
    /// <summary>A companion lies in this share of a fibre's rows.</summary>
    private const double CompanionShare = 0.75;

    /// <summary>The bits that a team must save. Twice a block's, since dense noise offers many more pairs of fibres than blocks.</summary>
    private const double Margin = 12;

    /// <summary>
    /// When exact teams account for this share of what is unexplained, they are what the table is made of, however small.
    /// </summary>
    private const double PlainShare = 0.8;

    private readonly IndexedTensor tensor = cover.Tensor;
    private readonly Accumulator shared = new(cover.Tensor.Fibres);

    public void Add(int mostBlocks)
    {
        if (cover.Rank >= mostBlocks)
            return;

        var teams = new List<FibreTeam>();
        var freeCells = 0;
        for (var fibre = 0; fibre < tensor.Fibres; fibre++)
        {
            var rows = cover.FreeRows(fibre);
            freeCells += rows.Length;
            if (rows.Length > 1 && TeamOf(fibre, rows) is { Fibres.Count: > 1 } team)
                teams.Add(team);
        }

        var (chosen, chosenCells) = (FibresOf(teams.FindAll(team => team.IsExact || team.Evidence > Margin)), 0L);
        chosen.ForEach(fibre => chosenCells += fibre.Volume);
        if (chosenCells < PlainShare * freeCells)
            chosen = FibresOf(teams.FindAll(team => team.Evidence > Margin));
        foreach (var block in Blocks(chosen).Take(mostBlocks - cover.Rank))
            cover.Add(block);
    }

    private FibreTeam TeamOf(int fibre, int[] rows)
    {
        shared.Clear();
        foreach (var row in rows)
            shared.AddAt(tensor.Row(tensor.FibreOf, row), 1);

        var naming = Math.Log2(tensor.Fibres);
        var (fibres, evidence, isExact) = (new List<int> { fibre }, -naming, false);
        foreach (var other in shared.Touched)
        {
            var (both, length) = ((int)shared[other], tensor.LengthOf(other));
            if (other == fibre || both < 2 || both < CompanionShare * rows.Length)
                continue;

            // A popular fibre that has a block already would vouch for every short one inside it.
            if (both < CompanionShare * length && cover.Owners[tensor.FibreStart[other]] != 0)
                continue;
            var (surprise, isTwin) = (cover.Bits.OfOverlap(rows.Length, length, both) - naming, both == rows.Length && both == length);
            if (surprise <= 0 && !isTwin)
                continue;
            fibres.Add(other);
            (evidence, isExact) = (evidence + Math.Max(0, surprise), isExact || isTwin);
        }

        return new FibreTeam(rows, fibres, evidence, isExact);
    }

    /// <summary>Each fibre with its unexplained rows that lie in some team of its.</summary>
    private List<Block> FibresOf(List<FibreTeam> teams)
    {
        var inTeams = new List<int>?[tensor.Fibres];
        foreach (var team in teams)
            team.Fibres.ForEach(fibre => (inTeams[fibre] ??= []).AddRange(team.Rows));

        var fibres = new List<Block>();
        for (var fibre = 0; fibre < inTeams.Length; fibre++)
        {
            inTeams[fibre]?.Sort();
            if (inTeams[fibre] is { } rows && Array.FindAll(cover.FreeRows(fibre), i => rows.BinarySearch(i) >= 0) is [_, _, ..] free)
                fibres.Add(new Block(free, [tensor.FibreJ[fibre]], [tensor.FibreK[fibre]]));
        }

        return fibres;
    }

    /// <summary>
    /// Joins fibres of the same rows where their product holds no other cell. Each team's largest block comes before any second.
    /// </summary>
    private static List<Block> Blocks(List<Block> fibres)
    {
        var largestFirst = Comparer<Block>.Create((one, other) => other.Volume.CompareTo(one.Volume));
        var teams = fibres.GroupBy(fibre => new Block(fibre[0], [0], [0]))
            .Select(team => Joined(Joined(team, 2), 1).Order(largestFirst).ToList()).ToList();
        var blocks = new List<Block>();
        for (var place = 0; teams.Count > 0; teams.RemoveAll(team => team.Count == place))
        {
            blocks.AddRange(teams.ConvertAll(team => team[place]).Order(largestFirst));
            place++;
        }

        return blocks;
    }

    /// <summary>Makes one of the blocks that differ only in a mode.</summary>
    private static IEnumerable<Block> Joined(IEnumerable<Block> blocks, int mode) => blocks.GroupBy(block => block.With(mode, [0]))
        .Select(alike => alike.Aggregate((joined, block) => joined.With(mode, Ascending.Union(joined[mode], block[mode]))));

    /// <summary>Its evidence is the bits by which the fibres' coincidence exceeds the cost of naming them.</summary>
    private sealed record FibreTeam(int[] Rows, List<int> Fibres, double Evidence, bool IsExact);
}
