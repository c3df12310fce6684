using System.Globalization;

namespace Notf.Worker.Demo;

/// <summary>
/// Writes a deal in prose that never calls its trustee by that title, so the demo has a mistake with a passage beside it.
/// </summary>
internal static class DemoProspectus
{
    /// <summary>Returns its path.</summary>
    public static string Write(string folder, DemoDeal deal)
    {
        var trustee = deal.Parties.FirstOrDefault(party => party.Role == "trustee");
        var others = deal.Parties.Where(party => party != trustee).Select(party => $"{party.Institution} will act as {party.Role}.");
        var path = Path.Combine(folder, $"{deal.Name.ToLowerInvariant().Replace(' ', '-')}-supplement.txt");
        File.WriteAllText(path, $"""
            {deal.Name}

            Prospectus Supplement dated {deal.Date.ToString("MMMM d, yyyy", CultureInfo.InvariantCulture)}

            THE PARTIES

            {string.Join("\n\n", others)}

            THE POOL

            The pool consists of first-lien loans on one- to four-family homes. On the closing date the loans will be assigned,
            without recourse, to {trustee.Institution ?? "a bank yet to be chosen"}, which will hold them for the benefit of the
            certificateholders. The Trustee's fee is paid out of interest collections before any distribution is made.

            The Trustee makes distributions on the 25th day of each month, first to the senior classes and then to the subordinate classes
            in order. Holders may write to the Trustee for a statement.

            This document is invented for the Notf demo. The deal and the firms do not exist.

            """);
        return path;
    }
}
