namespace Notf.Reports.Tests.Pages;

/// <summary>Four teams that never vary, a few plain mistakes, and names that would do harm if they were ever more than text.</summary>
internal static class SmallMarket
{
    public const string Markup = "</script><img src=x onerror=alert(1)> & \"Söhne\" 銀行";
    public const string Formula = "=HYPERLINK(\"x\",\"Bank\")";
    public const string RoleWithMarkup = "<b>agent</b>";
    public const string FileWithMarkup = "late &amp; 'odd'.csv";
    public const string Snippet = "<img src=y> sold by Alder Funding `${alert(2)}` \\";
    public const string LateRows =
        $"contract,institution,role,snippet\nAlder 2005-1,Alder Funding,seller,{Snippet}\n<i>no firm</i>,,trustee,\n";

    /// <summary>Lacks its trustee, <see cref="Markup"/>.</summary>
    public const string LacksTrustee = "Alder #7 ?a=1&b=100% <u>";

    /// <summary>Has <see cref="Formula"/> as trustee in place of <see cref="RightTrustee"/>.</summary>
    public const string HasWrongTrustee = "Cedar 2005-9";
    public const string RightTrustee = "Crédit Cedar Trust";

    public const string HasTypo = "Dogwood 2005-3";
    public const string Servicer = "Dogwood Mortgage Servicing";
    public const string ServicerMistyped = "Dogwood Mortgage Servicnig";

    /// <summary>What an extractor took for an underwriter in <see cref="JunkContracts"/>.</summary>
    public const string Junk = "of the notes and any other";

    public static readonly string[] JunkContracts = ["Alder 2005-11", "Birch 2005-12", "Birch 2005-23", "Alder 2005-14", "Dogwood 2005-15",
        "Dogwood 2005-26"];

    /// <summary>A deal of the Birch team that comes as a document, which names its underwriter in words that no rule reads.</summary>
    public const string Documented = "Birch Loan Trust 2005-41";

    public static readonly string Agreement = $"""
        {Documented}

        This agreement is made among Birch Funding, as seller, Birch Depositor Corp., as depositor,
        and Birch Mortgage Servicing, as servicer.

        The first page of the schedule bears a lighthouse.
        {string.Concat(Enumerable.Repeat("Each loan bears interest from its own date. ", 12))}

        Birch Securities has agreed to take up <i>all</i> that nobody else wants.

        """;

    public static string LaterRows => $"""
        contract,institution,role,desk
        {Documented},Birch Agency,{RoleWithMarkup},
        {Documented},{Quoted(Formula)},trustee,
        {string.Join('\n', JunkContracts.Select(contract => $"{contract},{Junk},underwriter,night shift"))}
        """;

    public static string Csv() =>
        "contract,institution,role\n" + string.Concat(Rows().Select(row => string.Join(',', row.Select(Quoted)) + "\n"));

    private static string Quoted(string cell) => $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    private static IEnumerable<string[]> Rows()
    {
        foreach (var (team, trustee) in new[] { ("Alder", Markup), ("Birch", Formula), ("Cedar", RightTrustee), ("Dogwood", "__proto__") })
        {
            for (var number = 1; number <= 40; number++)
            {
                var contract = (team, number) == ("Alder", 7) ? LacksTrustee : $"{team} 2005-{number}";
                yield return [contract, $"{team} Funding", "seller"];
                yield return [contract, $"{team} Depositor Corp.", "depositor"];
                yield return [contract, $"{team} Securities", "underwriter"];
                yield return [contract, $"{team} Agency", RoleWithMarkup];
                yield return [contract, contract == HasTypo ? ServicerMistyped : $"{team} Mortgage Servicing", "servicer"];
                if (contract != LacksTrustee)
                    yield return [contract, contract == HasWrongTrustee ? Formula : trustee, "trustee"];
            }
        }
    }
}
