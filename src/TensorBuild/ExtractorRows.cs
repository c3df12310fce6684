using System.Globalization;
using System.Text.RegularExpressions;
using Notf.Db;
using Notf.Db.Tensor;

namespace Notf.TensorBuild;

/// <summary>A stored claim with its indices, and the number of its extractor: 0 for Notf, and -1 for a reviewer.</summary>
internal sealed record IndexedClaim(int Extractor, int Contract, int Institution, int Role, StoredClaim Stored);

/// <summary>A reviewer's change of one row to another. The contract is -1 when the tensor does not have it.</summary>
internal sealed record IndexedReplacement(int Contract, int Institution, int Role, int NewInstitution, int NewRole);

/// <summary>What each extractor read in the contracts that have a document, or rows from more than one table.</summary>
/// <param name="Institutions">The tensor's, and after them those that only a document or a reviewer names. Roles likewise.</param>
internal sealed partial record ExtractorRows(Axis Institutions, Axis Roles)
{
    private const int QuotesForRow = 3;

    public required string[] Extractors { get; init; }

    /// <summary>In an order that owes nothing to the order in which they arrived.</summary>
    public required IndexedClaim[] Claims { get; init; }

    /// <summary>The kind of each contract that has a document, by its index.</summary>
    public required Dictionary<int, string> Kinds { get; init; }

    public required IndexedReplacement[] Replacements { get; init; }

    /// <summary>All of this as text, without paths and database ids.</summary>
    public IEnumerable<string> Lines => Claims
        .Select(claim => string.Create(CultureInfo.InvariantCulture,
            $"{claim.Extractor} {claim.Contract} {claim.Institution} {claim.Role} {claim.Stored.IsEvidence} {claim.Stored.IsRemoved} "
            + $"{claim.Stored.Confidence} {claim.Stored.Page} {claim.Stored.Doubt} {claim.Stored.Quote}"))
        .Concat(Kinds.OrderBy(kind => kind.Key).Select(kind => kind.ToString())).Concat(Replacements.Select(row => row.ToString()));

    /// <param name="checkable">The ids of the contracts that have rows from a document, or from two tables.</param>
    public static ExtractorRows Read(Database database, Axis contracts, Axis institutions, Axis roles, IEnumerable<int> checkable)
    {
        var kinds = ClaimRows.KindsOfEvidence(database);
        var stored = ClaimRows.Of(database, checkable.Union(kinds.Keys).Where(id => contracts.IndexOf(id) >= 0)).ToList();
        var ofDocuments = ClaimRows.KindsOfDocuments(database);
        foreach (var claim in stored.Where(claim => claim.IsByNotf))
            kinds.TryAdd(claim.Contract, ofDocuments.GetValueOrDefault(claim.Contract, ""));

        var replacements = ClaimRows.Replacements(database);
        institutions = institutions.With(
            database, Mode.Institution,
            stored.Select(claim => claim.Institution)
                .Concat(replacements.SelectMany(row => new[] { row.InstitutionId, row.NewInstitutionId })));
        roles = roles.With(
            database, Mode.Role,
            stored.Select(claim => claim.Role).Concat(replacements.SelectMany(row => new[] { row.RoleId, row.NewRoleId })));
        var extractorOfTable = GroupTables(stored.Where(claim => claim is { IsByNotf: false, Source: not null }));
        string[] extractors = ["Notf", .. extractorOfTable.Values.Distinct().Order(StringComparer.Ordinal)];
        var numbers = extractors.Index().Skip(1).ToDictionary(extractor => extractor.Item, extractor => extractor.Index);
        var claims = stored.Select(claim => new IndexedClaim(
            claim.IsByNotf ? 0 : claim.Source is null ? -1 : numbers[extractorOfTable[claim.Source]],
            contracts.IndexOf(claim.Contract), institutions.IndexOf(claim.Institution), roles.IndexOf(claim.Role), claim));
        return new ExtractorRows(institutions, roles)
        {
            Extractors = extractors,
            Claims =
            [
                .. claims.GroupBy(claim => (claim.Contract, claim.Institution, claim.Role, claim.Extractor, claim.Stored.IsEvidence))
                    .OrderBy(alike => alike.Key).SelectMany(Best),
            ],
            Kinds = kinds.Where(kind => contracts.IndexOf(kind.Key) >= 0)
                .ToDictionary(kind => contracts.IndexOf(kind.Key), kind => kind.Value),
            Replacements =
            [
                .. replacements.Select(row => new IndexedReplacement(
                    contracts.IndexOf(row.ContractId), institutions.IndexOf(row.InstitutionId), roles.IndexOf(row.RoleId),
                    institutions.IndexOf(row.NewInstitutionId), roles.IndexOf(row.NewRoleId))),
            ],
        };
    }

    private static IEnumerable<IndexedClaim> Best(IEnumerable<IndexedClaim> alike) => alike
        .OrderBy(claim => claim.Stored.IsRemoved).ThenByDescending(claim => claim.Stored.Confidence).ThenBy(claim => claim.Stored.Page)
        .ThenBy(claim => claim.Stored.Quote, StringComparer.Ordinal).ThenBy(claim => claim.Stored.Source, StringComparer.Ordinal)
        .DistinctBy(claim => claim.Stored.Quote).TakeWhile((claim, rank) => rank < (claim.Extractor > 0 ? QuotesForRow : 1));

    /// <summary>
    /// An extractor may write a file for each night or for each document. Files of one folder are taken for one extractor's if their names
    /// differ only in digits, or each holds one contract; but not if two of them have the same contract, and so check each other.
    /// </summary>
    private static Dictionary<string, string> GroupTables(IEnumerable<StoredClaim> claims)
    {
        var tables = claims.GroupBy(claim => claim.Source!, claim => claim.Contract)
            .Select(table => (Path: table.Key, Contracts: table.ToHashSet()));
        var series = tables.GroupBy(table => Path.Join(Path.GetDirectoryName(table.Path),
            table.Contracts.Count == 1 ? $"*{Path.GetExtension(table.Path)}" : Digits().Replace(Path.GetFileName(table.Path), "*")));
        return series.SelectMany(files =>
        {
            var areOne = files.Skip(1).Any()
                && files.SelectMany(file => file.Contracts).CountBy(id => id).All(contract => contract.Value == 1);
            return files.Select(file => (file.Path, areOne ? files.Key : file.Path));
        }).ToDictionary();
    }

    [GeneratedRegex(@"\d[\d\-_.T:]*\d|\d")]
    private static partial Regex Digits();
}
