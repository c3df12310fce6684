using Notf.Flags;
using Notf.Flags.Trials;
using static Notf.Benchmarks.Flags.Figures;

namespace Notf.Benchmarks.Flags;

internal sealed class AccuracyBenchmark : IBenchmark
{
    private static readonly string[] Tables = ["market", "debentures", "umls", "ipo-advisers"];
    private static readonly double[] WeakRates = [0.05, 0.1, 0.15];
    private static readonly double[] Bands = [0.01, 0.2, 0.4, 0.6, 0.8, 0.95, 1];

    private static readonly (string Data, string Role)[] WeakRoles =
    [
        ("market", "trustee"), ("market", "servicer"), ("market", "underwriter"),
        ("debentures", "Agente Fiduciario"), ("debentures", "Banco Mandatario"), ("debentures", "Coordenador Lider"),
        ("debentures", "Empresa"),
    ];

    public string Name => "flags";

    public string Description => "precision on real and planted errors beside two baselines, and calibration [SEEDS]";

    public void Run(string[] arguments)
    {
        if (!SharedDataIsThere())
            return;
        var seeds = Seeds(arguments, usually: 3);
        ScoreHeader("Real errors");
        foreach (var name in SharedTrials.WithRealErrors)
            ScoreRow(name, [Shared.RealErrors(name)]);

        ScoreHeader("Evenly planted");
        var even = Array.ConvertAll(Tables, data => ScoreRow(data, seeds.Select(seed => Shared.Planted(data, seed))));
        ScoreHeader("Weak role");
        var weak = Array.ConvertAll(WeakRoles, weak =>
            ScoreRow($"{weak.Data}, {weak.Role}",
                seeds.Select((seed, at) => Shared.Planted(weak.Data, seed, WeakRates[at % WeakRates.Length], weak.Role))));

        Header(["Errors", "Kind", .. Bands.Zip(Bands.Skip(1), (low, high) => $"{Share(low)} to {Share(high)}")]);
        foreach (var (name, runs) in new[] { ("Evenly planted", even), ("Weak role", weak) })
        {
            foreach (var kind in Enum.GetValues<FlagKind>())
                Calibration($"{name} | {kind}", Pooled([.. runs.SelectMany(run => run[(int)kind])]));
        }

        Header("Nothing planted", "Rows", "Spurious from 0.2", "Missing from 0.2", "Spurious from 0.8", "Missing from 0.8");
        foreach (var data in Tables)
        {
            var trial = Shared.Planted(data, seeds[0], rate: 0);
            var scores = Array.ConvertAll(Enum.GetValues<FlagKind>(), kind => trial.Score(trial.Flags(), kind));
            Row([data, $"{trial.Observed.Count:N0}", .. scores.Select(score => $"{score.Shown()}"),
                .. scores.Select(score => $"{score.Shown(0.8)}")]);
        }
    }

    private static void Calibration(string name, Score score) => Row([name, .. Bands.Zip(Bands.Skip(1), (low, high) =>
    {
        var band = Array.FindAll(score.Flags, flag => flag.Probability >= low && flag.Probability < high);
        return $"{Share((double)band.Count(flag => flag.Right) / band.Length)} ({band.Length:N0})";
    })]);
}
