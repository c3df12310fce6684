using System.Globalization;
using System.Text.RegularExpressions;

namespace Notf.Reports.Tests.Browser;

/// <summary>Reads whole tables off the pages, and holds them to the rows of a query.</summary>
internal static partial class ShownFigures
{
    /// <summary>Goes to the address without loading the report again.</summary>
    public static Task Visit(this Window window, string address) => window.Page.EvaluateAsync(
        "address => (history.replaceState(null, '', `#${address}`), notf['common/router.js'].showCurrentPage())", address);

    /// <summary>
    /// These columns of every page of the card whose title has the text, with bars between them. An amount is read in full.
    /// </summary>
    public static Task<string[]> Table(this Window window, string title, params string[] columns) => window.Page.EvaluateAsync<string[]>(
        """
        ({ title, columns }) => {
          const card = [...document.querySelectorAll(".page:not([hidden]) .card")]
            .find((card) => card.querySelector("h2").textContent.includes(title));
          if (!card?.querySelector("table")) return [];
          const titles = [...card.querySelectorAll("th")].map((header) => header.textContent);
          const text = (cell) => cell?.querySelector("data")?.value ?? cell?.innerText.replace(/\s+/g, " ").trim() ?? "";
          const [previous, next] = card.querySelectorAll(".pager button");
          while (previous?.disabled === false) previous.click();
          const rows = [];
          for (;; next.click()) {
            rows.push(...[...card.querySelector("tbody").rows]
              .map((row) => columns.map((name) => text(row.cells[titles.indexOf(name)])).join("|")));
            if (next?.disabled !== false) return rows;
          }
        }
        """,
        new { title, columns });

    /// <summary>The words are the same, and each number is the query's as far as it is shown.</summary>
    public static void Agree(string where, IEnumerable<string> queried, IEnumerable<string> shown)
    {
        var (expected, actual) = (string.Join('\n', queried), string.Join('\n', shown));
        var agree = Figure().Replace(expected, "#") == Figure().Replace(actual, "#")
            && Figure().Matches(expected).Zip(Figure().Matches(actual)).All(pair =>
                Math.Abs(ValueOf(pair.First) - ValueOf(pair.Second)) <= 0.501 / Math.Pow(10, pair.Second.Groups["decimals"].Length));
        Assert.True(agree, $"{where} shows\n{actual}\nand the query gives\n{expected}");
    }

    private static double ValueOf(Match figure) => double.Parse(figure.Value, NumberStyles.Number, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"\d+(,\d{3})*(\.(?<decimals>\d+))?")]
    private static partial Regex Figure();
}
