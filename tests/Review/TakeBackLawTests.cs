using System.Text.RegularExpressions;
using Notf.Review.Auditing;
using static Notf.Review.Tests.Raised;

namespace Notf.Review.Tests;

/// <summary>Two reviewers do things of every kind at random. Do, take back, and all is as before, author and note included.</summary>
[Collection(nameof(Desk))]
public sealed class TakeBackLawTests : IDisposable
{
    private const string Typo = "Pelbrook Mortgage Capital LLC";
    private const string Real = "Pellbrook Mortgage Capital LLC";

    private static readonly string[] Contracts = ["D1", "D2", "D3"];
    private static readonly string[] Firms = ["Alder Capital", "ALDER CAPITAL", "Birch Trust", "Cedar Bank", Typo, Real];
    private static readonly string[] Roles = ["trustee", "seller", "servicer"];

    private static readonly string[] Kinds =
    [
        "confirm", "dismiss", "undo", "add", "remove", "change", "not_a_firm", "never_in_role", "always_fine", "undo rule", "suggestion",
        "merge", "dismiss_gap", "amount", "audit_done", "confirm", "change", "rollup", "split", "undo names",
    ];

    private readonly Books books = new(
        "D1,Alder Capital,trustee", "D2,ALDER CAPITAL,trustee", "D3,Alder Capital,trustee", "D4,Alder Capital,seller",
        "D1,Cedar Bank,seller",
        "D4,Birch Trust,trustee", $"D2,{Real},seller", $"D4,{Real},servicer", $"D5,{Real},seller", $"D3,{Typo},seller");

    private readonly Desk desk;
    private readonly List<string> history = [];

    public TakeBackLawTests()
    {
        desk = new Desk(books);
        books.Run(
        [
            .. Pair("D1,Alder Capital,trustee", "D1,Alder Capital,servicer"), .. Pair("D2,Alder Capital,trustee", "D2,Birch Trust,trustee"),
            Spurious("D3,Alder Capital,trustee"), Spurious($"D3,{Typo},seller") with { Replacement = $"D3,{Real},seller" },
            Missing("D3,Cedar Bank,servicer"),
        ]);
        new Audits(books.Database).Draw(5, seed: 1, "reviewer1", "2026-03-01T09:00:00Z");
    }

    public enum Way
    {
        Terminal,
        Request,
        PageRequest,
        File,
        PageFile,
    }

    public static MatrixTheoryData<Way, int> Cases => new(
        Enum.GetValues<Way>(),
        Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("NOTF_MODEL_SEEDS"), out var count) ? count : 1));

    private int Newest => (int)books.Database.Number("select max(action_id) from actions");

    [Theory]
    [MemberData(nameof(Cases))]
    public async Task What_is_taken_back_leaves_all_as_it_was(Way way, int seed)
    {
        var random = new Random((10 * seed) + (int)way);
        var (first, inForce) = (State(), new List<(int Action, string[]? Before)>());
        var (kinds, now) = (seed == 0 ? [.. Kinds] : Kinds.Concat(Kinds).ToArray(), first);
        random.Shuffle(kinds);
        foreach (var kind in kinds)
        {
            var newest = Newest;
            await Do(way, Invent(kind, random), random);
            if (Newest > newest)
                inForce.Add((Newest, now));
            else
                AssertState(now);
            now = State();

            if (inForce.Count > 0 && random.Next(3) == 0)
                now = await TakeBackAt(random.Next(2) == 0 ? inForce.Count - 1 : random.Next(inForce.Count));
        }

        Assert.InRange(Newest, 6, kinds.Length);
        while (inForce.Count > 0)
            now = await TakeBackAt(inForce.Count - 1);
        AssertState(first);

        async Task<string[]> TakeBackAt(int at)
        {
            var (action, before) = inForce[at];
            if (!await TakeBack(way, action, random))
            {
                Assert.True(at < inForce.Count - 1, $"The latest action was not taken back, after\n{string.Join('\n', history)}");
                AssertState(now);
                return now;
            }

            // The states between this action and the later ones will not come again.
            inForce = [.. inForce[..at], .. inForce[(at + 1)..].Select((later, place) => (later.Action, place == 0 ? before : null))];
            books.AssertConsistent();
            Assert.Empty(books.Rows("select 1 from decisions where undone_at is null group by flag_id having count(*) > 1"));
            return at == inForce.Count && before is not null ? AssertState(before) : State();
        }
    }

    public void Dispose()
    {
        desk.Dispose();
        books.Dispose();
    }

    private static T Any<T>(Random random, IReadOnlyList<T> items) => items[random.Next(items.Count)];

    private static string[] Arguments(Dictionary<string, string> fields)
    {
        var word = fields["decision"];
        Func<string, string?> field = fields.GetValueOrDefault;
        string?[] start = word switch
        {
            "merge" or "rollup" => ["names", word, field("institution"), "--into", field("new_institution")],
            "split" => ["names", word, field("institution")],
            "undo names" => ["names", "undo", field("id")],
            "audit_done" => ["audit", "done", field("contract")],
            "not_a_firm" or "never_in_role" or "always_fine" => ["review", "rule", word.Replace('_', '-'), field("id")],
            _ => ["review", word.Replace('_', '-'), field("id") ?? field("amount")],
        };
        var options = fields.Where(
            pair => pair.Key == "note" || (start[0] == "review" && pair.Key is not ("decision" or "id" or "amount")));
        return [.. start.OfType<string>(), .. options.SelectMany(pair => new[] { $"--{pair.Key.Replace("new_", "to-")}", pair.Value })];
    }

    /// <summary>The fields of a request, as the API names them.</summary>
    private Dictionary<string, string> Invent(string kind, Random random)
    {
        var party = Any(random, books.Occurrences.Append("D1,Alder Capital,trustee").ToList()).Split(',');
        var id = AnyOf(random.Next(2) == 0
            ? "select mistake_id from mistakes" : "select flag_id from flags union select flag_id from decisions");
        (string, string)[] row = [("contract", party[0]), ("institution", party[1]), ("role", party[2])];
        (string Name, string Value)[] fields = kind switch
        {
            "confirm" or "dismiss" or "undo" => [("id", id)],
            "undo rule" => [("decision", "undo"), ("id", AnyOf("select rule_id from rules"))],
            "suggestion" =>
                [("decision", Any(random, ["confirm", "dismiss", "undo"])), ("id", AnyOf("select suggestion_id from name_suggestions"))],
            "add" => [("contract", Any(random, Contracts)), ("institution", Any(random, Firms)), ("role", Any(random, Roles))],
            "remove" => row,
            "change" =>
            [
                .. random.Next(2) == 0 ? [("id", id)] : row,
                random.Next(2) == 0 ? ("new_role", Any(random, Roles)) : ("new_institution", Any(random, Firms)),
            ],
            "not_a_firm" => [random.Next(2) == 0 ? ("id", id) : row[1]],
            "never_in_role" or "always_fine" => random.Next(2) == 0 ? [("id", id)] : row[1..],
            "merge" or "rollup" => [("institution", Any(random, Firms)), ("new_institution", Any(random, Firms))],
            "split" => [("institution", Any(random, Firms))],
            "undo names" => [("id", AnyOf("select change_id from name_changes"))],
            "dismiss_gap" => [("contract", Any(random, Contracts)), ("role", "servicer")],
            "amount" => [("contract", "D1"), ("amount", Any(random, ["USD 25m", "1250000", "none"]))],
            _ => [("contract", Any(random, Contracts))],
        };
        var request = new Dictionary<string, string> { ["decision"] = kind };
        foreach (var (name, value) in random.Next(2) == 0 ? fields : [.. fields, ("note", $"note {history.Count}")])
            request[name] = value;
        return request;

        string AnyOf(string sql) => Any(random, books.Rows(sql).Order(StringComparer.Ordinal).DefaultIfEmpty("9").ToList());
    }

    private async Task Do(Way way, Dictionary<string, string> fields, Random random)
    {
        var (reviewer, newest) = (Any(random, ["reviewer1", "reviewer2"]), Newest);
        history.Add($"{newest + 1}? {reviewer}: {string.Join(' ', fields)}");
        if (way is Way.Terminal || fields["decision"] is "rollup" or "split" or "undo names")
            AssertPrintsTakeBack(desk.Notf([.. Arguments(fields), "--by", reviewer]).Output);
        else if (way is Way.File or Way.PageFile)
            AssertPrintsTakeBack(Import(way, reviewer, fields));
        else
            Assert.Equal(await Send(way, reviewer, fields), Newest > newest ? Newest : null);

        void AssertPrintsTakeBack(string output) =>
            Assert.Equal(Newest > newest ? $"{Newest}" : "", Regex.Match(output, @"notf review take-back (\d+)").Groups[1].Value);
    }

    private async Task<bool> TakeBack(Way way, int action, Random random)
    {
        var reviewer = Any(random, ["reviewer1", "reviewer2"]);
        history.Add($"{reviewer} takes back {action}");
        var isDone = way switch
        {
            Way.Terminal or Way.File => desk.Notf("review", "take-back", $"{action}", "--by", reviewer).ExitCode == 0,
            Way.PageFile => Import(way, reviewer, new() { ["decision"] = "take_back", ["action"] = $"{action}" }).Contains(" 0 refused"),
            _ => (await desk.Post(reviewer, new { decision = "take_back", action_id = action })).Status == 200,
        };
        Assert.Equal(isDone ? reviewer : "", books.One($"select taken_back_by from actions where action_id = {action}"));
        return isDone;
    }

    private async Task<int?> Send(Way way, string reviewer, Dictionary<string, string> fields)
    {
        var body = fields.ToDictionary(pair => pair.Key, pair => (object)pair.Value);
        if (way == Way.Request)
        {
            body["seen_revision"] = books.Database.Number("select value from notf_state where name = 'review_revision'");
        }
        else
        {
            body["key"] = $"key {history.Count}";
            body["rows"] = Drawn(fields).Select(row => new { id = row.Id, action_id = row.Action }).ToList();
        }

        var (status, answer) = await desk.Post(reviewer, body);
        Assert.True(status < 500, $"{answer}");
        return status == 200 && answer.GetProperty("recorded").GetBoolean() ? answer.GetProperty("action_id").GetInt32() : null;
    }

    private string Import(Way way, string reviewer, Dictionary<string, string> fields)
    {
        var line = new Dictionary<string, string>(fields)
        {
            ["reviewer"] = reviewer,
            ["decided_at"] = $"{DateTime.UtcNow.AddMilliseconds(1):O}",
        };
        var id = line.Remove("id", out var given) ? given : "";
        (line["mistake_id"], line["flag_id"]) = id.StartsWith('k') ? (id, "") : ("", id);
        List<Dictionary<string, string>> lines = [line];
        if (way == Way.PageFile)
        {
            (line["key"], line["seen"]) = ($"key {history.Count}", "");
            if (Drawn(fields) is { Count: > 0 } rows)
                lines = rows.ConvertAll(row => new Dictionary<string, string>(line) { ["flag_id"] = row.Id, ["seen"] = $"{row.Action}" });
        }

        var text = lines.Select(each => string.Join(',', line.Keys.Select(name => each[name]))).Prepend(string.Join(',', line.Keys));
        return desk.Notf("review", "import", books.Folder.Write("decisions.csv", string.Join('\n', text))).Output;
    }

    /// <summary>The rows of a request with an id, as a page that is up to date would list them.</summary>
    private List<(string Id, int? Action)> Drawn(Dictionary<string, string> fields) => fields.TryGetValue("id", out var id)
        ? [.. books.Rows($"select flag_id from mistake_flags where mistake_id = '{id}'").DefaultIfEmpty(id)
            .Select(row => (row, new Db.Review.ActionStore(books.Database).On(row)))]
        : [];

    private string[] AssertState(string[] expected)
    {
        var state = State();
        Assert.True(
            expected.SequenceEqual(state),
            $"Lacks {string.Join("; ", expected.Except(state))}\nHas {string.Join("; ", state.Except(expected))}\nAfter\n"
                + $"{string.Join('\n', history)}");
        return state;
    }

    /// <summary>
    /// Less what is only brought up to date now and then: the spelling in a title, a suggestion's score, and suggestions for a name that
    /// is merged elsewhere.
    /// </summary>
    private string[] State() =>
    [
        .. ((string[])
        [
            "* from occurrences", "* from flags", "* from mistake_flags", "* from corrections",
            """
            suggestion_id, status, reviewer, decided_at, note from name_suggestions n where status <> 'open'
              or (select count(distinct s.institution) from institution_spellings s where s.institution in (n.institution, n.same_as)) = 2
            """,
            "mistake_id, lower(summary), flags, contracts, status, action, institution, role, new_institution, new_role, "
                + "merged from mistakes",
            "flag_id, institution, decision, reviewer, decided_at, note, rule_id, action_id from decisions where undone_at is null",
            "rule_id, summary, rows_removed, flags_decided, reviewer, made_at, note from rules where undone_at is null",
            "* from name_changes where undone_at is null", "* from institution_spellings where mentions > 0",
            "* from actions where taken_back_by is null", "* from notf_row_action", "* from audit_sample",
            "role_id, contracts, extracted, wrong, missed, precision_low from notf_audit_estimate",
        ]).SelectMany(query => books.Rows($"select {query}").Select(row => $"{query.Split(" from ")[1]}: {row}"))
            .Order(StringComparer.Ordinal),
    ];
}
