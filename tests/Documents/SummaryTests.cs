using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class SummaryTests
{
    private const string Two = "depositor: Alder Funding Corp. | trustee: Birch Bank, N.A.";

    [Theory]
    [InlineData("Depositor: Alder Funding Corp.\nTrustee: Birch Bank, N.A.", Two)]
    [InlineData("Depositor: Alder Funding Corp. Trustee: Birch Bank, N.A. Closing Date: soon", Two)]
    [InlineData("Depositor........Alder Funding Corp., a Delaware corporation.\nTrustee..........Birch Bank, N.A.", Two)]
    [InlineData("Depositor      Alder Funding Corp.\nCut-off Date   June 1, 2006\nTrustee        Birch Bank, N.A.", Two)]
    [InlineData("Depositor\tAlder Funding Corp.\nTrustee\tBirch Bank, N.A.", Two)]
    [InlineData("o Depositor - Alder Funding Corp.\n\no Trustee - Birch Bank, N.A.", Two)]
    [InlineData("depositor: Alder Funding Corp.\ntrustee: Birch Bank, N.A.", Two)]
    [InlineData("Depositor. Alder Funding Corp. was formed in 1999.\n\nTrustee. Birch Bank, N.A. has an office in Ohio.", Two)]
    [InlineData("Originators: Alder Bank (45.1%), Birch Loans, Inc. (30%) and others",
        "originator: Alder Bank | originator: Birch Loans, Inc.")]
    [InlineData("Servicer(s):  Alder Bank\n              Birch Loans, Inc.", "servicer: Alder Bank | servicer: Birch Loans, Inc.")]
    [InlineData("Rating Agencies: Alder's, B&C and Dogwood", "rating agency: Alder's | rating agency: B&C | rating agency: Dogwood")]
    [InlineData("Master Servicer: Alderwood\nSwap Provider: TBD", "master servicer: Alderwood")]
    [InlineData("Responsible Party: Alder Corp.\nGrantor Trustee: Cedar Bank\nCustodian: Birch Bank", "custodian: Birch Bank")]
    public void A_label_before_its_name(string text, string parties) => AssertFinds("label", text, parties);

    [Fact]
    public void A_label_and_its_value_may_each_take_several_lines() => AssertFinds(
        "label",
        """
        Master Servicer and            Birch Bank, National
        Securities Administrator....   Association, which has its main office in
                                       the north of the state.

        Issuing Entity..............   Alder Mortgage Loan
                                       Trust 2006-2.
        Credit Risk
          Manager...................   Cedar Fixed Income Services Inc.
        """,
        "master servicer: Birch Bank, National Association | securities administrator: Birch Bank, National Association | "
        + "issuer: Alder Mortgage Loan Trust 2006-2 | credit risk manager: Cedar Fixed Income Services Inc.");

    [Theory]
    [InlineData("Depositor\nAlder Funding Corp.\nTrustee\nBirch Bank, N.A.")]
    [InlineData(
        "THE DEPOSITOR\n\nAlder Funding Corp. was formed in Ohio.\n\nTHE TRUSTEE\n\nBirch Bank, N.A., a national bank, is in Iowa.")]
    [InlineData("Depositor\n\no  Alder Funding Corp.\n\nTrustee\n\no  Birch Bank, N.A.")]
    [InlineData(
        "Depositor\nAlder Funding Corp., a subsidiary of Cedar Holdings Inc.\nTrustee\nBirch Bank, N.A.\nServicers\nSeveral firms.")]
    [InlineData("Depositor              Trustee\nAlder Funding Corp.    Birch Bank, N.A.")]
    public void A_heading_above_its_name(string text) => AssertFinds("heading", text, Two);

    [Fact]
    public void Labels_under_the_columns_of_a_cover_are_not_part_of_them() => Assert.Equal(
        "depositor: Alder Funding S.A. | sponsor: Cedar Capital LLC | trustee: Birch Bank",
        Read("Alder Funding S.A.      Cedar Capital LLC\n   Depositor               Sponsor\n\nTrustee..........     Birch Bank")
            .Parties());

    [Fact]
    public void A_heading_for_two_firms_gives_each_its_own_role() => Assert.Equal(
        "trustee: Alder Bank | custodian: Birch Bank",
        Read("Trustee and Custodian\n\nAlder Bank will act as trustee. Birch Bank will act as custodian.").Parties());

    [Fact]
    public void A_summary_in_two_columns_of_prose() => Assert.Equal(
        Two,
        Read("""
            This summary does not hold all that      Trustee
            you need to know before you invest.
                                                     Birch Bank, N.A., a bank that keeps
            Depositor                                its main office in the north and a
                                                     branch in the south of the state.
            Alder Funding Corp., which was set
            up for this purpose and no other, and    Closing Date
            which has no assets to speak of.
            """).Parties());

    [Fact]
    public void An_underwriter_table_ends_at_its_total() => AssertFinds(
        "party-table",
        """
                                                  Class A        Class B
        Underwriter                                Notes          Notes
        -----------                             -----------    ----------
        Alder Securities LLC.................   $50,000,000    $5,000,000
        Birch, Cedar, Elm & Fir
                   Incorporated..............    25,000,000           --
        Hazel & Co. .........................    25,000,000           --
             Total...........................  $100,000,000    $5,000,000
        Rowan Bank, N.A. ....................             1            2
        """,
        "underwriter: Alder Securities LLC | underwriter: Birch, Cedar, Elm & Fir Incorporated | underwriter: Hazel & Co.");

    [Fact]
    public void Underwriters_may_head_the_columns() => AssertFinds(
        "party-table",
        """
        Each of the underwriters named below has agreed to buy these amounts:

        Class     Alder Securities LLC     Birch Markets Inc.
        A-1       $10,000,000              $5,000,000
        """,
        "underwriter: Alder Securities LLC | underwriter: Birch Markets Inc.");

    [Fact]
    public void A_table_of_originators() => AssertFinds(
        "party-table",
        "Originator            Number of Loans    Share\nAlder Bank, FSB       120     60%\nBirch Mortgage Co.    70      35%\n"
            + "Other    10    5%",
        "originator: Alder Bank, FSB | originator: Birch Mortgage Co.");

    [Fact]
    public void Brands_on_the_cover_give_way_to_the_table() => Assert.Equal(
        "underwriter: Alder Securities LLC | underwriter: Banc of Birch LLC",
        Read("""
            Joint Bookrunners
            Alder      BofB Rowan

            We will sell the notes to the firms in the table that follows this short paragraph.

            Underwriter               Amount
            Alder Securities LLC      $10
            Banc of Birch LLC         $10
            """).Parties());
}
