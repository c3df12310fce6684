using Notf.Db;

namespace Notf.Reports.Publishing;

/// <summary>Where the model parts from the data, and from the role constraints.</summary>
internal static class ResidualTables
{
    public static void Replace(Database database, RunResult result)
    {
        var data = result.Data;
        using var insert = database.Refill("notf_residual", "contract_id, institution_id, role_id, observed, predicted");
        foreach (var cell in result.Model.Residuals)
        {
            insert.Bind(data.Contracts.Ids[cell.I]).Bind(data.Institutions.Ids[cell.J]).Bind(data.Roles.Ids[cell.K])
                .Bind(cell.Observed).Bind(cell.Predicted).Run();
        }

        using var insertViolation = database.Refill("notf_violation", "contract_id, role_id, institutions, at_least, at_most");
        foreach (var (constraint, contract, count) in result.Model.Violations)
        {
            insertViolation.BindAll(
                data.Contracts.Ids[contract], data.Roles.Ids[constraint.K], count, constraint.Least, constraint.Most == int.MaxValue ? null : constraint.Most).Run();
        }
    }
}
