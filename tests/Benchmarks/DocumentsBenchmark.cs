using System.IO.Compression;
using System.Text;
using Notf.Documents;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Core;
using UglyToad.PdfPig.Fonts.Standard14Fonts;
using UglyToad.PdfPig.Writer;

namespace Notf.Benchmarks;

/// <summary>Time is linear when a format's megabytes a second stay level as its documents grow.</summary>
internal sealed class DocumentsBenchmark : IBenchmark
{
    private const int Repeats = 2;
    private const int CharactersOfPage = 3000;
    private const int WarmUpRounds = 100;
    private const string Font = "<font style=\"font-family:Times New Roman\" size=\"2\">";

    private static readonly string[] Prose =
    [
        "On each Distribution Date the Servicer will pay to the Indenture Trustee all amounts that it has",
        "collected on the Mortgage Loans during the related Due Period, less its fee and any advances that",
        "it has not yet recovered. If the Servicer fails to do so, the holders of the Class A Notes may",
        "direct the Indenture Trustee to replace it. Neither the Depositor nor any of its affiliates is",
        "obliged to make up a shortfall, and you may lose some or all of your investment as a result.",
    ];

    public string Name => "documents";

    public string Description => "pages and megabytes a processor second, by format and size; or for each file or folder named";

    public void Run(string[] arguments)
    {
        var extractor = new DocumentExtractor(new DocumentLimits { MaxWords = 100_000_000, MaxSeconds = 3600 }, []);

        // The runtime optimizes code only once it has run for a while, which would count against the first rows.
        var warmUp = Encoding.UTF8.GetBytes(string.Concat(Enumerable.Range(0, 100).Select(HtmlSection)));
        for (var round = 0; round < WarmUpRounds; round++)
            extractor.Extract(warmUp, "warm-up", CancellationToken.None);

        Console.WriteLine("| Documents | MB | Pages | Seconds | MB/s | Pages/s | Mentions |\n|---|--:|--:|--:|--:|--:|--:|");
        var named = arguments.Select(
            path => (path, Array.ConvertAll(Directory.Exists(path) ? Directory.GetFiles(path) : [path], Unpacked)));
        foreach (var (name, contents) in arguments.Length > 0 ? named : Invented().Select(one => (one.Name, new[] { one.Content })))
        {
            var (seconds, pages, mentions) = Enumerable.Range(0, Repeats).Min(_ => Read(contents, extractor));
            var megabytes = contents.Sum(content => content.Length / 1e6);
            Console.WriteLine(
                $"| {name} | {megabytes:F1} | {pages} | {seconds:F2} | {megabytes / seconds:F1} | {pages / seconds:F0} | {mentions} |");
        }
    }

    /// <summary>Only a PDF has pages of its own; the others' are counted by the length of their text.</summary>
    private static (double Seconds, int Pages, int Mentions) Read(byte[][] contents, DocumentExtractor extractor)
    {
        var (start, pages, mentions) = (Environment.CpuUsage.TotalTime, 0, 0);
        foreach (var content in contents)
        {
            var document = extractor.Extract(content, "document", CancellationToken.None);
            pages += 1 + (document.Format == "pdf" ? document.Text.AsSpan().Count('\f') : document.Text!.Length / CharactersOfPage);
            mentions += document.Mentions.Count;
        }

        return ((Environment.CpuUsage.TotalTime - start).TotalSeconds, pages, mentions);
    }

    private static byte[] Unpacked(string path)
    {
        using Stream file = File.OpenRead(path);
        using var unpacked = path.EndsWith(".gz", StringComparison.Ordinal) ? new GZipStream(file, CompressionMode.Decompress) : file;
        var content = new MemoryStream();
        unpacked.CopyTo(content);
        return content.ToArray();
    }

    private static IEnumerable<(string Name, byte[] Content)> Invented()
    {
        (string Name, Func<int, string> Section)[] formats =
        [
            ("HTML", HtmlSection),
            ("text", number => string.Join('\n', Lines(number)) + "\n\n"),
            ("text on one line", number => string.Join(' ', Lines(number)) + " "),
            ("HTML, tags never closed", number => "<div><table><tr><td><b>" + Lines(number)[0]),
        ];
        foreach (var (name, section) in formats)
        {
            foreach (var megabytes in (int[])[1, 4, 16])
            {
                var text = new StringBuilder();
                for (var number = 0; text.Length < megabytes * 1_000_000; number++)
                    text.Append(section(number));
                yield return (name, Encoding.UTF8.GetBytes(text.ToString()));
            }
        }

        foreach (var pages in (int[])[100, 400])
            yield return ($"PDF, {pages} pages", Pdf(pages));
    }

    /// <summary>Each section names a new firm, so the vocabulary grows with the document.</summary>
    private static string[] Lines(int number) =>
        [$"Alder{number} Bank, N.A., a national banking association, will act as a servicer of the loans.", .. Prose, .. Prose];

    private static string HtmlSection(int number) =>
        $"<p style=\"margin-top:6px;margin-bottom:0px\">{Font}{string.Join('\n', Lines(number))}</font></p>\n<table width=\"100%\">"
        + string.Concat(Enumerable.Range(1, 4).Select(row =>
            $"<tr><td valign=\"top\">{Font}Class A-{row}</font></td><td>&nbsp;</td>"
            + $"<td align=\"right\">{Font}${number},{row}00</font></td></tr>\n"))
        + "</table>\n";

    private static byte[] Pdf(int pages)
    {
        using var pdf = new PdfDocumentBuilder();
        var font = pdf.AddStandard14Font(Standard14Font.TimesRoman);
        for (var number = 0; number < pages; number++)
        {
            var page = pdf.AddPage(PageSize.Letter);
            foreach (var (row, line) in Enumerable.Range(4 * number, 4).SelectMany(Lines).Index())
                page.AddText(line, 11, new PdfPoint(72, 720 - 14 * row), font);
        }

        return pdf.Build();
    }
}
