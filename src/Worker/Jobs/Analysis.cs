using Notf.Common;
using Notf.Db;
using Notf.Factorize;
using Notf.Market;
using Notf.Names;
using Notf.Publishing;
using Notf.Publishing.Market;
using Notf.TensorBuild;
using Notf.Worker.Cli;
using Notf.Worker.TensorFiles;

namespace Notf.Worker.Jobs;

/// <summary>The computing part of a run: from the tensor to communities, syndicates and flags.</summary>
internal sealed class Analysis(Invocation invocation, Database database, StepTimer steps)
{
    public RunResult Of(OccurrenceTensor data, string fingerprint)
    {
        var (settings, cancellation) = (invocation.Settings, invocation.Cancellation);
        List<string> notes = [.. data.LeftOut];
        var options = settings.ToFactorizeOptions() with { Constraints = Constraints(data, notes) };
        var market = StoredMarket.Read(database, data);

        var analysis = MarketAnalysis.Begin(market, options, settings.Stability, cancellation);
        var model = steps.Time("factorize", () => Solver.Run(data.Tensor, options, invocation));
        var findings = steps.Time("syndicates", () => analysis.Finish(model));
        var flags = steps.Time("flags", () => FlagStep.Run(invocation, database, data, findings, options));

        if (model.StopReason == StopReason.TimeLimit)
            notes.Add($"The factorization stopped at its time limit of {settings.TimeLimit} s, with the best model so far.");
        if (model.Violations.Count > 0)
        {
            notes.Add(
                $"The evidence went against a role constraint in {Plural.Of(model.Violations.Count, "case")}; see constraint_violations.");
        }

        return new RunResult(data, findings, flags) { Fingerprint = fingerprint, Notes = [.. notes, .. findings.Notes] };
    }

    /// <summary>Where two keys name one role, the tighter bounds hold.</summary>
    private List<Constraint> Constraints(OccurrenceTensor data, List<string> notes)
    {
        var vocabulary = new RoleVocabulary(invocation.Settings.Ingest.Roles);
        var constraints = new List<Constraint>();
        foreach (var bounds in invocation.Settings.Constraints
            .SelectMany(entry => vocabulary.Resolve(entry.Key), (entry, role) => (role, entry.Value)).GroupBy(x => x.role, x => x.Value))
        {
            var role = Array.FindIndex(data.Roles.Names, name => RoleVocabulary.KeyOf(name) == RoleVocabulary.KeyOf(bounds.Key));
            if (role < 0)
            {
                notes.Add($"The constraint on \"{bounds.Key}\" was not applied: no contract has that role.");
            }
            else
            {
                constraints.Add(
                    new Constraint(role, bounds.Max(bound => bound.AtLeast), bounds.Min(bound => bound.AtMost ?? int.MaxValue)));
            }
        }

        return constraints;
    }
}
