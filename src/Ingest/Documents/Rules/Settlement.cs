using Notf.Ingest.Documents.Language;

namespace Notf.Ingest.Documents.Rules;

/// <summary>Weighs the claims of all rules against one another, and keeps those that stand.</summary>
internal static class Settlement
{
    // A firm named this many times less often than another, in a role that has one holder, belongs to some other story.
    private const int Outvoted = 4;
    private const int MaxUnderwriters = 200;
    private const int WordsNearby = 40;

    public static bool GoesByBrand(string? role) => role is RoleTitles.Underwriter or RoleTitles.RatingAgency;

    public static List<Claim> Settle(IEnumerable<Claim> claims, ParsedText text) =>
    [
        .. claims
            .Where(claim => claim.Title.Role is not null && CanPlay(claim, text))
            .OrderByDescending(claim => claim.Confidence)
            .ThenBy(claim => claim.IsTentative)
            .DistinctBy(claim => (claim.Name.Start, claim.Title.Role))
            .GroupBy(claim => claim.Title.Role!)
            .SelectMany(role => Holders(role.Key, [.. role]))
            .OrderBy(claim => claim.Name.Start),
    ];

    private static bool CanPlay(Claim claim, ParsedText text)
    {
        var (name, role) = (claim.Name.Full, claim.Title.Role);
        if (name.Series is not null)
            return role == RoleTitles.Issuer && !text.NamesOnlyOtherSeries(name.Start, name.End);
        if (role is "sponsor" or "guarantor" && claim.Rule != "cover" && BacksBorrower(claim.Name, text.Tokens))
            return false;
        var isBareAllowed = GoesByBrand(role) || claim.Rule is "label" or "cover" or "heading";
        var isPossessive = text.Tokens[name.End - 1].Word.IsPossessive && role != RoleTitles.RatingAgency;
        return !isPossessive && (name.Kind >= NameKind.Likely || name.Kind == NameKind.Bare && isBareAllowed);
    }

    private static bool BacksBorrower(Name name, Tokens tokens) =>
        tokens.Any(name.Start - WordsNearby, name.End + WordsNearby, token =>
            token.Key is "borrower" or "nonrecourse" or "carveout" or "carveouts");

    private static IEnumerable<Claim> Holders(string role, List<Claim> claims)
    {
        if (role == RoleTitles.RatingAgency)
            claims = KeepTradeNames(claims);

        // The cover shows brands, and the underwriting section the same firms by their legal names.
        if (role == RoleTitles.Underwriter)
            claims = ReplaceBrands(claims);
        var firms = claims.GroupBy(claim => claim.Name.Full.Key).ToList();
        if (claims.Exists(claim => !claim.IsTentative))
            firms.RemoveAll(firm => firm.All(claim => claim.IsTentative));

        // A cover must name every sponsor; in commercial mortgage deals the other "sponsors" are the borrowers'.
        if (role == "sponsor" && claims.Exists(claim => claim is { Rule: "cover", Title.IsPlural: true }))
            firms.RemoveAll(firm => !firm.Any(claim => claim.Rule == "cover"));
        if (HasOneHolder(role))
        {
            var most = firms.Max(firm => firm.Count());
            firms.RemoveAll(firm => firm.Count() * Outvoted <= most && !firm.Any(claim => claim.Rule is "cover" or "label"));
        }

        return firms.SelectMany(firm => firm);
    }

    private static bool HasOneHolder(string role) =>
        role is RoleTitles.Issuer or "depositor" or "trustee" or "indenture trustee" or "owner trustee" or "securities administrator";

    /// <summary>An agency's trade name outlives its legal names, so it stays as written unless the full name is given the role too.</summary>
    private static List<Claim> KeepTradeNames(List<Claim> claims)
    {
        var inFull = claims.Where(claim => claim.Name.StandsFor is null).Select(claim => claim.Name.Key).ToHashSet();
        return claims.ConvertAll(claim =>
            claim.Name.StandsFor is { } full && !inFull.Contains(full.Key) && full.Key.StartsWith(claim.Name.Key, StringComparison.Ordinal)
                ? claim with { Name = claim.Name with { StandsFor = null } }
                : claim);
    }

    private static List<Claim> ReplaceBrands(List<Claim> claims)
    {
        var hasTable = claims.Exists(claim => claim.Rule == PartyTableRule.Name && claim.Name.Full.HasLegalForm);
        var firms = claims.Where(claim => claim.Name.Full.HasLegalForm || claim.Rule == PartyTableRule.Name)
            .Select(claim => claim.Name.Full).DistinctBy(name => name.Key).Take(MaxUnderwriters).ToList();
        return
        [
            .. from claim in claims
               let brand = claim.Name.Full
               let firm = brand.HasLegalForm || claim.Rule == PartyTableRule.Name
                   ? brand
                   : firms.Find(name => name.Key.StartsWith(brand.Key, StringComparison.Ordinal)) ?? (hasTable ? null : brand)
               where firm is not null
               select claim with { Name = claim.Name with { StandsFor = firm } },
        ];
    }
}
