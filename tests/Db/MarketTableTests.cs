using Notf.Db.Model;

namespace Notf.Db.Tests;

public class MarketTableTests
{
    [Fact]
    public void A_large_table_is_replaced_whole_and_keeps_its_indexes()
    {
        using var folder = new TempFolder();
        using var database = Database.Open(folder["notf.db"]);
        const string Indexes = "select group_concat(sql) from (select sql from sqlite_schema where type = 'index' order by name)";
        var before = database.Text(Indexes);
        using var transaction = database.Write();
        database.Refill([new SyndicateContract { SyndicateId = 9, ContractId = 9 }]);

        database.Refill(Enumerable.Range(0, 60_000).Select(row => new SyndicateContract { SyndicateId = row % 2, ContractId = row }));

        Assert.Equal(60_000, database.Number("select count(*) from notf_syndicate_contract"));
        Assert.Equal(before, database.Text(Indexes));
    }
}
