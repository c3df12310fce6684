using System.Text;
using Notf.Db.Documents;
using Notf.Names;

namespace Notf.Ingest.Evidence;

/// <summary>Finds the documents that a row means, by what it cites or by its contract's name.</summary>
internal sealed class DocumentIndex
{
    private static readonly string[] Extensions =
        [".pdf", ".htm", ".html", ".xhtml", ".txt", ".text", ".md", ".docx", ".doc", ".nc", ".xml", ".json"];

    private readonly ILookup<string, Entry> byName;
    private readonly ILookup<string, Entry> byStem;
    private readonly ILookup<string, Entry> byContract;
    private readonly ILookup<string, Entry> byFolder;
    private readonly HashSet<string> commonNames;

    /// <param name="cited">All that rows have in their `document` field.</param>
    public DocumentIndex(IEnumerable<NamedDocument> documents, IEnumerable<string> cited)
    {
        var entries = documents.Select(document => new Entry(document, Steps($"{document.Path}/{document.Member}"))).ToList();
        byName = entries.ToLookup(entry => entry.Steps[^1]);
        byStem = entries.ToLookup(entry => Stem(entry.Steps[^1]));
        byContract = entries.SelectMany(
            entry => new[] { Stem(entry.Steps[^1]), entry.Document.Contract }.OfType<string>().Select(Key).Distinct(),
            (entry, key) => (entry, key)).ToLookup(named => named.key, named => named.entry);
        byFolder = entries.Where(entry => entry.Steps.Length > 1).ToLookup(entry => Key(entry.Steps[^2]));
        commonNames = [.. cited.Select(Steps).Where(steps => steps.Length > 1).GroupBy(steps => Stem(steps[^1]), steps => steps[^2])
            .Where(folders => folders.Distinct().Skip(1).Any()).Select(folders => folders.Key)];
    }

    /// <summary>None where the name fits documents in several folders, and neither its own folder nor the contract tells which.</summary>
    public List<NamedDocument> Cited(string document, string contract)
    {
        if (Steps(document) is not [.., var name] steps)
            return [];
        var named = byName.Contains(name) ? byName[name] : byStem.Contains(name) ? byStem[name] : byStem[Stem(name)];
        var nearest = named.GroupBy(entry => FoldersInCommon(entry.Steps, steps)).MaxBy(entries => entries.Key);

        // Where rows cite a prospectus.pdf in each deal's folder, another deal's will not do.
        if (nearest is null || (nearest.Key == 0 && steps.Length > 1 && commonNames.Contains(Stem(name))))
            return [];
        var found = IsOneDocument(nearest)
            ? [.. nearest] : nearest.Intersect(byContract[Key(contract)].Concat(byFolder[Key(contract)])).ToList();
        return IsOneDocument(found) ? Distinct(found) : [];
    }

    /// <summary>Those whose file has the contract's name or in which Notf read it, or else those in a folder of that name.</summary>
    public List<NamedDocument> Of(string contract)
    {
        var key = Key(contract);
        if (byContract.Contains(key))
            return Distinct(byContract[key]);

        // A table may name its contracts by their files. A name that only has a slash in it, as in 12/2020, is no path.
        return Steps(contract) is [.., var name] && Stem(name) != name ? Cited(contract, contract) : Distinct(byFolder[key]);
    }

    /// <summary>The folders and then the file of a path or an address, without case, .gz, or what follows the file in an address.</summary>
    private static string[] Steps(string path)
    {
        if (path.Contains("://", StringComparison.Ordinal))
            path = Uri.UnescapeDataString(path.Split('?', '#')[0]);
        var steps = Folding.Normalize(path, NormalizationForm.FormC).ToLowerInvariant()
            .Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Where(step => step != ".").ToArray();
        if (steps is [.., var name] && name.EndsWith(".gz", StringComparison.Ordinal))
            steps[^1] = name[..^3];
        return steps;
    }

    /// <summary>Only a known extension goes, since "Series 2005.1" has none.</summary>
    private static string Stem(string name) => Extensions.Contains(Path.GetExtension(name)) ? Path.GetFileNameWithoutExtension(name) : name;

    private static string Key(string contract) => NameKeys.Contract(contract.ToLowerInvariant().Replace('_', ' '));

    private static int FoldersInCommon(string[] path, string[] other) =>
        path.Reverse().Zip(other.Reverse()).Skip(1).TakeWhile(pair => pair.First == pair.Second).Count();

    /// <summary>Copies, or one document in several formats side by side.</summary>
    private static bool IsOneDocument(IEnumerable<Entry> entries) => entries.DistinctBy(entry => entry.Document.TextSha256).Count() == 1
        || entries.DistinctBy(entry => string.Join('/', entry.Steps[..^1])).Count() == 1;

    private static List<NamedDocument> Distinct(IEnumerable<Entry> entries) =>
        [.. entries.Select(entry => entry.Document).DistinctBy(document => document.TextSha256)];

    private sealed record Entry(NamedDocument Document, string[] Steps);
}
