using Notf.Reports.Pages.Data;

namespace Notf.Reports.Tests.Pages;

public sealed class PartnershipTests
{
    [Fact]
    public void Partners_are_ranked_by_shared_contracts_whatever_their_number_of_roles()
    {
        var partnerships = new Partnerships([(0, 1), (1, 2), (0, 0), (0, 1), (0, 2), (1, 0), (0, 1)]);

        Assert.Equal([(0, 2, 2), (1, 0, 1), (2, 0, 2)], partnerships.Closest(1, default));
    }

    [Fact]
    public void A_contract_with_a_crowd_makes_no_partners()
    {
        var partnerships = new Partnerships([.. Enumerable.Range(0, 1001).Select(institution => (0, institution))]);

        Assert.Empty(partnerships.Closest(20, default));
    }
}
