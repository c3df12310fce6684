namespace Notf.Factorize;

/// <summary>
/// Adds blocks to a cover greedily, while they shorten the description. Every fibre with unexplained cells offers the best block
/// that grows from it, and an offer is worked out only when it nears the head of the queue. Nothing is random, so
/// similar data gives similar blocks.
/// </summary>
internal sealed class Seeding
{
    private const int BatchSize = 16;

    /// <summary>The commonest partners of a longer fibre are sought in so many of its rows.</summary>
    private const int SampledRows = 64;

    /// <summary>A partner in a smaller share of a fibre's rows leads nowhere, and one in a larger share joins by itself.</summary>
    private const double LeastPartnerShare = 0.2, MostPartnerShare = 0.8;

    /// <summary>A fibre that has made no offer is queued as if its block would have this many fibres.</summary>
    private const double HopedForFibres = 4;

    /// <summary>
    /// On dense noise every offer is dear and none pays, so the search ends after reading the tensor about this often in vain.
    /// </summary>
    private const long FruitlessPasses = 200;

    private readonly Cover cover;
    private readonly IndexedTensor tensor;
    private readonly SolverJob job;
    private readonly BlockSearch[] searches;
    private readonly Accumulator[][] partners;
    private readonly BlockOffer?[] offers;
    private readonly List<int> batch = [];
    private long cellsReadInVain;

    public Seeding(Cover cover, BlockSearch[] searches, SolverJob job)
    {
        (this.cover, tensor, this.searches, this.job) = (cover, cover.Tensor, searches, job);
        partners = job.PerThread<Accumulator[]>(() => [new(tensor.Size[1]), new(tensor.Size[2])]);
        offers = new BlockOffer?[tensor.Fibres];
    }

    /// <summary>Returns whether it added any block.</summary>
    public bool Grow(int mostBlocks)
    {
        var before = cover.Rank;
        var queue = new PriorityQueue<int, double>();
        Array.Clear(offers);
        for (var fibre = 0; fibre < tensor.Fibres && cover.Rank < mostBlocks; fibre++)
            Hope(queue, fibre);

        cellsReadInVain = 0;
        var patience = FruitlessPasses * Math.Max(tensor.Count, 100_000);
        while (queue.Count > 0 && cover.Rank < mostBlocks && !job.MustStop())
        {
            if (!IsCurrent(offers[queue.Peek()], searches[0]))
            {
                if (cellsReadInVain < patience)
                    RenewOffers(queue);
                else
                    queue.Dequeue();
                continue;
            }

            var fibre = queue.Dequeue();
            cover.Add(offers[fibre]!.Block);
            (offers[fibre], cellsReadInVain) = (null, 0);
            Hope(queue, fibre);
            if (job.ReportsProgress && cover.Rank % 100 == 0)
                job.Report($"Factorizing: {cover.Rank:N0} communities found, {cover.Mismatches:N0} mismatches");
        }

        return cover.Rank > before;
    }

    /// <summary>The best block from the longest fibre, whether or not it pays.</summary>
    public Block Strongest()
    {
        var longest = 0;
        for (var fibre = 1; fibre < tensor.Fibres; fibre++)
            longest = cover.CountFree(fibre) > cover.CountFree(longest) ? fibre : longest;
        return Offer(0, longest)!.Block;
    }

    private void Hope(PriorityQueue<int, double> queue, int fibre)
    {
        if (cover.CountFree(fibre) is > 0 and var free)
            queue.Enqueue(fibre, -HopedForFibres * free);
    }

    private static bool IsCurrent(BlockOffer? offer, BlockSearch search) =>
        offer is not null && search.Gain(offer.Block, Without.Nothing) >= offer.Gain;

    private void RenewOffers(PriorityQueue<int, double> queue)
    {
        batch.Clear();
        while (batch.Count < BatchSize && queue.Count > 0)
            batch.Add(queue.Dequeue());
        job.ForEach(batch.Count, (thread, n) =>
        {
            if (!IsCurrent(offers[batch[n]], searches[thread]))
                offers[batch[n]] = Offer(thread, batch[n]);
        });

        foreach (var fibre in batch)
        {
            if (offers[fibre] is { } offer && Pays(offer))
            {
                queue.Enqueue(fibre, -Worth(offer));
                continue;
            }

            foreach (var i in offers[fibre]?.Block[0] ?? [])
                cellsReadInVain += tensor.RowStart[i + 1] - tensor.RowStart[i];
            offers[fibre] = null;
        }
    }

    private bool Pays(BlockOffer offer) => cover.Bits.Saving(offer.Block, offer.Gain, cover.Mismatches) > 0;

    /// <summary>The saving in units of mismatches, which unlike bits keep their value as the model grows.</summary>
    private double Worth(BlockOffer offer) => offer.Gain - (cover.Bits.Of(offer.Block) / cover.Bits.PerMismatch(cover.Mismatches));

    /// <summary>Searches from the fibre alone, and from the fibre with the J, and with the K, that most often shares its rows.</summary>
    private BlockOffer? Offer(int thread, int fibre)
    {
        var rows = cover.FreeRows(fibre);
        if (rows.Length == 0)
            return null;

        var alone = new Block(rows, [tensor.FibreJ[fibre]], [tensor.FibreK[fibre]]);
        var counted = rows.Length > SampledRows ? Ascending.Sample(rows, SampledRows) : rows;
        CountPartners(fibre, counted, partners[thread][0], partners[thread][1]);
        var best = new BlockOffer(alone, rows.Length);
        for (var mode = 1; mode < 3; mode++)
        {
            var counts = partners[thread][mode - 1];
            var partner = counts.Top();
            if (partner < 0)
                continue;
            // The fibre alone can only grow when most of its rows have the partner.
            if (2 * counts[partner] > counted.Length)
                best = Better(best, searches[thread].Improve(alone, Without.Nothing, mode));
            if (counts[partner] > 1 && counts[partner] / counted.Length is >= LeastPartnerShare and < MostPartnerShare)
            {
                var pair = alone.With(mode, Ascending.Union(alone[mode], [partner]));
                best = Better(best, searches[thread].Improve(pair, Without.Nothing, 0));
            }
        }

        return best;
    }

    private BlockOffer Better(BlockOffer best, BlockOffer? other) => other is not null && Worth(other) > Worth(best) ? other : best;

    private void CountPartners(int fibre, int[] rows, Accumulator sameK, Accumulator sameJ)
    {
        sameK.Clear();
        sameJ.Clear();
        var (j, k) = (tensor.FibreJ[fibre], tensor.FibreK[fibre]);
        var (owners, js, ks) = (cover.Owners, tensor.Index[1], tensor.Index[2]);
        tensor.PrefetchRows(rows);
        foreach (var i in rows)
        {
            for (int cell = tensor.RowStart[i], end = tensor.RowStart[i + 1]; cell < end; cell++)
            {
                if ((js[cell] == j) == (ks[cell] == k) || owners[tensor.PlaceOf[cell]] != 0)
                    continue;
                if (js[cell] == j)
                    sameJ.Add(ks[cell], 1);
                else
                    sameK.Add(js[cell], 1);
            }
        }
    }
}
