using Notf.Common.Inputs;
using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class EdgarTests
{
    private const string TaggedHeader = """
        <SUBMISSION>
        <ACCESSION-NUMBER>0000000001-06-000002
        <TYPE>424B5
        <FILING-DATE>20060615
        <CONFORMED-NAME>ALDER FUNDING CORP
        <CIK>0000000007
        """;

    private const string KeyedHeader = """
        -----BEGIN PRIVACY-ENHANCED MESSAGE-----
        ACCESSION NUMBER:		0000000001-06-000002
        CONFORMED SUBMISSION TYPE:	424B5
        FILED AS OF DATE:		20060615
        	COMPANY CONFORMED NAME:			ALDER FUNDING CORP
        	CENTRAL INDEX KEY:			0000000007
        """;

    private const string Documents = """

        <DOCUMENT>
        <TYPE>8-K
        <TEXT>
        <html><p>Alder Funding Corp.<p>Depositor</html>
        </TEXT>
        </DOCUMENT>
        <DOCUMENT>
        <TYPE>GRAPHIC
        <TEXT>
        Seller: Elm Corp.
        </TEXT>
        </DOCUMENT>
        <DOCUMENT>
        <TYPE>EX-99
        <TEXT>
        begin 644 chart.gif
        Seller: Fir Corp.
        </TEXT>
        </DOCUMENT>
        <DOCUMENT>
        <TYPE>EX-10.1
        <TEXT>
        <TABLE>
        <S>          <C>
        Trustee      Birch Bank
        """;

    [Theory]
    [InlineData(TaggedHeader, "\r")]
    [InlineData(TaggedHeader, "\n")]
    [InlineData(KeyedHeader, "\r\n")]
    public void Documents_and_exhibits_are_read_and_graphics_skipped(string header, string lineEnd)
    {
        var filing = Read((header + Documents).ReplaceLineEndings(lineEnd));

        Assert.Equal("depositor: Alder Funding Corp. | trustee: Birch Bank", filing.Parties());
        Assert.Equal([10, 31], filing.Mentions.Select(mention => mention.Line));
        Assert.Equal(("edgar", "0000000001-06-000002", new DateOnly(2006, 6, 15)), (filing.Format, filing.Contract, filing.Date));
        Assert.Equal(("424B5", new Filer("ALDER FUNDING CORP", "0000000007")), (filing.Header.Form, filing.Header.Filers.Single()));
    }

    [Theory]
    [InlineData("Subject to Completion\nAlder Auto Trust 2031-2\nIssuing Entity\nAlder Funding Corp.\nDepositor")]
    [InlineData("$900,000,000\nALDER AUTO TRUST 2031-2\nIssuer\n\nUnlike Alder Auto Trust 2031-1, it holds leases.")]
    [InlineData("INDENTURE\nbetween\nALDER AUTO TRUST 2031-2,\nas Issuer,\nand\nBIRCH BANK, N.A.,\nas Indenture Trustee")]
    [InlineData("AMENDED AND RESTATED TRUST AGREEMENT\nof Alder Auto Trust 2031-2\n\nAlder Funding Corp.,\nas Depositor")]
    [InlineData("RECEIVABLES PURCHASE AGREEMENT\n\nAlder Credit Inc., as seller, sells to Alder Funding Corp., as purchaser.",
        "Alder Auto Trust 2031-2")]
    [InlineData(
        "UNDERWRITING AGREEMENT\n\nAlder Funding Corp. "
            + "(the \"Depositor\") will cause Alder Auto Trust 2031-2 (the \"Trust\") to issue notes.")]
    public void A_deals_filings_meet_in_one_contract(string text, string secondFiler = "Alder Credit Inc") => Assert.Equal(
        "alder auto trust 2031-2",
        Notf.Names.NameKeys.Contract(Read($"{TaggedHeader}\n<CONFORMED-NAME>{secondFiler}\n<DOCUMENT>\n<TEXT>\n{text}").Contract));

    [Fact]
    public void A_filer_that_is_a_deal_names_the_contract() =>
        Assert.Equal("Alder Trust 2006-1", Read(TaggedHeader + "\n<CONFORMED-NAME>Alder Trust 2006-1" + Documents).Contract);
}
