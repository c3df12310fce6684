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
        for (var cell = 0; cell < cells.Count; cell++)
            cells.Features[cell, Feature.Predicted] = cells.IsRow(cell) ? 1 : 0;
        foreach (var residual in residuals)
        {
            if (residual.Observed > 0 != residual.Predicted > 0
                && cells.Find(residual.I, cells.Table.Find(residual.J, residual.K)) is >= 0 and var cell)
            {
                cells.Features[cell, Feature.Predicted] = cells.IsRow(cell) ? 0 : 1;
            }
        }
    }

    public string Name => Label;

    public string? Describe(int cell, bool forError) =>
        cells.Features[cell, Feature.Predicted] > 0 ? "the factorization predicts this row" : "the factorization does not predict this row";
}
