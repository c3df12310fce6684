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
        workers.For(cells.Table.Contracts, () => new Scratch(new Held[cells.Table.Seats.Length], new Leaders(cells.Table.Roles)), Measure);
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

    /// <summary>Gives each cell its <see cref="Share"/>, in one pass over the contract's teams.</summary>
    private void Measure(int contract, Scratch scratch)
    {
        var (bySeat, rivals) = scratch;
        foreach (var cell in cells.Of(contract))
            bySeat[cells.Seat(cell)] = default;
        foreach (var index in structure!.TeamsOf(contract))
        {
            var team = structure.Teams[index];
            foreach (var (seat, having) in team.Seats)
            {
                if ((having + 1.0) / (team.Contracts.Length + 2) is var sureness && sureness > bySeat[seat].Sureness)
                    bySeat[seat] = new Held(sureness, having, team.Contracts.Length);
            }
        }

        rivals.Clear();
        foreach (var cell in cells.AbsentOf(contract))
            rivals.Offer(cells.Role(cell), cell, bySeat[cells.Seat(cell)].Share(own: 0));
        foreach (var cell in cells.Of(contract))
        {
            var share = bySeat[cells.Seat(cell)].Share(cells.IsRow(cell) ? 1 : 0);
            cells.Features[cell, Feature.TeamShare] = share > 0 ? share : -rivals.BestBut(cells.Role(cell), cell);
        }
    }

    private readonly record struct Held(double Sureness, int Having, int Contracts)
    {
        public float Share(int own) => Contracts == 0 ? 0 : (float)(Having - own) / Contracts;
    }

    private sealed record Scratch(Held[] BySeat, Leaders Rivals);
}
