using Notf.Factorize;

namespace Notf.Flags.Evidence;

/// <summary>Whether the factorization has the cell.</summary>
internal sealed class Prediction : IEvidence
{
    public const string Label = "factorization";

    private readonly JudgedCells cells;

    /// <param name="residuals">Null when the market was not factorized.</param>
    public Prediction(JudgedCells cells, IReadOnlyList<Residual>? residuals)
    {
        this.cells = cells;
        if (residuals is null)
            return;
        var differing = residuals.Where(cell => cell.Observed > 0 != cell.Predicted > 0)
            .Select(cell => new Triple(cell.I, cell.J, cell.K)).ToHashSet();
        for (var cell = 0; cell < cells.Count; cell++)
            cells.Features[cell, Feature.Predicted] = cells.IsRow(cell) != differing.Contains(cells.Triple(cell)) ? 1 : 0;
    }

    public string Name => Label;

    public string? Describe(int cell, bool forError) =>
        cells.Features[cell, Feature.Predicted] > 0 ? "the factorization predicts this row" : "the factorization does not predict this row";
}
