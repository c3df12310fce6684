namespace Notf.Factorize;

/// <summary>
/// Block terms (De Lathauwer, "Decompositions of a higher-order tensor in block terms, part II", 2008), each some Is times a small
/// J x K matrix. That is a rank-one term of the contract x seat matrix, which is fitted by seeds, weighted L0 ADMM and refinement.
/// </summary>
internal sealed class BlockTermMethod
{
    /// <summary>A seat that has made no offer is queued as if its term would save this many times its own cells.</summary>
    private const double HopedForSaving = 2;

    /// <summary>Each offer reads the seat's holders, so a limit keeps the search linear in the cells.</summary>
    private const int MostOffers = 8;

    /// <summary>Offers are worked out one at a time, and one more at once for each so many seats, whatever the threads.</summary>
    private const int SeatsPerOffer = 2000;

    /// <summary>ADMM is also shown the contracts and seats that are halfway to belonging, and they start at this weight.</summary>
    private const double Halfway = 0.5;

    /// <summary>The bits that count as one mismatch in ADMM, so that tau means what it does for communities.</summary>
    private const double BitsPerMismatch = 6;

    /// <summary>Members that ADMM leaves under this share of their mode's largest weight are out.</summary>
    private const double Rejected = 0.3;

    /// <summary>A term also lists the seats that this share of its contracts have, and the next of those that fill the role.</summary>
    private const double CommonShare = 0.75;
    private const double CommonShareOfFilled = 0.9;

    /// <summary>A contract with most of so many seats is seldom there by chance, so it need only lower the loss.</summary>
    private const int ManySeats = 6;

    private readonly SeatMatrix matrix;
    private readonly SeatLoss loss;
    private readonly TermCover cover;
    private readonly TermSearch[] searches;
    private readonly SolverJob job;
    private readonly List<BlockTermStage> stages = [];
    private List<SeatBlock> terms = [];

    public BlockTermMethod(SparseTensor tensor, SolverJob job)
    {
        (matrix, this.job) = (new SeatMatrix(tensor), job);
        loss = new SeatLoss(matrix);
        cover = new TermCover(matrix, loss);
        searches = job.PerThread(() => new TermSearch(matrix, loss, cover));
    }

    public BlockTermFit Run()
    {
        var predicted = Finished("seeds", Seed);
        if (!job.MustStop())
            predicted = Finished("ADMM", FitTogether);
        if (!job.MustStop())
            predicted = Finished("refinement", Refine);
        return new BlockTermFit
        {
            Terms = [.. EachTerm((_, term) => Describe(term)).Order(Comparer<BlockTerm>.Create(LargestFirst))],
            Predicted = InCallersTerms(predicted),
            StopReason = job.StopReason,
            Trace = job.Trace,
            Stages = stages,
        };
    }

    /// <summary>
    /// Takes the best offer of any seat while one pays. An offer is worked out only when it reaches the head of the queue.
    /// </summary>
    private void Seed()
    {
        var (queue, offers, made) = (new PriorityQueue<int, double>(), new SeatBlock?[matrix.Seats.Length], new int[matrix.Seats.Length]);
        for (var seat = 0; seat < offers.Length; seat++)
            Hope(seat);
        var batch = new List<int>();
        while (terms.Count < (job.Options.Rank ?? int.MaxValue) && !job.MustStop() && queue.TryDequeue(out var seat, out _))
        {
            if (IsCurrent(seat))
            {
                terms.Add(offers[seat]!);
                cover.Add(offers[seat]!);
                offers[seat] = null;
                Hope(seat);
                continue;
            }

            batch.Clear();
            batch.Add(seat);
            while (batch.Count <= offers.Length / SeatsPerOffer && queue.Count > 0 && !IsCurrent(queue.Peek()))
                batch.Add(queue.Dequeue());
            job.ForEach(batch.Count, (thread, n) => offers[batch[n]] = made[batch[n]]++ < MostOffers
                ? searches[thread].From(batch[n]) : null);
            foreach (var offering in batch)
            {
                if (offers[offering] is { } offer)
                    queue.Enqueue(offering, -offer.Saving);
            }
        }

        bool IsCurrent(int seat) => offers[seat] is { } offer && cover.Saving(offer) >= offer.Saving - 1e-6;

        void Hope(int seat)
        {
            if (searches[0].FreeHolders(seat).Length is >= TermSearch.FewestContracts and var free)
                queue.Enqueue(seat, -HopedForSaving * free * loss.Surprise(seat));
        }
    }

    /// <summary>Seeds were chosen one by one. Here all terms compete for their members at once, each cell at its own weight.</summary>
    private void FitTogether()
    {
        var widened = EachTerm(Widen);
        var factors = new ConfinedFactors(matrix.Cells, null, widened, job);
        factors.RunAdmm(typicalValue: 1, factors.PerCell((contract, seat, _) => loss.OfCell(contract, seat) / BitsPerMismatch));
        // The seeds are a better answer than a fit that was cut short.
        if (job.MustStop())
            return;
        cover.Clear();
        terms = [.. widened.Select(term => term.Pruned(Rejected).Block).Where(block => block.Volume > 0)
            .Select(block => new SeatBlock(block[0], block[1]))];
        terms.ForEach(cover.Add);
    }

    private Term Widen(TermSearch search, SeatBlock seed)
    {
        var contracts = Ascending.Union(seed.Contracts, search.BestContracts(seed, Halfway));
        var seats = Ascending.Union(seed.Seats, search.CommonSeats(seed.Contracts, Halfway));
        return new Term(new Block(contracts, seats, [0]), [Start(contracts, seed.Contracts), Start(seats, seed.Seats), [1]]);

        static double[] Start(int[] members, int[] seeded)
        {
            var (weights, cursor) = (new double[members.Length], 0);
            for (var n = 0; n < members.Length; n++)
                weights[n] = Ascending.Find(seeded, ref cursor, members[n]) >= 0 ? 1 : Halfway;
            return weights;
        }
    }

    /// <summary>The loss leaves out what it takes to name members and terms; those that do not pay for that go.</summary>
    private void Refine()
    {
        var kept = new List<SeatBlock>();
        // A few popular seats that many terms share may explain nothing once those terms are in, so they are judged first.
        foreach (var term in terms.OrderBy(term => term.Seats.Length))
        {
            cover.Remove(term);
            if (Trim(searches[0], term) is not { Saving: > 0 } trimmed)
                continue;
            cover.Add(trimmed);
            kept.Add(trimmed);
        }

        terms = kept;
        terms = [.. EachTerm(Complete).DistinctBy(term => new Block(term.Contracts, term.Seats, [0]))];
        cover.Clear();
        terms.ForEach(cover.Add);
    }

    /// <summary>A seat or a contract that an overlapping term explains saves nothing here, but belongs all the same.</summary>
    private SeatBlock Complete(TermSearch search, SeatBlock term)
    {
        var rarestFirst = matrix.RarestFirst(term.Seats);
        var contracts = Ascending.Union(term.Contracts, matrix.HoldersAmong(matrix.Holders(rarestFirst[0]).ToArray(), rarestFirst));
        if (term.Seats.Length >= ManySeats)
            contracts = Ascending.Union(contracts, search.BestContracts(term, strictness: 0));
        return new SeatBlock(contracts, Ascending.Union(term.Seats, search.CommonSeats(contracts, CommonShare, CommonShareOfFilled)));
    }

    /// <summary>Where too many contracts lack a seat, either it goes or they do.</summary>
    private SeatBlock? Trim(TermSearch search, SeatBlock term)
    {
        var least = search.LeastGain(term);
        var contracts = Array.FindAll(term.Contracts, contract => cover.Gain(contract, term.Seats) > least);
        var wide = search.BestSeats(contracts);
        var lost = Ascending.Except(term.Seats, wide?.Seats ?? []);
        var narrow = lost.Length == 0 ? null : search.BestSeats(matrix.HoldersAmong(contracts, lost));
        return wide is null || narrow?.Saving > wide.Saving ? narrow : wide;
    }

    /// <summary>Runs a stage and records its fit. Returns the cells that the terms hold and the data lacks.</summary>
    private List<Cell> Finished(string name, Action stage)
    {
        stage();
        var (predicted, explained, bits) = (cover.Zeros(terms), 0, 0.0);
        foreach (var cell in predicted)
            bits += loss.OfCell(cell.I, cell.J);
        foreach (var cell in cover.Cells)
            (explained, bits) = (explained + (cell.Unexplained == 0 ? 1 : 0), bits + cell.Unexplained);
        stages.Add(
            new BlockTermStage(name, terms.Count, explained, predicted.Count, matrix.Cells.Count - explained + predicted.Count, bits));
        job.Report($"Factorizing: {terms.Count:N0} block terms and {stages[^1].Mismatches:N0} mismatches after {name}");
        return predicted;
    }

    private List<T> EachTerm<T>(Func<TermSearch, SeatBlock, T> work)
    {
        var results = new T[terms.Count];
        job.ForEach(results.Length, (thread, n) => results[n] = work(searches[thread], terms[n]));
        return [.. results];
    }

    private BlockTerm Describe(SeatBlock term)
    {
        var totals = new BlockTotals(matrix.Cells, new Block(term.Contracts, term.Seats, [0]));
        var (members, seats) = (new Member[term.Contracts.Length], new TermSeat[term.Seats.Length]);
        for (var n = 0; n < members.Length; n++)
            members[n] = new Member(matrix.Cells.Original[0][term.Contracts[n]], totals[0][n] / seats.Length);
        for (var n = 0; n < seats.Length; n++)
            seats[n] = new TermSeat(matrix.Seats[term.Seats[n]].J, matrix.Seats[term.Seats[n]].K, totals[1][n] / members.Length);
        return new BlockTerm(members, seats);
    }

    private static int LargestFirst(BlockTerm one, BlockTerm other) =>
        one.I.Count != other.I.Count ? other.I.Count - one.I.Count : one.I[0].Index - other.I[0].Index;

    private List<Cell> InCallersTerms(List<Cell> zeros)
    {
        var cells = zeros.ConvertAll(cell => new Cell(matrix.Cells.Original[0][cell.I], matrix.Seats[cell.J].J, matrix.Seats[cell.J].K));
        cells.Sort(SparseTensor.Compare);
        return cells;
    }
}
