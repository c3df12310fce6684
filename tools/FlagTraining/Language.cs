namespace Notf.FlagTraining;

/// <summary>An invented way of naming firms, with the junk that a parser makes of it. No word of a real language is used.</summary>
internal sealed class Language
{
    public const int KindsOfJunk = 11;

    private readonly Random random;
    private readonly Script script;
    private readonly string[] roots;
    private readonly string[] trades;
    private readonly string[] legalForms;
    private readonly string[] particles;
    private readonly string[] proseWords;
    private readonly string[] captions;
    private readonly string figure;
    private readonly double legalFormShare;
    private readonly double ornateShare;
    private readonly int mostTrades;

    public Language(Random random)
    {
        this.random = random;
        script = random.Pick([Script.Title, Script.Title, Script.Title, Script.Title, Script.Upper, Script.Lower, Script.Ideographs]);
        roots = NewWords((int)random.LogUniform(25, 3000), 2, 4);
        trades = NewWords(random.Next(4, 40), 3, 4);
        legalForms = [.. NewWords(random.Next(1, 6), 1, 3).Select(form => random.Pick([form, form, form + ".", form.ToUpperInvariant()]))];

        // Real words are often a letter away from others.
        roots = Array.ConvertAll(roots, root => random.Chance(0.06)
            ? string.Concat(Typo(random.Pick(random.Chance(0.3) ? trades : roots)).Where(char.IsLetter).DefaultIfEmpty(root[0])) : root);
        (particles, proseWords) = (NewWords(4, 1, 1), NewWords(200, 1, 4));
        captions = [.. Enumerable.Range(0, 6).Select(_ => Join(NewWords(random.Next(1, 5), 2, 4)))];
        figure = random.Pick([$"{particles[2]} ###,000", "##/##/20##", $"{proseWords[0]} ##", "#.##%", $"{proseWords[1]} ##, 20##"]);
        (legalFormShare, ornateShare, mostTrades) = (random.Pick([0, 0.5, 0.9, 0.97, 1]), random.Sometimes(0.7, 0.03, 0.4), random.Next(4));
    }

    private enum Script
    {
        Title,
        Upper,
        Lower,
        Ideographs,
    }

    private string Space => script == Script.Ideographs ? "" : " ";

    public string Firm() =>
        Affiliate(random.Chance(mostTrades < 2 ? 0.9 : 0.4) ? Join([Root(), random.Chance(0.2) ? Trade() : Root()]) : Root());

    /// <summary>Another firm whose name begins alike.</summary>
    public string Affiliate(string of)
    {
        List<string> words = [script == Script.Ideographs ? of[..Math.Min(4, of.Length)] : Join(of.Split(' ').Take(2))];
        if (random.Chance(ornateShare / 6))
            words.InsertRange(0, [Trade(), random.Pick(particles).ToLowerInvariant()]);
        words.AddRange(Enumerable.Range(0, random.Next(Math.Min(1, mostTrades), mostTrades + 1)).Select(_ => Trade()));
        if (random.Chance(ornateShare))
        {
            words.Add(
                random.Pick([$"({Trade()})", $"({Trade()})", $"& {Root()}", $"{random.Pick(particles).ToLowerInvariant()} {Trade()}",
                    $"{random.Pick("-/,'+".ToCharArray())} {Root()}"]));
        }

        if (random.Chance(legalFormShare))
            words.Add(legalForms[random.Zipf(legalForms.Length, 1.5)]);
        if (random.Chance(ornateShare / 10))
            words.AddRange([Trade(), Root(), Trade()]);
        return Cased(Join(words));
    }

    /// <summary>A value of a column that holds no firms, such as a code or a category.</summary>
    public string Code(int style) => Cased((style % 4) switch
    {
        0 => $"{random.Next(10_000, 100_000)}",
        1 => $"{trades[0][..2]}-{random.Pick(particles)}-{random.Next(30)}",
        2 => $"{random.Next(300)} {trades[0]}",
        _ => NewWord(1, 2),
    });

    /// <summary>The name of one deal's own trust.</summary>
    public string Series(string programme, int number) =>
        $"{programme}{Space}{2000 + number / 4}-{(programme.Length % 2 == 0 ? (char)('A' + number % 4) : (char)('1' + number % 4))}";

    /// <summary>A true spelling of the firm that nobody has merged.</summary>
    public string Variant(string name) =>
        random.Chance(0.6) ? Affiliate(name) : Cased(random.Chance(0.8) ? Join([name, Trade()]) : Join([particles[0], name]));

    /// <summary>A true firm that bears its parent's whole name, with words of its own before or after it.</summary>
    public string Subsidiary(string parent) =>
        Cased(random.Chance(0.6) ? Join([parent, random.Pick([Trade(), Root(), Join([Trade(), $"{random.Next(1, 9)}"]), $"({Root()})"])])
            : Join([Root(), Trade(), random.Pick(particles).ToLowerInvariant(), parent]));

    /// <summary>Another name or code that looks as sound as this one.</summary>
    public string Sibling(string name) => name.AsSpan().LastIndexOfAnyInRange('0', '9') is >= 0 and var at
        ? $"{name[..at]}{(name[at] - '0' + random.Next(1, 10)) % 10}{name[(at + 1)..]}" : Firm();

    public string Typo(string name)
    {
        var letter = random.Chance(0.15) ? random.Pick(['0', '1', '5']) : Cased(NewWord(1, 1)[^1..])[0];
        var at = random.Next(name.Length);
        return random.Next(6) switch
        {
            0 when name.Length > 3 => name.Remove(at, 1),
            1 => name.Insert(at, $"{letter}"),
            2 when at > 0 => $"{name[..(at - 1)]}{name[at]}{name[at - 1]}{name[(at + 1)..]}",
            3 => Typo($"{name[..at]}{letter}{name[(at + 1)..]}"),
            _ => $"{name[..at]}{letter}{name[(at + 1)..]}",
        };
    }

    /// <summary>The name as a scanner reads it that takes one of its characters, throughout, for a letter of its own.</summary>
    public string Misprint(string name) =>
        name.Replace(name[random.Next(name.Length)], Cased(particles[0][^1..] + (script == Script.Ideographs ? "" : "j"))[^1]);

    /// <summary>Prose, a caption or a note glued to the name, two names joined, a fragment, or a figure.</summary>
    public string Junk(string name, string other, int kind) => Cased(kind switch
    {
        0 => Join([Prose(), .. random.Chance(0.5) ? [legalForms[0].ToLowerInvariant()] : Array.Empty<string>()]),
        1 => Join([Prose(), name]),
        2 => Join([Fragment(other, head: true), Prose(), random.Chance(0.5) ? name : Prose()]),
        3 or 7 => Join([random.Pick(captions) + random.Pick(["", "", ":", " . . . ."]), name]),
        4 => Join([name, random.Pick([particles[1].ToLowerInvariant(), particles[1].ToLowerInvariant(), "/", ";"]), other]),
        5 or 8 => Join([.. random.Chance(0.2) ? [particles[1].ToLowerInvariant()] : Array.Empty<string>(), Fragment(name, head: false)]),
        9 => Join([name, random.Chance(0.5) ? Prose() : Note()]),
        10 => string.Concat(figure.Select(character => character == '#' ? (char)('0' + random.Next(10)) : character)),
        _ => Fragment(name, head: random.Chance(0.5)),
    });

    /// <summary>A fault of a layout, which changes every name that it meets in the same way.</summary>
    public Func<string, string> Distortion()
    {
        var (width, caption, seed) =
            (script == Script.Ideographs ? random.Next(4, 7) : random.Next(8, 26), random.Pick(captions), random.Next(1000));
        string[] notes = [.. Enumerable.Range(0, random.Pick([1, 1, 3])).Select(_ => Note())];
        var (letter, misread) = ("aeiourstnl"[random.Next(10)], random.Pick(["0", "1", "j", "", " ", "?"]));
        var typos = new Dictionary<string, string>();
        return random.Pick<Func<string, string>>(
        [
            name => name[..Math.Min(width, name.Length)].Trim(),
            name => name[..Math.Min(width, name.Length)].Trim(),
            name => Cased(Join([name, random.Pick(notes)])),
            name => Cased(Join([name, random.Pick(notes)])),
            name => Cased(Join([caption, name])),
            name => name.Split(' ', 2)[seed % 2 == 0 ? 0 : ^1],
            name => Cased(name.Replace($"{letter}", misread, StringComparison.OrdinalIgnoreCase).Trim()),
            name => typos.TryGetValue(name, out var typo) ? typo : typos[name] = Typo(name),
        ]);
    }

    private string Note() => random.Pick(
        [$"({random.Next(1, 9)})", $"{random.Pick(particles).ToLowerInvariant()} {random.Pick(captions)}",
            $"({random.Pick(proseWords).ToLowerInvariant()} {random.Next(1, 9)})", random.Pick(captions),
            $"{random.Next(10, 999)} {Root()}"]);

    private string Fragment(string name, bool head)
    {
        string[] parts = script == Script.Ideographs ? [.. name.Select(character => $"{character}")] : name.Split(' ');
        var cut = parts.Length < 2 ? 0 : random.Next(1, parts.Length);
        return cut == 0 ? name[..((name.Length + 1) / 2)] : Join(head ? parts[..cut] : parts[cut..]);
    }

    private string Prose() => Join(Enumerable.Range(0, random.Next(2, 10)).Select(_ => random.Chance(0.2) ? Trade()
        : (random.Chance(0.3) ? random.Pick(particles) : proseWords[random.Zipf(proseWords.Length, 1)])
            .ToLowerInvariant() + (random.Chance(0.08) ? random.Pick([",", ")", "%", "."]) : "")));

    private string Root() => random.Pick(roots);

    private string Trade() => trades[random.Zipf(trades.Length, 1)];

    private string Join(IEnumerable<string> words) => string.Join(Space, words);

    private string Cased(string text) =>
        script switch { Script.Upper => text.ToUpperInvariant(), Script.Lower => text.ToLowerInvariant(), _ => text };

    private string[] NewWords(int count, int least, int most) => [.. Enumerable.Range(0, count).Select(_ => NewWord(least, most))];

    private string NewWord(int least, int most)
    {
        if (script == Script.Ideographs)
            return string.Concat(Enumerable.Range(0, Math.Min(2, most)).Select(_ => (char)('\u4e00' + random.Zipf(900, 0.7))));
        var word = string.Concat(Enumerable.Range(0, random.Next(least, most + 1))
            .Select(_ => $"{"tnrslcdmpbgfhkvw"[random.Zipf(16, 0.5)]}{"aeiou"[random.Next(5)]}"
                + $"{(random.Chance(0.25) ? "nrst"[random.Next(4)] : "")}"));
        return char.ToUpperInvariant(word[0]) + word[1..];
    }
}
