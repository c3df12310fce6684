using System.Text;
using CsCheck;
using Notf.Documents.Formats;
using UglyToad.PdfPig;
using static Notf.Documents.Tests.PdfFiles;
using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class PdfTests
{
    private static readonly string Cover = Text(72, 700, "Alder Funding Corp.") + Text(320, 700, "Birch Bank, N.A.")
        + Text(95, 686, "Depositor") + Text(340, 686, "Trustee");

    [Fact]
    public void Columns_are_found_from_the_places_of_letters()
    {
        var document = Read(Pages([Text(72, 700, "Alder Trust 2006-1"), Cover]));

        Assert.Equal(("pdf", "Alder Trust 2006-1"), (document.Format, document.Contract));
        Assert.Equal("depositor: Alder Funding Corp. | trustee: Birch Bank, N.A.", document.Parties());
        Assert.All(document.Mentions, mention => Assert.Equal((2, 1), (mention.Page, mention.Line)));
    }

    [Fact]
    public void A_sentence_runs_over_lines_and_pages()
    {
        var first = Text(72, 100, "The loans are held by Birch Bank, Na-") + Text(72, 86, "tional Association, which will");
        Assert.Equal("custodian: Birch Bank, National Association", Read(Pages([first, Text(72, 700, "act as custodian.")])).Parties());
    }

    [Theory]
    [InlineData("0 1 -1 0")]
    [InlineData("-1 0 0 -1")]
    [InlineData("0 -1 1 0")]
    public void Turned_text_is_read(string turn) => Assert.Equal(
        "servicer: Cedar LLC | depositor: Alder Funding Corp. | trustee: Birch Bank, N.A.",
        Read(Pages([Text(72, 700, "Cedar LLC will act as servicer."), $"q {turn} 400 400 cm 0.4 0 0 0.4 0 0 cm {Cover} Q"])).Parties());

    [Fact]
    public void A_slanted_watermark_is_not_read() =>
        Assert.Equal(2, Read(Pages([Cover + $"q 0.7 0.7 -0.7 0.7 0 0 cm {Text(300, 0, "Seller: Elm Inc.")} Q"])).Mentions.Count);

    [Fact]
    public void Pages_that_are_pictures_or_damaged_get_a_note_and_blank_ones_do_not()
    {
        const string Picture = "BI /W 1 /H 1 /BPC 8 /CS /G ID x EI";
        var pdf = Pages([Cover, Picture, Picture + Text(300, 20, "3"), "", Picture + Cover, Cover]);
        var lastStream = pdf.AsSpan().LastIndexOf(">>\nstream\n"u8) + ">>\nstream\n".Length;
        pdf.AsSpan(lastStream + 2, 8).Fill(0xff);

        Assert.Equal(
            [
                "only part of the PDF was read: 1 of 6 pages is damaged (6); fetch the file again",
                "only part of the PDF was read: 2 of 6 pages are without a text layer (2-3); raise documents.maxScannedPages to read them",
            ],
            Read(pdf, new DocumentLimits { MaxScannedPages = 0 }).Notes);
        Assert.Empty(Read(Pages([Cover, ""])).Notes);
    }

    [Theory]
    [InlineData("BT /F 11 Tf 72 700 Td (Trustee: Birch Bank) Tj /F 7 Tf 4 Ts (1) Tj ET", "")]
    [InlineData("BT /F 11 Tf 72 700 Td (Trustee: ______) Tj ET",
        "/Subtype /Widget /Rect [118 696 300 712] /Parent << /FT /Tx /V (Birch Bank) >>")]
    [InlineData("BT /F 11 Tf 72 700 Td (Trustee:) Tj ET",
        "/Subtype /Widget /Rect [118 696 300 712] /FT /Ch /V [(2)] /Opt [[(1) (Elm Bank)] [(2) (Birch Bank)]]")]
    [InlineData("BT /F 11 Tf 72 700 Td (Trustee:) Tj ET", "/Subtype /FreeText /Rect [118 696 300 712] /Contents (Birch Bank)")]
    [InlineData("BT /F 11 Tf 72 700 Td (Trustee: Birch Bank) Tj 0 -20 Td (Seller: Elm Inc.) Tj ET",
        "/Subtype /StrikeOut /QuadPoints [70 690 200 690 70 678 200 678]")]
    public void Marks_are_left_out_and_fields_are_filled_in(string page, string annotation) =>
        Assert.Equal("trustee: Birch Bank", Read(Pages([page], entries: $"/Annots [<< {annotation} >>]")).Parties());

    [Theory]
    [InlineData(@"BT/F 11 Tf 72 700 Td[(Tru)-5(stee:)-300(B\151r\
ch)]TJ<2042616e 6b>Tj% (Seller: Elm Inc.) Tj
ET")]
    [InlineData("BT /#46 1 Tf 11 0 0 11 72 714 Tm 1.2 TL (Trustee: Birch) ' -.001 Tc --0 Tw (Bank) ' ET")]
    [InlineData("BT /F 11 Tf 72 700 Td (Trustee: Bir) Tj ET q 3 0 0 3 9 9 cm Q BT 129 700 Td /P <</A (x)>> BDC (ch Bank) Tj EMC ET")]
    [InlineData("BI /W 9 /H 1 /BPC 8 /CS /G ID ( EI \u0080(\u0081 EI BT /F 11 Tf 72 700 Td (Trustee: Birch Bank) Tj ET")]
    [InlineData("BT /Missing 11 Tf 72 700 Td (Trustee: Birch Bank) Tj ET")]
    public void Instructions_are_followed_however_they_are_written(string page) =>
        Assert.Equal("trustee: Birch Bank", Read(Pages([page])).Parties());

    [Fact]
    public void Letters_stand_where_the_library_itself_puts_them()
    {
        var step = Gen.OneOf(
            Gen.String[Gen.Char['a', 'z'], 1, 4].Select(word => $"[({word} )-120({word})] TJ"),
            Gen.Select(Gen.Int[1, 20], Gen.OneOf("Tc", "Tw", "Ts", "TL", "3 Td", "-9 TD", "Tz", "0 0 9 40 50 Tm"))
                .Select((number, instruction) => $"{number} {instruction}"),
            Gen.OneOf("T*", "(a b) '", "2 1 (a b) \"", "/F 7 Tf"));
        step.Array[1, 12].ForAll(
            steps =>
            {
                var file = Pages([$"2 0 0 2 5 7 cm BT /F 11 Tf {string.Join(' ', steps)} ET"]);
                using var budget = new Budget(new DocumentLimits(), default);
                using var pdf = PdfDocument.Open(file, new ParsingOptions { FilterProvider = new PdfGuard(budget) });
                pdf.AddPageFactory<PdfPage, PdfPages>();
                var (ours, theirs) = (pdf.GetPage<PdfPage>(1).Letters, pdf.GetPage(1).Letters);
                return ours.Count == theirs.Count && ours.Zip(theirs).All(pair => pair.First.Text == pair.Second.Value
                    && Math.Abs(pair.First.Left - pair.Second.StartBaseLine.X) + Math.Abs(pair.First.Right - pair.Second.EndBaseLine.X)
                        + Math.Abs(pair.First.Baseline - pair.Second.StartBaseLine.Y) < 1e-6);
            },
            count: 100);
    }

    [Theory]
    [InlineData("144 703 41 0.5 re f", "Birch Bank")]
    [InlineData("144 703 m 185 703 l S", "Birch Bank")]
    [InlineData("144 698 41 0.5 re f", "Birch Savings Bank")]
    [InlineData("144 703 41 0.5 re W n", "Birch Savings Bank")]
    [InlineData("20 703 m 590 703 l S", "Birch Savings Bank")]
    public void A_line_through_words_strikes_them_out_and_no_other_line_does(string line, string name) =>
        Assert.Equal($"trustee: {name}", Read(Pages([Text(72, 700, "Trustee: Birch Savings Bank") + line])).Parties());

    [Fact]
    public void Words_that_were_turned_into_shapes_get_a_note() => Assert.Contains(
        "without a text layer (2)",
        Read(Pages([Cover, string.Concat(Enumerable.Repeat("1 1 m 2 2 3 3 4 1 c f ", 3000))]), new DocumentLimits { MaxScannedPages = 0 })
            .Notes.Single());

    [Fact]
    public void The_kept_text_keeps_the_pages() =>
        Assert.All(ReadAgain(Read(Pages([Text(72, 700, "Terms"), "", Cover]))).Mentions.DefaultIfEmpty(),
            mention => Assert.Equal(3, mention?.Page));

    [Fact]
    public void A_scan_is_reported() => AssertRefused("no text layer", Pages(["0 0 100 100 re f"]));

    [Fact]
    public void An_encrypted_file_is_reported()
    {
        var key = new string('a', 64);
        AssertRefused(
            "encrypted", Pages([Cover], $"/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{key}> /U <{key}> >> /ID [<{key}> <{key}>]"));
    }

    [Fact]
    public void A_truncated_file_is_reported()
    {
        AssertRefused("its end is missing", Pages([Cover])[..60]);
        Assert.Contains("its end is missing", Read([.. Pages([Cover]), .. "9 0 obj 1 endobj 10 0 o"u8]).Notes.Single());
        Assert.Empty(Read([.. Pages([Cover]), .. "<html>Thank you</html>"u8]).Notes);
    }

    [Fact]
    public void A_lost_page_is_not_taken_for_a_blank_one_or_a_scan()
    {
        var pdf = Pages([Cover, Cover]);
        pdf.AsSpan(pdf.AsSpan().IndexOf("6 0 obj"u8), 60).Clear();
        Assert.Contains("1 of 2 pages is damaged (2)", Read(pdf).Notes.Single());
        AssertRefused("damaged", Pdf(["<< /Type /Catalog /Pages 2 0 R >>"], ""));
    }

    [Fact]
    public void An_index_of_impossible_width_is_reported() => AssertRefused("damaged", Encoding.Latin1.GetBytes(
        $"%PDF-1.5\n1 0 obj\n<< /Type /XRef /Size 1 /W [1 2 {int.MaxValue}] /Length 4 >>\nstream\nabcd\nendstream\nendobj\n"
        + "startxref\n9\n%%EOF"));

    [Fact]
    public void Words_in_a_font_without_a_key_get_a_note()
    {
        var unkeyed = $"BT /Missing 11 Tf ({string.Concat(Enumerable.Repeat(@"7UXVWHH\003", 12))}) Tj ET";
        var document = Read(Pages([Cover, unkeyed]), new DocumentLimits { MaxScannedPages = 0 });
        Assert.Contains("without a text layer (2)", document.Notes.Single());
    }

    [Fact]
    public void Objects_nested_without_end_are_reported() => AssertRefused("damaged", Pages([Cover], "/Info " + new string('[', 200_000)));

    [Fact]
    public void A_ring_of_references_is_reported() =>
        AssertRefused("in a ring", Pdf([.. OnePage("/Contents 4 0 R"), "5 0 R", "4 0 R"], ""));

    [Fact]
    public void A_ring_in_a_packed_stream_is_found() =>
        Assert.Throws<InvalidDataException>(() => new PdfAliases().AddObjectStream("4 0 5 6 5 0 R 4 0 R"u8, first: 8));

    [Fact]
    public void Drawings_that_draw_each_other_are_stopped()
    {
        static string Draws(int form) => $"/Resources << /XObject << /X{form} {form} 0 R >> >>";
        static string Form(int form) => $"<< /Subtype /Form /BBox [0 0 9 9] {Draws(form)} /Length 6 >>\nstream\n/X{form} Do\nendstream";

        var pdf = Pdf([.. OnePage($"{Draws(5)} /Contents 4 0 R"), "<< /Length 6 >>\nstream\n/X5 Do\nendstream", Form(6), Form(5)], "");
        AssertRefused("nest without end", pdf);
    }

    [Fact]
    public void A_stream_that_inflates_beyond_the_limit_is_reported() =>
        AssertRefused("documents.maxMegabytes", Pages([new string(' ', 3_000_000)]), new DocumentLimits { MaxMegabytes = 1 });

    [Fact]
    public void Damage_anywhere_gives_a_result_or_a_cause()
    {
        var whole = Pages([Cover]);
        Gen.Select(Gen.Int[5, whole.Length - 1], Gen.Byte).Array[1, 6].ForAll(
            changes =>
            {
                var damaged = whole.ToArray();
                foreach (var (place, value) in changes)
                    damaged[place] = value;
                var failure = Record.Exception(() => Read(damaged));
                return failure is null || failure is InvalidDataException
                    && failure.Message.StartsWith("the PDF ", StringComparison.Ordinal);
            },
            count: 300);
    }

    private static void AssertRefused(string cause, byte[] pdf, DocumentLimits? limits = null) =>
        Assert.Contains(cause, Assert.Throws<InvalidDataException>(() => Read(pdf, limits)).Message);
}
