using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class KeptTextTests
{
    private const string Page =
        "<h1>Alder Trust 2006-1</h1><table><tr><td>Depositor<td>Alder “Funding” Corp.<tr><td>Trustee<td>Birch Bank</table><p>Cedar LLC "
            + "will\nact as servicer.";

    [Fact]
    public void It_has_a_line_for_each_paragraph_and_tabs_between_cells() => Assert.Equal(
        "Alder Trust 2006-1\n\nDepositor\tAlder \"Funding\" Corp.\n\nTrustee\tBirch Bank\n\nCedar LLC will act as servicer.",
        Read(Page).Text);

    [Fact]
    public void It_can_be_turned_off() =>
        Assert.Null(Read("Trustee: Birch Bank"u8.ToArray(), new DocumentLimits { KeepText = false }).Text);

    [Theory]
    [InlineData(Page)]
    [InlineData("Alder Funding Corp.      Birch Bank, N.A.\n   Depositor                 Trustee")]
    [InlineData(
        "<SUBMISSION>\n<ACCESSION-NUMBER>0000000001-06-000002\n<TYPE>8-K\n<FILING-DATE>20060615\n<CONFORMED-NAME>Alder Trust 2006-1\n"
            + "<CIK>0000000007\n"
        + "<DOCUMENT>\n<TEXT>\nTrustee: Birch Bank")]
    public void Reading_it_again_gives_the_same(string text)
    {
        var first = Read(text);
        var again = ReadAgain(first);

        Assert.NotEmpty(first.Mentions);
        Assert.Equal((first.Contract, first.Date, first.Parties(), first.Text), (again.Contract, again.Date, again.Parties(), again.Text));
        Assert.Equal(first.Header.Filers, again.Header.Filers);
    }
}
