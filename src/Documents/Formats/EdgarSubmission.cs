using System.Globalization;
using System.Text.RegularExpressions;
using Notf.Common.Inputs;
using Notf.Documents.Layout;

namespace Notf.Documents.Formats;

/// <summary>Unwraps an EDGAR submission: a header, then each document between DOCUMENT and TEXT tags.</summary>
internal static partial class EdgarSubmission
{
    private const int MaxHeaderLength = 200_000;
    private const int MaxDescriptionLength = 1000;

    public static FilingHeader Header(string submission)
    {
        var end = submission.IndexOf("<DOCUMENT>", StringComparison.Ordinal);
        var header = submission[..Math.Min(end < 0 ? submission.Length : end, MaxHeaderLength)];
        var isDated = DateOnly.TryParseExact(
            Value(FilingDate().Match(header)), "yyyyMMdd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date);
        var filers = FilerEntry().Matches(header).Select(filer => new Filer(filer.Groups[1].Value.Trim(), Value(filer, 2)))
            .Where(filer => filer.Name.Length > 0).Distinct();
        return new FilingHeader(Value(AccessionNumber().Match(header)), Value(Form().Match(header)), isDated ? date : null, [.. filers]);
    }

    /// <summary>The header in the "KEY: value" style, for <see cref="Header"/> to read again.</summary>
    public static string Write(FilingHeader header)
    {
        (string Key, string? Value)[] entries =
        [
            ("ACCESSION NUMBER", header.AccessionNumber), ("CONFORMED SUBMISSION TYPE", header.Form),
            ("FILED AS OF DATE", header.FilingDate?.ToString("yyyyMMdd", CultureInfo.InvariantCulture)),
            .. header.Filers.SelectMany(filer => new[] { ("COMPANY CONFORMED NAME", filer.Name), ("CENTRAL INDEX KEY", filer.Cik) }),
        ];
        var lines = string.Concat(entries.Where(entry => entry.Value is not null).Select(entry => $"{entry.Key}:\t{entry.Value}\n"));
        return lines.Length > 0 ? lines + "\n" : "";
    }

    public static int WrittenLength(string text) => WrittenHeader().Match(text).Length;

    /// <summary>The main document and its exhibits, with the line numbers of the whole submission.</summary>
    public static IEnumerable<Fragment> Read(string submission, Budget budget)
    {
        var (position, line) = (0, 1);
        while (submission.IndexOf("<TEXT>", position, StringComparison.Ordinal) is >= 0 and var tag)
        {
            var start = tag + "<TEXT>".Length;
            var end = submission.IndexOf("</TEXT>", start, StringComparison.Ordinal) is >= 0 and var close ? close : submission.Length;
            var body = submission.AsMemory(start..end);
            line += submission.AsSpan(position..start).Count('\n');
            var isData = DataType().IsMatch(submission.AsSpan(Math.Max(position, tag - MaxDescriptionLength)..tag));
            if (!isData && !EncodedOpening().IsMatch(body.Span))
            {
                foreach (var fragment in DocumentFormats.ReadMarkupOrText(body, line, budget))
                    yield return fragment;
            }

            line += body.Span.Count('\n');
            position = end;
        }
    }

    private static string? Value(Match match, int group = 1) => match.Groups[group] is { Success: true } found ? found.Value.Trim() : null;

    [GeneratedRegex(
        @"\A(?:(?:ACCESSION NUMBER|CONFORMED SUBMISSION TYPE|FILED AS OF DATE|COMPANY CONFORMED NAME|CENTRAL INDEX KEY):\t.*\n)+\n")]
    private static partial Regex WrittenHeader();

    [GeneratedRegex(@"(?:<TYPE>|CONFORMED SUBMISSION TYPE:)[ \t]{0,40}([^\s<][^\n<]{0,20})")]
    private static partial Regex Form();

    [GeneratedRegex(@"(?:<ACCESSION-NUMBER>|ACCESSION NUMBER:|<SEC-DOCUMENT>)\s{0,40}(\d{10}-\d\d-\d{6})")]
    private static partial Regex AccessionNumber();

    [GeneratedRegex(@"(?:<FILING-DATE>|FILED AS OF DATE:)\s{0,40}([0-9]{8})")]
    private static partial Regex FilingDate();

    [GeneratedRegex(
        @"(?:<CONFORMED-NAME>|COMPANY CONFORMED NAME:)([^\n<]{1,200})(?:\s{1,40}(?:<CIK>|CENTRAL INDEX KEY:)\s{0,40}([0-9]{1,10}))?")]
    private static partial Regex FilerEntry();

    [GeneratedRegex(@"<TYPE>(?:GRAPHIC|ZIP|EXCEL|PDF|XML|JSON|EX-10[0-4]\b)")]
    private static partial Regex DataType();

    [GeneratedRegex(@"\A\s{0,100}(?:begin [0-7]{3} |<PDF>|<XML>)")]
    private static partial Regex EncodedOpening();
}
