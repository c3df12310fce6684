using System.Globalization;
using static Notf.Documents.Tests.Reading;

namespace Notf.Documents.Tests;

public class DealTests
{
    [Theory]
    [InlineData("Alder Home Trust 2006-1\nIssuer", "Alder Home Trust 2006-1")]
    [InlineData("Alder Corp.\nDepositor\n\nPOOLING AGREEMENT\n\nAlder Home Trust 2006-1", "Alder Home Trust 2006-1")]
    [InlineData("Alder Corp. Home Loan Trust, Series 2006-HE1\nIssuing Entity", "Alder Corp. Home Loan Trust, Series 2006-HE1")]
    [InlineData("Alder Receivables 2015-B Owner Trust\nIssuer", "Alder Receivables 2015-B Owner Trust")]
    [InlineData("Alder Card Master Trust\nIssuer\n\nSeries 2008-3 Notes", "Alder Card Master Trust, Series 2008-3")]
    [InlineData("Alder XS Trust\nMortgage Certificates, Series 2007-7N\n\nBirch Corp.\nDepositor", "Alder XS Trust, Series 2007-7N")]
    [InlineData("Certificates, Series 2005-R1\n\nAlder Securities Inc.\nDepositor", "Alder Securities Inc., Series 2005-R1")]
    [InlineData("Under Revenue Procedure 2003-65, Alder Bank, as trustee, reports for 2004-2005.", "offer")]
    [InlineData("Alder Card Trust\nIssuing Entity\n\nClass A(2031-2) Notes", "Alder Card Trust, Class A(2031-2)")]
    [InlineData("PROSPECTUS\n\n$200,000,000\nAlder Tools Inc.\n6.25% Senior Notes due 2041",
        "Alder Tools Inc., 6.25% Senior Notes due 2041")]
    [InlineData("Insurer: Birch Assurance Corp.\n\nThe budget for 2030-31 is balanced.", "offer")]
    [InlineData("Alder Corp.\nIssuer", "offer")]
    public void The_contract_is_named_after_the_deal(string text, string contract) => Assert.Equal(contract, Read(text).Contract);

    [Theory]
    [InlineData("Prospectus Supplement dated June 3, 2006\n(To Prospectus dated May 1, 2005)", "2006-06-03")]
    [InlineData("(To Prospectus dated May 1, 2005)\nThe date of this prospectus supplement is June 3, 2006.", "2006-06-03")]
    [InlineData("INDENTURE\nDated as of JULY 29, 2004", "2004-07-29")]
    [InlineData("This deed is made the 1st day of March, 2007.", "2007-03-01")]
    [InlineData("Term Sheet\nClosing Date: August 29, 2006\nAugust [10], 2006", "2006-08-10")]
    [InlineData("Dated February 30, 2006. Payments begin on May 25, 2006.", null)]
    public void The_date_is_the_documents_own(string text, string? date) =>
        Assert.Equal(date, Read(text).Date?.ToString("O", CultureInfo.InvariantCulture));
}
