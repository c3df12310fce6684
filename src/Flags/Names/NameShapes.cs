using System.Globalization;

namespace Notf.Flags.Names;

/// <summary>How one name differs from the market's others. <see cref="Feature"/> defines the numbers.</summary>
internal record struct NameShape(double LowerCase, double RareMark, double Fragment, double OddStart, double MisspeltWord)
{
    /// <summary>The commoner names that stand whole in this one.</summary>
    public int[] Held { get; set; } = [];

    /// <summary>The one commoner name that stands whole in this one, at its start too; -1 when there is none, or several.</summary>
    public int Base { get; set; } = -1;

    /// <summary>The numbers of the words beside that name, figures left out.</summary>
    public int[] Added { get; set; } = [];

    public double HeldWeight { get; set; }

    /// <summary>The commonest name of which this is the beginning or the end, or -1.</summary>
    public int Whole { get; set; } = -1;
}

/// <summary>Learns what the market's names look like from the names themselves, so it needs no list of words in any language.</summary>
internal sealed class NameShapes
{
    // A name's words are read up to here, which bounds the search for names inside it.
    private const int MostWords = 40;

    // A name in this many contracts lends its words some credit.
    private const int WellKnown = 3;

    private readonly IReadOnlyList<string> names;
    private readonly int[] contracts;
    private readonly string[][] written;
    private readonly int[][] words;
    private readonly List<WordUse> vocabulary = [];
    private readonly NameShape[] shapes;

    /// <param name="contracts">How many contracts each name is in.</param>
    public NameShapes(IReadOnlyList<string> names, int[] contracts)
    {
        (this.names, this.contracts) = (names, contracts);
        written = [.. names.Select(name => Words.Of(name) is var all && all.Length > MostWords ? all[^MostWords..] : all)];
        words = NumberWords();
        shapes = new NameShape[names.Count];
        var capitalised = (double)written.Count(name => Array.Exists(name, word => char.IsUpper(word[0]))) / Math.Max(1, names.Count);
        var (marks, uses) = (CountMarks(names), new int[vocabulary.Count]);
        for (var word = 0; word < uses.Length; word++)
            uses[word] = vocabulary[word].Contracts;
        var corrections = SpeltName.Corrections([.. vocabulary.Select(word => new SpeltName(word.Text))], uses);
        for (var name = 0; name < names.Count; name++)
        {
            var (rarestMark, misspelt) = (0.0, 0.0);
            foreach (var character in names[name])
                rarestMark = IsMark(character) ? Math.Max(rarestMark, Math.Log((double)names.Count / marks[character])) : rarestMark;
            foreach (var word in words[name])
            {
                if (corrections[word] >= 0)
                    misspelt = Math.Max(misspelt, Misspelling(vocabulary[word], vocabulary[corrections[word]]));
            }

            shapes[name] = words[name].Length == 0 ? new NameShape(0, Feature.RareMark.High, 0, 0, 0) : new NameShape(
                capitalised * LowerCase(name), BracketsMatch(names[name]) ? rarestMark : Feature.RareMark.High, 0,
                OddStart(name), misspelt);
        }

        FindNamesInNames();
    }

    public NameShape this[int name] => shapes[name];

    public int[] WordsOf(int name) => words[name];

    private static bool IsMark(char character) => char.IsPunctuation(character) || char.IsSymbol(character);

    /// <summary>How many names have each mark.</summary>
    private static Dictionary<int, int> CountMarks(IReadOnlyList<string> names)
    {
        var marks = new Dictionary<int, int>();
        foreach (var name in names)
        {
            for (var at = 0; at < name.Length; at++)
            {
                if (IsMark(name[at]) && name.IndexOf(name[at], StringComparison.Ordinal) == at && !marks.TryAdd(name[at], 1))
                    marks[name[at]]++;
            }
        }

        return marks;
    }

    /// <summary>Short words, and words with a letter more or less, are too often other words.</summary>
    private static double Misspelling(WordUse word, WordUse commoner) =>
        word.Text.Length < 5 || word.Text.Length != commoner.Text.Length ? 0 : Math.Log((double)commoner.Contracts / word.Contracts);

    private static bool BracketsMatch(string name)
    {
        var depth = 0;
        for (var at = 0; at < name.Length && depth >= 0; at++)
        {
            var category = char.GetUnicodeCategory(name[at]);
            depth += category == UnicodeCategory.OpenPunctuation ? 1 : category == UnicodeCategory.ClosePunctuation ? -1 : 0;
        }

        return depth == 0;
    }

    private int[][] NumberWords()
    {
        var numbers = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        var numbered = new int[written.Length][];
        for (var name = 0; name < written.Length; name++)
        {
            numbered[name] = new int[written[name].Length];
            for (var at = 0; at < written[name].Length; at++)
            {
                if (numbers.TryAdd(written[name][at], vocabulary.Count))
                    vocabulary.Add(new WordUse(written[name][at]));
                var word = vocabulary[numbered[name][at] = numbers[written[name][at]]];
                word.Uses++;
                word.First += at == 0 ? 1 : 0;
                word.Contracts += contracts[name];
                word.InKnownName |= contracts[name] >= WellKnown;
            }
        }

        return numbered;
    }

    private double LowerCase(int name)
    {
        var sum = 0.0;
        for (var at = 0; at < written[name].Length; at++)
        {
            if (Words.Count(written[name][at], char.IsLower) == written[name][at].Length)
                sum += at == 0 ? 3 : vocabulary[words[name][at]].InKnownName ? 0.3 : 1;
        }

        return sum;
    }

    private double OddStart(int name) => vocabulary[words[name][0]] is var word ? Math.Log((word.Uses - word.First + 1.0) / word.First) : 0;

    /// <summary>Walks a trie of all names from each word of each name.</summary>
    private void FindNamesInNames()
    {
        var (next, nameAt) = (new Dictionary<long, int>(), new Dictionary<int, int>());
        for (var name = 0; name < names.Count; name++)
        {
            var node = 0;
            foreach (var word in words[name])
                node = next.TryAdd(Step(node, word), next.Count + 1) ? next.Count : next[Step(node, word)];
            if (!nameAt.TryGetValue(node, out var other) || contracts[name] > contracts[other])
                nameAt[node] = name;
        }

        var endings = new int[names.Count];
        for (var name = 0; name < names.Count; name++)
        {
            var (length, held) = (words[name].Length, new List<Part>());
            for (var start = 0; start < length; start++)
            {
                for (var (end, node) = (start, 0); end < length && next.TryGetValue(Step(node, words[name][end++]), out node);)
                {
                    if (end - start == length || !nameAt.TryGetValue(node, out var part))
                        continue;
                    endings[part] += end == length ? 1 : 0;
                    if ((start == 0 || end == length) && (shapes[part].Whole < 0 || contracts[name] > contracts[shapes[part].Whole]))
                        shapes[part].Whole = name;
                    if (contracts[part] >= contracts[name] && CouldBeFirm(part))
                        held.Add(new Part(part, start, end));
                }
            }

            if (held.Count > 0)
                Hold(name, LongestApart(held));
        }

        for (var name = 0; name < names.Count; name++)
        {
            // A firm's own name is the end of the junk that was glued to it, so only commoner wholes count in full.
            if (shapes[name].Whole is >= 0 and var whole && Words.HasLetter(names[name]))
            {
                shapes[name].Fragment = Math.Max(
                    CouldBeFirm(name) ? 0 : Math.Log(1 + endings[name]), Math.Log((double)contracts[whole] / contracts[name]));
            }
        }
    }

    private long Step(int node, int word) => (long)node * vocabulary.Count + word;

    private void Hold(int name, List<Part> held)
    {
        ref var shape = ref shapes[name];
        if (held is [var (only, from, to)])
        {
            int[] beside = [.. words[name].AsSpan(..from), .. words[name].AsSpan(to..)];
            (shape.Base, shape.Added) = (only, Array.FindAll(beside, word => Words.HasLetter(vocabulary[word].Text)));
        }

        // One that only begins the name is a parent or a branch, and no sign of junk.
        shape.Held = held is [{ Start: 0 }] ? [] : [.. held.ConvertAll(part => part.Name)];

        // A short name turns up inside others by chance, and one word before a name is often an article.
        foreach (var part in shape.Held)
            shape.HeldWeight += Math.Min(1, words[part].Length / 3.0) * Math.Min(1, (words[name].Length - words[part].Length) / 2.0);
    }

    private bool CouldBeFirm(int name) => shapes[name].OddStart < Math.Log(5) && names[name].Length >= 4 && Words.HasLetter(names[name]);

    /// <summary>The longest of the held names that do not overlap.</summary>
    private static List<Part> LongestApart(List<Part> held)
    {
        var chosen = new List<Part>();
        held.Sort((a, b) => b.End - b.Start - (a.End - a.Start) is not 0 and var longer ? longer : a.Start - b.Start);
        foreach (var part in held)
        {
            if (chosen.TrueForAll(other => other.End <= part.Start || part.End <= other.Start))
                chosen.Add(part);
        }

        chosen.Sort((a, b) => a.Start - b.Start);
        return chosen;
    }

    /// <summary>A name that stands in another, from one of its words up to another.</summary>
    private sealed record Part(int Name, int Start, int End);

    /// <summary>A word's uses in distinct names, those at a name's start, and the contracts of those names.</summary>
    private sealed record WordUse(string Text)
    {
        public int Uses { get; set; }

        public int First { get; set; }

        public int Contracts { get; set; }

        public bool InKnownName { get; set; }
    }
}
