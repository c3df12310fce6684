using Notf.Db.Model;
using Notf.Factorize;
using Notf.Market;
using Notf.TensorBuild;

namespace Notf.Publishing.Market;

/// <summary>The model, by database ids.</summary>
internal sealed class ModelRows(OccurrenceTensor data, MarketFindings findings, GroupIdentity[] identities)
{
    public IEnumerable<CommunityRow> Communities(List<string> labels) =>
        findings.Model.Communities.Select((community, index) => new CommunityRow
        {
            Id = identities[index].Id,
            Label = labels[index],
            Contracts = community.I.Count,
            Institutions = community.J.Count,
            Roles = community.K.Count,
            Density = community.Density,
            FirstRunId = identities[index].FirstRunId,
            FirstDate = findings.Communities[index].Period.First.ToIso(),
            LastDate = findings.Communities[index].Period.Last.ToIso(),
            Stability = findings.Stability?.Communities[index],
        });

    public IEnumerable<CommunityContract> Contracts() => Members<CommunityContract>(data.Contracts, community => community.I);

    public IEnumerable<CommunityInstitution> Institutions() => Members<CommunityInstitution>(data.Institutions, community => community.J);

    public IEnumerable<CommunityRole> Roles() => Members<CommunityRole>(data.Roles, community => community.K);

    public IEnumerable<CommunityPartnerRow> Partners() =>
        findings.Communities.SelectMany((ties, index) => ties.Partners.Select(partner => new CommunityPartnerRow
        {
            CommunityId = identities[index].Id,
            InstitutionId = data.Institutions.Ids[partner.Seat.Institution],
            RoleId = data.Roles.Ids[partner.Seat.Role],
            Contracts = partner.Contracts,
            Lift = partner.Lift,
        }));

    public IEnumerable<ResidualRow> Residuals() => findings.Model.Residuals.Select(cell => new ResidualRow
    {
        ContractId = data.Contracts.Ids[cell.I],
        InstitutionId = data.Institutions.Ids[cell.J],
        RoleId = data.Roles.Ids[cell.K],
        Observed = cell.Observed,
        Predicted = cell.Predicted,
    });

    public IEnumerable<ViolationRow> Violations() => findings.Model.Violations.Select(violation => new ViolationRow
    {
        ContractId = data.Contracts.Ids[violation.I],
        RoleId = data.Roles.Ids[violation.Constraint.K],
        Institutions = violation.Count,
        AtLeast = violation.Constraint.Least,
        AtMost = violation.Constraint.Most == int.MaxValue ? null : violation.Constraint.Most,
    });

    /// <summary>In the order of the table's key, which SQLite writes fastest.</summary>
    private IEnumerable<T> Members<T>(Axis axis, Func<Community, IReadOnlyList<Member>> members)
        where T : CommunityMember, new() => findings.Model.Communities.Zip(identities).OrderBy(community => community.Second.Id)
            .SelectMany(community => members(community.First).OrderBy(member => axis.Ids[member.Index]),
                (community, member) =>
                    new T { CommunityId = community.Second.Id, MemberId = axis.Ids[member.Index], Weight = member.Weight });
}
