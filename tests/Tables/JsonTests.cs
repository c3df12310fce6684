using System.Text;
using Notf.Ingest;
using Notf.Ingest.Tests;

namespace Notf.Tables.Tests;

/// <summary>Single quotes in these texts stand for double ones.</summary>
public class JsonTests
{
    [Theory]
    [InlineData("[{'deal':'007','party':'Alder','role':'trustee'},{'role':'seller','Party':'Birch','deal':'007','x':NaN},]")]
    [InlineData("{'deal':'007','trustee':'Alder','x':NaN}\n\n{'deal':'007','seller':['Birch']}\n")]
    [InlineData("{'total':1,'data':[{'deal':'007','parties':{'trustee':{'name':'Alder'},'sellers':[{'name':'Birch'}]}}]}")]
    [InlineData("{'deal':'007','parties':[{'name':'Alder','role':'trustee'},{'name':'Birch','roles':['seller']}]}")]
    [InlineData("```json\n// exported\n[['deal','party','role'],\n['007','Alder','trustee'],['007','Birch','seller']]\n```\n")]
    [InlineData("{'a':{'deal':'007','party':'Alder','role':'trustee'},'b':{'deal':'007','party':'Birch','role':'seller'}}")]
    [InlineData("{'007':{'trustee':'Alder','seller':'Birch'}}")]
    [InlineData("{'007':[{'party':'Alder','role':'trustee'},{'party':'Birch','role':'seller'}]}")]
    [InlineData("{'007':{'Alder':'trustee','Birch':'seller'}}")]
    [InlineData("{'007':{'Alder':{'role':'trustee'},'Birch':{'role':'seller'}}}")]
    [InlineData("{'version':2,'deals':{'007':{'parties':{'p1':{'name':'Alder','role':'trustee'},'p2':{'name':'Birch','role':'seller'}}}}}")]
    [InlineData("{'data':[{'deal':'007','party':'Alder','role':'trustee'}],'more':[{'deal':'007','party':'Birch','role':'seller'}]}")]
    [InlineData(
        "[{'deal':'007','party':{'name':'Alder'},'role':{'name':'trustee'}},{'deal':'007','party':{'name':'Birch'},"
        + "'role':{'name':'seller'}}]")]
    [InlineData("{'2005':{'007':{'trustee':'Alder','seller':'Birch'}}}")]
    [InlineData(
        "{'provider':'Desk','count':9,'date':'2020-01-01','result':{'page':{'items':[{'deal':'007','trustee':'Alder',"
        + "'seller':'Birch'}]}},'links':[{'href':'x'}]}")]
    [InlineData(
        "[{'deal':{'id':'007'},'party':{'name':'Alder'},'role':'trustee'},{'deal':{'id':'007'},'party':{'name':'Birch'},'role':'seller'}]")]
    [InlineData(
        "[{'deal':'007','trustee':'Alder','seller':'Birch','previous':{'trustee':'Oak','sponsor':'Elm'},'draft':{'seller':'Fir',"
        + "'deal':'1'}}]")]
    [InlineData(
        "[{'deal':'007','party':'Alder','role':'trustee','changes':[{'party':'Oak','role':'x'},{'party':'Elm',"
        + "'role':'y'}]},{'deal':'007','party':'Birch','role':'seller'}]")]
    [InlineData("[{'deal':'007','tranches':[{'size':1},{'size':2}],'trustee':'Alder','others':[{'name':'Birch','role':'seller'}]}]")]
    [InlineData("[{'deal':'007','agents':[{'name':'Alder','role':'trustee'}],'members':[{'firm':'Birch','role':'seller'}]}]")]
    [InlineData("[{'bank':'Alder','deals':[{'deal':'007','role':'trustee'}]},{'bank':'Birch','deals':[{'deal':'007','role':'seller'}]}]")]
    [InlineData("[{'deal':'007','party':['Alder','Birch'],'role':['trustee','seller']}]")]
    [InlineData("{'deal':['007','007'],'party':['Alder','Birch'],'role':['trustee','seller']}")]
    [InlineData("{'deal':{'0':'007','1':'007'},'party':{'1':'Birch','0':'Alder'},'role':{'0':'trustee','1':'seller'}}")]
    [InlineData("{'trustee':{'007':'Alder'},'seller':{'007':'Birch'}}")]
    [InlineData("{'columns':['deal','party','role'],'index':[0,1],'data':[['007','Alder','trustee'],['007','Birch','seller']]}")]
    [InlineData("{'columns':['trustee','seller'],'index':['007'],'data':[['Alder','Birch']]}")]
    [InlineData(
        "{'schema':{'fields':[{'name':'deal','type':'string'}],'primaryKey':['index']},'data':[{'index':0,'deal':'007',"
        + "'trustee':'Alder','seller':'Birch'}]}")]
    [InlineData("[['007','Alder','trustee'],['007','Birch','seller']]")]
    [InlineData("{'range':'A1:C2','values':[['Deal','Trustee','Seller'],['007','Alder','Birch']]}")]
    [InlineData("{\n'deal':'007',\n'trustee':'Alder'\n}\n{\n'deal':'007',\n'seller':'Birch'\n}")]
    public void Every_shape_of_JSON_reads_alike(string json)
    {
        var preview = Json(json);
        Assert.Equal(["007|Alder|trustee", "007|Birch|seller"], preview.Lines().Order());
        Assert.All(preview.FirstMentions, mention => Assert.Equal((1, null), (mention.Count, mention.Date)));
    }

    [Fact]
    public void A_key_that_comes_twice_keeps_both_values() =>
        Assert.Equal(["D1|Alder|seller", "D1|Birch|seller"], Json("[{'deal':'D1','seller':'Alder','seller':'Birch'}]").Lines());

    [Fact]
    public void Contracts_may_be_keys_inside_firms() =>
        Assert.Equal(["D1|Alder Bank|trustee", "D1|Birch LLC|seller"],
            Json("{'Alder Bank':{'D1':'trustee'},'Birch LLC':{'D1':'seller'}}").Lines());

    [Fact]
    public void What_is_not_read_is_counted_under_its_path() => Assert.Equal(
        "columns not used: \"exported\" (1 value), \"data.previous.trustee\" (2 values)",
        Json("{'exported':'x','data':[{'deal':'D1','trustee':'A','previous':{'trustee':'B'}},{'deal':'D2','trustee':'A',"
        + "'previous':{'trustee':'B'}}]}").Notes());

    [Fact]
    public void Keys_that_number_the_rows_are_no_contracts()
    {
        const string json = "{'ref':{'0':'D1'},'party':{'0':'Alder'},'role':{'0':'trustee'}}";
        Assert.Contains("--column contract=HEADER", Json(json).Result.Problem);
        Assert.Equal(["D1|Alder|trustee"], Json(json, new() { Columns = new() { ["contract"] = "ref" } }).Lines());
    }

    [Fact]
    public void Bad_JSON_costs_its_line_or_else_the_file()
    {
        const string good = """{"deal":"D1","party":"Alder","role":"trustee"}""";
        var lines = Read.Text($"{good}\n{good[..20]}\n7\n", "in.jsonl").Lines();
        Assert.Equal(("D1|Alder|trustee", "line 3: the value is not a JSON object"), (lines[0], lines[2]));
        Assert.StartsWith("line 2: not valid JSON", lines[1]);
        Assert.StartsWith("line 1: not valid JSON", Json("[{'n':NaNaN}]").Result.Problem);
        Assert.StartsWith("line 3: not valid JSON", Read.Text($"[\n{good},\n{good[..20]}", "in.json").Result.Problem);
    }

    [Theory]
    [InlineData("{'rows':[\n", "", "{'deal':'D2'}]}", "utf-8")]
    [InlineData("{\n", "'r#':", "'last':{'deal':'D2'}}", "utf-16")]
    public void JSON_larger_than_its_buffer_keeps_every_row_and_line(string opening, string key, string end, string encoding)
    {
        var rows = Enumerable.Range(0, 2500)
            .Select(
                row => $"{key.Replace("#", $"{row}")}{{'deal':'D1','party':'Alder','role':'trustee','note':'{new string('é', 500)}'}},\n");
        var result = Read.Bytes(
            Encoding.GetEncoding(encoding).GetBytes((opening + string.Concat(rows) + end).Replace('\'', '"')), "in.json").Result;
        Assert.Equal((2500, 2502), (result.Mentions, result.FirstBadRows.Single().Line));
    }

    private static Preview Json(string text, TableSettings? options = null) => Read.Text(text.Replace('\'', '"'), "data", options);
}
