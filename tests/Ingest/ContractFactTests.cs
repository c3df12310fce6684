using Notf.Db.Sources;
using Notf.Documents;

namespace Notf.Ingest.Tests;

public sealed class ContractFactTests : IDisposable
{
    private const string Header = "contract,institution,role,amount,currency,sector\n";

    private const string Loan =
        """
        $75,000,000

        CREDIT AGREEMENT

        dated as of March 1, 2004 among Alder Corp., as Borrower, and Birch Bank, N.A., as Administrative Agent.
        The Lenders agree to make loans to the Borrower in an aggregate principal amount of $75,000,000.
        """;

    private readonly Store store = new();

    private string[] Amounts =>
        store.Rows("select contract, cast(amount as integer), currency, origin, is_disputed from contract_amounts order by 1");

    private string[] Attributes => store.Rows("select * from contract_attributes order by 1, 2");

    public void Dispose() => store.Dispose();

    [Fact]
    public void The_newest_version_counts_and_withdrawing_it_brings_back_the_old_values()
    {
        store.Add(Deals(100, "Water"));
        store.Add(Deals(150, "Power"));
        Assert.Equal(["D1|150|USD|table|0", "D2|200|EUR|table|0"], Amounts);
        Assert.Equal(["D1|sector|Power", "D2|sector|Roads"], Attributes);

        store.Withdraw(2);
        Assert.Equal(["D1|100|USD|table|0", "D2|200|EUR|table|0"], Amounts);

        store.Withdraw(1);
        Assert.Empty(Amounts.Concat(Attributes));

        store.Restore(2);
        Assert.Equal(["D1|sector|Power", "D2|sector|Roads"], Attributes);
    }

    [Fact]
    public void Replacing_versions_store_only_the_values_that_changed()
    {
        store.Settings = new() { Replace = true };

        foreach (var amount in new[] { 100, 110, 120 })
            store.Add(Deals(amount, "Water"));

        Assert.Equal(4 + 2, store.Database.Number("select count(*) from notf_contract_fact"));
        Assert.Equal("D1|120|USD|table|0", Amounts[0]);
    }

    [Fact]
    public void Two_tables_that_disagree_leave_the_amount_disputed_until_a_reviewer_settles_it()
    {
        store.Add(Deals(100, "Water"), "a.csv");
        store.Add(Deals(150, "Water"), "b.csv");
        Assert.Equal(["D1|150|USD|table|1", "D2|200|EUR|table|0"], Amounts);

        store.Database.Execute("pragma foreign_keys = off");
        store.Database.Execute("insert into notf_amount_correction (contract_id, amount, action_id) values (1, 125, 1), (2, null, 1)");

        Assert.Equal(["D1|125|USD|review|0"], Amounts);
    }

    [Fact]
    public void Evidence_gives_a_contract_its_kind_and_its_amount_unless_a_table_does()
    {
        store.Settings = new() { DocumentPaths = [store.Folder.Write("D1.txt", Loan)] };
        store.Folder.Write("rows/a.csv", Store.Header + "D1,Birch Bank,agent\n");
        store.Ingest("rows");
        Assert.Equal(["D1|75000000|USD|evidence|0"], Amounts);
        Assert.Equal(["D1|document kind|loan"], Attributes);

        store.Folder.Write("rows/b.csv", Deals(100, "Water"));
        store.Ingest("rows");
        Assert.Equal("D1|100|USD|table|1", Amounts[0]);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_document_stored_without_its_amount_gets_it_by_being_read_again(bool fileIsGone)
    {
        store.Add(Loan, "loan.txt");
        store.Database.Execute("delete from notf_stated_facts");
        store.Database.Execute("delete from notf_contract_amount");
        store.Database.Execute("update notf_source set digest = 1");
        if (fileIsGone)
            File.Delete(store.Folder["loan.txt"]);

        new Ingestor(store.Database, store.Settings, new DocumentLimits(), TimeProvider.System)
            .Reread(new SourceStore(store.Database, TimeProvider.System).Documents(), _ => { }, null, default);

        Assert.EndsWith("|75000000|USD|document|0", Assert.Single(Amounts));
        Assert.Contains("$75,000,000", store.Rows("select passage from contract_amounts")[0]);
    }

    [Fact]
    public void A_part_of_the_market_is_found_in_any_letter_case_and_an_unknown_attribute_is_named()
    {
        store.Add(Deals(100, "Water"));

        Assert.Equal([2], MarketPart.Of(store.Database, "Sector", ["roads", "rail"]).Contracts);
        Assert.Contains("there are \"sector\"", MarketPart.Of(store.Database, "state", ["CA"]).WhyLeftOut);
    }

    private static string Deals(int amount, string sector) =>
        Header + $"D1,Alder Bank,trustee,{amount},USD,{sector}\nD1,Birch Bank,issuer,{amount},USD,{sector}\n"
        + "D2,Alder Bank,trustee,200,EUR,Roads\nD2,Cedar Bank,issuer,200,EUR,Roads\n";
}
