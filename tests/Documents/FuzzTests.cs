using System.Text;
using CsCheck;
using Notf.Names;
using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

/// <summary>Seeded and quick. NOTF_FUZZ_ROUNDS asks for a longer run.</summary>
public class FuzzTests
{
    // What reading may allocate in all, for a start and for each byte.
    private const long BaseBytes = 8_000_000;
    private const long BytesPerByte = 20_000;

    private static readonly int? Rounds = int.TryParse(Environment.GetEnvironmentVariable("NOTF_FUZZ_ROUNDS"), out var rounds)
        ? rounds : null;
    private static readonly DocumentExtractor Extractor = new(new DocumentLimits { MaxSeconds = 60 }, []);
    private static readonly string[] Openings = ["", "CREDIT AGREEMENT\n", "OFFICIAL STATEMENT\n", "Issuing Entity\n"];

    private static readonly string[] Words =
    [
        "Alder Bank, N.A.", "Birch", "BIRCH BANK", "Cedar Trust 2006-1", "Elm & Fir LLP", "City of Alder", "District No.", "Inc.", "The",
        "the", "as", "and",
        "or", "of", "a", "by", "By:", "/s/", "among", "will act as", "is", "means", "d/b/a", "a division of", "Dayton, Ohio", "Branch",
        "Company", "Bank",
        "Trustee", "servicers", "Master", "Underwriters", "Issuer", "Rating Agency", "Borrower", "Lenders", "Agent", "Bond Counsel",
        "Co-", "Commitment",
        "serviced by", "rated", "notes will be", "Bonds", "below", "Series", "Class", "Amendment", "dated", "delivery", "AAA", "2030-31",
        "respectively",
        ",", ".", ";", ":", "(", ")", "[", "]", "\"", "&", "-", "_", "/", "'s", "$10", "1,000", "June 1, 2006", "[LOGO]", "....", "\n",
        "\n\n", "\f", "     ",
        "\t", "|", "\u200b", "\u0301", "İ", "٣", "😀", "ﬁ", "\u00ad", "-\n",
    ];

    private static readonly string[] Tags =
    [
        "<p>", "<table>", "<tr>", "<td colspan=2>", "</table>", "<pre>", "</pre>", "<br>", "<sup>", "<s>", "</s>", "<div hidden>", "</div>",
        "<del>", "<!--", "&#0;",
    ];

    private static readonly string[] Envelope =
    [
        "<DOCUMENT>", "</DOCUMENT>", "<TEXT>", "</TEXT>", "<TYPE>GRAPHIC\n", "<TYPE>424B5\n", "<PDF>", "begin 644 ", "<PAGE>",
        "<CONFORMED-NAME>", "<CIK>1\n",
        "COMPANY CONFORMED NAME:", "FILED AS OF DATE:\t20060231\n", "<FILING-DATE>20060615\n",
        "ACCESSION NUMBER: 0000000001-06-000002\n", "\r",
    ];

    [Fact]
    public void Any_jumble_of_words_gives_well_formed_mentions() =>
        Gen.Select(OneOf(Openings), Jumble([.. Words, .. Tags])).Select((opening, text) => opening + text)
            .ForAll(text => AssertWellFormed(Encoding.UTF8.GetBytes(text)), count: Rounds ?? 1500);

    [Fact]
    public void So_does_any_jumble_in_a_submission() =>
        Jumble([.. Words, .. Tags, .. Envelope, .. Envelope]).Select(text => "<SUBMISSION>\n" + text)
            .ForAll(text => AssertWellFormed(Encoding.UTF8.GetBytes(text)), count: Rounds ?? 500);

    [Fact]
    public void Damaged_bytes_give_a_result_or_a_cause()
    {
        byte[][] wholes =
        [
            Encoding.UTF8.GetBytes(string.Concat(Envelope.Prepend("<SUBMISSION>\n").Concat(Words.Select(word => word + " ")))),
            WordFiles.Docx(WordFiles.Paragraph("Trustee: Birch Bank")),
        ];
        Gen.Select(OneOf(wholes), Gen.Select(Gen.Int[0, 9999], Gen.Byte).Array[1, 6]).ForAll(
            (whole, changes) =>
            {
                var damaged = whole.ToArray();
                foreach (var (place, value) in changes)
                    damaged[place % damaged.Length] = value;
                var failure = Record.Exception(() => AssertWellFormed(damaged));
                Assert.True(failure is null or InvalidDataException, failure?.ToString());
            },
            count: Rounds ?? 200);
    }

    private static Gen<T> OneOf<T>(params T[] choices) => Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static Gen<string> Jumble(string[] pieces) =>
        Gen.Select(OneOf(pieces), OneOf(" ", " ", " ", "")).Select((piece, gap) => piece + gap).Array[0, 80].Select(string.Concat);

    private static void AssertWellFormed(byte[] content)
    {
        Extractor.Extract("Trustee: Alder Bank"u8.ToArray(), "warm-up", CancellationToken.None);
        var before = GC.GetAllocatedBytesForCurrentThread();
        var document = Extractor.Extract(content, "a", CancellationToken.None);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, BaseBytes + BytesPerByte * content.Length);

        Assert.NotEmpty(document.Contract);
        Assert.All(document.Mentions, mention =>
        {
            Assert.Contains(
                mention.Role, BuiltInRoles.All.Select(titles => titles[0]).Concat(DocumentRoles.All.Select(entry => entry.Role)));
            Assert.InRange(
                mention.Line, 1, content.Count(letter => letter is (byte)'\n' or (byte)'\r') + (document.Format == "docx" ? 9 : 1));
            Assert.InRange(mention.Confidence, 0, 0.99);
            Assert.Contains(mention.Institution, char.IsLetter);
            Assert.NotEmpty(mention.Snippet);
            Assert.Contains(mention.Snippet, SingleSpaced(document.Text!), StringComparison.Ordinal);
        });
        Extractor.ExtractAgain(document.Text!, document.Format, "a", CancellationToken.None);
    }
}
