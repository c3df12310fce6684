using static Notf.Ingest.Tests.Documents.Reading;

namespace Notf.Ingest.Tests.Documents;

public class EdgarTests
{
    private const string TaggedHeader = """
        <SUBMISSION>
        <ACCESSION-NUMBER>0000000001-06-000002
        <FILING-DATE>20060615
        <CONFORMED-NAME>ALDER FUNDING CORP
        """;

    private const string KeyedHeader = """
        -----BEGIN PRIVACY-ENHANCED MESSAGE-----
        ACCESSION NUMBER:		0000000001-06-000002
        FILED AS OF DATE:		20060615
        	COMPANY CONFORMED NAME:			ALDER FUNDING CORP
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
        Assert.Equal([8, 29], filing.Mentions.Select(mention => mention.Line));
        Assert.Equal(("edgar", "0000000001-06-000002", new DateOnly(2006, 6, 15)), (filing.Format, filing.Contract, filing.Date));
    }

    [Fact]
    public void A_filer_that_is_a_deal_names_the_contract() =>
        Assert.Equal("Alder Trust 2006-1", Read(TaggedHeader + "\n<CONFORMED-NAME>Alder Trust 2006-1" + Documents).Contract);
}
