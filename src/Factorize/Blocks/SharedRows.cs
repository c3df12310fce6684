using System.Runtime.CompilerServices;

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
            var rows = FreeRows(fibre);
            freeCells += rows.Length;
            if (rows.Length > 1 && TeamOf(fibre, rows) is { Fibres.Count: > 1 } team)
                teams.Add(team);
        }

        var chosen = RowsByFibre(teams.FindAll(team => team.IsExact || team.Evidence > Margin));
        if (chosen.Sum(fibre => fibre.Value.Length) < PlainShare * freeCells)
            chosen = RowsByFibre(teams.FindAll(team => team.Evidence > Margin));
        foreach (var block in Blocks(chosen).Take(mostBlocks - cover.Rank))
            cover.Add(block);
    }

    [MethodImpl(Simd.Hot)]
    private FibreTeam TeamOf(int fibre, int[] rows)
    {
        shared.Clear();
        foreach (var row in rows)
            shared.AddAt(tensor.Row(tensor.FibreOf, row), 1);

        var naming = Math.Log2(tensor.Fibres);
        var (fibres, evidence, isExact) = (new List<int> { fibre }, -naming, false);
        foreach (var other in shared.Touched)
        {
            var (both, length) = ((int)shared[other], tensor.FibreStart[other + 1] - tensor.FibreStart[other]);
            if (other == fibre || both < 2 || both < CompanionShare * rows.Length)
                continue;

            // A popular fibre that has a block already would vouch for every short one inside it.
            if (both < CompanionShare * length && cover.Owners[tensor.FibreCells[tensor.FibreStart[other]]] != 0)
                continue;
            var (surprise, isTwin) = (cover.Bits.OfOverlap(rows.Length, length, both) - naming, both == rows.Length && both == length);
            if (surprise <= 0 && !isTwin)
                continue;
            fibres.Add(other);
            (evidence, isExact) = (evidence + Math.Max(0, surprise), isExact || isTwin);
        }

        return new FibreTeam(rows, fibres, evidence, isExact);
    }

    /// <summary>Each fibre's unexplained rows that lie in some team of its.</summary>
    private SortedDictionary<int, int[]> RowsByFibre(List<FibreTeam> teams)
    {
        var rows = new SortedDictionary<int, int[]>();
        foreach (var fibre in teams.SelectMany(team => team.Fibres, (team, fibre) => (team, fibre)).GroupBy(x => x.fibre, x => x.team.Rows))
        {
            if (FreeRows(fibre.Key).Intersect(fibre.SelectMany(team => team)).ToArray() is { Length: > 1 } free)
                rows[fibre.Key] = free;
        }

        return rows;
    }

    /// <summary>
    /// Joins fibres of the same rows where their product holds no other cell. Each team's largest block comes before any second.
    /// </summary>
    private IEnumerable<Block> Blocks(SortedDictionary<int, int[]> rowsByFibre) => rowsByFibre
        .GroupBy(fibre => new Block(fibre.Value, [0], [0]), fibre => fibre.Key)
        .SelectMany(team => team.GroupBy(fibre => tensor.FibreJ[fibre], fibre => tensor.FibreK[fibre])
            .GroupBy(j => team.Key.With(2, [.. j]), j => j.Key)
            .Select(js => js.Key.With(1, [.. js])).OrderByDescending(block => block.Volume).Index())
        .OrderBy(block => block.Index).ThenByDescending(block => block.Item.Volume).Select(block => block.Item);

    [MethodImpl(Simd.Hot)]
    private int[] FreeRows(int fibre)
    {
        List<int>? rows = null;
        for (var n = tensor.FibreStart[fibre]; n < tensor.FibreStart[fibre + 1]; n++)
        {
            if (cover.Owners[tensor.FibreCells[n]] == 0)
                (rows ??= []).Add(tensor.FibreRows[n]);
        }

        return rows?.ToArray() ?? [];
    }

    /// <summary>Its evidence is the bits by which the fibres' coincidence exceeds the cost of naming them.</summary>
    private sealed record FibreTeam(int[] Rows, List<int> Fibres, double Evidence, bool IsExact);
}
