using System.Globalization;
using System.Net;
using System.Text;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Fonts.Standard14Fonts;
using UglyToad.PdfPig.Writer;

namespace Notf.Worker.Demo;

/// <summary>Writes invented deals as documents, each in the next of four formats and layouts.</summary>
internal static class DemoDocuments
{
    private const string Invented = "This document is invented for the Notf demo. The deal and the firms do not exist.";
    private const int PageWidth = 80;

    private static readonly (string Ending, Func<DemoDeal, byte[]> Write)[] Layouts =
        [("prospectus.txt", Cover), ("summary.html", Summary), ("agreement.txt", Agreement), ("term-sheet.pdf", TermSheet)];

    /// <summary>Returns their paths.</summary>
    public static List<string> Write(string folder, IReadOnlyList<DemoDeal> deals)
    {
        var paths = new List<string>();
        Directory.CreateDirectory(folder);
        foreach (var (index, deal) in deals.Index())
        {
            var (ending, write) = Layouts[index % Layouts.Length];
            var path = Path.Combine(folder, $"{deal.Name.ToLowerInvariant().Replace(' ', '-')}-{ending}");

            // A PDF gets a new id each time it is written, and a second demo would take it for a new version.
            if (!File.Exists(path))
                File.WriteAllBytes(path, write(deal));
            paths.Add(path);
        }

        return paths;
    }

    private static byte[] Cover(DemoDeal deal)
    {
        string[] lines =
        [
            $"Prospectus Supplement dated {Date(deal)}", "", deal.Name, "Mortgage Pass-Through Certificates", "",
            .. deal.Parties.GroupBy(party => party.Institution).SelectMany(firm =>
                new[] { firm.Key, string.Join(" and ", firm.Select(party => Title(party.Role))), "" }),
            Invented,
        ];
        return Encoding.UTF8.GetBytes(string.Concat(lines.Select(line => line.PadLeft((PageWidth + line.Length) / 2).TrimEnd() + "\n")));
    }

    private static byte[] Summary(DemoDeal deal) => Encoding.UTF8.GetBytes($"""
        <!DOCTYPE html>
        <html lang="en">
        <head><meta charset="utf-8"><title>Summary of Terms</title></head>
        <body>
        <h1>{WebUtility.HtmlEncode(deal.Name)}</h1>
        <p>Summary of Terms dated {Date(deal)}</p>
        <table>
        {string.Join('\n', Labelled(deal).Select(row => $"<tr><th>{row.Label}</th><td>{WebUtility.HtmlEncode(row.Firms)}</td></tr>"))}
        </table>
        <p>{Invented}</p>
        </body>
        </html>

        """);

    private static byte[] Agreement(DemoDeal deal)
    {
        var parties = deal.Parties.GroupBy(party => party.Institution)
            .Select(firm => $"{firm.Key}, as {string.Join(" and ", firm.Select(party => party.Role))}");
        return Encoding.UTF8.GetBytes($"""
            {deal.Name}

            POOLING AND SERVICING AGREEMENT

            This agreement, dated as of {Date(deal)}, is made among
            {string.Join(",\n", parties)}.

            {Invented}

            """);
    }

    private static byte[] TermSheet(DemoDeal deal)
    {
        const int Margin = 60, ValueColumn = 210, LineHeight = 22;
        using var pdf = new PdfDocumentBuilder();
        var font = pdf.AddStandard14Font(Standard14Font.Helvetica);
        var page = pdf.AddPage(PageSize.Letter);
        var y = 720;
        page.AddText(deal.Name, 16, new PdfPoint(Margin, y), font);
        page.AddText($"Term Sheet dated {Date(deal)}", 10, new PdfPoint(Margin, y -= 2 * LineHeight), font);
        foreach (var (label, firms) in Labelled(deal))
        {
            page.AddText(label + ":", 10, new PdfPoint(Margin, y -= LineHeight), font);
            page.AddText(firms, 10, new PdfPoint(ValueColumn, y), font);
        }

        page.AddText(Invented, 8, new PdfPoint(Margin, y - 2 * LineHeight), font);
        return pdf.Build();
    }

    private static IEnumerable<(string Label, string Firms)> Labelled(DemoDeal deal) =>
        deal.Parties.GroupBy(party => party.Role)
            .Select(role => (Title(role.Key), string.Join(" and ", role.Select(party => party.Institution))));

    private static string Title(string role) => CultureInfo.InvariantCulture.TextInfo.ToTitleCase(role);

    private static string Date(DemoDeal deal) => deal.Date.ToString("MMMM d, yyyy", CultureInfo.InvariantCulture);
}
