using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class TrapTests
{
    [Theory]
    [InlineData("The Servicer shall pay the Trustee. The Master Servicer, as Successor Servicer, may resign.")]
    [InlineData("Risk Factors\nThe Depositor\nThe Trust Fund\nServicer\nLegal Matters\nUnderwriters\nUse of Proceeds")]
    [InlineData("The Depositor..........S-20\nAlder Bank, N.A. ......S-21\nThe Servicer...........S-22\nSwap Counterparty    S-23")]
    [InlineData("Alder Bank, N.A.    21\nTrustee    22\nBirch Corp.    23")]
    [InlineData("Alder Servicing LP Servicer Termination Events and the Birch Bank Trustee Fee are described below.")]
    public void Role_words_with_no_party(string text) => Assert.Equal("", Read(text).Parties());

    [Theory]
    [InlineData("The notes are not obligations of Alder Corp., the depositor, the servicer, the trustee or their affiliates.")]
    [InlineData("Holders have no claim against the depositor, Alder Corp., the sponsor or Birch Bank.")]
    [InlineData("None of Alder Corp., the Depositor and the Trustee will be liable.")]
    [InlineData("Neither the notes nor the loans are insured by Alder Assurance Inc. or guaranteed by Birch Corp.")]
    [InlineData("Alder Corp. used the figures as the Seller reported them.")]
    [InlineData("Upon notice to Alder Corp., the Servicer shall resign.")]
    [InlineData("Alder Corp. is an affiliate of the depositor and is the servicer's parent.")]
    [InlineData("Counsel to the Seller: Alder & Birch LLP\nTrustee: Cedar, Elm & Fir LLP")]
    public void Disclaimers_and_lists_of_firms(string text) => Assert.Equal("", Read(text).Parties());

    [Theory]
    [InlineData("[________________]\nDepositor\n[Name of Bank]\nTrustee\n[SERVICER]\nServicer")]
    [InlineData("Alder Trust 200_-_\nIssuer")]
    [InlineData("Alder Auto Trust 20[ ]-[ ]\nIssuing Entity")]
    [InlineData("among [          ], as seller, _______ Bank, N.A., as trustee, and [XYZ Corporation], as servicer")]
    [InlineData("Swap Provider: [TBD]\nCustodian: [ ]\nInsurer: None\nGuarantor: N/A")]
    public void Blanks_and_placeholders(string text) => Assert.Equal("", Read(text).Parties());

    [Theory]
    [InlineData("John Alder\nTrustee")]
    [InlineData("Trustee: Mary Birchwood\nAdministrator: Rowan Q. Cedarholm")]
    [InlineData("The deed names Ebba Lindqvist, as trustee, and Mr. Alder (the \"Seller\").")]
    public void Natural_persons(string text) => Assert.Equal("", Read(text).Parties());

    [Theory]
    [InlineData("Birch Bank has served as trustee on many deals.")]
    [InlineData("Birch Bank acts as master servicer for approximately 1,200 series of securities.")]
    [InlineData("If the servicer resigns, Birch Bank will act as servicer.")]
    [InlineData("Birch Bank may be appointed as custodian.")]
    [InlineData("One loan is serviced under the Cedar 2005-C4 agreement, with Birch Bank, as master servicer.")]
    [InlineData("The trustee may appoint Birch Bank as custodian.")]
    [InlineData("In 2003 the state sued Birch Corp., as servicer.")]
    [InlineData("Borrower: Mall Owner LLC\nSponsor: Birch Properties Inc.\nGuarantor: Birch Partners, L.P.")]
    [InlineData("Issuer: Alder Trust 2004-3")]
    [InlineData("Cedar Trust 2004-3\nIssuer\nCedar Funding Corp.\nDepositor")]
    public void Other_deals_and_suppositions(string passage) =>
        Assert.Equal("issuer: Alder Trust 2006-1", Read($"Alder Trust 2006-1\nIssuer\n\nRead on.\n\n{passage}").Parties());

    [Fact]
    public void A_stray_holder_of_a_single_role_is_outvoted() => Assert.Equal(
        "trustee: Alder Bank",
        Read(string.Concat(Enumerable.Repeat("Alder Bank, as trustee, agrees. ", 4)) + "One deed names Birch Title Co., as trustee.")
            .Parties());

    [Fact]
    public void A_firm_in_brackets_is_less_certain() =>
        Assert.True(Read("[Alder Bank]\nTrustee").Mentions.Single().Confidence < Read("Alder Bank\nTrustee").Mentions.Single().Confidence);
}
