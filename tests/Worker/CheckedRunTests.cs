namespace Notf.Worker.Tests;

/// <summary>A model's rows and their documents, from the command to the queue, and on through review to the next night.</summary>
public class CheckedRunTests
{
    private static readonly string[] Towns = ["Alder", "Birch", "Cedar", "Damson", "Elder", "Fir", "Gorse", "Hazel"];

    [Fact]
    public void Rows_are_checked_against_their_documents_and_a_correction_carries_over()
    {
        using var site = Site.WithEmptyDatabase();
        var rows = new List<string> { "contract,institution,role,document,quote" };
        foreach (var town in Towns)
        {
            var trustee = town == "Hazel" ? "a bank yet to be chosen" : $"{town}wood Trust Company, as trustee";
            site.Folder.Write(
                $"filings/{town}.txt", $"This agreement is made among {town}field Funding LLC, as issuer, Yew Servicing Inc., "
                + $"as servicer, and {trustee}. The Trustee holds the loans. The Trustee pays the holders. The Trustee may resign.");
            (string Firm, string Role)[] read =
            [
                ($"{town}field Funding LLC", "issuer"),
                (town is "Birch" or "Cedar" ? "Yew Servicing Inc. Boston" : "Yew Servicing Inc.", "servicer"),
                .. town == "Hazel" ? [] : new[] { (town == "Alder" ? "Quince Bank, N.A." : $"{town}wood Trust Company", "trustee") },
            ];
            rows.AddRange(read.Select(row => $"{town} 1,\"{row.Firm}\",{row.Role},{town}.txt,\"{row.Firm}, as {row.Role}\""));
        }

        site.Folder.Write("rows.csv", string.Join('\n', rows));

        site.Notf("run", "rows.csv", "--documents", "filings");

        const string Alder = "select summary from mistakes where contract = 'Alder 1' and status = 'open' and probability > 0.8";
        Assert.Equal("Replace Quince Bank, N.A. with Alderwood Trust Company as trustee in Alder 1", site.One(Alder));
        Assert.Equal("Hazel 1|trustee", site.One("select contract, role from gaps"));
        Assert.InRange(double.Parse(
            site.One("select precision from extractor_quality where extractor like '%rows.csv' and role = 'trustee' and kind is null"),
            System.Globalization.CultureInfo.InvariantCulture), 0.8, 0.9);

        site.Notf("review", "confirm", site.One("select mistake_id from mistakes where contract = 'Alder 1'"));
        site.Notf("review", "change", "--contract", "Birch 1", "--institution", "Yew Servicing Inc. Boston", "--role", "servicer",
            "--to-institution", "Yew Servicing Inc.");
        site.Notf("run");

        Assert.Equal("Alderwood Trust Company",
            site.One("select institution from occurrences where contract = 'Alder 1' and role = 'trustee'"));
        Assert.Equal(
            "Cedar 1|Replace Yew Servicing Inc. Boston with Yew Servicing Inc. as servicer.",
            site.One(
                "select contract, suggestion from flags where status = 'open' and reason like 'A reviewer changed%' and "
                    + "probability > 0.8"));
    }
}
