using Notf.Documents;
using Notf.Worker.Demo;

namespace Notf.Worker.Tests;

public class DemoDocumentsTests
{
    [Fact]
    public void Every_layout_gives_back_its_deal()
    {
        using var folder = new TempFolder();
        var deals = new DemoMarket(new Random(1)).Invent()[..120];
        DemoDocuments.Write(folder.Path, deals);

        var extractor = new DocumentExtractor(new DocumentLimits(), []);
        var documents = Directory.GetFiles(folder.Path)
            .Select(path => extractor.Extract(File.ReadAllBytes(path), path, CancellationToken.None))
            .ToDictionary(document => document.Contract);

        Assert.Equal(["html", "pdf", "text"], documents.Values.Select(document => document.Format).Distinct().Order());
        Assert.All(deals, deal =>
        {
            Assert.Equal(deal.Date, documents[deal.Name].Date);
            Assert.Equal(deal.Parties.Order(),
                documents[deal.Name].Mentions.Select(mention => (mention.Institution, mention.Role)).Order());
        });
    }
}
