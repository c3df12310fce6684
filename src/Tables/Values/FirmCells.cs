using System.Text.RegularExpressions;
using Notf.Names;

namespace Notf.Tables.Values;

/// <summary>The firms in a cell. Without any, the first remark is the cell's fate. A problem rejects the row.</summary>
internal sealed record FirmCell(List<string> Firms, List<Fate> Remarks, string? Problem = null)
{
    /// <summary>How many items the cell had, if it was written as a list.</summary>
    public int ListLength { get; init; }

    /// <summary>A number, a yes or a no, which is a firm only in a column of codes.</summary>
    public bool IsTally { get; init; }

    /// <summary>Only a legal form, as a comma without quotes leaves behind.</summary>
    public bool IsLegalForm { get; init; }
}

/// <summary>What parts the firms in a cell, unless the user says. A long table has a row for each firm, so little does there.</summary>
internal enum Splitting
{
    ListsOnly,

    /// <summary>Also semicolons, bars and line breaks.</summary>
    AtMarks,

    /// <summary>Also commas, slashes and "and", where that is plain.</summary>
    AsProse,
}

/// <summary>Finds the firms in a cell.</summary>
internal sealed partial class FirmCells
{
    private static readonly string[] Separators = [";", "；", "、", "|", "•"];

    private readonly Placeholders placeholders;
    private readonly string? separator;
    private readonly Splitting splitting;
    private readonly Memo<FirmCell> known;

    public FirmCells(TableSettings settings, Placeholders placeholders, Splitting splitting)
    {
        (this.placeholders, separator, this.splitting) = (placeholders, settings.FirmSeparator, splitting);
        known = new(Read);
    }

    /// <summary>Numbers, dates and addresses are no firms here. A table of other entities than firms may have them for names.</summary>
    public bool WantsFirms { get; init; }

    /// <summary>The column shows that slashes part its firms, whether or not each is plainly a whole name.</summary>
    public bool PartsAtSlashes { get; init; }

    public FirmCell this[string cell] => known[cell];

    public static bool IsTally(string text) => Tally().IsMatch(text);

    public static bool IsNaught(string text) => Naught().IsMatch(text);

    /// <summary>"Alder Bank, N.A., Birch Corp." holds two firms.</summary>
    private static List<string> Split(string text, string[] separators)
    {
        var firms = new List<string>();
        foreach (var piece in text.Split(separators, StringSplitOptions.None))
        {
            if (firms.Count > 0 && LegalForms.IsOnlyForm(piece) && !piece.Contains("N/A", StringComparison.OrdinalIgnoreCase))
                firms[^1] += Array.Find(separators, text.Contains)!.Replace('\n', ' ') + piece.TrimEnd();
            else if (CellText.Trim(piece) is { Length: > 0 } firm)
                firms.Add(firms.Count > 0 && firm.StartsWith("and ", StringComparison.Ordinal) ? firm["and ".Length..] : firm);
        }

        return firms;
    }

    private static List<string> SplitLines(string text, List<Fate> remarks)
    {
        var firms = new List<string>();
        foreach (var line in text.Split('\n').Select(CellText.Trim).Where(line => line.Length > 0))
        {
            if (firms.Count > 0 && !line.Contains("N/A", StringComparison.Ordinal) && FirmWords.RunOn(firms[^1], line))
            {
                firms[^1] += " " + line;
                remarks.Add(Fate.Wrapped);
            }
            else
            {
                firms.Add(line);
            }
        }

        return firms.Count > 1 ? firms.ConvertAll(firm => Bullet().Replace(firm, "").TrimEnd(',')) : firms;
    }

    /// <summary>The pieces between commas, slashes and "and", each with the legal form that follows it.</summary>
    private static List<string> ProsePieces(string text)
    {
        var parts = Conjunction().Split(text);
        List<string> pieces = [parts[0]];
        for (var index = 2; index < parts.Length; index += 2)
        {
            if (LegalForms.IsOnlyForm(NameTrimmings.WithoutShare(parts[index])))
                pieces[^1] += parts[index - 1] + parts[index];
            else
                pieces.Add(parts[index]);
        }

        return pieces;
    }

    [GeneratedRegex(@"(\s*[,，]\s*(?:and\s+|&\s+)?|\s+(?:and|AND|&|\+|/)\s+|(?<=[\p{L}.]{3})/(?=\p{L}{3}))")]
    private static partial Regex Conjunction();

    /// <summary>Not that of S/A, N/A, c/o or f/k/a.</summary>
    [GeneratedRegex(@"(?<!(^|[\s/(])\p{L})/|/(?!\p{L}($|[\s/).,]))")]
    private static partial Regex Slash();

    [GeneratedRegex(@"^([-*·]|\d{1,2}[.)])\s+")]
    private static partial Regex Bullet();

    [GeneratedRegex(@"<br\s?/?>|\r\n?", RegexOptions.IgnoreCase)]
    private static partial Regex LineBreak();

    [GeneratedRegex(@"^([-+$€£]?\d[\d.,]*\s?%?|true|false|yes|no|y|n|x)$", RegexOptions.IgnoreCase)]
    private static partial Regex Tally();

    [GeneratedRegex(@"^(0([.,]0+)?|false)$", RegexOptions.IgnoreCase)]
    private static partial Regex Naught();

    [GeneratedRegex("Ã[\u0080-\u00BF]|â€")]
    private static partial Regex Garbled();

    private static string Trimmed(string piece, List<Fate> remarks)
    {
        var named = NameTrimmings.WithoutShare(piece);
        var bare = NameTrimmings.WithoutAddress(named);
        if (named != piece)
            remarks.Add(Fate.Share);
        if (bare != named)
            remarks.Add(Fate.Address);
        return bare;
    }

    private static List<string> WithoutAddresses(List<string> lines, bool mayBeTowns, List<Fate> remarks)
    {
        var kept = NameTrimmings.WithoutAddresses(lines, mayBeTowns);
        if (kept.Count < lines.Count)
            remarks.Add(Fate.Address);
        return kept;
    }

    private FirmCell Read(string written)
    {
        var (mended, firms, remarks) = (Garbling.Mend(written), new List<string>(), new List<Fate>());
        var cell = CellText.Unwrap(mended);
        var items = CellLists.Items(cell);
        var isSplit = items is not null || splitting == Splitting.AsProse || separator is not null;
        var parts = WithoutAddresses((items ?? [cell]).ConvertAll(CellText.Trim), mayBeTowns: false, remarks);
        foreach (var piece in parts.SelectMany(item => Pieces(item, items is not null, remarks)))
        {
            var firm = isSplit ? Trimmed(piece, remarks) : piece;
            if (WhyNoFirm(firm, isWholeCell: firm == cell) is { } passedOver)
            {
                remarks.Insert(firms.Count == 0 ? 0 : remarks.Count, passedOver);
                continue;
            }

            if (NameCells.ProblemWith(firm, "institution") is { } problem)
                return new FirmCell([], [], problem);
            firms.Add(firm);
            if ((Garbled().IsMatch(firm) ? Fate.Garbled : mended != written ? Fate.Mended : null) is { } remark)
                remarks.Add(remark);
        }

        return new FirmCell(firms, firms.Count + remarks.Count == 0 ? [Fate.Nobody] : [.. remarks.Distinct()])
        {
            ListLength = items?.Count ?? 0,
            IsTally = IsTally(cell),
            IsLegalForm = cell.Length < 40 && !cell.Contains("N/A", StringComparison.OrdinalIgnoreCase) && LegalForms.IsOnlyForm(cell),
        };
    }

    /// <summary>Whether a cell that is one number is a firm's code depends on its column.</summary>
    private Fate? WhyNoFirm(string text, bool isWholeCell) => text == Placeholders.Uncalculated ? Fate.Uncalculated
        : Placeholders.IsError(text) ? Fate.Error
        : placeholders.IsNobody(text) ? Fate.Nobody
        : Placeholders.IsReference(text) ? Fate.Reference
        : !WantsFirms || (isWholeCell && IsTally(text)) ? null
        : ValueKinds.NoName(text) switch
        {
            ValueKind.Number or ValueKind.Date => Fate.Number,
            ValueKind.Contact => Fate.Address,

            // In a long table a sentence is an extractor's mistake, which is for the flags to find.
            ValueKind.Prose when splitting == Splitting.AsProse => Fate.Sentence,
            _ => null,
        };

    private List<string> Pieces(string text, bool isItem, List<Fate> remarks)
    {
        if (placeholders.IsNobody(text))
            return [text];
        if (WantsFirms && LineBreak().Replace(text, "\n") is var broken && broken.Contains('\n'))
        {
            var lines = broken.Split('\n').Select(CellText.Trim).Where(line => line.Length > 0).ToList();
            text = WithoutAddresses(lines, mayBeTowns: true, remarks) is var kept && kept.Count < lines.Count
                ? string.Join('\n', kept) : text;
        }

        if (separator is not null)
            return Split(text, [separator]);
        if (splitting != Splitting.ListsOnly)
        {
            var marked = LineBreak().Replace(splitting == Splitting.AsProse ? NameTrimmings.PartAtShares(text) : text, "\n");
            if (PartsAtSlashes && Slash().Replace(marked, ";") is var parted && parted != marked)
            {
                remarks.Add(Fate.SplitInProse);
                marked = parted;
            }

            return [.. Split(marked, Separators).SelectMany(piece => SplitLines(piece, remarks)).SelectMany(piece =>
                isItem || splitting == Splitting.AtMarks ? [piece] : SplitProse(Trimmed(piece, remarks), remarks))];
        }

        if (!isItem && (Split(text, Separators).Count > 1 || SplitProse(text, []).Count > 1))
            remarks.Add(Fate.MaybeSeveral);
        return [text];
    }

    /// <summary>Commas and "and" stand inside names too, so they part firms only where every piece is plainly a whole name.</summary>
    private static List<string> SplitProse(string text, List<Fate> remarks)
    {
        if (text.Length > NameCells.MaxLength * 10 || !Conjunction().IsMatch(text))
            return [text];
        var pieces = ProsePieces(text is ['[', .. var inner, ']'] ? inner : text);
        var whole = pieces.Count(piece => FirmWords.IsWholeName(NameTrimmings.WithoutShare(piece)));
        if (pieces.Count > 1 && whole == pieces.Count && !(pieces is [var left, var right] && FirmWords.MayShareEnding(text, left, right)))
        {
            remarks.Add(Fate.SplitInProse);
            return pieces;
        }

        // "Alder, Birch & Cedar LLP" and "Alder Bank, London Branch" are one firm each, and raise no doubt.
        var endsOnce = whole == 1 && pieces.Skip(1).All(piece => FirmWords.RunOn("", piece) || !FirmWords.IsWholeName(pieces[0]));
        if (pieces.Count > 1 && !endsOnce && (whole > 0 || text.AsSpan().ContainsAny(",，/")))
            remarks.Add(Fate.MaybeSeveral);
        return [text];
    }
}
