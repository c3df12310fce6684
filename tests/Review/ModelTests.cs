using Notf.TensorBuild;

namespace Notf.Review.Tests;

/// <summary>Random weeks of ordinary use, held at every step to <see cref="PlainModel"/>.</summary>
public class ModelTests
{
    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(0, int.TryParse(Environment.GetEnvironmentVariable("NOTF_MODEL_SEEDS"), out var count) ? count : 8)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_database_agrees_with_a_plain_model(int seed)
    {
        using var books = new Books();
        var (model, history) = (new PlainModel(), new List<string>());
        var user = new RandomUser(books, model, new Random(seed));
        for (var step = 0; step < 80; step++)
        {
            history.Add(user.Act());
            var stored = books.Rows("select contract, institution, role, count from occurrences").Select(row => row.Split('|'))
                .Select(row => $"{row[0]},{model.Firm(row[1])},{row[2]} x{row[3]}").Order().ToList();
            var expected = model.Occurrences().Select(row => $"{row.Key} x{row.Value}").Order().ToList();

            Assert.True(
                expected.SequenceEqual(stored),
                $"Lacks {string.Join("; ", expected.Except(stored))}\nHas {string.Join("; ", stored.Except(expected))}\nAfter\n"
                    + $"{string.Join('\n', history)}");
            books.AssertConsistent();
        }
    }

    /// <summary>Does each thing to both the database and the model, and says what it did.</summary>
    private sealed class RandomUser
    {
        private static readonly string[] Contracts = ["D1", "D2"];
        private static readonly string[] Roles = ["trustee", "seller"];
        private static readonly string[] Spellings = ["Alder Bank", "ALDER BANK", "Aldre Bank", "Birch Trust", "BIRCH TRUST",
            "Cedar Capital"];

        private readonly Books books;
        private readonly PlainModel model;
        private readonly Random random;
        private readonly string[] paths = ["in/a.csv", "in/b.csv"];
        private readonly Dictionary<string, (string Kind, Row Row, long Institution)> flags = [];
        private int serial;

        public RandomUser(Books books, PlainModel model, Random random)
        {
            (this.books, this.model, this.random) = (books, model, random);
            books.Deliver("names.csv", [.. Spellings.SelectMany(spelling => Roles, (spelling, role) => $"D0,{spelling},{role}")]);
            model.Versions.Add(
                new Version(1, -1, [.. Spellings.SelectMany(spelling => Roles, (spelling, role) => new Row("D0", spelling, role))]));
        }

        public string Act() => random.Next(16) switch
        {
            0 or 1 => Ingest(replace: false),
            2 or 3 => Ingest(replace: true),
            4 => Withdraw(),
            5 => Move(),
            6 or 7 => Merge(),
            8 => Split(),
            9 or 10 => Run(),
            11 or 12 or 13 => Decide("confirm"),
            14 => Decide("dismiss"),
            _ => Decide("undo"),
        };

        private T Any<T>(T[] items) => items[random.Next(items.Length)];

        private Row AnyRow() => new(Any(Contracts), Any(Spellings), Any(Roles));

        private string Ingest(bool replace)
        {
            // A row of its own keeps each version from being taken for a copy of another.
            var feed = random.Next(paths.Length);
            HashSet<Row> rows = [.. Enumerable.Range(0, random.Next(1, 9)).Select(_ => AnyRow()),
                new Row($"V{++serial}", Spellings[^1], Roles[0])];
            books.Ingest(books.Folder.Write(paths[feed], $"contract,institution,role\n{string.Join('\n', rows)}\n"), replace);
            model.Versions.RemoveAll(version => replace && version.Feed == feed);
            model.Versions.Add(new Version(books.Database.Number("select max(source_id) from sources"), feed, rows));
            return $"{(replace ? "replace" : "ingest")} {paths[feed]}: {string.Join("; ", rows)}";
        }

        private string Withdraw()
        {
            if (model.Versions.Count == 1)
                return Ingest(replace: false);
            var version = Any(model.Versions[1..].ToArray());
            books.Withdraw(version.Source);
            model.Versions.Remove(version);
            return $"withdraw {version.Source}";
        }

        private string Move()
        {
            var feed = random.Next(paths.Length);
            var (from, to) = (paths[feed], $"in{++serial}/{Path.GetFileName(paths[feed])}");
            if (!File.Exists(books.Folder[from]))
                return Ingest(replace: false);
            File.Move(books.Folder[from], books.Folder.Write(paths[feed] = to, ""), overwrite: true);
            books.Ingest(Path.GetDirectoryName(books.Folder[to])!);
            return $"move {from} to {to}";
        }

        private string Merge()
        {
            var (from, to) = (Any(Spellings), Any(Spellings));
            books.Merge(from, to);
            model.Merge(from, to);
            return $"merge {from} into {to}";
        }

        private string Split()
        {
            var spelling = Any(Spellings);
            if (!model.Split(spelling))
                return Merge();
            books.EditNames(names => names.Split(spelling, spellingOnly: false));
            return $"split {spelling}";
        }

        /// <summary>The tensor is the real one; which of its cells get a flag is left to chance.</summary>
        private string Run()
        {
            var occurrences = model.Occurrences();
            Assert.Equal(occurrences.Values.Sum(), TensorBuilder.Build(books.Database, new TensorOptions()).Counts.Sum());

            var raised = Enumerable.Range(0, 6).Select(_ => AnyRow()).DistinctBy(model.Resolve)
                .Where(row => model.HasMentions(row.Contract))
                .Select(row => (Kind: occurrences.ContainsKey(model.Resolve(row)) ? "spurious" : "missing", Row: row)).ToList();
            var ids = books.Run(
                [.. raised.Select(flag =>
                    new Raised(flag.Kind, (flag.Row with { Name = Firm(flag.Row.Name, "name") }).ToString(), random.NextDouble()))]);
            foreach (var (id, (kind, row)) in ids.Zip(raised))
                flags[id] = (kind, model.Resolve(row), long.Parse(Firm(row.Name, "id"), null));
            return $"run: {string.Join("; ", raised)}";
        }

        private string Firm(string spelling, string column) =>
            books.One(
                $"select i.{column} from notf_institution_spelling s join notf_institution i on i.id = s.institution_id where s.text = "
                    + $"'{spelling}'");

        /// <summary>Any flag that was ever raised, as from an old report.</summary>
        private string Decide(string word)
        {
            if (flags.Count == 0)
                return Run();
            var (id, (kind, row, institution)) = Any(flags.ToArray());
            model.Decide(word, kind, row, shownAs: books.One($"select name from notf_institution where id = {institution}"));
            books.Decide(word, id);
            return $"{word} {kind} {row}";
        }
    }
}
