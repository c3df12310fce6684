using System.Globalization;

namespace Notf.Worker.Demo;

/// <summary>Writes deals as an imperfect extractor would: with rows lost, added and replaced, and names spelt in several ways.</summary>
internal sealed class DemoExtractor(Random random, IReadOnlyList<DemoDeal> market)
{
    private const double ErrorRate = 0.008;
    private readonly List<string> planted = ["contract,institution,role,kind"];

    public bool HasAmounts { get; init; }

    public void WriteTable(string path, IEnumerable<DemoDeal> deals, params string[] extraLines) =>
        Write(path, [$"contract,institution,role,count,confidence,date{(HasAmounts ? ",amount" : "")}", .. deals.SelectMany(Extract),
            .. extraLines]);

    public void NoteErrors(DemoDeal deal, IReadOnlyList<(string Institution, string Role)> rows)
    {
        planted.AddRange(rows.Except(deal.Parties).Select(party => $"{deal.Name},\"{party.Institution}\",{party.Role},spurious"));
        planted.AddRange(deal.Parties.Except(rows).Select(party => $"{deal.Name},\"{party.Institution}\",{party.Role},missing"));
    }

    public void WriteAnswers(string path) => Write(path, planted);

    private static void Write(string path, IEnumerable<string> lines) => File.WriteAllText(path, string.Join('\n', lines) + '\n');

    private IEnumerable<string> Extract(DemoDeal deal)
    {
        var rows = deal.Parties.ToList();
        foreach (var party in deal.Parties)
        {
            var stranger = market[random.Next(market.Count)].Parties;
            var other = stranger[random.Next(stranger.Count)];
            var (lost, added) = (int)(random.NextDouble() / ErrorRate) switch
            {
                0 or 1 => (true, default),
                2 => (false, other),
                3 => (true, party with { Role = other.Role }),
                4 => (true, party with { Institution = other.Institution }),
                _ => (false, default((string, string)?)),
            };
            if (lost)
                rows.Remove(party);
            if (added is { } wrong && !rows.Contains(wrong))
                rows.Add(wrong);
        }

        NoteErrors(deal, rows);
        return rows.Select(party =>
        {
            var (count, confidence) = deal.Parties.Contains(party)
                ? (random.Next(1, 9), 0.6 + 0.4 * random.NextDouble()) : (random.Next(1, 4), 0.4 + 0.55 * random.NextDouble());
            return string.Create(CultureInfo.InvariantCulture,
                $"{deal.Name},\"{Spell(party.Institution)}\",{party.Role},{count},{confidence:0.00},{deal.Date:yyyy-MM-dd}")
                + (HasAmounts ? $",{deal.Amount}" : "");
        });
    }

    private string Spell(string name) => random.NextDouble() switch
    {
        < 0.08 => name.ToUpperInvariant(),
        < 0.2 => name.Replace("N.A.", "National Association", StringComparison.Ordinal)
            .Replace("Corp.", "Corporation", StringComparison.Ordinal),
        < 0.2005 => name.Remove(4, 1),
        _ => name,
    };
}
