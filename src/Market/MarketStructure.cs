using Notf.Market.Programmes;

namespace Notf.Market;

/// <summary>What a run works out once about its market, for the syndicates and the flags alike.</summary>
internal sealed class MarketStructure
{
    private readonly Lazy<Neighbours> neighbours;
    private readonly int[] programmeOf;

    public MarketStructure(Occurrences market, Workers workers)
    {
        (Market, Table) = (market, SeatTable.Of(market.Tensor));
        neighbours = new(() => new Neighbours(Table, workers));
        Programmes = ProgrammeFinder.Find(market, Table);
        programmeOf = new int[Table.Contracts];
        Array.Fill(programmeOf, -1);
        foreach (var (index, programme) in Programmes.Index())
        {
            foreach (var contract in programme.Contracts)
                programmeOf[contract] = index;
        }
    }

    public Occurrences Market { get; }

    public SeatTable Table { get; }

    public Neighbours Neighbours => neighbours.Value;

    public IReadOnlyList<Programme> Programmes { get; }

    /// <summary>The index of the contract's programme, or -1.</summary>
    public int ProgrammeOf(int contract) => programmeOf[contract];
}
