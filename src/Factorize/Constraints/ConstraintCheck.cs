namespace Notf.Factorize;

/// <summary>Counts what a model holds against its constraints.</summary>
internal static class ConstraintCheck
{
    /// <summary>Our index for the constraint's K, or a negative number when no cell has it.</summary>
    public static int IndexOfK(IndexedTensor tensor, Constraint constraint) => Array.BinarySearch(tensor.Original[2], constraint.K);

    /// <summary>The number of different J that these blocks, all of which hold one row, give it at a K.</summary>
    public static int CountAt(int k, IEnumerable<Block> blocks)
    {
        int[] js = [];
        foreach (var block in blocks)
        {
            if (block.Has(2, k))
                js = js.Length == 0 ? block[1] : Ascending.Union(js, block[1]);
        }

        return js.Length;
    }

    public static List<Violation> Violations(IndexedTensor tensor, List<Term> terms, IReadOnlyList<Constraint> constraints)
    {
        var rows = Transposed.RowsOf(terms, tensor.Size[0]);
        var violations = new List<Violation>();
        var blocks = new List<Block>();
        for (var i = 0; i < tensor.Size[0]; i++)
        {
            blocks.Clear();
            foreach (var term in rows[i])
                blocks.Add(terms[term.Index].Block);
            foreach (var constraint in constraints)
            {
                var count = CountAt(IndexOfK(tensor, constraint), blocks);
                if (count < constraint.Least || count > constraint.Most)
                    violations.Add(new Violation(constraint, tensor.Original[0][i], count));
            }
        }

        return violations;
    }
}
