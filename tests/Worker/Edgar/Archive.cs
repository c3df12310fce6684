using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Notf.Ingest.Edgar;

namespace Notf.Worker.Tests.Edgar;

/// <summary>A stand-in for EDGAR with invented filings, and a site whose settings point at it.</summary>
internal sealed class Archive : IDisposable
{
    public const string IndexHeader =
        "Description: Master Index\n\n \nCIK|Company Name|Form Type|Date Filed|Filename\n--------------------\n";

    public const string BlockPage = "<html><head><title>SEC.gov | Request Rate Threshold Exceeded</title></head></html>";

    public const string AccessDenied = "<?xml version=\"1.0\"?><Error><Code>AccessDenied</Code><Message>Access Denied</Message></Error>";

    private readonly Dictionary<Quarter, string> indexes = [];

    public Archive() => Configure();

    public StandIn Server { get; } = new();

    public Site Site { get; } = Site.WithEmptyDatabase();

    /// <summary>Every file in the inbox, hidden ones too.</summary>
    public string[] Inbox =>
        [.. Directory.GetFiles(Site.Folder["inbox"], "*", SearchOption.AllDirectories).Select(file => Path.GetFileName(file)).Order()];

    public static RequestDelegate Page(int status, string body) => context =>
    {
        context.Response.StatusCode = status;
        return context.Response.WriteAsync(body);
    };

    public static string FileOf(int number) => $"0000000077-05-{number:D6}.txt";

    public static string PathOf(int number, int cik = 11) => $"/Archives/edgar/data/{cik}/{FileOf(number)}";

    public static string Filing(int number) => $"""
        <SEC-DOCUMENT>{FileOf(number)} : 20050301
        <SEC-HEADER>
        ACCESSION NUMBER: {FileOf(number)[..^4]}
        </SEC-HEADER>
        <DOCUMENT>
        <TYPE>424B5
        <TEXT>
        Issuer:     Larkmoor Mortgage Trust 2005-{number}
        Depositor:  Larkmoor Depositor LLC
        Trustee:    Tarnwick Bank, N.A.
        </TEXT>
        </DOCUMENT>
        </SEC-DOCUMENT>

        """;

    /// <summary>The addresses are always the stand-in's.</summary>
    public void Configure(string edgar = "")
    {
        var section = JsonNode.Parse($"{{{edgar}}}")!.AsObject();
        section.TryAdd("contact", "Example Research data@example.org");
        section.TryAdd("retrySeconds", 0.01);
        (section["archiveUrl"], section["dataUrl"]) = (Server.Url, Server.Url);
        Site.Folder.Write("notf.json", new JsonObject { ["settleSeconds"] = 0, ["edgar"] = section }.ToJsonString());
    }

    public void List(int number, string filed = "2005-03-01", int cik = 11, string company = "LARKMOOR DEPOSITOR LLC",
        string form = "424B5", string sic = "6189")
    {
        AddLine(filed, $"{cik}|{company}|{form}|{filed}|edgar/data/{cik}/{FileOf(number)}");
        Server.On(PathOf(number, cik), StandIn.Text(Filing(number)));
        Server.On($"/submissions/CIK{cik:D10}.json", StandIn.Text($$"""{"cik":"{{cik}}","sic":"{{sic}}"}"""));
    }

    public void AddLine(string filed, string line)
    {
        var quarter = Quarter.Of(DateOnly.ParseExact(filed, "O"));
        Server.On($"/{quarter.IndexPath}", StandIn.Text(indexes[quarter] = $"{indexes.GetValueOrDefault(quarter, IndexHeader)}{line}\n"));
    }

    public static string[] Command(params string[] options) =>
        ["fetch", "edgar", "--form", "424B5", "--from", "2005-01-01", "--to", "2005-03-31", .. options];

    public ProcessResult Fetch(params string[] options) => Site.Try(Command(options));

    public void Dispose()
    {
        Server.Dispose();
        Site.Dispose();
    }
}
