using static Notf.Db.Review.StoredFlag;

namespace Notf.Db.Review;

/// <summary>Lets decisions follow documents that were read again and got another contract.</summary>
internal static class ContractMoves
{
    /// <summary>
    /// Call inside the transaction, once the new mentions are stored; once for each document will do. Where one contract falls apart,
    /// a decision goes wherever its row went. Stranded are those that could not be placed, and stay with a contract that has no mentions.
    /// </summary>
    public static (int Followed, int Stranded) Follow(Database database, IEnumerable<(int From, int To)> moves)
    {
        var (decisions, names) = (new DecisionStore(database), new KnownNames(database));
        var (followed, stranded) = (0, 0);
        foreach (var targets in moves.Where(move => move.From != move.To).Distinct().GroupBy(move => move.From, move => move.To))
        {
            var from = targets.Key;
            var remains = decisions.HasMentions(from);
            var (contracts, inForce) = (remains ? [from, .. targets] : targets.ToList(), decisions.InForceIn(from));
            foreach (var decision in inForce)
            {
                // A missing row has no mention to follow, but the row that it replaces has.
                var guide = decision.Flag.IsSpurious ? decision : inForce.Find(other => other.Flag.Id == decision.Flag.LinkedId);
                var homes = contracts is [_] ? contracts : contracts.FindAll(contract =>
                    guide?.Flag.Row is { } row && decisions.IsMentioned(new RowKey(contract, names.StandsFor(row.Institution), row.Role)));
                foreach (var copy in homes.Skip(1))
                    Copy(database, decision, copy, names.FlagId(decision.Flag.Kind, decision.Flag.Row with { Contract = copy }));
                if (homes is [var home, ..] && home != from)
                {
                    database.Execute(
                        "update notf_decision set contract_id = ? where contract_id = ? and flag_id = ?", home, from, decision.Flag.Id);
                }

                followed += homes.Exists(contract => contract != from) ? 1 : 0;
                stranded += homes.Count == 0 && !remains ? 1 : 0;
            }

            // Flags can still be decided before the next run, and from earlier reports.
            if (contracts is [var only])
            {
                foreach (var table in new[] { "notf_flag", "notf_past_flag", "notf_mistake", "notf_decision" })
                    database.Execute($"update {table} set contract_id = ? where contract_id = ?", only, from);

                // What was said of the other contract itself stays.
                foreach (var table in new[] { "notf_gap_dismissal", "notf_amount_correction" })
                {
                    database.Execute(
                        $"""
                        update {table} set contract_id = ?1
                        where contract_id = ?2 and not exists (select 1 from {table} where contract_id = ?1)
                        """,
                        only, from);
                }
            }
        }

        if (followed > 0)
            ReviewRevision.Set(database, ReviewRevision.Current(database) + 1);
        return (followed, stranded);
    }

    private static void Copy(Database database, StoredDecision decision, int contract, string flagId)
    {
        const string Rest = $"""
            kind, institution_id, role_id, probability, {Details}, subject_id, rule_id, verdict, reviewer, decided_at, note, changed_ms,
            revision, action_id
            """;
        database.Execute(
            $"""
            insert into notf_decision (flag_id, contract_id, {Rest})
            select ?1, ?2, {Rest} from notf_decision
            where id = ?3 and not exists (select 1 from notf_decision where flag_id = ?1 and undone_at is null)
            """,
            flagId, contract, decision.Id);
    }
}
