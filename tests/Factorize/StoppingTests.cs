using static Notf.Factorize.Tests.Tensors;

namespace Notf.Factorize.Tests;

public sealed class StoppingTests
{
    private static readonly SparseTensor Tensor = Market(300, 6, seed: 1);

    public static TheoryData<string, FactorizeOptions> BadOptions => new()
    {
        { "rank", new() { Rank = 0 } },
        { "loss", new() { LossPower = 1.5 } },
        { "loss", new() { LossPower = double.NaN } },
        { "Tau", new() { Tau = 0 } },
        { "iteration", new() { MaxIterations = 0 } },
        { "threads", new() { Threads = 0 } },
        { "time limit", new() { TimeLimit = TimeSpan.FromSeconds(-1) } },
        { "constraint", new() { Constraints = [new Constraint(0, 2, 1)] } },
        { "--method notf", new() { Method = Method.Paper, Rank = 1_000_000 } },
    };

    [Theory]
    [MemberData(nameof(BadOptions), DisableDiscoveryEnumeration = true)]
    public void A_bad_option_is_refused_in_plain_words(string named, FactorizeOptions options)
    {
        var message = Assert.Throws<ArgumentException>(() => Factorizer.Run(Tensor, options)).Message;

        Assert.Contains(named, message, StringComparison.Ordinal);
        Assert.DoesNotContain("Parameter", message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Method.Notf, 1)]
    [InlineData(Method.Notf, 3)]
    [InlineData(Method.Paper, 1)]
    public void Time_may_run_out_at_any_point(Method method, int value)
    {
        var tensor = Of(Tensor.Cells.ToArray().Select(cell => cell with { Value = value }));
        var options = new FactorizeOptions { Method = method, Rank = 4, Constraints = [new Constraint(0, 1, 1)] };
        var whole = new TickingClock();
        Factorizer.Run(tensor, options with { Clock = whole, TimeLimit = TimeSpan.FromDays(100) });

        for (var limit = 0L; limit < whole.Seconds; limit += 1 + (whole.Seconds / 25))
        {
            var clock = new TickingClock();
            var model = InvariantTests.AssertConsistent(tensor, options with { Clock = clock, TimeLimit = TimeSpan.FromSeconds(limit) });

            Assert.Equal(StopReason.TimeLimit, model.StopReason);
            Assert.InRange(model.Iterations, 0, limit);
        }
    }

    [Fact]
    public void A_cancellation_during_admm_stops_it_and_keeps_the_seeds()
    {
        using var source = new CancellationTokenSource();
        var progress = new Watcher(line =>
        {
            if (line.Contains("ADMM iteration 2,", StringComparison.Ordinal))
                source.Cancel();
        });

        var model = Factorizer.Run(Tensor, new FactorizeOptions(), progress, source.Token);

        Assert.Equal((StopReason.Cancelled, 2), (model.StopReason, model.Iterations));
        Assert.Equal(model.Stages[0].Mismatches, model.Mismatches());
    }

    [Theory]
    [InlineData(Method.Notf)]
    [InlineData(Method.Paper)]
    public void The_iteration_limit_is_recorded(Method method)
    {
        var model = Factorizer.Run(Tensor, new FactorizeOptions { Method = method, Rank = 4, MaxIterations = 2 });

        Assert.Equal((StopReason.IterationLimit, 2), (model.StopReason, model.Iterations));
    }

    /// <summary>A second passes each time that it is read.</summary>
    private sealed class TickingClock : TimeProvider
    {
        public long Seconds { get; private set; } = -1;

        public override long TimestampFrequency => 1;

        public override long GetTimestamp() => ++Seconds;
    }

    private sealed class Watcher(Action<string> see) : IProgress<string>
    {
        public void Report(string value) => see(value);
    }
}
