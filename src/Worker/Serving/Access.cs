using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Notf.Worker.Serving;

/// <summary>
/// Who may come in. A browser sends its cookies to every port of a host, so the cookie is not the token: it is a pass
/// that opens only the empty page, which then sends the token itself with each request for data.
/// </summary>
internal sealed class Access(IEnumerable<(string Reviewer, string Token)> tokens)
{
    private readonly (string Reviewer, string Token, string Pass)[] entries =
        [.. tokens.Select(entry => (entry.Reviewer, entry.Token, PassFor(entry.Token)))];

    public static string NewToken() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(24));

    public static string PassFor(string token) => Base64Url.EncodeToString(HMACSHA256.HashData(Encoding.UTF8.GetBytes(token), "page"u8));

    public string? ReviewerOf(string? token) => entries.FirstOrDefault(entry => AreEqual(entry.Token, token)).Reviewer;

    public bool IsPass(string? pass) => entries.Any(entry => AreEqual(entry.Pass, pass));

    /// <summary>Compares hashes, so that the time taken tells nothing of the secret, not even its length.</summary>
    private static bool AreEqual(string secret, string? offered) => offered is not null
        && CryptographicOperations.FixedTimeEquals(
            SHA256.HashData(Encoding.UTF8.GetBytes(secret)), SHA256.HashData(Encoding.UTF8.GetBytes(offered)));
}
