namespace Notf.Names.Tests;

public sealed class SharedFoldingTests
{
    [Fact]
    public void The_program_folds_the_cases_that_it_shares_with_the_browser() =>
        Assert.All(FoldingCases.All, known => Assert.Equal(known.Words, string.Join(' ', Folding.Words(known.Text))));
}
