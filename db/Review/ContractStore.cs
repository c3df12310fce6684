using Notf.Db.Model;

namespace Notf.Db.Review;

/// <summary>What reviewers say of a contract rather than of a party: that a role is rightly empty, and what its amount is.</summary>
internal sealed class ContractStore(Database database)
{
    public bool HasRole(int contract, int role) =>
        database.Any("select 1 from notf_evidence where contract_id = ? and +role_id = ?", contract, role);

    public bool IsGapDismissed(int contract, int role) =>
        database.Any("select 1 from notf_gap_dismissal where contract_id = ? and role_id = ? and undone_at is null", contract, role);

    public void DismissGap(int contract, int role, Stamp stamp) =>
        database.Insert(new GapDismissal { ContractId = contract, RoleId = role, ActionId = stamp.Action });

    /// <summary>The last to be made, in force or not, and who last changed it.</summary>
    public (AmountCorrection Correction, Stamp Changed)? LastAmount(int contract) => database.Query(
        $"""
        select x.*, {Stamp.OfActionRow} from notf_amount_correction x join notf_action a on a.id = x.action_id
        where x.contract_id = ? order by x.undone_at is null desc, x.id desc
        """,
        row => ((AmountCorrection, Stamp)?)(
            new AmountCorrection
            {
                Amount = row.DoubleOrNull("amount"),
                Currency = row.TextOrNull("currency"),
                UndoneAt = row.TextOrNull("undone_at"),
            },
            Stamp.Read(row)),
        contract).FirstOrDefault();

    public void CorrectAmount(int contract, double? amount, string? currency, Stamp stamp)
    {
        database.Execute(
            "update notf_amount_correction set undone_at = ?, undone_by = ?, superseded_by = ? where contract_id = ? and undone_at is null",
            stamp.Time, stamp.Reviewer, stamp.Action, contract);
        database.Insert(new AmountCorrection { ContractId = contract, Amount = amount, Currency = currency, ActionId = stamp.Action });
    }
}
