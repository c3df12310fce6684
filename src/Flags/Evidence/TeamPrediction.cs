namespace Notf.Flags.Evidence;

/// <summary>Whether a team of the contract has the seat, or in its place another that the contract lacks.</summary>
internal sealed class TeamPrediction : IEvidence
{
    public const string Label = "team";

    private readonly JudgedCells cells;
    private readonly MarketStructure? structure;

    /// <param name="structure">Null when the market was not factorized.</param>
    public TeamPrediction(JudgedCells cells, MarketStructure? structure, Workers workers)
    {
        (this.cells, this.structure) = (cells, structure);
        if (structure is not { Teams.Count: > 0 })
            return;
        workers.For(cells.Table.Contracts, () => new Leaders(cells.Table.Roles), (contract, rivals) =>
        {
            rivals.Clear();
            foreach (var cell in cells.AbsentOf(contract))
                rivals.Offer(cells.Role(cell), cell, Share(cell));
            foreach (var cell in cells.Of(contract))
                cells.Features[cell, Feature.TeamShare] = Share(cell) is > 0 and var own ? own : -rivals.BestBut(cells.Role(cell), cell);
        });
    }

    public string Name => Label;

    public string? Describe(int cell, bool forError)
    {
        var (contract, share) = (cells.Contract(cell), cells.Features[cell, Feature.TeamShare]);
        var cited = share < 0 ? cells.BestInRole(cells.AbsentOf(contract), cell, other => Share(other)) : cell;
        var speaksForFlag = cells.IsRow(cell) == share < 0;
        if (share == 0 || (forError && !speaksForFlag) || structure?.TeamWith(contract, cells.Seat(cited)) is not var (team, having))
            return null;
        var (others, besides) = (team.Contracts.Length - 1, having - (cells.IsRow(cited) ? 1 : 0));
        return $"{Wording.Have(besides, others, "other contract", $" of the team {team.Label}")} {cells.SeatName(cells.Seat(cited))}"
            + (cited == cell ? "" : " instead");
    }

    private float Share(int cell) => structure!.TeamWith(cells.Contract(cell), cells.Seat(cell)) is var (team, having)
        ? (having - (cells.IsRow(cell) ? 1f : 0)) / team.Contracts.Length : 0;
}
