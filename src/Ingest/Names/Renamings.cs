using Notf.Common;
using Notf.Db.Names;
using Notf.Names;
using Notf.Tables.Values;

namespace Notf.Ingest.Names;

/// <summary>
/// Finds firms that changed their name by more than a slip: one name ends when another with the same distinctive word begins, in the
/// same role and for the same clients.
/// </summary>
internal sealed class Renamings(ActivityReader reader)
{
    /// <summary>A word in more names than this is a family's or a place's.</summary>
    private const int MaxNamesWithWord = 8;

    /// <summary>These bound the work in a market of millions of rows.</summary>
    private const int MaxFirms = 2000, MaxSeats = 2000;

    private const int DaysOfOverlap = 366, DaysOfGap = 5 * 366;

    /// <summary>Rows that were entered late, or under the old name, may make up this share of either name's.</summary>
    private const double MaxStray = 0.1;

    private static readonly string[] ClientRoles = ["issuer", "borrower", "obligor", "sponsor", "depositor", "seller", "originator"];

    private readonly Dictionary<int, List<DatedSeat>> seats = [];
    private readonly Dictionary<int, List<int>> clients = [];

    /// <summary>The pairs by their places among the names, each with the earlier one first.</summary>
    /// <param name="names">Each with its institution's id.</param>
    public IEnumerable<NameMatch> Find(IReadOnlyList<(int Id, NameParts Parts)> names)
    {
        var words = names.Select(name => OwnWords(name.Parts)).ToList();
        return words.Index().SelectMany(name => name.Item.Distinct(), (name, word) => (Word: word, name.Index))
            .GroupBy(entry => entry.Word, entry => entry.Index).Where(group => group.Count() is > 1 and <= MaxNamesWithWord)
            .SelectMany(group => group.SelectMany(_ => group, (earlier, later) => (Earlier: earlier, Later: later))).Distinct()
            .Where(pair => names[pair.Earlier].Id != names[pair.Later].Id
                && Series(names[pair.Earlier].Parts) == Series(names[pair.Later].Parts)
                && AreAlike(words[pair.Earlier], words[pair.Later]))
            .TakeWhile(_ => seats.Count < MaxFirms)
            .Select(pair => Weigh(
                names[pair.Earlier].Id, names[pair.Later].Id,
                words[pair.Earlier] is [_, _, ..] own && own.Take(2).SequenceEqual(words[pair.Later].Take(2)))
                is { } likeness ? new NameMatch(pair.Earlier, pair.Later, likeness) : null)
            .OfType<NameMatch>();
    }

    /// <summary>The words that few firms have. "US Bank" and "Bank of America" have none, and go by their first two.</summary>
    private static List<string> OwnWords(NameParts name) =>
        name.Words.Where(word => !FirmWords.IsCommon(word) && !Gazetteer.IsPlace(word)).ToList() is { Count: > 0 } own ? own
            : [string.Join(' ', name.Words.Take(2))];

    /// <summary>Fund II follows Fund I, and is another. The "A" in "A Professional Corporation" counts nothing.</summary>
    private static string Series(NameParts name) => name.Marks == "a" && name.Words[^1] != "a" ? "" : name.Marks;

    private static bool AreAlike(List<string> one, List<string> other) =>
        one[0] == other[0] || one.Intersect(other).Count() >= Math.Min(2, Math.Min(one.Count, other.Count));

    /// <param name="openAlike">Both open with the same two distinctive words, which is evidence enough without clients.</param>
    private Likeness? Weigh(int earlier, int later, bool openAlike)
    {
        var (before, after) = (SeatsOf(earlier), SeatsOf(later));
        var roles = before.Select(seat => seat.Role).Intersect(after.Select(seat => seat.Role)).Except(ClientRoles).ToHashSet();
        if (roles.Count == 0)
            return null;
        var (end, start) = (before[^(1 + (int)(before.Count * MaxStray))].Date, after[(int)(after.Count * MaxStray)].Date);
        if (end >= start || before[^1].Date.DayNumber + DaysOfGap < after[0].Date.DayNumber
            || before.Count(seat => seat.Date.DayNumber > after[0].Date.DayNumber + DaysOfOverlap) > before.Count * MaxStray
            || after.Count(seat => seat.Date.DayNumber + DaysOfOverlap < before[^1].Date.DayNumber) > after.Count * MaxStray)
        {
            return null;
        }

        var (old, present) = (ClientsIn(before), ClientsIn(after));
        var (shared, fewer) = (old.Count(present.Contains), Math.Min(old.Count, present.Count));
        return !openAlike && (shared == 0 || shared * 5 < fewer) ? null : new Likeness(
            Math.Min(0.9, 0.6 + (0.05 * shared)),
            $"one name ends in {before[^1].Date.Year} and the other begins in {after[0].Date.Year}, in the same role"
            + (shared > 0 ? $" and with {Plural.Of(shared, "client")} in common" : ""));

        HashSet<int> ClientsIn(List<DatedSeat> held) => [.. held.Where(seat => roles.Contains(seat.Role)).SelectMany(seat =>
            clients.TryGetValue(seat.Contract, out var known)
                ? known : clients[seat.Contract] = reader.InRoles(seat.Contract, ClientRoles))];
    }

    /// <summary>In the order of their dates. None for a firm with too many to tell its first and last.</summary>
    private List<DatedSeat> SeatsOf(int firm) => seats.TryGetValue(firm, out var known) ? known
        : seats[firm] = reader.DatedSeats(firm, MaxSeats) is { Count: < MaxSeats } all ? [.. all.OrderBy(seat => seat.Date)] : [];
}
