using Notf.Ingest.Names;
using Notf.Names;

namespace Notf.Ingest.Tests;

public sealed class SuggestionTests : IDisposable
{
    private readonly Store store = new();

    private string[] Pairs => store.Rows("select min(institution, same_as), max(institution, same_as) from name_suggestions order by 1, 2");

    public void Dispose() => store.Dispose();

    [Fact]
    public void The_spellings_of_the_trade_are_suggested()
    {
        (string Bare, string Written)[] names =
        [
            ("Alder Corp", "ALDER CORP /DE/"), ("Birch Bank, N.A.", "BIRCH BANK N A /MN"),
            ("Cedar Bank", "Cedar Bank, as Indenture Trustee"),
            ("Dogwood Trust Company", "Dogwood Trust Company, not in its individual capacity but solely as owner trustee"),
            ("Elm Bank AG", "Elm Bank AG, London Branch"), ("Fir Bank plc", "Fir Bank plc New York Branch"),
                ("Gum SA", "Gum SA, acting through its Paris office"),
            ("Hazel Bank", "Hazel Bank (f/k/a Old Hill Bank)"), ("Ivy Lending", "Juniper Corp. d/b/a Ivy Lending"),
            ("Larch Securities", "Larch Securities (1)"), ("Maple LLC", "Maple LLC²"), ("Nettle Inc.", "Nettle Inc.[a]"),
            ("Oak Brothers", "Oak Bros."), ("First Pine Bank", "1st Pine Bank"), ("Quince Bank", "Qunice Bank"),
        ];
        store.AddFirms([.. names.SelectMany(name => new[] { name.Bare, name.Written })]);
        Assert.Equal(names.Select(name => string.Join('|', new[] { name.Bare, name.Written }.Order(StringComparer.Ordinal)))
            .Order(StringComparer.Ordinal), Pairs);
    }

    [Fact]
    public void Firms_that_only_look_alike_are_not()
    {
        store.AddFirms(
            "AHF Corp", "Alder Home Funding Corp", "Tumble Inc.", "Jumble Inc.", "Oak Bancorp /NC/", "Oak Bancorp /PR/",
            "Elm PLC", "Elm Inc.",
            "Birch Funding (1)", "Birch Funding (2)", "Cedar Energy", "Cedar Energy North", "Fir Hill", "Fir Hill Securities");
        Assert.Empty(Pairs);
    }

    [Theory]
    [InlineData("AHF Corp", "Alder Home Funding Corp")]
    [InlineData("Jumble Inc.", "Tumble Inc.")]
    [InlineData("Fir Hill", "Fir Hill Securities")]
    public void A_weak_likeness_is_suggested_with_shared_roles_and_partners(string one, string other)
    {
        store.Add($"deal,seller,trustee,servicer\nD1,{one},Oak,Elm\nD2,{other},Oak,Elm");
        Assert.Equal([$"{one}|{other}"], Pairs);
        Assert.Contains("share a role and 2 partners", store.Rows("select reason from name_suggestions")[0]);
        store.Add($"deal,seller\nD1,{other}", "more.csv");
        Assert.Empty(Pairs);
    }

    [Fact]
    public void Names_that_keep_sitting_side_by_side_are_two_firms()
    {
        store.Add("deal,sellers\nD1,Alder Capital Inc.; Alder Capital LLC\nD2,Alder Capital Inc.; Alder Capital LLC");
        Assert.Empty(Pairs);
    }

    [Fact]
    public void A_name_that_ends_when_a_similar_one_begins_for_the_same_clients_is_suggested()
    {
        (string Firm, int From, string Client)[] careers =
        [
            ("Quill Marsh & Dunn", 1990, "Town"), ("Vantor Quill Marsh", 1994, "Town"), ("Quill Harbour", 1992, "Town"),
            ("Tarn Moss", 1990, "Town"), ("Tarn Weir", 1994, "City"), ("Oriel Fund II", 1990, "Town"), ("Oriel Fund III", 1994, "Town"),
        ];
        store.Add("deal,date,issuer,underwriter\n" + string.Concat(careers.SelectMany(
            _ => Enumerable.Range(0, 4),
            (firm, year) => $"{firm.Firm} {year},{firm.From + year}-06-30,{firm.Client} {year % 2},{firm.Firm}\n")));
        Assert.Equal(["Quill Marsh & Dunn|Vantor Quill Marsh"], Pairs);
        Assert.Contains("ends in 1993 and the other begins in 1994", store.Rows("select reason from name_suggestions")[0]);
    }

    [Fact]
    public void A_legal_form_in_front_or_abbreviated_is_the_same_firm_and_stored_names_keep_theirs()
    {
        store.AddFirms("PJSC Yew Bank", "Yew Bank Public Joint Stock Company", "ООО «Ива»", "Ива, ООО", "楓(株)", "楓株式会社",
            "㈜소나무", "주식회사 소나무");
        Assert.Equal(4, store.Institutions.Length);

        store.AddFirms("LLC Ash");
        store.Database.Execute("update notf_institution set key = 'llcash' where name = 'LLC Ash'");
        store.AddFirms("L.L.C. ASH");
        Assert.Equal(5, store.Institutions.Length);
    }

    [Fact]
    public void Roles_that_are_often_one_are_suggested_with_the_setting_that_joins_them()
    {
        store.Add(Store.Header + "D1,Ash,Financial Adviser\nD2,Ash,municipal advisor\nD3,Ash,transferor\nD4,Ash,transferee");
        Assert.EndsWith("{ \"municipal advisor\": [\"financial adviser\"] }.",
            Assert.Single(RoleSuggestions.Of(store.Database, new RoleVocabulary())));
    }
}
