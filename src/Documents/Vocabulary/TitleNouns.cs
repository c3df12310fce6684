using System.Collections.Frozen;
using Notf.Names;

namespace Notf.Documents.Vocabulary;

/// <summary>The last words of titles, which tell "Servicing Agent" from "Servicing Fee" and from a firm's short name.</summary>
internal static class TitleNouns
{
    private static readonly FrozenSet<string> Listed = Lexicon.Set($"""
        {string.Join(' ', BuiltInRoles.PartyNouns.Except(["agency", "counsel"]))}
        investor owner distributor intermediary beneficiary consultant creditor debtor landlord tenant licensor licensee pledgor pledgee
        grantor assignor assignee supplier vendor contractor operator subadviser subadvisor subcustodian subservicer reinsurer
        representative
        subscriber participant client customer
        """);

    private static readonly FrozenSet<string> Things = Lexicon.Set("""
        letter order offer charter transfer merger number quarter paper matter guarantee committee warrant grant plant tender register
        ledger
        rider waiver water power center computer server floor sector factor covenant member partner officer director employee other
        """);

    public static bool IsListed(string key) => Listed.Contains(Singular(key));

    /// <summary>English names those who do or receive something by these endings: shipper, franchisor, franchisee.</summary>
    public static bool MayBe(string key) =>
        Singular(key) is { Length: > 4 } and ([.., 'e' or 'o', 'r'] or [.., 'e', 'e'] or [.., 'a', 'n', 't']) and var noun
            && !Things.Contains(noun);

    public static string Singular(string word) => word switch
    {
        [.., 'i', 'e', 's'] => word[..^3] + "y",
        [.., not 's', 's'] => word[..^1],
        _ => word,
    };
}
