using Notf.Factorize;

namespace Notf.FlagTraining;

/// <summary>An invented market as a faulty extractor read it, with its features and the truth about each judged cell.</summary>
internal sealed class TrainingMarket
{
    // Factorizing doubles a market's cost, and its predictions have few weights to learn.
    private const int FactorizedOneIn = 10;

    // A dirty table has ten times the errors of another, and would have as much more say.
    private const double DirtyWeight = 0.2;

    public TrainingMarket(int seed)
    {
        var random = new Random(seed);
        var market = new InventedMarket(random);
        var extractor = new FaultyExtractor(market, random);
        Weight = extractor.IsDirty ? DirtyWeight : 1;
        var read = extractor.Rows;
        int[] contracts = [.. read.Select(row => row.Contract).Distinct()
            .OrderBy(contract => market.Names[contract], StringComparer.Ordinal)];
        string[] firms = [.. read.Select(row => row.Firm).Distinct().Order(StringComparer.Ordinal)];
        var (contractAt, firmAt) = (contracts.Index().ToDictionary(entry => entry.Item, entry => entry.Index), firms.Index()
            .ToDictionary(entry => entry.Item, entry => entry.Index));
        var tensor = new SparseTensor(new Shape(contracts.Length, firms.Length, market.Roles + 1),
            read.Select(row => new Cell(contractAt[row.Contract], firmAt[row.Firm], row.Role)));
        var rows = tensor.Cells.ToArray();
        var sound = Array.ConvertAll(rows, cell => IsTrue(new Triple(cell.I, cell.J, cell.K)));

        // A programme is easier to find where the client's role has a usual name, as it has in most tables.
        string[] roles = [random.Chance(0.75) ? "issuer" : "", .. Enumerable.Repeat("", market.Roles)];
        var input = new FlagInput(tensor, Array.ConvertAll(contracts, contract => market.Names[contract]), firms, roles)
        {
            Dates = market.IsDated ? Array.ConvertAll(contracts, contract => (DateOnly?)DateOnly.FromDayNumber(contract)) : [],
            Origins = Array.ConvertAll(rows, cell => market.Sources[contracts[cell.I]]),
            OriginNames = [.. Enumerable.Repeat("", market.Sources.Max() + 1)],
            Confidences = Signal(sound, random, value => (float)value),
            Counts = Signal(sound, random, value => (float)Math.Max(1, Math.Floor(Math.Exp(value)))),
        };
        var residuals = seed % FactorizedOneIn == 0 ? Factorizer.Run(tensor, new FactorizeOptions { Threads = 1 }).Residuals : null;
        var workers = new Workers(1, CancellationToken.None);
        Assessment = new Assessment(input, new MarketStructure(input, workers), residuals, workers);
        var cells = Assessment.Cells;
        IsError = [.. Enumerable.Range(0, cells.Count).Select(cell => cells.IsRow(cell) != IsTrue(cells.Triple(cell)))];
        var garbled = extractor.GarbledNames.Except(market.Rows.Select(row => row.Firm)).ToHashSet();
        IsGarbled = Array.ConvertAll(cells.Table.Seats, seat => garbled.Contains(firms[seat.Institution]));

        bool IsTrue(Triple cell) => market.Rows.Contains(new Party(contracts[cell.Contract], firms[cell.Institution], cell.Role));
    }

    public Assessment Assessment { get; }

    /// <summary>The share of its cells to learn from, its size aside.</summary>
    public double Weight { get; }

    /// <summary>By cell.</summary>
    public bool[] IsError { get; }

    /// <summary>For each seat, whether its name is junk or a typo.</summary>
    public bool[] IsGarbled { get; }

    /// <summary>Most extractors give no such signal. Of the others, a third give one that means nothing.</summary>
    private static float[] Signal(bool[] sound, Random random, Func<double, float> scale)
    {
        var (given, separation) = (random.Chance(0.15), random.Sometimes(0.67, 0.5, 2));
        return given
            ? Array.ConvertAll(sound, isSound => scale(random.Uniform(-1, 1) + random.Uniform(-1, 1) + (isSound ? separation : 0))) : [];
    }
}
