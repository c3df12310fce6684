using System.IO.Compression;
using System.Text;
using Notf.Documents.Formats;
using static Notf.Documents.Tests.Reading;
using static Notf.Testing.WordFiles;

namespace Notf.Documents.Tests;

public class WordTests
{
    private const string Two = "depositor: Alder Corp. | trustee: Birch Bank";

    public static TheoryData<string> Bodies { get; } =
    [
        Paragraph("Al", "der Corp.") + Paragraph("Depositor") + Paragraph("Birch Bank") + Paragraph("Trustee"),
        "<w:p><w:pPr><w:tabs><w:tab w:val='left' w:pos='9'/></w:tabs></w:pPr><w:r><w:t>Depositor</w:t><w:tab/><w:t>Alder Corp.</w:t><w:br/>"
            + "<w:t>Trustee</w:t><w:tab/><w:t>Birch Bank</w:t></w:r></w:p>",
        $"<w:tbl><w:tr>{Cell("Alder Corp.")}{Cell("Birch Bank")}</w:tr><w:tr>{Cell("Depositor")}{Cell("Trustee")}</w:tr></w:tbl>",
        Paragraph("Depositor: Alder Corp.") + "<w:p><w:r><w:t xml:space='preserve'>Trustee: </w:t></w:r>"
            + "<w:del><w:r><w:delText>Elm Bank</w:delText></w:r></w:del><w:moveFrom><w:r><w:t>Fir Bank</w:t></w:r></w:moveFrom>"
            + "<w:r><w:rPr><w:strike/></w:rPr><w:t>Hazel Bank</w:t></w:r><w:r><w:rPr><w:vanish/></w:rPr><w:t>Oak Bank</w:t></w:r>"
            + "<w:r><w:rPr><w:rStyle w:val='Gone'/></w:rPr><w:t>Rowan Bank</w:t></w:r><w:r><w:instrText>REF Yew Bank</w:instrText></w:r>"
            + "<w:ins><w:r><w:rPr><w:strike w:val='0'/></w:rPr><w:t>Birch Bank</w:t></w:r></w:ins></w:p>",
        "<w:p><w:r><w:t>Depositor: Alder Corp.</w:t></w:r><w:r><w:rPr><w:vertAlign w:val='superscript'/></w:rPr><w:t>1</w:t></w:r></w:p>"
            + "<w:p><w:r><w:t>Trustee: Birch</w:t><w:txbxContent>" + Paragraph("Draft") + "</w:txbxContent><w:t> Bank</w:t></w:r></w:p>",
        Paragraph("Depositor: Alder Corp.")
            + "<w:p><w:r><w:t>Trustee: </w:t></w:r><w:r><w:fldChar><w:ffData><w:ddList><w:result w:val='1'/>"
            + "<w:listEntry w:val='Elm Bank'/><w:listEntry w:val='Birch Bank'/></w:ddList></w:ffData></w:fldChar></w:r></w:p>",
    ];

    [Theory]
    [MemberData(nameof(Bodies))]
    public void The_body_is_read_with_its_changes_accepted(string body)
    {
        var document = Read(Docx(body));
        Assert.Equal(("docx", Two), (document.Format, document.Parties()));
    }

    [Theory]
    [InlineData("<w:r><w:rPr><w:position w:val='6'/></w:rPr><w:t>1</w:t></w:r>")]
    [InlineData("<w:r><w:footnoteReference w:customMarkFollows='1'/><w:t>a</w:t></w:r>")]
    [InlineData("<w:r><w:rPr><w:strike/></w:rPr><w:tab/><w:br/><w:br/></w:r>")]
    [InlineData("<w:sdt><w:sdtPr><w:showingPlcHdr/></w:sdtPr><w:sdtContent><w:r><w:t>Choose</w:t></w:r></w:sdtContent></w:sdt>")]
    [InlineData("<w:r><w:fldChar w:fldCharType='begin'/><w:fldChar w:fldCharType='begin'/><w:fldChar w:fldCharType='separate'/>"
        + "<w:t>Elm</w:t><w:fldChar w:fldCharType='end'/><w:fldChar w:fldCharType='separate'/></w:r>")]
    public void What_a_reader_takes_for_no_part_of_a_name_is_left_out(string inside) => Assert.Equal(
        "trustee: Birch Bank", Read(Docx($"<w:p><w:r><w:t>Trustee: Birch</w:t></w:r>{inside}<w:r><w:t> Bank</w:t></w:r></w:p>")).Parties());

    [Fact]
    public void A_paragraph_whose_mark_is_deleted_runs_on() => Assert.Equal(
        "trustee: Birch Bank",
        Read(Docx("<w:p><w:pPr><w:rPr><w:del/></w:rPr></w:pPr><w:r><w:t>Trustee: Birch</w:t></w:r></w:p>" + Paragraph(" Bank"))).Parties());

    [Theory]
    [InlineData("footnotes", "footnotes")]
    [InlineData("header", "hdr")]
    public void Notes_and_headers_are_read_after_the_body(string kind, string root) => Assert.Equal(
        Two,
        Read(WithPart(Paragraph("Depositor: Alder Corp."), kind, $"wordprocessingml.{kind}+xml",
            $"<w:{root} xmlns:w='{Transitional}'>{Paragraph("Trustee: Birch Bank")}</w:{root}>")).Parties());

    [Theory]
    [InlineData(7_000_000, 1)]
    [InlineData(700_000, 0)]
    public void A_picture_as_high_as_a_page_gets_a_note(int height, int notes) =>
        Assert.Equal(notes, Read(Docx($"<w:p><w:r><w:drawing><extent cy='{height}'/><blip/></w:drawing></w:r></w:p>")).Notes.Count);

    [Fact]
    public void A_style_strikes_out_like_the_one_it_is_based_on()
    {
        const string Styles =
            "<w:style w:styleId='Old'><w:rPr><w:strike/></w:rPr></w:style><w:style w:styleId='Older'><w:basedOn w:val='Old'/></w:style>"
            + "<w:style w:styleId='Kept'><w:basedOn w:val='Older'/><w:rPr><w:strike w:val='0'/></w:rPr></w:style>";
        static string Styled(string style, string text) =>
            $"<w:p><w:pPr><w:pStyle w:val='{style}'/></w:pPr><w:r><w:t>{text}</w:t></w:r></w:p>";

        var file = WithPart(Styled("Older", "Depositor: Elm Inc.") + Styled("Kept", "Trustee: Birch Bank"), "styles",
            "wordprocessingml.styles+xml", $"<w:styles xmlns:w='{Transitional}'>{Styles}</w:styles>");

        Assert.Equal("trustee: Birch Bank", Read(file).Parties());
    }

    [Theory]
    [InlineData("<html><p>Trustee: Birch Bank</p></html>", Two, 0)]
    [InlineData("MIME-Version: 1.0\n\n--b\nContent-Transfer-Encoding: quoted-printable\n\n<p>Trustee=3A Bir=\nch Bank</p>\n--b--", Two, 0)]
    [InlineData("MIME-Version: 1.0\n\n--b\nContent-Transfer-Encoding: base64\n\nPHA+VHJ1c3RlZTogQmlyY2ggQmFuaw==\n--b--", Two, 0)]
    [InlineData(@"{\rtf1 Trustee: Birch Bank}", "depositor: Alder Corp.", 1)]
    public void An_embedded_body_is_read_or_reported(string part, string parties, int notes)
    {
        var document = Read(WithPart(Paragraph("Depositor: Alder Corp.") + "<w:altChunk r:id='r1'/>", "aFChunk", "html", part));
        Assert.Equal((parties, notes), (document.Parties(), document.Notes.Count));
    }

    [Fact]
    public void A_mention_has_the_number_of_its_paragraph() =>
        Assert.Equal(3, Read(Docx(Paragraph("Terms") + "<w:p/>" + Paragraph("Trustee: Birch Bank"))).Mentions.Single().Line);

    [Fact]
    public void Other_word_processor_files_are_refused_by_name()
    {
        byte[] compound = [0xd0, 0xcf, 0x11, 0xe0, .. new byte[124], .. Encoding.Unicode.GetBytes("WordDocument"), .. new byte[104]];
        AssertRefused("old Word file (.doc), which Notf does not read; save it as .docx or PDF", compound);
        AssertRefused("(.rtf), which Notf does not read; save it as .docx or PDF", @"{\rtf1 Trustee: Birch Bank}"u8.ToArray());
        AssertRefused("(.odt)", Zip(("mimetype", "application/vnd.oasis.opendocument.text")));
    }

    [Fact]
    public void Workbooks_and_other_zips_are_not_taken_for_word_files()
    {
        Assert.False(WordReader.Recognizes(new MemoryStream(Zip(("[Content_Types].xml", ""), ("xl/workbook.xml", "")))));
        Assert.False(WordReader.Recognizes(new MemoryStream(Zip(("word/deals.csv", "")))));
    }

    [Fact]
    public void Damage_and_excess_are_reported()
    {
        AssertRefused("Word file is damaged", Docx(Paragraph("Trustee: Birch Bank"))[..^30]);
        AssertRefused("Word file is damaged", Docx("<w:p>"));
        AssertRefused("documents.maxMegabytes", Docx(Paragraph(new string('x', 2_000_000))), new DocumentLimits { MaxMegabytes = 1 });
    }

    private static byte[] WithPart(string body, string relation, string type, string part) => Zip(
        ("[Content_Types].xml",
            "<Types xmlns='http://schemas.openxmlformats.org/package/2006/content-types'>"
            + "<Default Extension='rels' ContentType='application/vnd.openxmlformats-package.relationships+xml'/>"
            + "<Default Extension='xml' ContentType='application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml'/>"
            + $"<Default Extension='part' "
            + $"ContentType='{(type == "html" ? "text/" : "application/vnd.openxmlformats-officedocument.")}{type}'/></Types>"),
        ("_rels/.rels", Relation("officeDocument", "word/document.xml")),
        ("word/_rels/document.xml.rels", Relation(relation, "the.part")),
        ("word/the.part", part),
        ("word/document.xml", $"<w:document xmlns:w='{Transitional}' xmlns:r='{Relations}'><w:body>{body}</w:body></w:document>"));

    private static void AssertRefused(string cause, byte[] content, DocumentLimits? limits = null) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Read(content, limits)).Message);
}
