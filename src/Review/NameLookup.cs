using Notf.Db;
using Notf.Db.Review;
using Notf.Ingest;
using Notf.Ingest.Names;
using Notf.Names;
using Notf.Tables;

namespace Notf.Review;

/// <summary>Turns the names that a reviewer typed into ids, folding them as ingestion does.</summary>
internal sealed class NameLookup(Database database, KnownNames known, IngestSettings settings)
{
    private const int LongestName = 500;

    public int Contract(string? written)
    {
        var name = Given(written, "contract");
        return known.FindContract(name, NameKeys.Contract(name)) ?? throw Refusal.Unknown($"No contract is named \"{name}\".");
    }

    /// <summary>The firm of this very name, though it be merged into another.</summary>
    public int Institution(string? written)
    {
        var name = Given(written, "institution");
        return known.FindInstitution(name, NameKeys.Institution(name))
            ?? throw Refusal.Unknown($"No institution is spelled \"{name}\". `notf names list TEXT` searches the names.");
    }

    public int Role(string? written) =>
        FindRole(Given(written, "role")) ?? throw Refusal.Unknown($"No contract has the role \"{written}\".");

    /// <summary>The action in force on a party, a gap or an amount. A name that is unknown has none.</summary>
    public int? ActionOn(DrawnRow row)
    {
        var contract = known.Contract(Contract(row.Contract));
        var firm = row.Institution is { } name && known.FindInstitution(name, NameKeys.Institution(name)) is { } id
            ? known.Institution(known.StandsFor(id))
            : row.Institution;
        var role = row.Role is { } written && FindRole(written) is { } found ? known.Role(found) : row.Role;
        return new ActionStore(database).On(contract, firm, role);
    }

    /// <summary>
    /// As <see cref="Institution"/>, for a row to add. The extractor may have missed the firm everywhere, so it may be new.
    /// </summary>
    public int InstitutionOrNew(string? written, List<string> remarks)
    {
        var name = Given(written, "institution");
        if (known.FindInstitution(name, NameKeys.Institution(name)) is { } institution)
            return institution;
        RequireOneLine(name, "A firm's name");
        remarks.Add($"\"{name}\" is a new name: no input has it.");
        using var spellings = new Spellings(database);
        return known.InstitutionOfSpelling(spellings.Institution(name));
    }

    /// <summary>
    /// A role that no contract has must be in the vocabulary or be said to be new, or a slip of the finger would make one.
    /// </summary>
    public int RoleOrNew(string? written, bool isNew)
    {
        var name = Given(written, "role");
        var found = FindRole(name);
        if (found is { } role && known.IsSpelled(role))
            return role;
        RequireOneLine(name, "A role");
        var vocabulary = new RoleVocabulary(settings.Roles);
        if (vocabulary.Resolve(name) is not [var meant])
            throw Refusal.Unknown($"\"{name}\" is not one role but several. Give each by itself.");
        if (found is null && !isNew && !vocabulary.Recognizes(name))
        {
            throw new Refusal(ReviewOutcome.Unknown, $"\"{name}\" is not one role that Notf knows. Say that it is new, if you mean it.")
            {
                RoleIsUnknown = true,
            };
        }

        using var spellings = new Spellings(database);
        spellings.Roles(meant, null, vocabulary);
        return spellings.Role(meant);
    }

    private static void RequireOneLine(string name, string what)
    {
        if (name.Length > LongestName || name.Any(char.IsControl) || !name.Any(char.IsLetterOrDigit))
            throw Refusal.Invalid($"{what} is one line of at most {LongestName} characters, with a letter or digit in it.");
    }

    private static string Given(string? written, string what) =>
        CellText.Trim(written ?? "") is { Length: > 0 } name ? name : throw Refusal.Invalid($"The {what} is missing.");

    private int? FindRole(string name) => known.FindRole(name, RoleVocabulary.KeyOf(name))
        ?? (new RoleVocabulary(settings.Roles).Resolve(name) is [var meant] ? known.FindRole(meant, RoleVocabulary.KeyOf(meant)) : null);
}
