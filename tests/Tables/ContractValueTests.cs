using System.Text;
using Notf.Common;
using Notf.Common.Inputs;
using Notf.Ingest.Tests;

namespace Notf.Tables.Tests;

/// <summary>Amounts and attributes.</summary>
public class ContractValueTests
{
    [Theory]
    [InlineData("$1,250,000", 1_250_000, "USD")]
    [InlineData("1.250.000,00", 1_250_000, null)]
    [InlineData("25m", 25e6, null)]
    [InlineData("EUR 1,5 Mrd.", 1.5e9, "EUR")]
    [InlineData("1 250 000 €", 1_250_000, "EUR")]
    [InlineData("CHF 1'250'000.-", 1_250_000, "CHF")]
    [InlineData("U.S. $1.5 billion", 1.5e9, "USD")]
    [InlineData("$40 million CAD", 40e6, "CAD")]
    [InlineData("2.5 million Canadian dollars", 2.5e6, "CAD")]
    [InlineData("£750k", 750_000, "GBP")]
    [InlineData("300 MEUR", 300e6, "EUR")]
    [InlineData("₹12,50,000", 1_250_000, "INR")]
    [InlineData("3.5亿元", 3.5e8, "CNY")]
    [InlineData("1.25E+08", 1.25e8, null)]
    public void An_amount_is_read_as_people_write_it(string text, double value, string? currency) =>
        Assert.Equal(new Amount((decimal)value, currency), Amounts.Parse(text));

    [Theory]
    [InlineData("10-20m")]
    [InlineData("-5")]
    [InlineData("(500)")]
    [InlineData("12%")]
    [InlineData("5 shares")]
    [InlineData("EUR 5 USD")]
    [InlineData("1,25,0")]
    [InlineData("9E+27 bn")]
    public void Other_text_is_no_amount(string text) => Assert.Null(Amounts.Parse(text));

    [Theory]
    [InlineData("Deal,Trustee,Size (USD m)\nD1,Ash,1.250", 1_250_000, "USD")]
    [InlineData("Deal,Trustee,Amount ($'000)\nD1,Ash,\"1,250\"", 1_250_000, "USD")]
    [InlineData("Deal,Trustee,Par amount in € millions\nD1,Ash,2", 2e6, "EUR")]
    [InlineData("Deal,Trustee,deal_size_usd_mm,Currency\nD1,Ash,2,EUR", 2e6, "USD")]
    [InlineData("Deal,Trustee,Amount,Ccy\nD1,Ash,$2m,aud", 2e6, "AUD")]
    [InlineData("Deal;Trustee;Amount\nD1;Ash;250.000", 250_000, null)]
    [InlineData("Deal;Trustee;Amount (EUR m)\nD1;Ash;1.250\nD2;Ash;7,5", 1.25e9, "EUR")]
    [InlineData("""[{"deal":"D1","trustee":"Ash","amount":{"value":5,"currency":"SEK"}}]""", 5, "SEK")]
    public void The_header_and_the_column_give_the_unit(string text, double value, string? currency) =>
        Assert.Equal(new Amount((decimal)value, currency), Contracts(text).Found[0].Amount);

    [Fact]
    public void Rows_of_a_contract_do_not_add_up_and_those_that_disagree_get_a_note()
    {
        var (found, notes) = Contracts(
            "deal,party,role,amount\nD1,Ash,seller,100\nD1,Yew,trustee,100\nD2,Ash,seller,7\nD2,Yew,trustee,8\nD2,Fig,insurer,8\n"
            + "D3,Ash,seller,1\nD3,Yew,trustee,2\nD4,Ash,seller,soon");
        Assert.Equal([("D1", 100), ("D2", 8)], found.Select(contract => (contract.Contract, (int)contract.Amount!.Value.Value)));
        Assert.Contains("the rows of 2 contracts disagree on the amount in \"amount\": \"D2\" has 7 on line 4 and 8 on line 5", notes);
        Assert.Contains("amounts left out, not being sums of money: \"amount\" (1 value); the first is \"soon\" on line 9", notes);
    }

    [Fact]
    public void The_shares_of_parties_are_no_amounts()
    {
        var (found, notes) = Contracts(
            "deal,lender,amount\nD1,Ash,4\nD1,Yew,6\nD2,Ash,1\nD2,Yew,2\nD3,Ash,3\nD3,Yew,9\nD4,Ash,5\nD4,Yew,5");
        Assert.Empty(found);
        Assert.Contains("they seem to be shares", notes);
    }

    [Fact]
    public void Columns_that_keep_one_value_for_a_contract_are_its_attributes()
    {
        var (found, notes) = Contracts(
            "deal,party,role,Sector,Desk\nD1,Ash,seller,,a\nD1,Yew,trustee,Autos,b\nD2,Ash,seller,N/A,c\nD3,Ash,seller,Ships,d");
        Assert.Equal(["D1 Sector Autos", "D3 Sector Ships"],
            found.SelectMany(one => one.Attributes, (one, kept) => $"{one.Contract} {kept.Name} {kept.Value}"));
        Assert.Equal("columns not used: \"Desk\" (4 values)\ncolumns kept as attributes of the contracts: \"Sector\" (3 values)", notes);
    }

    private static (List<FoundContract> Found, string Notes) Contracts(string text)
    {
        var (findings, reading) = Read.Whole(Encoding.UTF8.GetBytes(text), "in.csv");
        return ([.. findings.OfType<FoundContract>()], string.Join('\n', reading.Notes));
    }
}
