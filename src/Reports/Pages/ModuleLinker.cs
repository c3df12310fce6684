using System.Text;
using System.Text.RegularExpressions;

namespace Notf.Reports.Pages;

/// <summary>
/// Joins JavaScript modules into one script, each in a function of its own, after those that it imports. It knows two forms,
/// <c>import { a, b } from "./file.js";</c> and <c>export</c> before a function, class or constant, and refuses any other, and cycles.
/// The exports stand in the global <c>notf</c> by path, where tests reach them.
/// </summary>
internal sealed partial class ModuleLinker
{
    private readonly IReadOnlyDictionary<string, string> modules;
    private readonly Dictionary<string, string[]> exportsByPath = [];
    private readonly List<string> importers = [];
    private readonly StringBuilder script = new("\"use strict\";\nconst notf = {};\n");

    private ModuleLinker(IReadOnlyDictionary<string, string> modules) => this.modules = modules;

    /// <param name="modules">The text of each, by its path.</param>
    /// <exception cref="InvalidOperationException">The message names the module and what is wrong with it.</exception>
    public static string Link(IReadOnlyDictionary<string, string> modules, string entry)
    {
        var linker = new ModuleLinker(modules);
        linker.Add(entry);
        return linker.script.ToString();
    }

    private static string Resolve(string importer, string relative) =>
        new Uri(new Uri($"file:///{importer}"), relative).AbsolutePath.TrimStart('/');

    [GeneratedRegex("""^import \{(?<names>[\w\s,]+)\} from "(?<path>\.\.?/[\w./-]+\.js)";""", RegexOptions.Multiline)]
    private static partial Regex Import();

    [GeneratedRegex(@"^export (?<declaration>(?:async function|function|class|const) (?<name>\w+))", RegexOptions.Multiline)]
    private static partial Regex Export();

    [GeneratedRegex(@"^[ \t]*(?:import|export)\b.*|\bimport(?:\(|\.meta).*", RegexOptions.Multiline)]
    private static partial Regex OtherForm();

    /// <returns>The names that the module exports.</returns>
    private string[] Add(string path)
    {
        if (exportsByPath.TryGetValue(path, out var known))
            return known;
        if (importers.Contains(path))
            throw Refusal($"imports {path}, which closes a cycle");
        if (!modules.TryGetValue(path, out var text))
            throw Refusal($"imports {path}, which does not exist");

        importers.Add(path);
        string[] exports = [.. Export().Matches(text).Select(export => export.Groups["name"].Value)];
        var body = Import().Replace(Export().Replace(text, "${declaration}"), import => Bind(path, import));
        if (OtherForm().Match(body) is { Success: true } other)
            throw Refusal($"has a form that cannot be linked: {other.Value.Trim()}");
        importers.Remove(path);

        script.Append("\nnotf[\"").Append(path).Append("\"] = (() => {\n").Append(body);
        script.Append("\nreturn { ").AppendJoin(", ", exports).Append(" };\n})();\n");
        return exportsByPath[path] = exports;
    }

    private string Bind(string importer, Match import)
    {
        var path = Resolve(importer, import.Groups["path"].Value);
        var names = import.Groups["names"].Value.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        if (names.Except(Add(path)).FirstOrDefault() is { } absent)
            throw Refusal($"imports \"{absent}\", which {path} does not export");
        return $"const {{ {string.Join(", ", names)} }} = notf[\"{path}\"];";
    }

    private InvalidOperationException Refusal(string cause) => new($"{importers.LastOrDefault() ?? "The page"} {cause}.");
}
