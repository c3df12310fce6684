using System.Security.Cryptography;
using System.Text;

namespace Notf.Db.Review;

internal static class FlagIds
{
    /// <summary>
    /// Hashes the keys rather than the names, which change with the commonest spelling.
    /// The leading letter keeps spreadsheets from reading the id as a number.
    /// </summary>
    public static string Of(string kind, string contractKey, string institutionKey, string roleKey) =>
        Hashed(kind[0], $"{contractKey}\0{institutionKey}\0{roleKey}");

    public static string OfMistake(IEnumerable<string> parts) => Hashed('k', string.Join(' ', parts.Order(StringComparer.Ordinal)));

    private static string Hashed(char letter, string text) =>
        $"{letter}-{Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)), 0, 8)}";
}
