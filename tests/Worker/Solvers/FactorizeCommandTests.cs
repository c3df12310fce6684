using System.IO.Compression;

namespace Notf.Worker.Tests.Solvers;

public sealed class FactorizeCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    /// <summary>A block of 6 x 4 x 2 without its last cell.</summary>
    private static IEnumerable<(int I, int J, int K)> Cells =>
        (from i in Enumerable.Range(1, 6) from j in Enumerable.Range(1, 4) from k in Enumerable.Range(1, 2) select (i, j, k)).SkipLast(1);

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_frostt_file_gives_factors_and_residuals_with_its_own_indices()
    {
        using (var packed = new StreamWriter(new GZipStream(File.Create(folder["t.tns.gz"]), CompressionLevel.Fastest)))
            packed.Write("# a comment\n\n" + string.Concat(Cells.Select(cell => $"{cell.I * 1000}\t{cell.J} {cell.K} {cell.K * 3}\n")));

        var result = ChildProcess.Notf(folder.Path, "factorize", "t.tns.gz", "--values", "counts", "--output", "out").Succeeded();

        Assert.Contains("1 community, 1 false positive, 0 false negatives; converged", result.Output, StringComparison.Ordinal);
        Assert.Equal(1 + 6 + 4 + 2, Lines("out/factors.csv").Length);
        var residual = Assert.Single(Lines("out/residuals.csv")[1..]).Split(',');
        Assert.Equal(["6000", "4", "2", "0"], residual[..4]);
        Assert.Equal(6, double.Parse(residual[4], System.Globalization.CultureInfo.InvariantCulture), 0.05);
        Assert.False(File.Exists(folder["notf.db"]));
    }

    [Fact]
    public void Triples_keep_their_labels_as_text_whatever_the_order_of_rows()
    {
        var rows = Cells.Select(cell => $"00{cell.I},\"=Bank, {cell.J}\",role {cell.K}\n").ToList();
        folder.Write("a.csv", "head,tail,relation\n" + string.Concat(rows));
        folder.Write("b.csv", "head,tail,relation\n" + string.Concat(rows.AsEnumerable().Reverse()));

        ChildProcess.Notf(folder.Path, "factorize", "a.csv", "--output", "a").Succeeded();
        ChildProcess.Notf(folder.Path, "factorize", "b.csv", "--output", "b").Succeeded();

        Assert.Equal("head,tail,relation,observed,predicted", Lines("a/residuals.csv")[0]);
        Assert.StartsWith("006,\"'=Bank, 4\",role 2,0,", Lines("a/residuals.csv")[1], StringComparison.Ordinal);
        Assert.Equal(Lines("a/factors.csv"), Lines("b/factors.csv"));
    }

    [Theory]
    [InlineData("a,x,p\na,y,p\n", 2, 2)]
    [InlineData("from,to,kind\na,x,p\na,y,p\n", 2, 2)]
    [InlineData("a;x;p;2\nb;y;q;3\n", 2, 5)]
    [InlineData("role,count,institution,contract,date\np,4,x,a,2020-01-01\n", 1, 4)]
    [InlineData("1 1 1 2.5\n1 1 1 2.5\n", 1, 5)]
    public void Headers_and_values_are_recognised(string text, int cells, double total)
    {
        var tensor = Read("t.txt", text).Tensor;

        Assert.Equal((cells, total), (tensor.Cells.Length, tensor.Cells.ToArray().Sum(cell => cell.Value)));
    }

    [Theory]
    [InlineData("t.tns", "1 1 1 1\n0 1 1 1\n", "line 2: the index \"0\"")]
    [InlineData("t.tns", "# c\n1 1.5 1 1\n", "line 2: the index \"1.5\"")]
    [InlineData("t.tns", "1 1 99999999999 1\n", "line 1: the index")]
    [InlineData("t.tns", "1 1 1 1\n\n1 2 1 -2\n", "line 3: the value \"-2\" is negative")]
    [InlineData("t.tns", "1 1 1 NaN\n", "line 1: the value \"NaN\" is not a finite number")]
    [InlineData("t.tns", "1 1 1 1e999\n", "line 1: the value")]
    [InlineData("t.tns", "1 1 1 1 1\n", "line 1: it has 5 fields")]
    [InlineData("t.tns", "1 1 1 0\n", "no non-zero cell")]
    [InlineData("t.csv", "a,b,c\nx,y,z\nx,y\n", "line 3: it has 2 fields")]
    [InlineData("t.csv", "a,b,c\nx,,z\n", "line 2: field 2 is blank")]
    [InlineData("t.csv", "a,b,c,count\nx,y,z,many\n", "line 2: the value \"many\"")]
    [InlineData("t.csv", "a,b,c\n\"x,y,z\nx,y,z\n", "line 2: a quote")]
    [InlineData("t.csv", "a,b,c\n", "no non-zero cell")]
    [InlineData("t.csv", "", "it is empty")]
    public void Bad_input_is_refused_with_its_line(string name, string text, string cause)
    {
        var message = Assert.Throws<Common.NotfException>(() => Read(name, text)).Message;

        Assert.StartsWith(folder[name], message, StringComparison.Ordinal);
        Assert.Contains(cause, message, StringComparison.Ordinal);
    }

    [Fact]
    public void The_papers_method_refuses_a_large_tensor_and_names_the_default()
    {
        folder.Write("t.tns", string.Concat(Enumerable.Range(1, 1000).Select(n => $"{n} {n} {n} 1\n")));

        var result = ChildProcess.Notf(folder.Path, "factorize", "t.tns", "--method", "paper");

        Assert.Equal(1, result.ExitCode);
        Assert.Contains("--method notf", result.Errors, StringComparison.Ordinal);
        Assert.DoesNotContain("   at ", result.Errors, StringComparison.Ordinal);
    }

    [Fact]
    public void Block_terms_give_each_firm_its_role_and_put_a_lost_row_back()
    {
        var rows = from deal in Enumerable.Range(0, 40)
                   from role in new[] { "issuer", "trustee", "counsel" }
                   where (deal, role) != (5, "trustee")
                   select $"D{deal},{role} {deal % 4},{role}\n";
        folder.Write("deals.csv", "contract,institution,role\n" + string.Concat(rows));

        var result = ChildProcess.Notf(folder.Path, "factorize", "deals.csv", "--block-terms", "--output", "out").Succeeded();

        Assert.Contains("4 block terms; converged", result.Output, StringComparison.Ordinal);
        Assert.Equal(["contract,institution,role", "D5,trustee 1,trustee"], Lines("out/predicted.csv"));
        Assert.Contains("2,trustee 1,trustee,0.9", Lines("out/term_seats.csv"));
        Assert.Equal(1 + 40, Lines("out/term_members.csv").Length);
        Assert.Equal(2, ChildProcess.Notf(folder.Path, "factorize", "deals.csv", "--block-terms", "--loss", "l1").ExitCode);
    }

    [Fact]
    public void The_input_is_never_overwritten()
    {
        folder.Write("residuals.csv", "a,b,c\nx,y,z\n");

        Assert.Equal(2, ChildProcess.Notf(folder.Path, "factorize", "residuals.csv", "--output", ".").ExitCode);
        Assert.Equal(["a,b,c", "x,y,z"], Lines("residuals.csv"));
    }

    [Fact]
    public void The_experiment_writes_every_run_and_a_page_that_needs_nothing_else()
    {
        ChildProcess.Notf(folder.Path, "experiment", "--seeds", "1", "--output", "out").Succeeded();

        var runs = Lines("out/experiment.csv")[1..].Select(line => line.Split(',')).ToList();
        Assert.Equal(4 * (6 + 8), runs.Count);
        Assert.Equal(["L0", "L1", "L2", "notf"], runs.Select(run => run[1]).Distinct());
        Assert.All(runs.Where(run => run[1] == "notf"), run => Assert.Equal(("3", "0", "0"), (run[5], run[7], run[8])));
        var page = File.ReadAllText(folder["out/index.html"]);
        Assert.Equal(16 * 4, page.AsSpan().Count("<polyline"));
        Assert.DoesNotMatch("src=|href=\"|url\\(http|NaN", page);
    }

    private TensorFiles.TensorFile Read(string name, string text) => TensorFiles.TensorFile.Read(folder.Write(name, text), 10, default);

    private string[] Lines(string name) => File.ReadAllLines(folder[name]);
}
