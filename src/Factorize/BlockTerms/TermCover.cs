using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>A block term's contracts and seats, both ascending, with the bits that it saved when last priced.</summary>
internal sealed record SeatBlock(int[] Contracts, int[] Seats, double Saving = 0);

/// <summary>An observed cell, with what a further term would save by holding it: its weight, or nothing once a term does.</summary>
internal record struct SeatCell(int Seat, float Unexplained);

/// <summary>Which observed cells the chosen terms hold. Terms may overlap, and a cell pays only for the first.</summary>
internal sealed class TermCover
{
    private readonly SeatMatrix matrix;
    private readonly SeatLoss loss;
    private readonly SeatCell[] cells;
    private readonly int[] holding;

    public TermCover(SeatMatrix matrix, SeatLoss loss)
    {
        (this.matrix, this.loss) = (matrix, loss);
        (cells, holding) = (new SeatCell[matrix.Cells.Count], new int[matrix.Cells.Count]);
        Clear();
    }

    public ReadOnlySpan<SeatCell> Cells => cells;

    public ReadOnlySpan<SeatCell> Row(int contract) => matrix.Cells.Row(cells, contract);

    public void Add(SeatBlock term) => Mark(term, 1);

    public void Remove(SeatBlock term) => Mark(term, -1);

    public void Clear()
    {
        Array.Clear(holding);
        for (var cell = 0; cell < cells.Length; cell++)
            cells[cell] = new SeatCell(matrix.Cells.Index[1][cell], loss.Weights[cell]);
    }

    /// <summary>The loss that a contract takes away by joining a term with these seats, and how many of them it has.</summary>
    [MethodImpl(Simd.Hot)]
    public (double Gain, int Held) Gain(int contract, int[] seats)
    {
        var row = Row(contract);
        var (gain, held, place) = (0.0, 0, 0);
        foreach (var seat in seats)
        {
            while (place < row.Length && row[place].Seat < seat)
                place++;
            if (place < row.Length && row[place].Seat == seat)
                (gain, held) = (gain + row[place].Unexplained, held + 1);
            else
                gain -= loss.OfZero(seat, place > 0 ? row[place - 1].Seat : -1, place < row.Length ? row[place].Seat : -1);
        }

        return (gain, held);
    }

    /// <summary>The bits that the term would save now.</summary>
    public double Saving(SeatBlock term) => term.Contracts.Sum(contract => Gain(contract, term.Seats).Gain)
        - loss.OfMembers(term.Contracts.Length, term.Seats) - term.Seats.Sum(loss.OfNaming);

    /// <summary>The cells of a term that were not observed.</summary>
    [MethodImpl(Simd.Hot)]
    public List<(int Contract, int Seat)> Zeros(SeatBlock term)
    {
        var zeros = new List<(int Contract, int Seat)>();
        foreach (var contract in term.Contracts)
        {
            var row = matrix.SeatsOf(contract);
            var place = 0;
            foreach (var seat in term.Seats)
            {
                while (place < row.Length && row[place] < seat)
                    place++;
                if (place == row.Length || row[place] != seat)
                    zeros.Add((contract, seat));
            }
        }

        return zeros;
    }

    [MethodImpl(Simd.Hot)]
    private void Mark(SeatBlock term, int change)
    {
        foreach (var contract in term.Contracts)
        {
            var (cell, end) = (matrix.Cells.RowStart[contract], matrix.Cells.RowStart[contract + 1]);
            foreach (var seat in term.Seats)
            {
                while (cell < end && cells[cell].Seat < seat)
                    cell++;
                if (cell < end && cells[cell].Seat == seat)
                    cells[cell].Unexplained = (holding[cell] += change) == 0 ? loss.Weights[cell] : 0;
            }
        }
    }
}
