using CsCheck;
using Notf.Common;

namespace Notf.Db.Tests;

public class SpreadsheetTextTests
{
    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData(" @SUM(A1)", "' @SUM(A1)")]
    [InlineData("'-x", "''-x")]
    [InlineData("'t Hooft Bank", "'t Hooft Bank")]
    [InlineData("A=B", "A=B")]
    public void Only_what_could_start_a_formula_is_guarded(string text, string guarded) =>
        Assert.Equal(guarded, SpreadsheetText.Protect(text));

    [Fact]
    public void Restoring_undoes_the_guard() =>
        Gen.String[Gen.Char["'=+-@ \ta"], 0, 5].ForAll(text => SpreadsheetText.Restore(SpreadsheetText.Protect(text)) == text, count: 2000);
}
