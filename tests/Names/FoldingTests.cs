using CsCheck;

namespace Notf.Names.Tests;

public class FoldingTests
{
    [Theory]
    [InlineData("Alder Bank, N.A.", "ALDER BANK NATIONAL ASSOCIATION")]
    [InlineData("The Birch Corporation", "birch  corp")]
    [InlineData("Birch Company, The", "The Birch Co.")]
    [InlineData("Cèdre Participações S/A", "CEDRE PARTICIPACOES S. A.")]
    [InlineData("Elm & Fir, L.L.C.", "Elm and Fir Limited Liability Company")]
    [InlineData("J.P. Oak", "JPOak")]
    [InlineData("Ｙｅｗ　Ｂａｎｋ", "Yew Bank")]
    [InlineData("青松（北京）事务所", "青松(北京) 事务所_")]
    [InlineData("O’Neil Straße", "O'Neil Strasse")]
    [InlineData("<b>Alder</b>&nbsp;", "\e[32mAlder\e[0m")]
    public void Spellings_of_one_firm_share_a_key(string one, string other) =>
        Assert.Equal(NameKeys.Institution(one), NameKeys.Institution(other));

    [Theory]
    [InlineData("Alder Funding I LLC", "Alder Funding II LLC")]
    [InlineData("Alder Funding II-I", "Alder Funding III")]
    [InlineData("Alder Trust 1-11", "Alder Trust 11-1")]
    [InlineData("Alder Water A S.A.", "Alder Water B S.A.")]
    [InlineData("Alder Capital Inc.", "Alder Capital LLC")]
    [InlineData("Alder Bank", "Alder Bank, N.A.")]
    [InlineData("カエデ銀行", "ガエデ銀行")]
    [InlineData("★", "☆")]
    public void Different_firms_do_not(string one, string other) => Assert.NotEqual(NameKeys.Institution(one), NameKeys.Institution(other));

    [Theory]
    [InlineData("ALDER HOME LOAN TRUST 2006-HE1", "Alder Home Loan Trust, Series 2006–HE1", true)]
    [InlineData("abcd11", "ABCD11", true)]
    [InlineData("007", "7", false)]
    [InlineData("1.10", "1.1", false)]
    [InlineData("A-1", "A1", false)]
    [InlineData("a0Bx", "a0bX", false)]
    [InlineData("Trust 2006-1 A", "Trust 2006-1A", false)]
    [InlineData("Deal 1.2", "Deal 12", false)]
    public void Contracts_fold_only_what_cannot_be_part_of_an_identifier(string one, string other, bool same) =>
        Assert.Equal(same, NameKeys.Contract(one) == NameKeys.Contract(other));

    [Theory]
    [InlineData("Master_Servicers", "master servicer")]
    [InlineData("Sub-Servicer(s)", "subservicer")]
    [InlineData("as Co Trustee", "co-trustee")]
    [InlineData("RATING AGENCIES", "rating agency")]
    [InlineData("Issuing Entity", "issuer")]
    [InlineData("Joint Bookrunners", "underwriter")]
    [InlineData("Sponsor and Seller", "sponsor", "seller")]
    [InlineData("Trustee, Custodian & Paying Agent", "trustee", "custodian", "paying agent")]
    [InlineData("Swap and Cap Provider", "swap counterparty", "cap counterparty")]
    [InlineData("Lead Manager/Bookrunner", "underwriter")]
    [InlineData("Transferors", "transferor")]
    [InlineData("Research and Development", "research and development")]
    [InlineData("affects", "affects")]
    public void Roles_fold_onto_the_vocabulary(string written, params string[] roles) =>
        Assert.Equal(roles, new RoleVocabulary().Resolve(written));

    [Fact]
    public void Settings_extend_and_override_the_vocabulary()
    {
        var vocabulary = new RoleVocabulary(new Dictionary<string, string[]> { ["Arranger"] = ["underwriter"], ["notary"] = ["Notar"] });
        Assert.Equal(["arranger", "notary"], vocabulary.Resolve("Bookrunner and Notar"));
    }

    [Fact]
    public void Any_text_has_keys_and_its_roles_resolve_to_themselves()
    {
        var vocabulary = new RoleVocabulary();
        string[] words = [" ", "and", "as ", "the ", "(s)", "Trustees", "agent", "/", ".", "s", "\uFFFE", "\uD800"];
        var pieces =
            Gen.Select(Gen.Int[0, words.Length + 3], Gen.Char, (index, letter) => index < words.Length ? words[index] : letter.ToString());
        pieces.Array[1, 6].Select(parts => string.Concat(parts).Trim()).Where(text => text.Length > 0).ForAll(
            text =>
            {
                Assert.NotEmpty(NameKeys.Institution(text));
                Assert.NotEmpty(NameKeys.Contract(text));
                Assert.All(vocabulary.Resolve(text), role => Assert.Equal([role], vocabulary.Resolve(role)));
            },
            count: 3000);
    }

    [Theory]
    [InlineData("Alder Mortgage Corp.", "Alder Mortage Corp.", "slip")]
    [InlineData("Wellspring Bank", "Wellspring Bnak", "slip")]
    [InlineData("Alderwood Savings", "Alder Wood Saving", "slip")]
    [InlineData("Alder Bank", "Alder Bank, N.A.", "lacks the legal form")]
    [InlineData("J.P. Oak's Bank", "JPOaks Bank, N.A.", "lacks the legal form")]
    [InlineData("Alder Capital Inc.", "Alder Capital LLC", "only in their legal form")]
    [InlineData("Alder Natl Mtg Co", "Alder National Mortgage Company", "\"mtg\" may be short for \"mortgage\"")]
    [InlineData("BCO Cedro S/A", "Banco Cedro S.A.", "short for")]
    [InlineData("AHF", "Alder Home Funding, Inc.", "may stand for")]
    [InlineData("青松会计事务所", "青松会计师事务所", "lacks the character")]
    [InlineData("青松律师事务所", "北京市青松律师事务所", "lacks the opening")]
    [InlineData("Alder Trust Company", "Alder Trust Compnay", "misspelt")]
    [InlineData("Alder Bank, National Association", "Alder Bank, National Assocaition", "misspelt")]
    [InlineData("Wellspring Bank", "Wellpsring Bank", "slip")]
    [InlineData("Wellspring Bank", "Wellsgrinp Bank", "slip")]
    [InlineData("Alder Bros. Inc.", "Alder Brothers Inc.", "shortens a word")]
    [InlineData("1st Alder Bank", "First Alder Bank", "as a figure")]
    [InlineData("Alder & Co.", "Alder", "lacks the legal form")]
    [InlineData("Alder Funding II LLC", "Alder Funding III LLC", null)]
    [InlineData("Alder Funding LLC", "Alder Funding I LLC", null)]
    [InlineData("Alder Trust 2006-HE1", "Alder Trust 2006-HE2", null)]
    [InlineData("Alder Water A S.A.", "Alder Water B S.A.", null)]
    [InlineData("ABC Capital", "ABD Capital", null)]
    [InlineData("Alder Bank", "Alder Securities", null)]
    [InlineData("青松证券股份有限公司", "青山证券股份有限公司", null)]
    public void Typos_and_abbreviations_are_alike_and_affiliates_are_not(string one, string other, string? reason)
    {
        var found = SimilarNames.Find([new(one), new(other)], default);
        if (reason is null)
            Assert.Empty(found);
        else
            Assert.Contains(reason, Assert.Single(found).Likeness.Reason);
    }

    [Fact]
    public void A_typo_is_found_among_thousands_of_names_that_share_their_words()
    {
        var words = Enumerable.Range(0, 80)
            .Select(number => string.Concat(Enumerable.Repeat($"{"bcdfghjklm"[number % 10]}{"aeiounrs"[number / 10]}", 3))).ToList();
        NameParts[] names =
            [.. words.SelectMany(first => words, (first, second) => new NameParts($"{first} {second} Bank")), new("Bababa Cecce Bank")];
        var match = Assert.Single(SimilarNames.Find(names, default));
        Assert.Equal(("bababacececebank", "bababaceccebank"), (names[match.First].Key, names[match.Second].Key));
    }
}
