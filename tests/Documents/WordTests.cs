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
    ];

    [Theory]
    [MemberData(nameof(Bodies))]
    public void The_body_is_read_with_its_changes_accepted(string body)
    {
        var document = Read(Docx(body));
        Assert.Equal(("docx", Two), (document.Format, document.Parties()));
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

    private static void AssertRefused(string cause, byte[] content, DocumentLimits? limits = null) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Read(content, limits)).Message);
}
