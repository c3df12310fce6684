using Notf.Flags.Names;

namespace Notf.Flags.Evidence;

/// <summary>
/// Whether the name is prose, a fragment, two names joined, a name with a caption, or a typo; and what it should have been.
/// </summary>
internal sealed class NameEvidence : IEvidence
{
    public const string Label = "name";

    // From this likeness on, a name is called a misspelling of the other.
    private const double Alike = 0.4;

    // In log-odds: below the first a name says nothing by itself, and real names are odder than invented ones by about the second.
    private const double LeastOdd = -2;
    private const double Discount = 2;

    // A role's share of rows like an absent firm starts from this many sound ones.
    private const double PriorRows = 50;

    // How many pairs of names a thread remembers the likeness of.
    private const int MostPairs = 1 << 17;

    private readonly JudgedCells cells;
    private readonly SeatTable table;
    private readonly Lookalikes lookalikes;

    public NameEvidence(JudgedCells cells, float[] votes, Workers workers)
    {
        (this.cells, table) = (cells, cells.Table);
        Seats = new SeatNames(cells.Market.Institutions, table, cells.OfHeldSeats, workers);
        lookalikes = new Lookalikes(cells, Seats, remembered: 0);
        var (features, standingIn) = (cells.Features, new float[cells.Count]);
        workers.For(table.Contracts, () => new Lookalikes(cells, Seats, Math.Min(table.Rows.Length, MostPairs)), (contract, search) =>
        {
            foreach (var row in cells.RowsOf(contract))
            {
                if (search.Of(row) is not ( >= 0 and var absent, var likeness))
                    continue;
                features[row, Feature.Likeness] = likeness;
                features.Raise(absent, Feature.Likeness, likeness);
                standingIn[row] = (float)likeness * Math.Min(1, 2 * votes[absent]);
            }
        });

        var (ofSeat, ofRole) = (new double[table.Seats.Length], new double[table.Roles]);
        for (var cell = 0; cell < cells.Count; cell++)
        {
            if (standingIn[cell] == 0)
                continue;
            ofSeat[cells.Seat(cell)] += standingIn[cell];
            ofRole[cells.Role(cell)] += standingIn[cell] * standingIn[cell];
        }

        cells.SetByRole(Feature.RoleLikeness, role => Math.Log(ofRole[role] / (table.RowsOfRole[role] + PriorRows)));
        workers.For(table.Contracts, contract =>
        {
            foreach (var row in cells.RowsOf(contract))
                features[row, Feature.SeatLikeness] = (ofSeat[cells.Seat(row)] - standingIn[row]) / (cells.OtherHolders(row) + 1);
        });
    }

    public string Name => Label;

    private SeatNames Seats { get; }

    public void Score(AdditiveModel model)
    {
        var (chances, levels) = (new double[table.Seats.Length], new byte[Feature.All.Count]);
        cells.SetBySeat(Feature.OddName, seat =>
        {
            cells.OfHeldSeats.Levels(seat).CopyTo(levels.AsSpan(Feature.OfCell));
            var odd = model.LogOdds(levels);
            chances[seat] = LogOdds.ToProbability(odd);
            return odd;
        });
        var others = WrongShares.Of(table, chances);
        cells.SetBySeat(Feature.OddNamesInRole, seat => LogOdds.OfShare(others[seat]));
    }

    public float LeastLogOdds(int row) =>
        cells.OfHeldSeats[cells.Seat(row), Feature.OddName] is > LeastOdd and var odd ? (float)(odd - Discount) : float.NegativeInfinity;

    /// <summary>Whether the row's name is more likely junk or a typo than not.</summary>
    public bool LooksWrong(int row) =>
        cells.IsRow(row) && cells[row, Feature.OddName] > (cells.Features[row, Feature.Likeness] >= Alike ? LeastOdd : 0);

    /// <summary>The institution that a wrong name most likely stands for, or -1.</summary>
    public int RightName(int row)
    {
        var shape = Seats.ShapeOf(cells.Firm(row));
        if (Seats.IsRelative(cells.Seat(row)))
            return -1;
        if (shape.Held.Length > 0)
            return shape.Held is [var only] && table.Find(only, cells.Role(row)) >= 0 ? only : -1;

        // A fragment may be of any of several names, so it takes one that the contract clearly lacks.
        if (lookalikes.Of(row) is ( >= 0 and var absent, >= Alike)
            && (cells.Firm(absent) == shape.Whole ? cells.Features[absent, Feature.Vote] > 0
                : Seats.AreNear(cells.Firm(row), cells.Firm(absent)) || Seats.BeginAlike(cells.Firm(row), cells.Firm(absent))))
        {
            return cells.Firm(absent);
        }

        return Seats.Corrections[cells.Seat(row)];
    }

    public string? Describe(int cell, bool forError)
    {
        var (shape, length) = (Seats.ShapeOf(cells.Firm(cell)), cells[cell, Feature.NameLength]);
        if (!cells.IsRow(cell))
        {
            var row = forError ? cells.BestInRole(cells.RowsOf(cells.Contract(cell)), cell, row => lookalikes.Likeness(row, cell)) : -1;
            return row >= 0
                ? $"the contract has \"{cells.FirmName(row)}\" in its place, which is written much like {cells.FirmName(cell)}" : null;
        }

        if (!forError)
            return "the name looks like the market's other names";
        if (shape.Held.Length > 1)
            return $"the name joins two others, {NameOf(shape.Held[0])} and {NameOf(shape.Held[1])}";
        if (shape.Held.Length == 1 && !Seats.IsRelative(cells.Seat(cell)))
            return $"the name is {NameOf(shape.Held[0])} with other words attached";
        if (RightName(cell) is >= 0 and var right && right != shape.Whole)
        {
            var isShorter = cells.Market.Institutions[cells.Firm(cell)].Length < cells.Market.Institutions[right].Length;
            return !Seats.BeginAlike(cells.Firm(cell), right) ? $"the name looks like a misspelling of {NameOf(right)}"
                : $"the name is {NameOf(right)} {(isShorter ? "cut short" : "with more at its end")}";
        }

        if (shape.LowerCase > 1)
            return "the name reads like part of a sentence";
        if (shape.Fragment > 0)
            return $"the name is a fragment of longer ones, such as {NameOf(shape.Whole)}";
        return shape.MisspeltWord > 0 ? "a word of the name looks misspelt"
            : lookalikes.Of(cell) is ( >= 0 and var absent, _) ? $"the name is written much like {cells.FirmName(absent)}"
            : Math.Abs(length) > 2 ? $"the name is unusually {(length > 0 ? "long" : "short")} for this role"
            : shape.OddStart > 1 ? "the name begins with a word that other names have inside"
            : "the name is not formed like the market's other names";
    }

    private string NameOf(int firm) => Wording.Short(cells.Market.Institutions[firm]);
}
