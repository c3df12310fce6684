namespace Notf.Flags.Checking;

/// <summary>An extractor's estimated precision and recall. A null kind or role stands for all of them.</summary>
/// <param name="Recall">The share that it read of the true parties that others read; null if no other extractor read any.</param>
internal sealed record ExtractorQuality(
    string Extractor, string? Kind, int? Role, int Contracts, int Rows, double? Precision, double? Recall)
{
    // Below this, the others have read too little to tell what an extractor misses.
    private const double LeastParties = 0.5;

    public static IEnumerable<ExtractorQuality> Of(IEnumerable<CheckedContract> contracts, IReadOnlyList<string> extractors)
    {
        var tallies = new Dictionary<(int Extractor, string? Kind, int? Role), Counts>();
        foreach (var contract in contracts)
        {
            foreach (var (party, opinion) in contract.Parties.SelectMany(party => party.Opinions, (party, opinion) => (party, opinion)))
            {
                var (extractor, role) = (opinion.Extractor.Number, party.Cell.Role);
                List<(int, string?, int?)> groups = [(extractor, null, null), (extractor, null, role)];
                groups.AddRange(contract.Kind == "" ? [] : [(extractor, contract.Kind, null), (extractor, contract.Kind, role)]);
                foreach (var group in groups)
                    (tallies.TryGetValue(group, out var counts) ? counts : tallies[group] = new Counts()).Add(party, opinion);
            }
        }

        return tallies.OrderBy(entry => entry.Key.Extractor).Select(entry => new ExtractorQuality(
            extractors[entry.Key.Extractor], entry.Key.Kind, entry.Key.Role, entry.Value.Contracts, entry.Value.Rows,
            entry.Value.Rows == 0 ? null : entry.Value.True / entry.Value.Rows,
            entry.Value.OfOthers < LeastParties ? null : entry.Value.Shared / entry.Value.OfOthers));
    }

    private sealed class Counts
    {
        private int lastContract = -1;

        public int Contracts { get; private set; }

        public int Rows { get; private set; }

        public double True { get; private set; }

        public double OfOthers { get; private set; }

        public double Shared { get; private set; }

        public void Add(Party party, Opinion opinion)
        {
            (Contracts, lastContract) = (Contracts + (party.Cell.Contract == lastContract ? 0 : 1), party.Cell.Contract);

            // Of a short form and its full name, each side has found the firm.
            var (read, ofOthers) = (opinion.Claim is null ? 0 : 1, party.IsReadBesides(opinion) ? party.Truth : 0);
            var truth = party is { IsOfShortForm: true, IsOnlyEvidence: true }
                ? Math.Min(1, party.Truth + party.Rival!.Truth) : party.Truth;
            (Rows, True) = (Rows + read, True + read * truth);
            (OfOthers, Shared) = (OfOthers + ofOthers, Shared + (party.IsOfShortForm ? 1 : read) * ofOthers);
        }
    }
}
