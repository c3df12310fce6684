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

    /// <summary>How many terms hold each cell, in the order of the seats and their holders.</summary>
    private readonly int[] holding;

    public TermCover(SeatMatrix matrix, SeatLoss loss)
    {
        (this.matrix, this.loss) = (matrix, loss);
        (cells, holding) = (new SeatCell[matrix.Cells.Count], new int[matrix.Cells.Count]);
        Clear();
    }

    public ReadOnlySpan<SeatCell> Cells => cells;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<SeatCell> Row(int contract) => matrix.Cells.Row(cells, contract);

    public void Add(SeatBlock term) => Mark(term, 1);

    public void Remove(SeatBlock term) => Mark(term, -1);

    public void Clear()
    {
        Array.Clear(holding);
        for (var cell = 0; cell < cells.Length; cell++)
            cells[cell] = new SeatCell(matrix.Cells.Index[1][cell], loss.Weights[cell]);
    }

    /// <summary>The seat's holders in which no term explains it, but for those with more seats than so many.</summary>
    public int[] FreeHolders(int seat, int mostSeats)
    {
        var holders = matrix.Holders(seat);
        var (free, count, first, starts) = (new int[holders.Length], 0, matrix.Cells.FibreStart[seat], matrix.Cells.RowStart);
        for (var n = 0; n < holders.Length; n++)
        {
            free[count] = holders[n];
            count += holding[first + n] == 0 & starts[holders[n] + 1] - starts[holders[n]] <= mostSeats ? 1 : 0;
        }

        return Ascending.First(free, count);
    }

    /// <summary>The loss that a contract takes away by joining a term with these seats.</summary>
    public double Gain(int contract, int[] seats)
    {
        var row = Row(contract);
        var (gain, place) = (0.0, 0);
        foreach (var seat in seats)
        {
            while (place < row.Length && row[place].Seat < seat)
                place++;
            if (place < row.Length && row[place].Seat == seat)
                gain += row[place].Unexplained;
            else
                gain -= loss.OfZero(seat, place > 0 ? row[place - 1].Seat : -1, place < row.Length ? row[place].Seat : -1);
        }

        return gain;
    }

    /// <summary>The bits that the term would save now.</summary>
    public double Saving(SeatBlock term)
    {
        var saving = -loss.OfMembers(term.Contracts.Length, term.Seats);
        foreach (var contract in term.Contracts)
            saving += Gain(contract, term.Seats);
        foreach (var seat in term.Seats)
            saving -= loss.OfNaming(seat);
        return saving;
    }

    /// <summary>The cells of some terms that were not observed, each once, by contract and then by seat.</summary>
    public List<Cell> Zeros(List<SeatBlock> terms)
    {
        var keys = new List<long>();
        foreach (var term in terms)
        {
            foreach (var seat in term.Seats)
            {
                var holders = matrix.Cells.Along(seat, 0);
                foreach (var contract in term.Contracts)
                {
                    if (holders.PlaceOf(contract) < 0)
                        keys.Add(((long)contract << 32) | (uint)seat);
                }
            }
        }

        keys.Sort();
        var zeros = new List<Cell>();
        for (var n = 0; n < keys.Count; n++)
        {
            if (n == 0 || keys[n] != keys[n - 1])
                zeros.Add(new Cell((int)(keys[n] >> 32), (int)keys[n], 0));
        }

        return zeros;
    }

    private void Mark(SeatBlock term, int change)
    {
        var numbers = matrix.Cells.FibreCells;
        foreach (var seat in term.Seats)
        {
            var holders = matrix.Cells.Along(seat, 0);
            foreach (var contract in term.Contracts)
            {
                if (holders.PlaceOf(contract) is >= 0 and var place)
                    cells[numbers[place]].Unexplained = (holding[place] += change) == 0 ? loss.Weights[numbers[place]] : 0;
            }
        }
    }
}
