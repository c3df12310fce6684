using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class AmountTests
{
    private const string Loan = "CREDIT AGREEMENT\n\nThis agreement is between Alder Inc., as Borrower, and Birch Bank, as Lender.\n\n"
        + "NOW, THEREFORE, they agree.\n\nA bank must have capital and surplus of at least $500,000,000.\n\n";

    [Theory]
    [InlineData("OFFICIAL STATEMENT\n\nBonds come in pieces of $100,000 each.\n\n$8,400,000\nCITY OF ALDER\nBONDS", 8_400_000, "USD")]
    [InlineData("OFFICIAL STATEMENT\n\nCITY OF ALDER\n\n$4,000,000          $1,500,000\nSeries A            Series B", 5_500_000, "USD")]
    [InlineData("PROSPECTUS\n\n€500,000,000\nAlder plc\n2% Notes due 2041", 500_000_000, "EUR")]
    [InlineData("PROSPECTUS\n\nWe may sell shares having an aggregate offering price of up to $75.5 million.", 75_500_000, "USD")]
    [InlineData("U.S. $300,000,000\n" + Loan, 300_000_000, "USD")]
    [InlineData(Loan + "The initial aggregate amount of the Lenders' Commitments is $200,000,000.", 200_000_000, "USD")]
    [InlineData(Loan + "\"Swing Line Commitment\" means $5,000,000.\n\n\"Commitment\" means Forty Million Dollars ($40,000,000).",
        40_000_000, "USD")]
    [InlineData(Loan + "\"Revolving Commitment\" means $5,000,000.\n\n\"Term Loan Commitment\" means $2,000,000.", 7_000_000, "USD")]
    [InlineData(Loan + "Lender     Commitment\nBirch Bank     $5,000,000\nCedar Bank     $4,000,000\nTotal          $9,000,000",
        9_000_000, "USD")]
    [InlineData(Loan + "All dollar amounts are in the lawful money of Canada. \"Commitment\" means $3,000,000.", 3_000_000, "CAD")]
    [InlineData(Loan + "They increase the Commitments from $50,000,000 to $75,000,000.", 75_000_000, "USD")]
    [InlineData(Loan + "\"Revolving Line\" is an amount equal to $15,000,000.", 15_000_000, "USD")]
    public void The_size_of_the_deal_is_read_with_its_passage(string text, decimal value, string currency)
    {
        var document = Read(text);
        Assert.Equal((value, currency), (document.Amount?.Value, document.Amount?.Currency));
        Assert.Contains(document.Amount!.Passage, SingleSpaced(document.Text!));
    }

    [Fact]
    public void Limits_and_thresholds_are_not_the_size() => Assert.Null(Read(Loan + "Each loan must be a multiple of $1,000,000.").Amount);
}
