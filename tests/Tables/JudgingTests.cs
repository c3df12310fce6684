using System.Text;
using CsCheck;
using Notf.Common.Inputs;
using Notf.Ingest.Tests;

namespace Notf.Tables.Tests;

/// <summary>Headers and values must agree, and a table with two readings is refused.</summary>
public class JudgingTests
{
    [Theory]
    [InlineData("Deal,Trustee,Domicile of Issuer,Fee to Trustee\nD1,Ash Bank,Malta,5000", "D1|Ash Bank|trustee")]
    [InlineData("Deal,Trustee,Servicer\nD1,Ash Bank,12500\nD2,Ash Bank,9000", "D1|Ash Bank|trustee;D2|Ash Bank|trustee")]
    [InlineData("Deal,Trustee,Relationship Manager\nD1,Ash Bank,Jane Doe", "D1|Ash Bank|trustee")]
    [InlineData("Deal,Name of Issuer,Letter of Credit Provider\nD1,Ash Trust,Yew Bank",
        "D1|Ash Trust|issuer;D1|Yew Bank|letter of credit provider")]
    [InlineData("Deal,Issuer,Guarantor\nD1,Chile,France", "D1|Chile|issuer;D1|France|guarantor")]
    [InlineData("Deal,Trustee,Servicer\nD1,Trustee 4,Ash Servicer", "D1|Trustee 4|trustee;D1|Ash Servicer|servicer")]
    [InlineData("Security,Facility,Lender\nShare pledge over Yew,Yew RCF,Ash Bank", "Yew RCF|Ash Bank|lender")]
    [InlineData("Issue,ISIN,Trustee\n2021-03-04,XS01,Ash Bank", "XS01|Ash Bank|trustee")]
    [InlineData("Series,Loan No,Borrower\nA,L-7,Ash plc\nA,L-8,Yew plc\nB,L-9,Fig plc\nB,L-3,Ash plc",
        "L-7|Ash plc|borrower;L-8|Yew plc|borrower;L-9|Fig plc|borrower;L-3|Ash plc|borrower")]
    [InlineData("Deal,Firm,Bank,Role\nD1,Yew Inc.,Ash Bank,Seller\nD1,Yew Inc.,Fig Bank,Trustee", "D1|Ash Bank|seller;D1|Fig Bank|trustee")]
    [InlineData("Deal,Issuer,Bank,Role\nD1,Yew Inc.,Ash Bank,Seller", "D1|Yew Inc.|issuer;D1|Ash Bank|seller")]
    [InlineData("Deal,Lender,Capacity\nD1,Ash Bank,Arranger\nD1,Fig Bank,\nD1,Yew Bank,Lender",
        "D1|Ash Bank|lender;D1|Ash Bank|arranger;D1|Fig Bank|lender;D1|Yew Bank|lender")]
    [InlineData("Deal,Lender,Capacity\nD1,Ash Bank,250", "D1|Ash Bank|lender")]
    [InlineData("Deal,Trustee,,Seller,\n,Name,Town,Name,Rating\nD1,Ash Bank,Leeds,Yew LLC,AA", "D1|Ash Bank|trustee;D1|Yew LLC|seller")]
    [InlineData("Deal,Trustee,\n,Current,Previous\nD1,Ash Bank,Old Bank", "D1|Ash Bank|trustee")]
    public void A_mapping_needs_header_and_values_to_agree(string text, string rows) =>
        Assert.Equal(rows.Split(';'), Read.Text(text).Lines());

    [Theory]
    [InlineData("Ash Bank\n12 Mill Road\nLeeds LS1 4AB\nTel: 0113 496 0000", "Ash Bank")]
    [InlineData("Ash Bank, N.A.\nCorporate Trust Office\nP.O. Box 7\nReno, NV 89501\nYew Trust Company",
        "Ash Bank, N.A.;Yew Trust Company")]
    [InlineData("Ash LLP, Reno, Nevada", "Ash LLP")]
    [InlineData("Ash Bank, 12 Mill Road, Leeds", "Ash Bank")]
    [InlineData("Ash Bank\nLondon", "Ash Bank")]
    [InlineData("Bank One, Columbus, Ohio", "Bank One, Columbus, Ohio")]
    [InlineData("County of Yew, New York", "County of Yew, New York")]
    [InlineData("Successor Agency to the Yew Redevelopment Agency", "Successor Agency to the Yew Redevelopment Agency")]
    [InlineData("40 Wall Street LLC; 3M; No Limit Capital", "40 Wall Street LLC;3M;No Limit Capital")]
    [InlineData("Ash Bank; 14 March 2021; $2.5m; desk@ash.example", "Ash Bank")]
    [InlineData("Resigned in March 2024; TBC - ask the desk; Reno, NV 89501", "")]
    [InlineData("Ash Bank (p. 12)", "Ash Bank")]
    [InlineData("to be chosen after closing", "")]
    [InlineData("Ash (55%), Yew (45%)", "Ash;Yew")]
    [InlineData("55% Ash and 45% Yew", "Ash;Yew")]
    [InlineData("Ash Bank (GBP 1,500,000), Yew Bank (co-lead)", "Ash Bank;Yew Bank")]
    [InlineData("Ash Bank - $20m; Yew Bank: 12.5", "Ash Bank;Yew Bank")]
    [InlineData("Ash (UK) Ltd; Yew Fund (2019)", "Ash (UK) Ltd;Yew Fund (2019)")]
    [InlineData("Soci√©t√© Ash; Yew Bank", "Société Ash;Yew Bank")]
    [InlineData("MÃƒÂ¼ller AG", "Müller AG")]
    [InlineData("Ash SocietÃ", "Ash Società")]
    [InlineData("Ð‘Ð°Ð½Ðº Ash", "Банк Ash")]
    [InlineData("NESTLÉ’S; SÃO JOÃO S/A; Šťastný a.s.; ООО Рёв", "NESTLÉ’S;SÃO JOÃO S/A;Šťastný a.s.;ООО Рёв")]
    public void Only_the_firms_of_a_cell_are_read(string cell, string firms) => Assert.Equal(
        firms.Split(';', StringSplitOptions.RemoveEmptyEntries),
        Read.Text($"Deal,Trustee\nD1,\"{cell}\"\nD2,Fig Bank").FirstMentions.SkipLast(1).Select(found => found.Institution));

    [Fact]
    public void A_row_of_data_is_no_header_and_an_id_is_the_contract()
    {
        var preview = Read.Text("""
            Filing Ref,Kind,Body,Sold,Size,Trustee,Underwriter
            21-104,Note,School district,2021-03-04,500,Ash Bank,Yew Securities
            21-377,Bond,Joint powers agency,2021-05-06,900,Ash Bank,Fig Securities
            22-015,Note,City,2022-01-07,700,Ash Bank,
            """);
        Assert.Equal(["21-104", "21-104", "21-377", "21-377", "22-015"], preview.FirstMentions.Select(found => found.Contract));
        Assert.Contains("the contracts are taken from \"Filing Ref\"", preview.Notes());
    }

    [Theory]
    [InlineData("Deal,Trustee,Law Firm\nD1,Ash Bank,Yew & Fig LLP",
        "read as: D1 | Ash Bank | Trustee. ", "--role-column Trustee --role-column 'Law Firm'")]
    [InlineData("Deal,Company,Bank,Role\nD1,Yew Inc.,Ash Bank,Seller\nD2,Fig Inc.,Ash Bank,Seller", "may be those of",
        "--column institution=Bank")]
    [InlineData("Deal,Institution,Role\nD1,Trustee,Ash Bank", "holds roles", "--column institution=Role --column role=Institution")]
    [InlineData("Deal,Arranger\nD1,\"Ash, Yew\"\nD2,\"Yew, Fig\"\nD3,\"Fig, Ash\"", "commas between them", "--firm-separator ','")]
    [InlineData("Deal,Trustee\nD1,Ash\n,Yew\n,Yew\n,Yew\n,Yew\n,Yew", "5 of its 6 rows would be rejected", "--fill-down")]
    [InlineData("No.,Issuer,Trustee\n1,Yew Inc.,Ash Bank\n2,Fig Inc.,Ash Bank", "no column for contract", "--column contract=")]
    [InlineData("Ticker,Issuer,Trustee\nYEW,Yew Inc.,Ash Bank\nFIG,Fig Inc.,Ash Bank", "no column for contract",
        "--column contract=Ticker")]
    [InlineData("contract,role,count\nDeal 1,trustee,4\nDeal 2,seller,1", "no column for institution", "--column institution=")]
    public void A_doubt_refuses_the_file_with_its_cause_and_options(string text, string cause, string options)
    {
        var problem = Read.Text(text).Result.Problem;
        Assert.Contains(cause, problem);
        Assert.Contains(options, problem);
    }

    [Fact]
    public void The_options_settle_a_doubt()
    {
        const string text = "Deal,Trustee,Law Firm\nD1,Ash Bank,Yew & Fig LLP";
        Assert.Equal(["D1|Ash Bank|trustee"], Read.Text(text, options: new() { RoleColumns = ["Trustee"] }).Lines());
        Assert.Equal(["D1|7001|trustee"], Read.Text("Deal,Trustee\nD1,7001", options: new() { RoleColumns = ["Trustee"] }).Lines());
    }

    [Fact]
    public void Slashes_part_firms_where_the_column_shows_it() => Assert.Equal(
        ["Ash", "Yew", "Yew", "Fig S/A", "Fig S/A", "Ash", "Oak", "Ash"],
        Read.Text("Deal,Arranger\nD1,Ash/ Yew\nD2,Yew/Fig S/A\nD3,Fig S/A / Ash\nD4,Oak/Ash").FirstMentions.Select(
            found => found.Institution));

    [Fact]
    public void Summaries_fees_contacts_and_struck_text_are_passed_over_with_a_note()
    {
        const string struckRun =
            "<c t='inlineStr'><is><r><rPr><strike/></rPr><t>Old Bank</t></r><r><rPr><b/></rPr><t>Fig Bank</t></r></is></c>";
        const string struckCell = "<c t='inlineStr' s='4'><is><t>Old Bank</t></is></c>";
        var preview = Read.Bytes(
            Packages.Workbook(
            [
                new("Bonds", $"Deal|Trustee|Seller\nD1|{struckCell}|Yew LLC\nD2|{struckRun}|\n{struckCell}|Ash Bank|"),
                new("Summary", "Deal|Trustee\nLargest|Fig Bank"), new("By bank", "Trustee|Deals\nFig Bank|1"),
                new("Fees 2021", "Deal|Paying Agent\nD1|Oak Bank"), new("Contacts", "Deal|Name|Role\nD1|Jo Roe|Director"),
            ]),
            "in.xlsx");
        Assert.Equal(["D1|Yew LLC|seller", "D2|Fig Bank|trustee"], preview.Lines());
        Assert.Equal(4, preview.Result.Notes.Count(note => note.Contains(": passed over (")));
        Assert.Contains("struck-out text, and rows that depend on it, passed over: \"Trustee\" (3 values), \"Deal\" (1 value)",
            preview.Notes());
        Assert.Equal(["D1|Fig|trustee"],
            Read.Text("<table><tr><td>Deal<td>Trustee<tr><td>D1<td><del>Old</del> Fig</table>", "in.xls").Lines());
    }

    [Fact]
    public void Unrelated_columns_sheets_and_rows_never_change_how_the_others_are_read()
    {
        (string Header, string[] Values)[] unrelated =
        [
            ("Type", ["Bond", "Agreement", "Facility", "Joint powers agency"]), ("Country of Servicer", ["Spain", "Peru"]),
            ("Maturity", ["2031-04-05", "2040-01-01"]), ("Top Seller %", ["45%", "7.5%"]), ("Account Manager", ["Jane Roe", "Tom Poe"]),
            ("Comments", ["Trustee", "the seller was replaced after closing", ""]), ("Sector", ["Consumer Finance", "Bank"]),
            ("Has Insurer", ["yes", "no"]), ("Security", ["Unsecured", "First lien"]), ("Number of Lenders", ["3", "120"]),
            ("Row ID", ["1001", "1002", "1003"]), ("Office", ["1 Main Street", "Reno, Nevada"]), ("Size", ["$5m", "12"]),
        ];
        TestSheet[] otherSheets =
            [new("Totals", "Trustee|Deals\nAsh Bank|2"), new("Notes", "Checked in May"), new("Rates", "Date|Code\n2021-01-04|R1")];
        string[][] headers = [["Deal", "Trustee", "Seller"], ["Deal", "Party", "Role"], ["Loan Number", "Trustee", "Seller"]];
        Gen.Int.ForAll(
            seed =>
            {
                var random = new Random(seed);
                var header = random.GetItems(headers, 1)[0];
                var rows = Enumerable.Range(1, random.Next(2, 6)).Select(number => RowOf($"K-{number}")).ToList();
                var more = Enumerable.Range(0, random.Next(70)).Select(number => RowOf($"X-{number}")).ToList();
                var grid = new[] { header }.Concat(rows.Concat(more).OrderBy(_ => random.Next())).Select(row => row.ToList()).ToList();
                foreach (var (name, values) in unrelated.Where(_ => random.Next(3) == 0))
                {
                    var place = random.Next(grid[0].Count + 1);
                    grid.ForEach(row => row.Insert(place, row == grid[0] ? name : random.GetItems(values, 1)[0]));
                }

                TestSheet[] sheets = [new("Data", Text(grid)), .. otherSheets.Where(_ => random.Next(3) == 0)];
                random.Shuffle(sheets);
                var plain = Mentions(Encoding.UTF8.GetBytes(Text([header, .. rows])), "in.psv");
                Assert.Equal(rows.Count * (header[1] == "Party" ? 1 : 2), plain.Count);
                Assert.Equal(plain, Mentions(Packages.Workbook(sheets), "in.xlsx"));

                string[] RowOf(string deal) => [deal, Firm(), header[1] == "Party" ? random.GetItems(["Trustee", "Seller"], 1)[0] : Firm()];

                string Firm() => random.GetItems(["Ash Bank", "Yew", "Fig & Oak LLP", "Elm Housing Agency"], 1)[0];
            },
            count: 150);

        static string Text(IEnumerable<IEnumerable<string>> rows) => string.Join('\n', rows.Select(row => string.Join('|', row)));

        static List<string> Mentions(byte[] bytes, string name) =>
        [
            .. Read.Whole(bytes, name).Findings.OfType<FoundMention>()
                .Where(found => !found.Contract.StartsWith("X-", StringComparison.Ordinal))
                .Select(found => $"{found.Contract}|{found.Institution}|{found.Role}").Order(),
        ];
    }
}
