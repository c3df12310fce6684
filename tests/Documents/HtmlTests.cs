using System.Text;
using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class HtmlTests
{
    private const string Two = "depositor: Alder & Co. | trustee: Birch Bank";

    [Theory]
    [InlineData("<p>Alder &amp; Co.<br>Depositor<p>Birch&nbsp;Bank<br/>Trustee")]
    [InlineData("<div><b>Al</b><i>der</i>\n&amp;\nCo.<sup>(1)</sup></div><div>Depositor</div><center>Birch Bank</center><h3>Trustee</h3>")]
    [InlineData("<table><tr><td>Depositor<td>&nbsp;<td><p>Alder &amp; Co.</p><tr><td>Trustee<td><td>Birch Bank</table>")]
    [InlineData("<table><tr><td>Alder &amp; Co.<br>Depositor</td><td>Birch Bank<br>Trustee</td></tr></table>")]
    [InlineData("<table><tr><td colspan=2>Alder &amp; Co.<td>Birch Bank<tr><td><td>Depositor<td>Trustee</table>")]
    [InlineData("<table><tr><td rowspan=2>Read the risks<td>Alder &amp; Co.<td>Birch Bank<tr><td>Depositor<td>Trustee</table>")]
    [InlineData("<table><tr><td><table><tr><td>Depositor:<td>Alder &amp; Co.</table><tr><td>Trustee: Birch Bank")]
    [InlineData("<dl><dt>Depositor<dd>Alder &amp; Co.<dt>Trustee<dd>Birch Bank</dl><p>")]
    [InlineData("<html><pre>\nAlder &amp; Co.     Birch Bank\n <b>Depositor</b>       Trustee\n<PAGE></pre>")]
    [InlineData("<p>Depositor&nbsp;&nbsp;&nbsp;&nbsp;&nbsp;Alder &amp; Co.<p>Trustee&nbsp;&nbsp;&nbsp;&nbsp;&nbsp;Birch Bank")]
    [InlineData("<p>Alder &amp; Co.<p>Depositor<p><img src='logo.gif'><p>Sponsor<p>Birch Bank<p>Trustee")]
    [InlineData("<script>x = '<p>Seller: Elm Inc.'</script><style>p{}</style><!-- Seller: Fir Inc. --><p>Depositor: Alder &amp; "
        + "Co.<p>Trustee: Birch Bank")]
    [InlineData("<p>Depositor: <del>Elm Inc.</del><ins>Alder &amp; Co.</ins><p>Trustee: <s>Fir Bank</s> Birch Bank<p><strike>Seller: "
        + "Oak Inc.</strike>")]
    [InlineData("<p>Depositor: Alder &amp; Co.<div style='DISPLAY: none'><div>a</div>Seller: Elm Inc.</div><p hidden>Seller: "
        + "Fir Inc.<p>Trustee: Birch Bank")]
    [InlineData("<p>Depositor: Alder &amp; Co.<p>Trustee: <font style='text-decoration: line-through'>Elm Bank</font>Birch Bank")]
    [InlineData("<style>span.gone, .old { display: none }</style><p>Depositor: Alder &amp; Co.<p>Trustee: "
        + "<span class='x old'>Elm Bank</span>Birch Bank")]
    [InlineData(
        "<table><tr><td>Depositor<td>Alder &amp; "
            + "Co.<del>Elm<tr style='visibility:hidden'><td>Seller<td>Fir Inc.<tr><td>Trustee<td>Birch Bank</table>")]
    [InlineData("<p>Depositor: Alder &amp; Co.<p><S>Trustee: Birch Bank")]
    public void Layout_is_read_from_the_tags(string html)
    {
        var document = Read(html);
        Assert.Equal(("html", Two), (document.Format, document.Parties()));
    }

    [Fact]
    public void A_mention_has_its_line_in_the_file_however_long()
    {
        var html = "<html>" + string.Concat(Enumerable.Repeat("<p\r\nclass=x>\r\n", 35_000)) + "<p>Then\r\nAlder Bank, as trustee, signs.";
        Assert.Equal(70_002, Read(html).Mentions.Single().Line);
    }

    [Theory]
    [InlineData("<div>")]
    [InlineData("<table><tr><td>")]
    [InlineData("<b><font>")]
    public void Deep_nesting_is_read(string opening) =>
        Assert.Equal("trustee: Birch Bank", Read(string.Concat(Enumerable.Repeat(opening, 50_000)) + "<p>Trustee: Birch Bank").Parties());

    [Theory]
    [InlineData("<meta charset='windows-1250'>")]
    [InlineData("<?xml version='1.0' encoding='windows-1250'?><html>")]
    public void The_declared_charset_is_used(string head)
    {
        var html = CodePagesEncodingProvider.Instance.GetEncoding(1250)!.GetBytes($"{head}<p>Trustee: Dřevo Bank");
        Assert.Equal("trustee: Dřevo Bank", Read(html).Parties());
    }

    [Theory]
    [InlineData("\n<!DOCTYPE html>", true)]
    [InlineData("<?xml version='1.0'?><html xmlns=''>", true)]
    [InlineData("%PDF-1.7", true)]
    [InlineData("<SEC-DOCUMENT>0000000001-06-000001.txt", true)]
    [InlineData("<PAGE>\nProspectus", true)]
    [InlineData("contract,institution,role\nA,<p>Alder<br>Bank %PDF-,trustee", false)]
    [InlineData("<?xml version='1.0'?><Workbook>", false)]
    [InlineData("", false)]
    public void Marks_tell_a_document_from_a_table(string head, bool isDocument) =>
        Assert.Equal(isDocument, DocumentExtractor.HasDocumentMarks(Encoding.UTF8.GetBytes(head)));
}
