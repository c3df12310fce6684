using System.Runtime.CompilerServices;

namespace Notf.Factorize;

/// <summary>A block term's contracts and seats, both ascending, with the bits that it saved when last priced.</summary>
internal sealed record SeatBlock(int[] Contracts, int[] Seats, double Saving = 0);

/// <summary>Which observed cells the chosen terms hold. Terms may overlap, and a cell pays only for the first.</summary>
internal sealed class TermCover(SeatMatrix matrix, SeatLoss loss)
{
    private readonly int[] holding = new int[matrix.Cells.Count];

    public bool Holds(int cell) => holding[cell] > 0;

    /// <summary>What a further term would save by holding the cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Unexplained(int cell) => holding[cell] == 0 ? loss.Weights[cell] : 0;

    public void Add(SeatBlock term) => Mark(term, 1);

    public void Remove(SeatBlock term) => Mark(term, -1);

    /// <summary>The loss that a contract takes away by joining a term with these seats, and how many of them it has.</summary>
    [MethodImpl(Simd.Hot)]
    public (double Gain, int Held) Gain(int contract, int[] seats)
    {
        var row = matrix.SeatsOf(contract);
        var (gain, held, place) = (0.0, 0, 0);
        foreach (var seat in seats)
        {
            while (place < row.Length && row[place] < seat)
                place++;
            if (place < row.Length && row[place] == seat)
                (gain, held) = (gain + Unexplained(matrix.Cells.RowStart[contract] + place), held + 1);
            else
                gain -= loss.OfZero(seat, row, place);
        }

        return (gain, held);
    }

    /// <summary>The bits that the term would save now.</summary>
    public double Saving(SeatBlock term) => term.Contracts.Sum(contract => Gain(contract, term.Seats).Gain)
        - loss.OfMembers(term.Contracts.Length, term.Seats) - term.Seats.Sum(loss.OfNaming);

    [MethodImpl(Simd.Hot)]
    private void Mark(SeatBlock term, int change)
    {
        foreach (var contract in term.Contracts)
        {
            var row = matrix.SeatsOf(contract);
            var place = 0;
            foreach (var seat in term.Seats)
            {
                while (place < row.Length && row[place] < seat)
                    place++;
                if (place < row.Length && row[place] == seat)
                    holding[matrix.Cells.RowStart[contract] + place] += change;
            }
        }
    }
}
