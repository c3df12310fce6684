using System.Text;
using Notf.Documents.Scans;
using Notf.Documents.Vocabulary;
using static Notf.Documents.Tests.PdfFiles;
using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class ScanTests
{
    private const string Speck = "q 612 0 0 792 0 0 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q";

    private static readonly bool CanScan = File.Exists("/usr/bin/tesseract") && File.Exists("/usr/bin/pdftoppm");

    [Fact]
    public void Signatures_scanned_upside_down_are_read_in_their_columns_and_marked()
    {
        Assert.SkipUnless(CanScan, "Needs Tesseract, and pdftoppm to make the scan.");
        var typed = Text(72, 700, "CREDIT AGREEMENT")
            + Text(72, 660, "This agreement is among Alder Tools Inc., as Borrower, and the Lenders.");
        var signed = Text(72, 700, "BIRCH BANK, N.A.,") + Text(340, 700, "CEDAR SAVINGS BANK,") + Text(72, 686, "as Administrative Agent")
            + Text(340, 686, "as Lender") + Text(72, 660, "By: Ann Roe") + Text(340, 660, "By: Bo Lee");
        var steps = new List<string>();

        var document = new DocumentExtractor(new DocumentLimits { Progress = steps.Add }, [])
            .Extract(WithScan(typed, "-1 0 0 -1 612 792 cm " + signed), "a.pdf", default);

        Assert.Equal("borrower: Alder Tools Inc. | administrative agent: BIRCH BANK, N.A. | lender: CEDAR SAVINGS BANK",
            document.Parties());
        Assert.All(document.Mentions,
            mention => Assert.Equal((mention.Page == 2, mention.Page == 2), (mention.IsScanned, mention.Doubt is not null)));
        Assert.Equal(["a.pdf: read 0 of 1 scanned page", "a.pdf: read 1 of 1 scanned page"], steps);
        Assert.True(DocumentExtractor.HasAllScans(document.Text!));
        Assert.Equal(document.Mentions.Select(Mark), ReadAgain(document).Mentions.Select(Mark));

        static (string, bool, double) Mark(DocumentMention mention) => (mention.Institution, mention.IsScanned, mention.Confidence);
    }

    [Theory]
    [InlineData(0, 0)]
    [InlineData(2.5, -2.5)]
    [InlineData(-91, 91)]
    public void The_lean_of_a_page_is_found(double turn, double back) =>
        Assert.Equal(back, new InkMarks(Blots().Turned(turn)).Lean(), tolerance: 0.15);

    [Theory]
    [InlineData(3, false)]
    [InlineData(60, true)]
    public void Specks_are_removed_only_from_a_dusty_page(int specks, bool removed)
    {
        var page = Blots();
        for (var speck = 0; speck < specks; speck++)
            page.Dots[5 * page.Width + 9 * speck] = 0;

        new InkMarks(page).RemoveDust();

        Assert.Equal(Blots().Dots.AsSpan().Count((byte)0) + (removed ? 0 : specks), page.Dots.AsSpan().Count((byte)0));
    }

    [Theory]
    [InlineData(90, true)]
    [InlineData(40, false)]
    public void A_page_is_legible_if_most_of_its_words_are_sure(int confidence, bool isLegible) => Assert.Equal(
        isLegible, ScannedWords.Read($"5\t1\t1\t1\t1\t1\t0\t0\t90\t9\t{confidence}\t{new string('a', 30)}").IsLegible);

    [Fact]
    public void Without_tesseract_the_message_says_what_to_install()
    {
        var limits = new DocumentLimits { Tesseract = "no-such-tesseract" };
        Assert.Contains("install Tesseract", Assert.Throws<InvalidDataException>(() => Read(Pages([Speck]), limits)).Message);
        Assert.Contains("install Tesseract", Read(Pages([Text(72, 700, "Trustee: Birch Bank"), Speck]), limits).Notes.Single());
    }

    [Fact]
    public void The_pictures_inside_an_official_statement_are_left_alone() => Assert.EndsWith(
        "(21-70); run OCR to read them",
        Read(Pages([.. Enumerable.Repeat(Text(72, 700, "OFFICIAL STATEMENT"), 20), .. Enumerable.Repeat(Speck, 50)]),
            new DocumentLimits { Tesseract = "no-such-tesseract" }).Notes.Single());

    [Fact]
    public void A_misread_name_takes_the_spelling_of_the_known_firm_that_looks_the_same()
    {
        var extractor = new DocumentExtractor(new DocumentLimits(), ["Thornhill Bank"]);
        Assert.Equal("trustee: Thornhill Bank",
            extractor.ExtractAgain("SCANNED PAGES:\t1\n\nTrustee: Thomhlll Bank", "pdf", "a", default).Parties());
        Assert.Equal("trustee: Thomhlll Bank", extractor.ExtractAgain("Trustee: Thomhlll Bank", "pdf", "a", default).Parties());
    }

    [Theory]
    [InlineData("Ine.,", "Inc.,")]
    [InlineData("N,A.", "N.A.")]
    [InlineData("CORP0RATION", "CORPORATION")]
    [InlineData("Il,", "II,")]
    [InlineData("Ill,", "Ill,")]
    [InlineData("Nationat", "National")]
    [InlineData("2006-HE1", "2006-HE1")]
    public void Only_sure_misreadings_are_mended(string read, string mended) => Assert.Equal(mended, Misreadings.Mend(read));

    /// <summary>Lines of black blocks, spaced as letters are.</summary>
    private static GreyPicture Blots()
    {
        const int Side = 600;
        static bool IsInk(int x, int y) => x is > 49 and < 550 && y is > 49 and < 550 && x % 10 < 7 && y % 25 < 9;
        return new(
            Side, Side, [.. Enumerable.Range(0, Side * Side).Select(at => IsInk(at % Side, at / Side) ? (byte)0 : GreyPicture.White)]);
    }

    /// <summary>A page of text, and a picture of another at 200 dots an inch.</summary>
    private static byte[] WithScan(string typed, string scanned)
    {
        using var folder = new TempFolder();
        File.WriteAllBytes(folder["page.pdf"], Pages([scanned]));
        ChildProcess.Run(ChildProcess.Command(folder.Path, "/usr/bin/pdftoppm", "-r", "200", "-jpeg", "-singlefile", "page.pdf", "page"))
            .Succeeded();
        var picture = Encoding.Latin1.GetString(File.ReadAllBytes(folder["page.jpg"]));
        static string Stream(string entries, string data) => $"<< {entries} /Length {data.Length} >>\nstream\n{data}\nendstream";
        return Pdf(
            [
                "<< /Type /Catalog /Pages 2 0 R >>", "<< /Type /Pages /Count 2 /Kids [3 0 R 4 0 R] /MediaBox [0 0 612 792] >>",
                "<< /Type /Page /Parent 2 0 R /Contents 5 0 R /Resources << /Font << /F << /Type /Font /Subtype /Type1 /BaseFont "
                    + "/Helvetica >> >> >> >>",
                "<< /Type /Page /Parent 2 0 R /Contents 6 0 R /Resources << /XObject << /I 7 0 R >> >> >>",
                Stream("", typed), Stream("", "612 0 0 792 0 0 cm /I Do"),
                Stream("/Subtype /Image /Width 1700 /Height 2200 /BitsPerComponent 8 /ColorSpace /DeviceRGB /Filter /DCTDecode", picture),
            ],
            "");
    }
}
