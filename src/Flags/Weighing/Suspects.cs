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
    private const double Unforeseen = 0.08;

    private readonly SeatTable table;
    private readonly Suspect[][] absent;

    public Suspects(Dossier dossier, Judge judge, Func<Seat, double, bool> keepAbsent, Workers workers)
    {
        table = dossier.Table;
        Rows = new double[table.Rows.Length];
        absent = new Suspect[table.Contracts][];
        var trust = Surest * (table.Contracts - 1) / (table.Contracts - 1 + ThinContracts);
        workers.For(table.Contracts, () => new Judge.Desk(dossier), (contract, desk) =>
        {
            var (row, lacking) = (table.FirstRow(contract), new List<Suspect>());
            judge.Hear(contract, desk, Judge.Splits, [MethodImpl(MethodImplOptions.AggressiveOptimization)] (kind, seat, _, odds) =>
            {
                var learned = odds.IsEmpty ? 0 : judge.Mixture.Probability(odds);
                var probability = trust * (learned + (1 - learned) * Unforeseen * desk.Examiner.Oddness(seat, kind));
                if (kind == FlagKind.Spurious)
                    Rows[row++] = probability;
                else if (keepAbsent(table.Seats[seat], probability))
                    lacking.Add(new Suspect(kind, seat, probability));
            });
            absent[contract] = [.. lacking];
        });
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

    // The two findings rest on the same facts, so the lesser adds only a little.
    private static double Either(double one, double other) => Math.Max(one, other) + 0.25 * Math.Min(one, other) * (1 - Math.Max(one, other));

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
}
