using System.Text.Encodings.Web;
using System.Text.Json;
using Notf.Db;
using Notf.Db.Names;
using Notf.Names;

namespace Notf.Ingest.Names;

/// <summary>Suggests the roles in use that may be one. A setting joins them, so there is nothing to confirm.</summary>
internal static class RoleSuggestions
{
    /// <summary>With more roles than this, the column holds something else, and the pairs would be many.</summary>
    private const int MaxRoles = 300;

    /// <summary>A sentence for each pair, with the setting that joins it.</summary>
    public static List<string> Of(Database database, RoleVocabulary vocabulary)
    {
        var roles = LiveMentions.Roles(database, MaxRoles);
        return
        [
            .. roles.SelectMany(
                (one, index) => roles.Skip(index + 1), (one, other) => vocabulary.Recognizes(other) ? (other, one) : (one, other))
                .Select(pair => (Kept: pair.Item1, Joined: pair.Item2, Reason: RoleLikeness.Reason(pair.Item1, pair.Item2, vocabulary)))
                .Where(pair => pair.Reason is not null)
                .Select(pair => $"The roles \"{pair.Joined}\" and \"{pair.Kept}\" may be one: {pair.Reason}. "
                    + $"To join them, set ingest.roles to {{ {Json(pair.Kept)}: [{Json(pair.Joined)}] }}."),
        ];
    }

    private static string Json(string text) => $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";
}
