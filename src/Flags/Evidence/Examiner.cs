using System.Runtime.CompilerServices;

namespace Notf.Flags.Evidence;

/// <summary>Hears all the witnesses about one contract at a time. Each thread has its own.</summary>
internal sealed class Examiner
{
    private const float LeastExpected = 0.15f;
    private const float LeastExpectedInVacantRole = 0.03f;

    private readonly Dossier dossier;
    private readonly Panel panel;
    private readonly Headcounts headcounts;
    private readonly Company company;
    private readonly IWitness[] witnesses;
    private readonly IWitness[] admitted;
    private readonly Sheet<float> expected;
    private readonly List<int> absent = [];

    public Examiner(Dossier dossier)
    {
        this.dossier = dossier;
        var table = dossier.Table;
        panel = new Panel(table, dossier.Neighbours);
        expected = new Sheet<float>(table.Seats.Length);
        var similar = new SimilarContracts(table, panel);
        headcounts = new Headcounts(table, dossier.Headcounts, panel, similar);
        company = new Company(table, similar, headcounts, dossier.Habits);
        witnesses =
        [
            similar, new Regression(table, panel), new Partners(table), new Namesakes(table, dossier.Background.Names),
            new Blocks(EvidenceKinds.Syndicates, table, dossier.Syndicates), new Blocks(EvidenceKinds.Communities, table, dossier.Communities),
            dossier.Habits, headcounts, new TrackRecords(table, dossier.TrackRecords), company,
        ];
        admitted = Array.FindAll(witnesses, witness => dossier.Background.Admitted.HasFlag(witness.Kind));
    }

    /// <summary>Turns to a contract and returns the seats that it lacks but might have. The list is reused.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> Open(int contract)
    {
        var table = dossier.Table;
        expected.Clear();
        absent.Clear();
        panel.Convene(contract);
        foreach (var witness in witnesses)
            witness.Study(contract, expected);
        foreach (var seat in dossier.Leaders)
        {
            ref var most = ref expected.Edit(seat);
            most = Math.Max(most, Math.Min(0.1f, (float)table.Holders(seat).Length / table.RowsOfRole[table.Seats[seat].Role]));
        }

        foreach (var seat in expected.Keys)
        {
            if (expected[seat] < LeastExpectedInVacantRole || table.Has(contract, seat))
                continue;
            if (expected[seat] >= LeastExpected || IsVacant(table.Seats[seat].Role))
                absent.Add(seat);
        }

        return absent;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Describe(int seat, FlagKind kind, Span<float> values)
    {
        var clues = new Clues(values);
        foreach (var witness in admitted)
            witness.Testify(seat, kind == FlagKind.Spurious ? 1 : 0, ref clues);
        values[clues.Count..].Clear();
    }

    public int Headcount(int role) => headcounts.Of(role);

    public float Oddness(int seat, FlagKind kind) => company.Oddness(seat, kind);

    private bool IsVacant(int role)
    {
        if (headcounts.Of(role) < dossier.Background.LeastFirms[role])
            return true;
        var nearlyAlwaysFilled = 10 * dossier.Headcounts.Contracts(role, 0) < dossier.Table.Contracts;
        return headcounts.Of(role) == 0 && (nearlyAlwaysFilled || headcounts.Compare(role).More > 0.5f);
    }
}
