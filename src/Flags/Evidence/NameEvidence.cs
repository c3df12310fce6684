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

    private readonly JudgedCells cells;
    private readonly SeatTable table;

    public NameEvidence(JudgedCells cells, float[] votes, Workers workers)
    {
        (this.cells, table, Seats) = (cells, cells.Table, new SeatNames(cells.Market.Institutions, cells.Table, workers));
        var (features, standingIn) = (cells.Features, new float[cells.Count]);
        workers.For(table.Contracts, contract =>
        {
            foreach (var row in cells.RowsOf(contract))
            {
                if (Lookalike(row) is not ( >= 0 and var absent, var likeness))
                    continue;
                (features[row, Feature.Likeness], features[absent, Feature.Likeness]) =
                    (likeness, Math.Max(likeness, features[absent, Feature.Likeness]));
                standingIn[row] = (float)likeness * Math.Min(1, 2 * votes[absent]);
            }
        });

        var (ofSeat, ofRole) = (new double[table.Seats.Length], new double[table.Roles]);
        for (var cell = 0; cell < cells.Count; cell++)
        {
            ofSeat[cells.Seat(cell)] += standingIn[cell];
            ofRole[cells.Role(cell)] += standingIn[cell] * standingIn[cell];
        }

        var logOfRole = ofRole.Select((sum, role) => Math.Log(sum / (table.RowsOfRole[role] + PriorRows))).ToArray();
        cells.ForEachOpen(workers, cell =>
        {
            features[cell, Feature.SeatLikeness] = cells.IsRow(cell)
                ? (ofSeat[cells.Seat(cell)] - standingIn[cell]) / (cells.OtherHolders(cell) + 1) : 0;
            features[cell, Feature.RoleLikeness] = logOfRole[cells.Role(cell)];
        });
    }

    public string Name => Label;

    public SeatNames Seats { get; }

    public void Score(AdditiveModel model)
    {
        double[] odd = [.. Enumerable.Range(0, table.Seats.Length).Select(seat => model.LogOdds(Seats.Features.Levels(seat)))];
        var others = Array.ConvertAll(WrongShares.Of(table, Array.ConvertAll(odd, LogOdds.ToProbability)), LogOdds.OfShare);
        for (var cell = 0; cell < cells.Count; cell++)
        {
            (cells.Features[cell, Feature.OddName], cells.Features[cell, Feature.OddNamesInRole]) =
                (odd[cells.Seat(cell)], others[cells.Seat(cell)]);
        }
    }

    public float LeastLogOdds(int row) =>
        cells.Features[row, Feature.OddName] is > LeastOdd and var odd ? (float)(odd - Discount) : float.NegativeInfinity;

    /// <summary>Whether the row's name is more likely junk or a typo than not.</summary>
    public bool LooksWrong(int row) =>
        cells.IsRow(row) && cells.Features[row, Feature.OddName] > (cells.Features[row, Feature.Likeness] >= Alike ? LeastOdd : 0);

    /// <summary>The institution that a wrong name most likely stands for, or -1.</summary>
    public int RightName(int row)
    {
        var shape = Seats.ShapeOf(cells.Firm(row));
        if (Seats.IsRelative(cells.Seat(row)))
            return -1;
        if (shape.Held.Length > 0)
            return shape.Held is [var only] && table.Find(only, cells.Role(row)) >= 0 ? only : -1;

        // A fragment may be of any of several names, so it takes one that the contract clearly lacks.
        if (Lookalike(row) is ( >= 0 and var absent, >= Alike)
            && (cells.Firm(absent) == shape.Whole ? cells.Features[absent, Feature.Vote] > 0
                : Seats.AreNear(cells.Firm(row), cells.Firm(absent)) || Seats.BeginAlike(cells.Firm(row), cells.Firm(absent))))
        {
            return cells.Firm(absent);
        }

        return Seats.Corrections[cells.Seat(row)];
    }

    public string? Describe(int cell, bool forError)
    {
        var (shape, length) = (Seats.ShapeOf(cells.Firm(cell)), Seats.Features[cells.Seat(cell), Feature.NameLength]);
        if (!cells.IsRow(cell))
        {
            var row = forError ? cells.BestInRole(cells.RowsOf(cells.Contract(cell)), cell, row => Likeness(row, cell)) : -1;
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
            : Lookalike(cell) is ( >= 0 and var absent, _) ? $"the name is written much like {cells.FirmName(absent)}"
            : Math.Abs(length) > 2 ? $"the name is unusually {(length > 0 ? "long" : "short")} for this role"
            : shape.OddStart > 1 ? "the name begins with a word that other names have inside"
            : "the name is not formed like the market's other names";
    }

    private string NameOf(int firm) => Wording.Short(cells.Market.Institutions[firm]);

    private (int Cell, double Likeness) Lookalike(int row)
    {
        var best = (Cell: -1, Likeness: 0.0);
        foreach (var absent in cells.AbsentOf(cells.Contract(row)))
        {
            if (cells.Role(absent) == cells.Role(row) && Likeness(row, absent) is var likeness && likeness > best.Likeness)
                best = (absent, likeness);
        }

        return best;
    }

    /// <summary>Only a commoner name, which the contract's partners expect more, can be the one that was meant.</summary>
    private double Likeness(int row, int absent) =>
        table.RowsOfInstitution[cells.Firm(row)] >= table.RowsOfInstitution[cells.Firm(absent)]
            || cells.Features[row, Feature.PartnerShare] > cells.Features[absent, Feature.PartnerShare]
            ? 0 : Seats.Likeness(cells.Seat(row), cells.Firm(absent));
}
