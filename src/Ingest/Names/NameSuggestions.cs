using System.Security.Cryptography;
using System.Text;
using Notf.Db;
using Notf.Db.Names;
using Notf.Names;

namespace Notf.Ingest.Names;

internal static class NameSuggestions
{
    /// <summary>
    /// Replaces the open suggestions: for each institution, the commoner one that
    /// it most resembles. Decided ones stay decided.
    /// </summary>
    public static void Refresh(Database database)
    {
        var live = Institutions.Live(database);
        using var reader = new ActivityReader(database);
        var (activity, decided) = (new Activity(reader), SuggestionStore.Decided(database));
        var matches = Candidates(database, live, new Renamings(reader));
        var mentions = matches.SelectMany(match => new[] { match.First, match.Second }).Distinct()
            .ToDictionary(index => index, index => reader.Mentions(live[index].Id));

        var best = matches
            .Select(match => mentions[match.First] > mentions[match.Second]
                ? match with { First = match.Second, Second = match.First } : match)
            .Select(match =>
                (Id: IdOf(live[match.First].Key, live[match.Second].Key), Rarer: match.First, Commoner: match.Second, match.Likeness))
            .Where(pair => !decided.Contains(pair.Id))
            .Select(pair =>
                (pair.Id, pair.Rarer, pair.Commoner, Likeness: activity.Weigh(live[pair.Rarer].Id, live[pair.Commoner].Id, pair.Likeness)))
            .Where(pair => pair.Likeness is not null)
            .OrderByDescending(pair => pair.Likeness!.Similarity).ThenByDescending(pair => mentions[pair.Commoner])
            .ThenBy(pair => pair.Commoner)
            .DistinctBy(pair => pair.Rarer)
            .Select(pair => new Suggestion(
                pair.Id, live[pair.Rarer].Id, live[pair.Commoner].Id, Math.Round(pair.Likeness!.Similarity, 2), pair.Likeness.Reason));
        SuggestionStore.ReplaceOpen(database, [.. best]);
    }

    /// <summary>The pairs whose names are alike or share an identifier, less those that identifiers or a user have told apart.</summary>
    private static List<NameMatch> Candidates(Database database, List<(int Id, string Key, string Name)> live, Renamings renamings)
    {
        var identified = Institutions.Identified(database);
        var identifiers =
            identified.SelectMany(
                spelling => Identifiers.Split(spelling.Identifier), (spelling, identifier) => (spelling.Institution, identifier))
            .Distinct().ToLookup(entry => entry.Institution, entry => entry.identifier);
        var names = live.Index().SelectMany(
            firm => TradeName.In(DisplayNames.WithoutIdentifier(firm.Item.Name, identifiers[firm.Item.Id])),
            (firm, name) => (firm.Index, Parts: new NameParts(name))).ToList();
        var alike = SimilarNames.Find([.. names.Select(name => name.Parts)], database.Cancellation)
            .Concat(renamings.Find(names.ConvertAll(name => (live[name.Index].Id, name.Parts))))
            .Select(match => match with { First = names[match.First].Index, Second = names[match.Second].Index });

        return
        [
            .. SharingIdentifier(database, identified, live).Concat(alike).Where(match => match.First != match.Second
                && !Identifiers.Conflict(identifiers[live[match.First].Id], identifiers[live[match.Second].Id])
                && !NameKeys.AreSplit(live[match.First].Key, live[match.Second].Key)),
        ];
    }

    /// <summary>Institutions that were stored apart before a table gave their names one identifier.</summary>
    private static IEnumerable<NameMatch> SharingIdentifier(
        Database database, List<IdentifiedSpelling> identified, List<(int Id, string Key, string Name)> live)
    {
        var places = live.Index().ToDictionary(firm => firm.Item.Id, firm => firm.Index);
        return IdentifierLinks.Namesakes(database, identified)
            .Select(owners =>
                owners.Select(owner => places.GetValueOrDefault(Institutions.StandsFor(database, owner).Id, -1)).Distinct()
                    .Order().ToList())
            .Where(firms => firms is [>= 0, _])
            .Select(firms =>
                new NameMatch(firms[0], firms[1], new(0.99, "a table gives the one's name the other's identifier", Strength.Plain)));
    }

    private static string IdOf(string key, string otherKey) =>
        "n-" + Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', new[] { key, otherKey }.Order(StringComparer.Ordinal)))))[..10];
}
