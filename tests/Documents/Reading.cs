using System.Text;
using Notf.Common.Inputs;

namespace Notf.Documents.Tests;

/// <summary>Runs the extractor on invented text.</summary>
internal static class Reading
{
    private static readonly DocumentExtractor Usual = new(new DocumentLimits(), []);

    public static ExtractedDocument Read(string text, params string[] known) => Read(Encoding.UTF8.GetBytes(text), null, known);

    public static ExtractedDocument Read(byte[] content, DocumentLimits? limits = null, params string[] known) =>
        (limits is null && known.Length == 0 ? Usual : new DocumentExtractor(limits ?? new DocumentLimits(), known))
            .Extract(content, "inbox/offer.txt", CancellationToken.None);

    public static ExtractedDocument ReadAgain(ExtractedDocument document) =>
        Usual.ExtractAgain(document.Text!, document.Format, "inbox/offer.txt", CancellationToken.None);

    public static string SingleSpaced(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>"role: institution" for each occurrence, in the order of the document, with bars between.</summary>
    public static string Parties(this ExtractedDocument document) =>
        string.Join(" | ", document.Mentions.Select(mention => $"{mention.Role}: {mention.Institution}").Distinct());

    /// <summary>Asserts that the pattern, and no other, finds exactly these parties.</summary>
    public static void AssertFinds(string pattern, string text, string parties)
    {
        var document = Read(text);
        Assert.Equal(parties.Split(" | "), document.Parties().Split(" | "));
        Assert.Equal([pattern], document.Mentions.Select(mention => mention.Pattern).Distinct());
    }
}
