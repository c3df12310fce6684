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
    private readonly IReadOnlyList<int> contracts;
    private readonly string[][] written;
    private readonly int[][] words;
    private readonly List<WordUse> vocabulary = [];
    private readonly NameShape[] shapes;

    /// <param name="contracts">How many contracts each name is in.</param>
    public NameShapes(IReadOnlyList<string> names, IReadOnlyList<int> contracts)
    {
        (this.names, this.contracts) = (names, contracts);
        written = [.. names.Select(name => Words.Of(name) is var all && all.Length > MostWords ? all[^MostWords..] : all)];
        words = NumberWords();
        shapes = new NameShape[names.Count];
        var capitalised = (double)written.Count(name => name.Any(word => char.IsUpper(word[0]))) / Math.Max(1, names.Count);
        var marks = names.SelectMany(name => name.Where(IsMark).Distinct()).CountBy(mark => mark).ToDictionary();
        var corrections = SpeltName.Corrections(
            [.. vocabulary.Select(word => new SpeltName(word.Text))], [.. vocabulary.Select(word => word.Contracts)]);
        for (var name = 0; name < names.Count; name++)
        {
            var rarestMark = names[name].Where(IsMark).Select(mark => Math.Log((double)names.Count / marks[mark])).DefaultIfEmpty().Max();
            shapes[name] = words[name].Length == 0 ? new NameShape(0, Feature.RareMark.High, 0, 0, 0) : new NameShape(
                capitalised * LowerCase(name),
                BracketsMatch(names[name]) ? rarestMark : Feature.RareMark.High,
                0,
                OddStart(name),
                words[name].Max(word => corrections[word] < 0 ? 0 : Misspelling(vocabulary[word], vocabulary[corrections[word]])));
        }

        FindNamesInNames();
    }

    public NameShape this[int name] => shapes[name];

    public int[] WordsOf(int name) => words[name];

    private static bool IsMark(char character) => char.IsPunctuation(character) || char.IsSymbol(character);

    /// <summary>Short words, and words with a letter more or less, are too often other words.</summary>
    private static double Misspelling(WordUse word, WordUse commoner) =>
        word.Text.Length < 5 || word.Text.Length != commoner.Text.Length ? 0 : Math.Log((double)commoner.Contracts / word.Contracts);

    private static bool BracketsMatch(string name)
    {
        var depth = 0;
        foreach (var category in name.Select(char.GetUnicodeCategory).TakeWhile(_ => depth >= 0))
            depth += category == UnicodeCategory.OpenPunctuation ? 1 : category == UnicodeCategory.ClosePunctuation ? -1 : 0;
        return depth == 0;
    }

    private int[][] NumberWords()
    {
        var numbers = new Dictionary<string, int>(StringComparer.OrdinalIgnoreCase);
        return [.. written.Select((ofName, name) => ofName.Select((text, at) =>
        {
            if (numbers.TryAdd(text, vocabulary.Count))
                vocabulary.Add(new WordUse(text));
            var word = vocabulary[numbers[text]];
            word.Uses++;
            word.First += at == 0 ? 1 : 0;
            word.Contracts += contracts[name];
            word.InKnownName |= contracts[name] >= WellKnown;
            return numbers[text];
        }).ToArray())];
    }

    private double LowerCase(int name) =>
        written[name].Select((word, at) => !word.All(char.IsLower) ? 0
            : at == 0 ? 3 : vocabulary[words[name][at]].InKnownName ? 0.3 : 1).Sum();

    private double OddStart(int name) => vocabulary[words[name][0]] is var word ? Math.Log((word.Uses - word.First + 1.0) / word.First) : 0;

    /// <summary>Walks a trie of all names from each word of each name.</summary>
    private void FindNamesInNames()
    {
        var (next, nameAt) = (new Dictionary<(int Node, int WordUse), int>(), new Dictionary<int, int>());
        for (var name = 0; name < names.Count; name++)
        {
            var node = words[name].Aggregate(
                0, (from, word) => next.TryAdd((from, word), next.Count + 1) ? next.Count : next[(from, word)]);
            if (!nameAt.TryGetValue(node, out var other) || contracts[name] > contracts[other])
                nameAt[node] = name;
        }

        var endings = new int[names.Count];
        for (var name = 0; name < names.Count; name++)
        {
            var (length, held) = (words[name].Length, new List<(int Name, int Start, int End)>());
            for (var start = 0; start < length; start++)
            {
                for (var (end, node) = (start, 0); end < length && next.TryGetValue((node, words[name][end++]), out node);)
                {
                    if (end - start == length || !nameAt.TryGetValue(node, out var part))
                        continue;
                    endings[part] += end == length ? 1 : 0;
                    if ((start == 0 || end == length) && (shapes[part].Whole < 0 || contracts[name] > contracts[shapes[part].Whole]))
                        shapes[part].Whole = name;
                    if (contracts[part] >= contracts[name] && CouldBeFirm(part))
                        held.Add((part, start, end));
                }
            }

            // One that only begins the name is a parent or a branch, and no sign of junk.
            held = LongestApart(held);
            shapes[name].Held = held is [{ Start: 0 }] ? [] : [.. held.Select(part => part.Name)];
            if (held is [var (only, from, to)])
            {
                shapes[name].Base = only;
                shapes[name].Added =
                    [.. words[name].Where((word, at) => (at < from || at >= to) && vocabulary[word].Text.Any(char.IsLetter))];
            }

            // A short name turns up inside others by chance, and one word before a name is often an article.
            shapes[name].HeldWeight = shapes[name].Held.Sum(
                part => Math.Min(1, words[part].Length / 3.0) * Math.Min(1, (length - words[part].Length) / 2.0));
        }

        for (var name = 0; name < names.Count; name++)
        {
            // A firm's own name is the end of the junk that was glued to it, so only commoner wholes count in full.
            if (shapes[name].Whole is >= 0 and var whole && names[name].Any(char.IsLetter))
            {
                shapes[name].Fragment = Math.Max(
                    CouldBeFirm(name) ? 0 : Math.Log(1 + endings[name]), Math.Log((double)contracts[whole] / contracts[name]));
            }
        }
    }

    private bool CouldBeFirm(int name) => shapes[name].OddStart < Math.Log(5) && names[name].Length >= 4 && names[name].Any(char.IsLetter);

    /// <summary>The longest of the held names that do not overlap.</summary>
    private static List<(int Name, int Start, int End)> LongestApart(List<(int Name, int Start, int End)> held)
    {
        var chosen = new List<(int Name, int Start, int End)>();
        foreach (var part in held.OrderByDescending(part => part.End - part.Start))
        {
            if (chosen.TrueForAll(other => other.End <= part.Start || part.End <= other.Start))
                chosen.Add(part);
        }

        return [.. chosen.OrderBy(part => part.Start)];
    }

    /// <summary>A word's uses in distinct names, those at a name's start, and the contracts of those names.</summary>
    private sealed record WordUse(string Text)
    {
        public int Uses { get; set; }

        public int First { get; set; }

        public int Contracts { get; set; }

        public bool InKnownName { get; set; }
    }
}
