using System.Runtime.CompilerServices;
using Notf.Flags.Evidence;
using Notf.Flags.Learning;
using Notf.Flags.Repeats;

namespace Notf.Flags.Weighing;

/// <summary>A cell of a contract with the probability that it is wrong.</summary>
internal record struct Suspect(FlagKind Kind, int Seat, double Probability);

/// <summary>The probability of error of every row, and of the seats that each contract may lack.</summary>
internal sealed class Suspects
{
    // Some oddities are true however they look.
    private const double Surest = 0.995;

    // With this many other contracts to compare with, a probability is halved.
    private const double ThinContracts = 2.5;

    // An unforeseen fault that is common enough is learned as normal, so the oddest cells keep this much whatever was learned.
    private const double Unforeseen = 0.17;

    private const double LargestCorrection = 3;

    private readonly SeatTable table;
    private readonly Suspect[][] absent;

    /// <param name="keepAbsent">Whether to remember an absent seat, given the most that its probability can come to.</param>
    public Suspects(Dossier dossier, Judge judge, Func<Seat, double, bool> keepAbsent, Workers workers)
    {
        table = dossier.Table;
        var (rows, lacking, forgotten) = (new Hearing[table.Rows.Length], new Hearing[table.Contracts][], new double[table.Contracts]);
        workers.For(table.Contracts, () => new Judge.Desk(dossier), (contract, desk) =>
        {
            var (row, kept) = (table.FirstRow(contract), new List<Hearing>());
            judge.Hear(contract, desk, Judge.Splits, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (kind, seat, _, odds) =>
            {
                var hearing = new Hearing(seat, odds.IsEmpty ? 0 : (float)judge.Mixture.Probability(odds), desk.Examiner.Oddness(seat, kind));
                if (kind == FlagKind.Spurious)
                    rows[row++] = hearing;
                else if (keepAbsent(table.Seats[seat], Probability(hearing, LargestCorrection)))
                    kept.Add(hearing);
                else
                    forgotten[contract] += hearing.Learned;
            });
            lacking[contract] = [.. kept];
        });

        var spurious = Correction(rows, 0, judge.ExpectedErrors(FlagKind.Spurious));
        var missing = Correction([.. lacking.SelectMany(kept => kept)], forgotten.Sum(), judge.ExpectedErrors(FlagKind.Missing));
        Rows = Array.ConvertAll(rows, row => Probability(row, spurious));
        absent = Array.ConvertAll(lacking,
            kept => Array.ConvertAll(kept, cell => new Suspect(FlagKind.Missing, cell.Seat, Probability(cell, missing))));
    }

    /// <summary>For each row of the table, the probability that it is spurious.</summary>
    public double[] Rows { get; }

    /// <summary>Raises the rows of repeated faults, and the seats that they displaced.</summary>
    public void Raise(RepeatedFaults faults)
    {
        foreach (var (row, repeat) in faults.ByRow)
        {
            Rows[row] = Either(Rows[row], repeat.Probability);
            if (repeat.Displaced < 0)
                continue;
            ref var lacking = ref absent[table.Rows[row].Contract];
            var at = Array.FindIndex(lacking, suspect => suspect.Seat == repeat.Displaced);
            if (at < 0)
                lacking = [.. lacking, new Suspect(FlagKind.Missing, repeat.Displaced, repeat.Probability)];
            else
                lacking[at].Probability = Either(lacking[at].Probability, repeat.Probability);
        }
    }

    /// <summary>The contract's rows in order, and then its absent seats.</summary>
    public Suspect[] Of(int contract)
    {
        var seats = table.SeatsOf(contract);
        var suspects = new Suspect[seats.Length + absent[contract].Length];
        for (var at = 0; at < seats.Length; at++)
            suspects[at] = new Suspect(FlagKind.Spurious, seats[at], Rows[table.FirstRow(contract) + at]);
        absent[contract].CopyTo(suspects, seats.Length);
        return suspects;
    }

    public static double ScaleOdds(double probability, double factor) => probability * factor / (1 - probability + probability * factor);

    // The two findings rest on the same facts, so the lesser adds only a little.
    private static double Either(double one, double other) => Math.Max(one, other) + 0.25 * Math.Min(one, other) * (1 - Math.Max(one, other));

    /// <summary>
    /// The factor on the odds that makes the probabilities add up to the estimated number of errors. The networks learned on
    /// copies, which are a little noisier than the market, and that shifts all their odds alike.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Correction(Hearing[] cells, double forgotten, double errors)
    {
        var (low, high) = (1 / LargestCorrection, LargestCorrection);
        while (high / low > 1.01)
        {
            var middle = Math.Sqrt(low * high);
            var sum = forgotten * middle;
            foreach (var cell in cells)
                sum += ScaleOdds(cell.Learned, middle);
            (low, high) = sum < errors ? (middle, high) : (low, middle);
        }

        // A handful of errors is too rough an estimate to correct by.
        return Math.Pow(low, errors / (errors + 30));
    }

    private double Probability(Hearing cell, double correction)
    {
        var trust = Surest * (table.Contracts - 1) / (table.Contracts - 1 + ThinContracts);
        return trust * Either(ScaleOdds(cell.Learned, correction), Unforeseen * cell.Oddness);
    }

    private readonly record struct Hearing(int Seat, float Learned, float Oddness);
}
