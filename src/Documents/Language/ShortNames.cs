using System.Buffers;
using System.Text.RegularExpressions;
using Notf.Documents.Vocabulary;
using static Notf.Documents.Language.Shapes;

namespace Notf.Documents.Language;

/// <summary>Points each short name at the full name it stands for.</summary>
internal static partial class ShortNames
{
    private static readonly SearchValues<string> DefinesFirm = SearchValues.Create(
        ["\" P", "\" N", "( P", "( N", ", or ", "refer", "P : ", "N : "], StringComparison.Ordinal);
    private static readonly SearchValues<string> DefinesAnyName = SearchValues.Create(["\" P", "P : P"], StringComparison.Ordinal);

    public static void Resolve(ParsedText text)
    {
        var names = text.Phrases.OfType<Name>().ToList();
        var definitions = text.Sentences.Where(MayDefine).SelectMany(sentence => Definitions(sentence, text)).ToList();
        var byInitials = new Dictionary<string, Name?>(StringComparer.Ordinal);
        var meanings = new Dictionary<string, Name>(StringComparer.Ordinal);
        foreach (var name in names.Where(name => name.TradeName is not null))
            meanings.TryAdd(name.TradeName!, name);
        foreach (var (shortName, full) in definitions)
            meanings.TryAdd(shortName.Key, full);
        foreach (var firm in names.Where(name => name is { Kind: NameKind.Firm, Series: null }).DistinctBy(name => name.Key))
            byInitials[Initials(firm, text.Tokens)] = byInitials.ContainsKey(Initials(firm, text.Tokens)) ? null : firm;
        var company = TheCompany(text);
        var withoutLegalForm = WithoutLegalForm(names, text.Tokens);
        var next = 0;
        foreach (var name in names)
        {
            // Each exhibit may define "the Company" anew; a glossary comes after the uses.
            for (; next < definitions.Count && definitions[next].Short.Start <= name.Start; next++)
                meanings[definitions[next].Short.Key] = definitions[next].Full;
            if (name.HasLegalForm && name.Kind == NameKind.Firm && !meanings.ContainsKey(name.Key))
                continue;
            var isCompanyAs = name.Key == "company" && text.Tokens[name.End].Key == "," && text.Tokens[name.End + 1].Key == "as";
            var full = (isCompanyAs ? company : null) ?? meanings.GetValueOrDefault(name.Key)
                ?? (name.Kind >= NameKind.Likely && !text.Tokens.Any(name.TextEnd, name.End, token => token.Key == "division")
                    ? withoutLegalForm.GetValueOrDefault(name.Key) : null)
                ?? (name is { Kind: NameKind.Bare, Text.Length: > 3 } ? byInitials.GetValueOrDefault(name.Text) : null);
            name.StandsFor = full is { HasLegalForm: false } && meanings.GetValueOrDefault(full.Key) is { } fuller ? fuller : full;
        }
    }

    private static string Initials(Name firm, Tokens tokens) => string.Concat(Enumerable.Range(firm.Start, firm.TextEnd - firm.Start)
        .Select(index => tokens[index]).Where(token => token.Is(Traits.Capitalized) && !token.Is(Traits.Stop)
            && token.Key is not ("inc" or "llc" or "na"))
        .Select(token => token.Word.Text[0]));

    /// <summary>In a loan "the Company" is read as a role, and yet it may be given others: "the Company, as guarantor".</summary>
    private static Name? TheCompany(ParsedText text) =>
        text.Phrases.FirstOrDefault(
            phrase => phrase is RoleList { Titles: [{ IsVague: true }] } && text.Tokens[phrase.End].Key == "\"") is { } term
            ? text.Phrases.OfType<Name>().LastOrDefault(name => name.IsInstitution && name.End < term.Start && name.End > term.Start - 20)
            : null;

    private static bool MayDefine(Sentence sentence) =>
        sentence.Shape.AsSpan().ContainsAny(sentence.Shape.AsSpan().ContainsAny('N', 'M') ? DefinesFirm : DefinesAnyName);

    private static IEnumerable<(Name Short, Name Full)> Definitions(Sentence sentence, ParsedText text) =>
        from match in sentence.Matches(Definition())
        let full = sentence.Phrase<Name>(match.Groups["full"])
        from capture in match.Groups["short"].Captures
        let name = sentence.Phrase<Name>(capture)
        where name.Key.Length < full.Key.Length && name.Series is null && !PublicBodies.IsKind(name.Key)
            && (!match.Groups["the"].Success || IsKindOfFirm(name))
        where full.IsInstitution || full.Kind == NameKind.Bare && Resembles(name, full)
        where !match.Groups["unquoted"].Success && !text.DescribesAnother(full) || Resembles(name, full)
            || text.DescribesAnother(full) && full.Key.Contains(name.Key, StringComparison.Ordinal)
        select (name, full);

    /// <summary>After "the", other terms name things that the firm merely made: (the "Policy").</summary>
    private static bool IsKindOfFirm(Name name) => name.Key is "company" or "bank" or "trust" or "corporation";

    private static bool Resembles(Name name, Name full) =>
        name.HasLegalForm ? full.Key.StartsWith(name.Key, StringComparison.Ordinal)
        : name.Key[0] == full.Key[0] || name.Key.Length > 4 && name.Kind == NameKind.Bare
            && full.Key.Contains(name.Key, StringComparison.Ordinal);

    /// <summary>
    /// "Alder Bank" is "Alder Bank, N.A.", unless the document has an "Alder Bank, FSB" too. It is
    /// not "Alder Bank Corporation", its parent.
    /// </summary>
    private static Dictionary<string, Name?> WithoutLegalForm(List<Name> names, Tokens tokens)
    {
        var firms = new Dictionary<string, Name?>(StringComparer.Ordinal);
        var forms = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var name in names.Where(name => name is { HasLegalForm: true, Kind: NameKind.Firm, Series: null }))
        {
            var end = name.TextEnd;
            while (end > name.Start + 1 && tokens[end - 1] is var last && (last.Is(Traits.LegalForm) || last.Key is "," or "national"))
                end--;
            var isHoldingCompany = tokens.Any(name.Start, end, token => token.Word.IsBank)
                && tokens[name.TextEnd - 1].Key is "corporation" or "corp" or "company" or "co" or "inc" or "incorporated" or "llc";
            if (tokens[end - 1].Key == "&" || isHoldingCompany)
                continue;
            var key = name.Key[..^Word.Fold(tokens.Text(end, name.TextEnd)).Length];
            var form = name.Key[key.Length..].Replace("nationalassociation", "na", StringComparison.Ordinal);
            if (forms.TryAdd(key, form))
                firms[key] = name;
            else if (forms[key] != form)
                firms[key] = null;
        }

        // "Alder Securities is the trade name of Alder Bank" rules out Alder Securities LLC.
        foreach (var name in names.Where(name => tokens[name.End].Key == "is" && tokens[name.End + 3].Key == "name"))
            firms.Remove(name.Key);
        return firms;
    }

    private const string Quoted = @"(?<the>the )?"" (?<short>[NP]) (?:[,.] )?"" ";

    [GeneratedRegex($@"{Start}(?<full>[NMP]) {Asides}\( {Plain}{{0,6}}(?:, )?(?:(?:the )?"" R "" or )?{Quoted}(?:or {Quoted})?"
        + $@"|{Start}(?<full>[NM]) {Asides}(?:, )?{Plain}{{0,3}}(?:referred|refer|known) {Plain}{{0,6}}as {Quoted}"
        + $@"|{Start}(?<full>[NM]) (?<unquoted>, or (?:"" )?|\( |, {Plain}{{0,3}}refer(?:red)? {Plain}{{0,6}}as )"
        + @"(?<short>[NP]) (?="" |[,.)])"
        + $@"|{Start}(?<full>[NM]) {Asides}(?<unquoted>, |or )"" (?<short>[NP]) (?:, )?"" "
        + @"|"" (?<short>[NP]) "" (?:means|shall mean|refers to|:) (?<full>[NP]) "
        + "|^(?<short>[NP]) (?<unquoted>: )(?<full>[NP]) ")]
    private static partial Regex Definition();
}
