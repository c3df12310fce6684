using System.Text.Json;
using System.Text.RegularExpressions;
using Notf.Tables.Headers;

namespace Notf.Tables.Formats;

/// <summary>
/// Takes a language model's answer out of what its service wraps around it: the responses and batch files of OpenAI (chat and
/// Responses), Anthropic, Gemini, Bedrock and Ollama, and of the services that copy them.
/// </summary>
internal static partial class ModelAnswers
{
    /// <summary>The key under which an answer has the id of its request.</summary>
    public const string Id = "custom_id";

    private static readonly string[] Ids = [Id, "recordId", "key"];

    /// <summary>
    /// The keys on the way to an answer. The prompt, under `request` or `modelInput`, may hold examples, and is not among them.
    /// </summary>
    private static readonly string[] Ways =
    [
        "response", "result", "modelOutput", "body", "choices", "candidates", "output", "message", "content", "parts", "text", "parsed",
        "tool_calls", "function", "function_call", "functionCall", "toolUse", "arguments", "args", "input", "generation", "outputText",
    ];

    /// <summary>The answer as a record, with the request's id; a problem if there is none. Any other record stays as it is.</summary>
    public static (JsonValue Value, string? Problem) Unwrap((JsonValue Value, string? Problem) record)
    {
        var envelope = record.Value;
        if (!envelope.IsObject || !IsEnvelope(envelope))
            return record;

        var id = Ids.Select(key => envelope[key]).FirstOrDefault(value => value is { Text.Length: > 0 });
        var said = Said(envelope, "").ToList();
        var answers = said.SelectMany(
            part => part.IsObject ? [part] : In(part.Text, envelope.Line) ?? Tabled(part.Text, envelope.Line)).ToList();
        if (answers.Count == 0)
        {
            // A script may have copied the request's id and its error into a record of its own.
            if (envelope.First.Exists(member => member.Value.IsNestedList && !Ways.Contains(member.Key))
                || (Failure(envelope) is null && !envelope.First.Exists(member => Ways.Contains(member.Key))))
            {
                return record;
            }

            var request = id is null ? "the request" : $"the request {CellText.Quote(id.Text)}";
            return (new JsonValue(JsonValueKind.Undefined, envelope.Line, envelope.ToString(), []), said.Count > 0
                ? $"the answer to {request} has no whole JSON and no table; it may have been cut short: {CellText.Quote(said[0].Text)}"
                : $"{request} failed, or has no answer{(Failure(envelope) is { } why ? $": {CellText.Quote(why)}" : "")}");
        }

        var members = answers is [{ IsObject: true } only] ? only.Members
            : [new("parties", JsonValue.List(answers.SelectMany(answer => answer.IsList ? answer.Items : [answer]), envelope.Line))];
        var labels = envelope.First.Where(member => member is { Key: not Id, Value.IsScalar: true } && answers[0][member.Key] is null
            && (HeaderNames.Rank(Field.Contract, member.Key) ?? HeaderNames.Rank(Field.Document, member.Key)) is not null);
        return (JsonValue.Object([.. labels, .. id is null ? [] : new JsonMember[] { new(Id, id) }, .. members], envelope.Line), null);
    }

    /// <summary>The objects and lists that a text is, or has in code fences or after a sentence; null if none.</summary>
    public static List<JsonValue>? In(string text, int line)
    {
        var fenced = Fenced().Matches(text).Select(fence => fence.Groups["code"].Value).Where(code => Opening().IsMatch(code)).ToList();
        var start = Opening().Match(text);
        try
        {
            List<JsonValue> values =
            [
                .. (fenced.Count > 0 ? fenced
                    : start.Success ? [text[start.Index..(Math.Max(start.Index, text.AsSpan().LastIndexOfAny("}]")) + 1)]] : [])
                    .SelectMany(code => JsonParser.ReadLine(code.ReplaceLineEndings("\r"), line)),
            ];
            return values.Count > 0 && values.TrueForAll(value => !value.IsScalar) ? values : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>A quick test for a string in an ordinary record that is worth handing to <see cref="In"/>.</summary>
    public static bool MayHoldJson(string text) => text.Length > 6 && (text[0] is '{' or '[' or '\n'
        ? Opening().Match(text) is { Success: true, Index: <= 2 }
        : text.Contains("```", StringComparison.Ordinal));

    private static bool IsEnvelope(JsonValue value)
    {
        foreach (var (key, member) in value.First)
        {
            var isEnvelope = key switch
            {
                Id => value["response"] is not null || value["result"] is not null || value["error"] is not null,
                "recordId" => value["modelOutput"] is not null || value["modelInput"] is not null,
                "key" => value["error"] is { IsObject: true },
                "response" => member.IsObject ? IsEnvelope(member) : value["done"] is not null,
                "choices" => member.Items.FirstOrDefault() is { } choice && (choice["message"] ?? choice["text"]) is not null,
                "candidates" => member.Items.FirstOrDefault()?["content"]?["parts"] is not null,
                "stop_reason" or "stopReason" or "done_reason" => true,
                "object" => member.Text == "response",
                _ => false,
            };
            if (isEnvelope)
                return true;
        }

        return false;
    }

    /// <summary>The texts and the tools' arguments, without the model's thoughts. Of several choices, the first.</summary>
    private static IEnumerable<JsonValue> Said(JsonValue value, string key)
    {
        if (value.IsList)
            return value.Items.Take(key is "choices" or "candidates" ? 1 : int.MaxValue).SelectMany(item => Said(item, ""));
        if (value.IsScalar)
            return value.Text.Length > 0 && key is not ("input" or "result") ? [value] : [];
        if (key is "input" or "args" or "arguments" or "parsed")
            return [value];
        if (value["thought"]?.Text == "true"
            || value["type"]?.Text is "reasoning" or "thinking" or "server_tool_use" or "error" or "errored")
        {
            return [];
        }

        if (value["parsed"] is { IsObject: true } parsed)
            return [parsed];

        // A request's id may stand beside the answer itself.
        var inner = value.First.FindAll(member => Ways.Contains(member.Key));
        return inner.Count == 0 && key is "response" or "result" && value["type"] is null && value["error"] is null
            ? [value] : inner.SelectMany(member => Said(member.Value, member.Key));
    }

    private static string? Failure(JsonValue value) => value.First.Select(member => member switch
    {
        { Key: "error" or "refusal", Value: { IsScalar: true, Text: { Length: > 0 } text } } => text,
        { Key: "error" } when (member.Value["message"] ?? member.Value["errorMessage"]) is { } message => message.Text,
        { Key: "request" or "modelInput" } => null,
        _ => Failure(member.Value),
    }).FirstOrDefault(text => text is not null);

    private static List<JsonValue> Tabled(string text, int line)
    {
        var (records, header) = (new List<JsonValue>(), Array.Empty<string>());
        foreach (var row in MarkdownTable.Rows(text.ReplaceLineEndings("\n").Split('\n')).Where(row => row.Part != RowPart.Prose))
        {
            if (row.Part == RowPart.Header)
            {
                header = row.Cells;
            }
            else
            {
                records.Add(
                    JsonValue.Object([.. header.Zip(row.Cells, (key, cell) => new JsonMember(key, JsonValue.Scalar(cell, line)))], line));
            }
        }

        return records.Count > 0 ? [JsonValue.List(records, line)] : [];
    }

    [GeneratedRegex(@"```\w*(?<code>.*?)```", RegexOptions.Singleline)]
    private static partial Regex Fenced();

    [GeneratedRegex("""\{\s*["}]|\[\s*\{|(?<=\A\s*)\[\s*\]""")]
    private static partial Regex Opening();
}
