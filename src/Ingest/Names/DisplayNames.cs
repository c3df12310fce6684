using System.Text;
using Notf.Db;

namespace Notf.Ingest.Names;

/// <summary>
/// Names each contract and institution by its commonest live spelling. A spelling
/// belongs to one of them, so the names are unique.
/// </summary>
internal static class DisplayNames
{
    public static void RefreshContracts(Database database) => Refresh(database, "contract", "1");

    /// <summary>The target of a merge or roll-up is named by a spelling of its own: the user chose it.</summary>
    public static void RefreshInstitutions(Database database) => Refresh(database, "institution", "coalesce(s.owner_id, n.id) = n.id");

    /// <summary>A query for the number of live mentions of one spelling.</summary>
    public static string LiveMentions(string kind, string spellingId) =>
        $"select count(*) from notf_mention m cross join notf_source f on f.id = m.source_id "
        + $"where m.{kind}_spelling_id = {spellingId} and f.withdrawn_at is null";

    private static void Refresh(Database database, string kind, string isOwn)
    {
        var spellings = database.Query(
            $"""
            select n.id, n.name, s.text, {isOwn}, ({LiveMentions(kind, "s.id")})
            from notf_{kind} n
            cross join notf_{kind}_spelling s on s.{kind}_id = n.id
            where n.id in (select s.{kind}_id from notf_{kind}_spelling s cross join notf_{kind} n on n.id = s.{kind}_id where s.text <> n.name)
            """,
            row => (Id: row.Int(0), Name: row.Text(1), Text: Folding.Normalize(row.Text(2), NormalizationForm.FormC),
                IsOwn: row.Int(3), Mentions: row.Long(4)));

        using var rename = database.Prepare($"update notf_{kind} set name = ? where id = ?");
        foreach (var choices in spellings.ToLookup(spelling => spelling.Id))
        {
            var best = choices.OrderByDescending(choice => choice.IsOwn).ThenByDescending(choice => choice.Mentions)
                .ThenByDescending(choice => Neatness(choice.Text)).ThenBy(choice => choice.Text, StringComparer.Ordinal).First();
            if (best.Text != best.Name)
                rename.Bind(best.Text).Bind(best.Id).Run();
        }
    }

    /// <summary>Settles a tie in favour of clean spacing and of capitals mixed with small letters.</summary>
    private static int Neatness(string text) =>
        (text == Folding.SingleSpaced(text).Trim('_') ? 2 : 0) + (text.Any(char.IsLower) && text.Any(char.IsUpper) ? 1 : 0);
}
