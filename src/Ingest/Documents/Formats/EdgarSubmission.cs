using System.Globalization;
using System.Text.RegularExpressions;
using Notf.Ingest.Documents.Layout;

namespace Notf.Ingest.Documents.Formats;

/// <summary>What an EDGAR header says, in the tagged style of .nc files or the "KEY: value" style of .txt files.</summary>
internal sealed record FilingHeader(string? AccessionNumber, DateOnly? FilingDate, IReadOnlyList<string> Filers)
{
    public static FilingHeader None { get; } = new(null, null, []);
}

/// <summary>Unwraps an EDGAR submission: a header, then each document between DOCUMENT and TEXT tags.</summary>
internal static partial class EdgarSubmission
{
    private const int MaxHeaderLength = 200_000;
    private const int MaxDescriptionLength = 1000;

    public static FilingHeader Header(string submission)
    {
        var end = submission.IndexOf("<DOCUMENT>", StringComparison.Ordinal);
        var header = submission[..Math.Min(end < 0 ? submission.Length : end, MaxHeaderLength)];
        var accession = AccessionNumber().Match(header);
        var isDated = DateOnly.TryParseExact(
            FilingDate().Match(header).Groups[1].Value, "yyyyMMdd", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date);
        return new FilingHeader(
            accession.Success ? accession.Groups[1].Value : null,
            isDated ? date : null,
            [.. Filer().Matches(header).Select(filer => filer.Groups[1].Value.Trim())]);
    }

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

    [GeneratedRegex(@"(?:<ACCESSION-NUMBER>|ACCESSION NUMBER:|<SEC-DOCUMENT>)\s{0,40}(\d{10}-\d\d-\d{6})")]
    private static partial Regex AccessionNumber();

    [GeneratedRegex(@"(?:<FILING-DATE>|FILED AS OF DATE:)\s{0,40}([0-9]{8})")]
    private static partial Regex FilingDate();

    [GeneratedRegex(@"(?:<CONFORMED-NAME>|COMPANY CONFORMED NAME:)([^\n<]{1,200})")]
    private static partial Regex Filer();

    [GeneratedRegex(@"<TYPE>(?:GRAPHIC|ZIP|EXCEL|PDF|XML|JSON|EX-10[0-4]\b)")]
    private static partial Regex DataType();

    [GeneratedRegex(@"\A\s{0,100}(?:begin [0-7]{3} |<PDF>|<XML>)")]
    private static partial Regex EncodedOpening();
}
