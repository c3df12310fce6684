namespace Notf.Db.Review;

/// <summary>Records which spellings of a firm and role a reviewer had before them.</summary>
internal sealed class SubjectStore(Database database)
{
    /// <summary>Null when nothing is spelled as the firm or the role any longer.</summary>
    /// <param name="contract">Null for every contract, as <paramref name="role"/> is for every role.</param>
    /// <param name="strikes">Whether rows are to be removed, which takes the lists of spellings.</param>
    public int? Add(int? contract, int institution, int? role, string flagKind, bool strikes)
    {
        var spellings = SpellingsOf(institution);
        var roleSpellings = role is null ? [] : database.Ids("select id from notf_role_spelling where role_id = ? order by id", role);
        if (spellings.Count == 0 || (role is not null && roleSpellings.Count == 0))
            return null;

        var seen = spellings.Where(_ => flagKind == StoredFlag.Spurious)
            .SelectMany(spelling => RoleSpellingsUsed(contract, spelling.Id), (spelling, used) => (Spelling: spelling.Id, Role: used))
            .Where(pair => role is null || roleSpellings.Contains(pair.Role)).ToList();
        var (lead, leadRole) = seen.FirstOrDefault((spellings[0].Id, roleSpellings.FirstOrDefault()));
        var subject = (int)database.Number(
            """
            insert into notf_subject (institution_id, spelling_id, role_id, role_spelling_id, newest_spelling_id, newest_role_spelling_id)
            values (?, ?, ?, ?, (select max(id) from notf_institution_spelling), (select coalesce(max(id), 0) from notf_role_spelling))
            returning id
            """,
            institution, lead, role, role is null ? null : leadRole);
        if (!strikes)
            return subject;

        foreach (var (id, owner) in spellings)
        {
            database.Execute(
                "insert into notf_subject_spelling (subject_id, spelling_id, owner_id, seen) values (?, ?, ?, ?)",
                subject, id, owner, seen.Exists(pair => pair.Spelling == id));
        }

        foreach (var id in roleSpellings)
        {
            database.Execute("insert into notf_subject_role (subject_id, role_spelling_id, seen) values (?, ?, ?)", subject, id,
                seen.Exists(pair => pair.Role == id));
        }

        return subject;
    }

    /// <summary>Makes a subject also cover what the reviewer saw on an earlier occasion.</summary>
    public void Include(int subject, int earlier)
    {
        database.Execute(
            """
            insert or replace into notf_subject_spelling (subject_id, spelling_id, owner_id, seen)
            select ?, spelling_id, owner_id, seen from notf_subject_spelling where subject_id = ? and seen
            """,
            subject, earlier);
        database.Execute(
            """
            insert or replace into notf_subject_role (subject_id, role_spelling_id, seen)
            select ?, role_spelling_id, seen from notf_subject_role where subject_id = ? and seen
            """,
            subject, earlier);
    }

    /// <summary>One that was merged away since the run has only its own, and one whose split was undone has only its name.</summary>
    private List<(int Id, int Owner)> SpellingsOf(int institution) => database.Query(
        """
        select s.id, coalesce(s.owner_id, s.institution_id) as owner_id
        from notf_institution n, notf_institution_spelling s
        where n.id = ? and (s.institution_id = n.id or s.owner_id = n.id
          or (s.text = n.name and not exists (select 1 from notf_institution_spelling w where w.owner_id = n.id)))
        order by s.text = n.name desc, s.owner_id = n.id desc, s.id
        """,
        row => (row.Int("id"), row.Int("owner_id")), institution).ToList();

    private List<int> RoleSpellingsUsed(int? contract, int spelling) => database.Ids(
        contract is null
            ? """
              select distinct m.role_spelling_id as id from notf_mention m cross join notf_source f on f.id = m.source_id
              where m.institution_spelling_id = ?2 and f.withdrawn_at is null
              """
            : """
              select distinct m.role_spelling_id as id
              from notf_contract_spelling cs cross join notf_mention m on m.contract_spelling_id = cs.id
              cross join notf_source f on f.id = m.source_id
              where cs.contract_id = ?1 and +m.institution_spelling_id = ?2 and f.withdrawn_at is null
              """,
        contract, spelling);
}
