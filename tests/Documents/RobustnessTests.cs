using System.Text;
using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class RobustnessTests
{
    private const string Sample = "Société Aulne S.A.\nDepositor\n\nIt binds Birch Bank (the “Trustee”).\n";

    [Theory]
    [InlineData("utf-8", true, "\r\n")]
    [InlineData("utf-16", true, "\r\n")]
    [InlineData("utf-16BE", false, "\n")]
    [InlineData("windows-1252", false, "\r")]
    [InlineData("utf-8", false, "\u2028")]
    public void Encodings_and_line_ends_change_nothing(string name, bool marked, string lineEnd)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var document = Read([.. marked ? encoding.Preamble : [], .. encoding.GetBytes(Sample.ReplaceLineEndings(lineEnd))]);

        Assert.Equal("depositor: Société Aulne S.A. | trustee: Birch Bank", document.Parties());
        Assert.Equal([1, 4], document.Mentions.Select(mention => mention.Line));
    }

    [Theory]
    [InlineData("x")]
    [InlineData("Alder ")]
    [InlineData("Alder Inc., a bank, ")]
    [InlineData("( ")]
    [InlineData("Servicer and ")]
    [InlineData("1   ")]
    public void A_huge_line_does_not_hide_what_follows(string piece) =>
        Assert.Equal("trustee: Birch Bank", Read(string.Concat(Enumerable.Repeat(piece, 5000)) + ".\n\nTrustee: Birch Bank").Parties());

    [Fact]
    public void Each_limit_names_its_setting()
    {
        var text = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat("word ", 300_000)));
        Assert.Contains("documents.maxMegabytes",
            Assert.Throws<InvalidDataException>(() => Read(text, new() { MaxMegabytes = 1 })).Message);
        Assert.Contains("documents.maxWords", Assert.Throws<InvalidDataException>(() => Read(text, new() { MaxWords = 1000 })).Message);
        Assert.Contains("documents.maxSeconds", Assert.Throws<InvalidDataException>(() => Read(text, new() { MaxSeconds = 0 })).Message);
    }

    [Theory]
    [InlineData(Sample)]
    [InlineData("<p>Trustee")]
    [InlineData("%PDF-1.4")]
    public void Cancelling_is_no_fault_of_the_document(string text) => Assert.ThrowsAny<OperationCanceledException>(() =>
        new DocumentExtractor(new DocumentLimits(), []).Extract(Encoding.UTF8.GetBytes(text), "a", new CancellationToken(canceled: true)));

    [Fact]
    public void A_binary_file_is_reported() =>
        Assert.Contains("binary", Assert.Throws<InvalidDataException>(() => Read(new byte[100])).Message);

    [Fact]
    public void An_empty_file_has_no_parties() => Assert.Empty(Read("").Mentions);
}
