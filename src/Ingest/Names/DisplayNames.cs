using System.Text;
using Notf.Db;
using Notf.Db.Names;
using Notf.Names;

namespace Notf.Ingest.Names;

/// <summary>
/// Names each contract and institution by its commonest live spelling; the target of a merge or roll-up by one of its own,
/// since the user chose it. Names are unique: where firms share one, their identifiers are added.
/// </summary>
internal static class DisplayNames
{
    public static void RefreshContracts(Database database) => Refresh(database, "contract");

    public static void RefreshInstitutions(Database database) => Refresh(database, "institution");

    public static string WithIdentifier(string name, string identifier) => $"{name} ({identifier})";

    public static string WithoutIdentifier(string name, IEnumerable<string> identifiers) =>
        identifiers.Aggregate(name, (rest, identifier) => rest.Replace(WithIdentifier("", identifier), "", StringComparison.Ordinal));

    private static void Refresh(Database database, string kind)
    {
        using var store = new DisplayNameStore(database, kind);
        var best = store.Choices().GroupBy(choice => choice.Id).ToDictionary(choices => choices.Key, Best);
        foreach (var wanting in best.Values.GroupBy(choice => choice.Text))
        {
            foreach (var choice in wanting.Where(choice => choice.Name != choice.Text || choice.Identifier.Length > 0))
            {
                var isShared = wanting.Any(other => other.Id != choice.Id && (choice.Identifier.Length > 0 || other.Identifier.Length == 0))
                    || store.Called(choice.Text).Exists(id => !best.ContainsKey(id));
                var name = !isShared ? choice.Text
                    : choice.Identifier.Length > 0 ? WithIdentifier(choice.Text, Identifiers.Split(choice.Identifier)[0])
                    : choice.Name;
                if (name != choice.Name)
                    store.Rename(choice.Id, name);
            }
        }
    }

    /// <summary>The spelling to show, with the mentions of all its identifiers.</summary>
    private static NameChoice Best(IEnumerable<NameChoice> choices) => choices
        .GroupBy(choice => (choice.IsOwn, choice.Text))
        .Select(same => same.MinBy(choice => choice.Identifier, StringComparer.Ordinal)! with
        {
            Text = Folding.Normalize(same.Key.Text, NormalizationForm.FormC),
            Mentions = same.Sum(choice => choice.Mentions),
        })
        .OrderByDescending(choice => choice.IsOwn).ThenByDescending(choice => choice.Mentions)
        .ThenByDescending(choice => Neatness(choice.Text)).ThenBy(choice => choice.Text, StringComparer.Ordinal).First();

    /// <summary>Settles a tie in favour of clean spacing and of capitals mixed with small letters.</summary>
    private static int Neatness(string text) =>
        (text == Folding.SingleSpaced(text).Trim('_') ? 2 : 0) + (text.Any(char.IsLower) && text.Any(char.IsUpper) ? 1 : 0);
}
