namespace Notf.Worker.Demo;

/// <summary>
/// Writes deals as documents, and the rows that a language model might make of them, with the mistakes that such a model makes.
/// </summary>
internal static class DemoModel
{
    public static void Write(string table, string documentFolder, List<DemoDeal> deals, DemoExtractor answers)
    {
        // The last document leaves its trustee to be named later, which makes a gap.
        var unnamed = deals[^1] with { Parties = [.. deals[^1].Parties.Where(party => party.Role != "trustee")] };
        string[] documents = [.. DemoDocuments.Write(documentFolder, deals[..^1]), DemoProspectus.Write(documentFolder, unnamed)];
        List<string> lines = ["contract,institution,role,date,amount,document,quote"];
        foreach (var (number, deal) in deals[..^1].Append(unnamed).Index())
        {
            var rows = Misread(deal.Parties, number);
            answers.NoteErrors(deal, rows);
            var facts = FormattableString.Invariant($"{deal.Date:O},{deal.Amount},{Path.GetFileName(documents[number])}");
            lines.AddRange(rows.Select(row => $"{deal.Name},\"{row.Institution}\",{row.Role},{facts},\"{row.Institution}, {row.Role}\""));
        }

        File.WriteAllText(table, string.Join('\n', lines) + '\n');
    }

    private static List<(string Institution, string Role)> Misread(IReadOnlyList<(string Institution, string Role)> parties, int number) =>
    [
        .. parties.Where(party => (number, party.Role) is not (3, "depositor")).Select(party => (number, party.Role) switch
        {
            (0, "trustee") => party with { Institution = "Quenby National Bank" },
            (1, "depositor") => party with { Role = "servicer" },
            (2, "depositor") => party with { Institution = party.Institution.Split(' ', 2)[1] },
            _ => party,
        }),
    ];
}
