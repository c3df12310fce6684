namespace Notf.Flags.Checking;

/// <summary>
/// A row that slipped in from another contract may bring that contract's document with it.
/// The document would then vouch for the row, and propose all of its other parties.
/// </summary>
internal static class StrayDocuments
{
    /// <summary>The evidence that is another contract's main document and has twice as many of its firms, but is not this one's.</summary>
    public static HashSet<(int Contract, string? Source)> Find(IReadOnlyList<Claim> claims)
    {
        var documents = claims.Where(claim => claim.Status == ClaimStatus.Evidence)
            .ToLookup(claim => (claim.Cell.Contract, claim.Source), claim => claim.Cell.Institution);
        if (documents.Count == 0)
            return [];
        var rows = claims.Where(claim => claim.Extractor != Claim.ByNotf).Select(claim => (claim.Cell.Contract, claim.Cell.Institution))
            .ToHashSet();
        var fits = documents.Select(read =>
            (read.Key.Contract, read.Key.Source, Firms: read.Distinct().Count(firm => rows.Contains((read.Key.Contract, firm))))).ToList();
        var best = fits.GroupBy(fit => fit.Contract).ToDictionary(contract => contract.Key, contract => contract.Max(fit => fit.Firms));
        var asMain = fits.Where(fit => fit.Firms == best[fit.Contract]).ToLookup(fit => fit.Source, fit => fit.Firms);
        return
        [
            .. fits.Where(fit => fit.Firms < best[fit.Contract] && asMain[fit.Source].Any(firms => firms >= 2 * Math.Max(1, fit.Firms)))
                .Select(fit => (fit.Contract, fit.Source)),
        ];
    }
}
