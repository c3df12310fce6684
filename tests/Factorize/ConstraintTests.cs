using static Notf.Factorize.Tests.Tensors;

namespace Notf.Factorize.Tests;

public sealed class ConstraintTests
{
    private const int Issuer = 0, Trustee = 3, UsualBank = 10, OtherBank = 11;

    private static readonly Constraint OneTrustee = new(Trustee, 1, 1);

    /// <summary>Two shelves of 30 contracts, each with a firm in three roles and its own trustee.</summary>
    private static IEnumerable<Cell> Shelves =>
    [
        .. Box(..30, 0..1, ..3), .. Product(Enumerable.Range(0, 30), [UsualBank], [Trustee]),
        .. Box(30..60, 1..2, ..3), .. Product(Enumerable.Range(30, 30), [OtherBank], [Trustee]),
    ];

    [Fact]
    public void A_lost_party_is_filled_in_from_contracts_like_this_one()
    {
        var lost = new Cell(7, UsualBank, Trustee);
        var tensor = Of(Shelves.Where(cell => cell != lost));

        Assert.DoesNotContain(lost, Support(Run(tensor).Communities));
        var model = Run(tensor, OneTrustee);
        Assert.Contains(lost, Support(model.Communities));
        Assert.Empty(model.Violations);
    }

    [Fact]
    public void A_second_party_that_like_contracts_lack_is_left_out()
    {
        var stray = new Cell(7, OtherBank, Trustee);
        var tensor = Of(Shelves.Append(stray));

        Assert.Contains(stray, Support(Run(tensor).Communities));
        Assert.Equal(Shelves.ToHashSet(), Support(Run(tensor, OneTrustee).Communities));
    }

    [Fact]
    public void A_party_seen_once_gets_a_community_when_its_role_is_required()
    {
        var newcomer = new Cell(60, 20, Issuer);

        var model = Run(Of(Shelves.Append(newcomer)), new Constraint(Issuer, 1, int.MaxValue));

        Assert.Contains(newcomer, Support(model.Communities));
        Assert.Empty(model.Violations);
    }

    [Fact]
    public void Nothing_is_invented_for_a_contract_like_no_other() =>
        Assert.Equal([new Violation(OneTrustee, 60, 0)], Run(Of(Shelves.Append(new Cell(60, 20, Issuer))), OneTrustee).Violations);

    [Fact]
    public void A_whole_shelf_that_breaks_a_constraint_is_reported_and_kept()
    {
        var tensor = Of(Shelves.Concat(Product(Enumerable.Range(0, 30), [OtherBank], [Trustee])));

        var model = Run(tensor, OneTrustee);

        Assert.Equal(Enumerable.Range(0, 30).Select(i => new Violation(OneTrustee, i, 2)), model.Violations);
        Assert.Equal(0, model.Mismatches());
    }

    private static Factorization Run(SparseTensor tensor, params Constraint[] constraints) =>
        InvariantTests.AssertConsistent(tensor, new FactorizeOptions { Constraints = constraints });
}
