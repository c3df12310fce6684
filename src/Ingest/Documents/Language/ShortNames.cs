using System.Text.RegularExpressions;
using static Notf.Ingest.Documents.Language.Shapes;

namespace Notf.Ingest.Documents.Language;

/// <summary>Points each short name at the full name it stands for.</summary>
internal static partial class ShortNames
{
    public static void Resolve(ParsedText text)
    {
        var definitions = Sentence.Split(text).SelectMany(Definitions).ToList();
        var meanings = new Dictionary<string, Name>(StringComparer.Ordinal);
        foreach (var (shortName, full) in definitions)
            meanings.TryAdd(shortName.Key, full);
        var withoutLegalForm = WithoutLegalForm(text);
        var next = 0;
        foreach (var name in text.Phrases.OfType<Name>())
        {
            // Each exhibit may define "the Company" anew; a glossary comes after the uses.
            for (; next < definitions.Count && definitions[next].Short.Start <= name.Start; next++)
                meanings[definitions[next].Short.Key] = definitions[next].Full;
            if (name.HasLegalForm && name.Kind == NameKind.Firm && !meanings.ContainsKey(name.Key))
                continue;
            name.StandsFor = meanings.GetValueOrDefault(name.Key)
                ?? (name.Kind >= NameKind.Likely ? withoutLegalForm.GetValueOrDefault(name.Key) : null);
        }
    }

    private static IEnumerable<(Name Short, Name Full)> Definitions(Sentence sentence) =>
        from match in sentence.Matches(Definition())
        let full = sentence.Phrase<Name>(match.Groups["full"])
        from capture in match.Groups["short"].Captures
        let name = sentence.Phrase<Name>(capture)
        where name.Key.Length < full.Key.Length && name.Series is null && (!match.Groups["the"].Success || IsKindOfFirm(name))
        where full.IsInstitution || full.Kind == NameKind.Bare && Resembles(name, full)
        where !match.Groups["unquoted"].Success || Resembles(name, full)
        select (name, full);

    /// <summary>After "the", other terms name things that the firm merely made: (the "Policy").</summary>
    private static bool IsKindOfFirm(Name name) => name.Key is "company" or "bank" or "trust" or "corporation";

    private static bool Resembles(Name name, Name full) => name.Key[0] == full.Key[0] && !name.HasLegalForm;

    /// <summary>"Alder Bank" is "Alder Bank, N.A.", unless the document has an "Alder Bank, FSB" too.</summary>
    private static Dictionary<string, Name?> WithoutLegalForm(ParsedText text)
    {
        var firms = new Dictionary<string, Name?>(StringComparer.Ordinal);
        var forms = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var name in text.Phrases.OfType<Name>().Where(name => name is { HasLegalForm: true, Kind: NameKind.Firm, Series: null }))
        {
            var end = name.End;
            while (end > name.Start + 1 && text.Tokens[end - 1] is var last && (last.Is(Traits.LegalForm) || last.Key is "," or "national"))
                end--;
            if (text.Tokens[end - 1].Key == "&")
                continue;
            var key = name.Key[..^Word.Fold(text.Tokens.Text(end, name.End)).Length];
            var form = name.Key[key.Length..].Replace("nationalassociation", "na", StringComparison.Ordinal);
            if (forms.TryAdd(key, form))
                firms[key] = name;
            else if (forms[key] != form)
                firms[key] = null;
        }

        return firms;
    }

    private const string Quoted = @"(?<the>the )?"" (?<short>[NP]) (?:[,.] )?"" ";

    [GeneratedRegex($@"{Start}(?<full>[NMP]) {Asides}\( {Plain}{{0,6}}(?:, )?(?:(?:the )?"" R "" or )?{Quoted}(?:or {Quoted})?"
        + $@"|{Start}(?<full>[NM]) {Asides}(?:, )?{Plain}{{0,3}}(?:referred|refer|known) {Plain}{{0,6}}as {Quoted}"
        + $@"|{Start}(?<full>[NM]) (?<unquoted>, or (?:"" )?|\( |, {Plain}{{0,3}}refer(?:red)? {Plain}{{0,6}}as )(?<short>[NP]) (?="" |[,.)])"
        + @"|"" (?<short>[NP]) "" (?:means|shall mean|refers to|:) (?<full>[NP]) "
        + "|^(?<short>[NP]) (?<unquoted>: )(?<full>[NP]) ")]
    private static partial Regex Definition();
}
