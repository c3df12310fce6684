using System.Text;
using System.Text.Json;
using Notf.Common.Inputs;
using Notf.Ingest.Tests;

namespace Notf.Tables.Tests;

/// <summary>Rows as language models and their services write them.</summary>
public class ModelOutputTests
{
    private const string Answer = """{"parties":[{"name":"Ash Bank","role":"trustee"}]}""";

    /// <summary>TEXT stands for the answer as a string, and OBJECT for the answer itself.</summary>
    [Theory]
    [InlineData(
        """{"id":"b1","custom_id":"D1","response":{"status_code":200,"body":{"choices":[{"message":"""
        + """{"role":"assistant","content":TEXT}},{"message":{"content":"{\"trustee\":\"Other\"}"}}]}},"error":null}""")]
    [InlineData(
        """{"custom_id":"D1","response":{"body":{"choices":[{"message":{"content":null,"tool_calls":[{"function":"""
        + """{"name":"f","arguments":TEXT}}]}}]}}}""")]
    [InlineData(
        """{"custom_id":"D1","response":{"body":{"object":"response","output":[{"type":"reasoning","content":"""
        + """[{"text":"{\"seller\":\"Other\"}"}]},{"type":"message","content":[{"type":"output_text","text":TEXT}]}],"text":"""
        + """{"format":{"type":"json_object"}}}}}""")]
    [InlineData(
        """{"custom_id":"D1","result":{"type":"succeeded","message":{"role":"assistant","content":[{"type":"text","text":TEXT}]}}}""")]
    [InlineData(
        """{"custom_id":"D1","result":{"message":{"content":"""
        + """[{"type":"text","text":"Here."},{"type":"tool_use","name":"f","input":OBJECT}]}}}""")]
    [InlineData(
        """{"key":"D1","request":{"contents":[{"parts":[{"text":"Like {\"seller\":\"Other\"}"}]}]},"response":{"candidates":"""
        + """[{"content":{"parts":[{"text":TEXT}],"role":"model"}}]}}""")]
    [InlineData("""{"recordId":"D1","modelInput":{"messages":[]},"modelOutput":{"output":{"message":{"content":[{"text":TEXT}]}}}}""")]
    [InlineData("""{"custom_id":"D1","result":OBJECT}""")]
    [InlineData("""{"document":"D1","model":"m","output":TEXT}""")]
    [InlineData("""{"document":"D1","response":{"choices":[{"message":{"content":TEXT}}]}}""")]
    [InlineData("""{"custom_id":"D1","trustee":"Ash Bank","error":null}""")]
    public void An_answer_is_taken_out_of_its_envelope(string envelope)
    {
        foreach (var text in new[] { Answer, $"Sure:\n```json\n{Answer}\n```\nAnything else?" })
        {
            var line = envelope.Replace("TEXT", JsonSerializer.Serialize(text)).Replace("OBJECT", Answer);
            Assert.Equal(["D1|Ash Bank|trustee", "D2|Ash Bank|trustee"],
                Read.Text($"{line}\n{line.Replace("D1", "D2")}", "in.jsonl").Lines());
        }
    }

    [Fact]
    public void A_request_that_failed_or_was_cut_short_is_a_rejected_row()
    {
        var lines = Read.Text(
            string.Join('\n',
                Line("D1", """[{"name":"Ash Bank","role":"trustee"}]"""), Line("D2", Answer[..^9]),
                """{"custom_id":"D3","response":null,"error":{"code":"x","message":"Too long"}}""", Line("D4", """{"parties":[]}"""),
                Line("D5", "| Name | Role |\n|--|--|\n| Yew LLC | seller |")),
            "in.jsonl").Lines();
        Assert.Equal(["D1|Ash Bank|trustee", "D5|Yew LLC|seller"], lines[..2]);
        Assert.StartsWith("line 2: the answer to the request \"D2\" has no whole JSON", lines[2]);
        Assert.Equal(["line 3: the request \"D3\" failed, or has no answer: \"Too long\""], lines[3..]);

        static string Line(string id, string content) =>
            JsonSerializer.Serialize(
                new { custom_id = id, response = new { body = new { choices = new[] { new { message = new { content } } } } } });
    }

    [Theory]
    [InlineData(
        "in.json",
        """{"deal":{"value":"D1","page":1},"document":"a.pdf","trustee":"""
        + """{"value":"Ash Bank","quote":"Ash acts","page":4,"confidence":"high"},"seller":{"value":null,"page":9}}""")]
    [InlineData(
        "in.json",
        """{"deal":"D1","file":"a.pdf","trustees":[{"name":"Ash Bank","evidence":"""
        + """{"text":"Ash acts","page":"p. 4"},"confidence":"90%"}]}""")]
    [InlineData(
        "in.json",
        """{"deal":"D1","source":"a.pdf","parties":[{"name":{"value":"Ash Bank","quote":"Ash acts","page":"""
        + """[4,5],"confidence":0.9},"role":{"value":"trustee"}}]}""")]
    [InlineData(
        "in.json",
        """{"deal":"D1","doc":"a.pdf","fields":"""
        + """[{"role":"trustee","value":"Ash Bank","quote":"Ash acts","page":"4-5","confidence":"High"}]}""")]
    [InlineData("in.csv",
        "deal,document,trustee,trustee_quote,trustee_page,trustee_confidence,seller,seller_page\nD1,a.pdf,Ash Bank,Ash acts,4,high,,9")]
    [InlineData("in.csv", "contract,institution,role,document,page,quote,confidence\nD1,Ash Bank,trustee,a.pdf,4,Ash acts,high")]
    public void A_party_has_its_own_quote_page_and_confidence(string name, string text)
    {
        var found = Assert.Single(Read.Whole(Encoding.UTF8.GetBytes(text), name).Findings.OfType<FoundMention>());
        Assert.Equal(
            ("D1", "Ash Bank", "a.pdf", 4, "Ash acts", 0.9),
            (found.Contract, found.Institution, found.Document, found.DocumentPage, found.Snippet, found.Confidence));
    }

    [Fact]
    public void A_document_that_is_the_only_contract_stays_the_contract()
    {
        var found = Assert.Single(Read.Text("document,institution,role\na.pdf,Ash Bank,trustee").FirstMentions);
        Assert.Equal(("a.pdf", null), (found.Contract, found.Document));
    }

    [Theory]
    [InlineData("""{"deal":"D1","rejected_candidates":[{"name":"Yew","role":"seller"}],"parties":[{"name":"Ash","role":"trustee"}]}""")]
    [InlineData(
        """{"deal":"D1","parties":[{"name":"Ash","role":"trustee","alternatives":[{"name":"Yew","role":"seller"},{"name":"Fig"}]}]}""")]
    [InlineData("""{"deal":"D1","trustee":{"value":"Ash","alternatives":["Yew Bank"]},"excludedUnderwriters":["Fig Bank"]}""")]
    [InlineData("""{"deal":"D1","trustee":"Ash","considered":{"seller":"Yew Bank"}}""")]
    [InlineData("Here it is:\n\n```json\n[{\"deal\":\"D1\",\"trustee\":\"Ash\"}]\n```\n\nI left out Yew Bank, as trustee.")]
    [InlineData("""{"deal":"D1","parties":[{"name":"Yew","role":"seller","status":"rejected"},{"name":"Ash","role":"trustee"}]}""")]
    [InlineData("""{"deal":"D1","trustee":"Ash","other_mentions":[{"name":"Yew","role":"seller"}]}""")]
    public void Only_the_parties_that_a_model_settled_on_are_read(string text) =>
        Assert.Equal(["D1|Ash|trustee"], Read.Text(text, "in.txt").Lines());

    [Theory]
    [InlineData("Not explicitly stated in the excerpt")]
    [InlineData("NOT_FOUND")]
    [InlineData("None mentioned.")]
    [InlineData("No swap counterparty is named")]
    [InlineData("[unclear]")]
    [InlineData("N/A - there is no swap")]
    [InlineData("Cannot be determined")]
    [InlineData("The document does not name one")]
    [InlineData("Information not available")]
    public void A_way_to_say_nobody_is_no_firm(string words) =>
        Assert.Equal(["D1|Ash|trustee"], Read.Text($"{Store.Header}D1,Ash,trustee\nD1,{words},seller").Lines());

    [Fact]
    public void Markdown_tables_are_read_amid_prose_under_their_titles()
    {
        const string text = """
            I found two deals. Ash Bank, as trustee, is in both.

            ## Yew 2021-1

            | **Role** | Party |
            |:--|--:|
            | Trustee | **Ash Bank,<br>N.A.**[^1] |
            | Underwriters | [Fig Capital](https://fig.example)<br/>Oak \| Elm LLC* |
            | Seller | ~~Old LLC~~ |

            ### Deal: Yew 2021-2
            Role | Party
            --- | ---
            Trustee | `Ash Bank`²

            | Term | Meaning |
            |---|---|
            | Trustee | Holds the assets |

            [^1]: See page 4.
            """;
        Assert.Equal(
            ["Yew 2021-1|Ash Bank, N.A.|trustee", "Yew 2021-1|Fig Capital|underwriter", "Yew 2021-1|Oak | Elm LLC|underwriter",
                "Yew 2021-2|Ash Bank|trustee"],
            Read.Text(text, "in.md").Lines());
        Assert.Equal(["yew|Ash|trustee"], Read.Text("The parties:\n\n| Role | Party |\n|---|---|\n| Trustee | Ash |", "yew.md").Lines());
    }
}
