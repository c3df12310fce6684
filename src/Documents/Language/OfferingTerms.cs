using Notf.Documents.Vocabulary;

namespace Notf.Documents.Language;

/// <summary>
/// What a company's prospectus offers and how, as its cover says. The rest of it also describes what is not on offer now.
/// </summary>
/// <param name="Agent">The role of a firm that the prospectus calls an agent and no more, if it sells through agents.</param>
internal sealed record OfferingTerms(bool IsDebt, bool IsPricing, PartyRole? Agent)
{
    public static OfferingTerms Of(Tokens tokens, DocumentParts parts)
    {
        var cover = Enumerable.Range(parts.CoverStart, parts.CoverEnd - parts.CoverStart)
            .Select(index => (tokens[index].Key, Next: tokens[index + 1].Key)).ToList();
        var isPricing = Enumerable.Range(parts.CoverStart, cover.Count).Any(index => IsPricingSupplement(tokens, index));
        var security = cover.Find(
            word => word.Key is "notes" or "debentures" or "bonds" or "shares" or "stock" or "units" or "warrants").Key;
        PartyRole? agent = isPricing
            ? Enumerable.Range(0, tokens.Count).Any(index => CallsAgent(tokens, index)) ? PartyRole.SellingAgent : null
            : cover.Exists(word => word is ("placement", "agent" or "agents")) ? PartyRole.PlacementAgent
            : cover.Exists(
                word => word is ("sales", "agent" or "agents" or "agreement") or ("atthemarket", _) or ("market", "offering" or "offerings")
                or ("distribution", "agreement")) ? PartyRole.SalesAgent
            : null;
        return new OfferingTerms(isPricing || security is "notes" or "debentures" or "bonds", isPricing, agent);
    }

    /// <summary>Other prospectuses promise "a pricing supplement" for later sales.</summary>
    private static bool IsPricingSupplement(Tokens tokens, int index) =>
        (tokens[index].Key, tokens[index + 1].Key) is ("pricing" or "product" or "terms", "supplement")
        && (tokens[index].Is(Traits.Capitalized) || tokens[index - 1].Key is not ("a" or "separate" or "applicable" or "any" or "or"));

    /// <summary>Some banks sell their notes through an underwriter, and have no agent but those that calculate or pay.</summary>
    private static bool CallsAgent(Tokens tokens, int index) =>
        tokens[index].Key is "agent" or "agents"
        && (tokens[index].StartsLine || tokens[index - 1].Key is "selling" or "as" or "the" or "our" or "above" or "\"");
}
