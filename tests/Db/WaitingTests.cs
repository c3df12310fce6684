using Notf.Common;

namespace Notf.Db.Tests;

public sealed class WaitingTests : IDisposable
{
    private readonly TempFolder folder = new();

    private string Path => folder["notf.db"];

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_write_outwaits_a_run_but_a_run_does_not_outwait_another_program()
    {
        using var writer = Database.Open(Path);
        using var waiter = Database.Open(Path, lockWait: TimeSpan.Zero);
        using var hold = await Task.Run(() => RunLock.Take(Path));
        using var publishing = writer.Write();

        // It would give up after one attempt, which takes a second.
        var decision = Task.Run(() => waiter.Write().Dispose(), TestContext.Current.CancellationToken);
        await Task.Delay(TimeSpan.FromSeconds(2), TestContext.Current.CancellationToken);
        publishing.Commit();
        await decision;

        hold.Dispose();
        using var ownHold = RunLock.Take(Path);
        using var analysts = writer.Write();
        Assert.Contains("is locked", Assert.Throws<NotfException>(waiter.Write).Message);
    }
}
