namespace Notf.Names;

/// <summary>Roles that are often one under two names. Some markets tell them apart, so they are never joined unasked.</summary>
internal static class RoleLikeness
{
    private const int MinLettersForSlip = 7;

    private static readonly string[][] Alike = [.. new[]
    {
        "financial advisor|municipal advisor", "administrative agent|facility agent|agent bank", "collateral agent|security agent",
        "collateral trustee|security trustee", "arranger|lead arranger|mandated lead arranger", "borrower|obligor", "lender|participant",
        "underwriter's counsel|underwriter counsel", "issuer's counsel|issuer counsel", "auditor|accountant|reporting accountant",
        "depositary|depository", "issuing bank|l/c issuer|letter of credit issuer", "registrar|bond registrar",
    }.Select(names => names.Split('|').Select(KeyOf).ToArray())];

    /// <summary>Why two roles may be one; null if they are not alike.</summary>
    public static string? Reason(string one, string other, RoleVocabulary vocabulary)
    {
        var (a, b) = (KeyOf(one), KeyOf(other));
        if (a == b)
            return "they differ only in spelling";
        if (Array.Exists(Alike, keys => keys.Contains(a) && keys.Contains(b)))
            return "they are often two names for one role";

        // "Class A trustee" and "Class B trustee" are two roles.
        return a.Length >= MinLettersForSlip && Typos.AreOneSlipApart(a, b) && vocabulary.Recognizes(one) != vocabulary.Recognizes(other)
            && !(a + b).Any(char.IsDigit) ? "they are one slip apart" : null;
    }

    private static string KeyOf(string role) => RoleVocabulary.KeyOf(role).Replace("adviser", "advisor", StringComparison.Ordinal);
}
