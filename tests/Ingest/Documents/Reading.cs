using System.Text;
using Notf.Ingest.Documents;

namespace Notf.Ingest.Tests.Documents;

/// <summary>Runs the extractor on invented text.</summary>
internal static class Reading
{
    public static ExtractedDocument Read(string text, params string[] known) => Read(Encoding.UTF8.GetBytes(text), new DocumentLimits(), known);

    public static ExtractedDocument Read(byte[] content, DocumentLimits? limits = null, params string[] known) =>
        new DocumentExtractor(limits ?? new DocumentLimits(), known).Extract(content, "inbox/offer.txt", CancellationToken.None);

    /// <summary>"role: institution" for each occurrence, in the order of the document, with bars between.</summary>
    public static string Parties(this ExtractedDocument document) =>
        string.Join(" | ", document.Mentions.Select(mention => $"{mention.Role}: {mention.Institution}").Distinct());

    /// <summary>Asserts that the rule, and no other, finds exactly these parties.</summary>
    public static void AssertFinds(string rule, string text, string parties)
    {
        var document = Read(text);
        Assert.Equal(parties.Split(" | "), document.Parties().Split(" | "));
        Assert.Equal([rule], document.Mentions.Select(mention => mention.Rule).Distinct());
    }
}
