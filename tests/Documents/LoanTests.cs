using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class LoanTests
{
    private const string Title = "CREDIT AGREEMENT\n\n";
    private const string Preamble = Title
        + "This agreement is dated as of March 3, 2031, and binds Alder Tools Inc. (the \"Borrower\").\n\n";

    [Theory]
    [InlineData(
        "It is made among ALDER TOOLS, INC., an Ohio corporation, the Lenders party hereto, and BIRCH BANK, N.A., as Agent.",
        "borrower: ALDER TOOLS, INC. | administrative agent: BIRCH BANK, N.A.")]
    [InlineData(
        "BIRCH BANK, whose address is 12 Mill Street, Dayton, Ohio 45402 (\"Bank\"), will lend to Alder Gas and Marine Works, Inc. "
            + "(the \"Company\").",
        "lender: BIRCH BANK | borrower: Alder Gas and Marine Works, Inc.")]
    [InlineData(
        "It binds Alder Inc., an Ohio corporation (\"Alder\"), and Alder Sales LLC, an Ohio company (individually and collectively, "
            + "\"Borrower\").",
        "borrower: Alder Inc. | borrower: Alder Sales LLC")]
    [InlineData(
        "It is among Alder Holdings Inc. (\"Parent\"), Alder Inc., as Borrower, Birch Bank and CEDAR PARIBEL, as Co-Syndication Agents, "
        + "Elm Bank, as Managing Agent, and Fir Bank, as Administrative Agent, Swing Line Lender and L/C Issuer.",
        "borrower: Alder Inc. | syndication agent: Birch Bank | syndication agent: CEDAR PARIBEL | managing agent: Elm Bank | "
        + "administrative agent: Fir Bank | swingline lender: Fir Bank | issuing bank: Fir Bank")]
    [InlineData(
        "Birch Bank and Cedar Bank sign in their respective capacities as Documentation Agent and Collateral Agent. "
        + "Birch Bank and Cedar Bank, in their respective capacities as Documentation Agent and Collateral Agent, agree.",
        "documentation agent: Birch Bank | collateral agent: Cedar Bank")]
    [InlineData(
        "It is between A&B BANK CORPORATION (the \"Borrower\") and BIRCH BANK, SOUTH FLORIDA, N.A. (the \"Bank\").",
        "borrower: A&B BANK CORPORATION | lender: BIRCH BANK, SOUTH FLORIDA, N.A.")]
    [InlineData("\"Guarantors\" means (a) Alder Sales LLC, an Ohio company, and (b) Alder Export Inc.",
        "guarantor: Alder Sales LLC | guarantor: Alder Export Inc.")]
    public void The_preamble(string text, string parties) => Assert.Equal(parties, Read(Title + text).Parties());

    [Fact]
    public void The_cover() => Assert.Equal(
        "borrower: ALDER TOOLS INC. | administrative agent: BIRCH BANK, N.A. | documentation agent: CEDAR BANK AG, NEW YORK BRANCH | "
        + "documentation agent: ELM BANK | arranger: BIRCH SECURITIES LLC",
        Read(Title + """
            among

            ALDER TOOLS INC.,

            THE LENDERS NAMED HEREIN,

            BIRCH BANK, N.A.,
            as Administrative Agent

            CEDAR BANK AG, NEW YORK BRANCH
            and
            ELM BANK,
            as Co-Documentation Agents

            BIRCH SECURITIES LLC
            Sole Lead Arranger
            """).Parties());

    [Fact]
    public void Signature_blocks() => Assert.Equal(
        "borrower: Alder Tools Inc. | guarantor: ALDER SALES, L.P. | guarantor: ROWAN MILLS LLC | lender: BIRCH BANK, N.A. | "
        + "administrative agent: BIRCH BANK, N.A. | lender: SOCIETE AULNE | lender: THE CEDAR TRUST AND BANKING COMPANY, LIMITED | "
        + "lender: FIR STREET LLC | collateral agent: ELM BANK",
        Read(Preamble + """
            ALDER TOOLS INC.
            By: /s/ Ebba Lindqvist
            Title: Treasurer

            GUARANTORS:

            ALDER SALES, L.P.
            By: Alder Partner Inc., its general partner
            By: ____________

            ROWAN MILLS LLC
            By: ____________

            BIRCH BANK, N.A., individually
            and as Agent
            By: ____________
            Title: Senior Manager

            SOCIETE AULNE
            By: ____________
            Ingrid Oduya
            Vice President
            By: ____________

            THE CEDAR TRUST AND BANKING
            COMPANY, LIMITED
            By: ____________

            FIR STREET LLC
            By: ____________

            ELM BANK, as Collateral Agent
            By: ____________
            """).Parties());

    [Fact]
    public void Signatures_side_by_side() => Assert.Equal(
        "borrower: Alder Tools Inc. | lender: BIRCH VALLEY BANK, NATIONAL ASSOCIATION",
        Read(Preamble + """
                                      BIRCH VALLEY BANK,
            ALDER TOOLS INC.          NATIONAL ASSOCIATION

            By: ____________          By: ____________
            Title: Treasurer          Title: Director
            """).Parties());

    [Fact]
    public void A_schedule_of_commitments_adds_lenders_and_respells_none() => Assert.Equal(
        "borrower: Alder Tools Inc. | lender: BIRCH NATIONAL BANK OF OHIO | lender: Cedar Loan Funding LLC",
        Read(Preamble + """
            BIRCH NATIONAL BANK OF OHIO
            By: ____________

            SCHEDULE 1

            Name                         Commitment
            Birch National Bank          $10,000,000
            Cedar Loan Funding LLC       $5,000,000
            Total                        $15,000,000

            SCHEDULE 2

            Existing Indebtedness        Amount
            Elm Leasing Corp.            $250,000
            """).Parties());

    [Theory]
    [InlineData("The company will repay what it owes under the agreement dated as of May 9, 2027 with Elm Bank, as administrative agent.")]
    [InlineData("\"Existing Credit Agreement\" means the agreement between the company and Elm Bank, as agent.")]
    [InlineData("The company has notes outstanding under an indenture with Elm Trust Company, as trustee.")]
    [InlineData("Elm Bank acted as administrative agent until June 2029.")]
    [InlineData("The rate is the one that the Inter-Bank Market shows, or such other rate as the Bank may choose.")]
    [InlineData("The company has a receivables facility with Elm Bank, as administrative agent.")]
    public void Other_agreements_give_no_party(string passage) =>
        Assert.Equal("borrower: Alder Tools Inc.", Read(Preamble + passage).Parties());

    [Theory]
    [InlineData("CREDIT AGREEMENT dated as of March 3, 2031 between Alder Inc. and Birch Bank.", "2031-03-03")]
    [InlineData("SECOND AMENDMENT, dated as of June 9, 2033, to the Credit Agreement dated as of March 3, 2031 between Alder Inc. "
        + "and Birch Bank.", "2031-03-03")]
    [InlineData(
        "AMENDMENT NO. 1 TO CREDIT AGREEMENT\n\nThis amendment is made on June 9, 2033 by Alder Inc. (\"Borrower\").\n\n"
        + "The parties signed a Credit Agreement dated March 3, 2031.",
        "2031-03-03")]
    [InlineData(
        "AMENDED AND RESTATED CREDIT AGREEMENT dated as of June 9, 2033 between Alder Inc. and Birch Bank.\n\n"
            + "It replaces an agreement dated March 3, 2031.",
        "2033-06-09")]
    public void A_loan_is_named_by_its_borrower_and_the_date_of_its_agreement(string text, string date) =>
        Assert.Equal($"Alder Inc., loan of {date}", Read(text).Contract);

    [Fact]
    public void Undated_loans_of_one_borrower_stay_apart() =>
        Assert.Equal("Alder Inc., loan in offer", Read("LOAN AGREEMENT between Alder Inc. and Birch Bank.").Contract);
}
