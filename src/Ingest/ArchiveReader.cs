using Notf.Common.Inputs;

namespace Notf.Ingest;

/// <summary>Reads the tables and documents in a zip as one input. A member that is neither is rejected, as a bad row is.</summary>
internal static class ArchiveReader
{
    /// <param name="recognize">Gives null for a zip.</param>
    public static Reading Read(IEnumerable<(string Name, Content Content)> members, Func<Content, string, RecognizedInput?> recognize)
    {
        var (notes, warnings, layout) = (new List<string>(), new List<string>(), new List<string>());
        return new Reading("zip", Findings(), notes) { Warnings = warnings, Layout = layout };

        IEnumerable<Finding> Findings()
        {
            var (number, firstProblem) = (0, default(string));
            foreach (var (name, content) in members)
            {
                var sha256 = content.Sha256(content.Length);
                var (reading, problem) = Open(content, name, recognize);
                if (reading is not { WhyEmpty: null })
                {
                    firstProblem ??= $"{name}: {problem ?? reading!.WhyEmpty}";
                    if (problem is null)
                        notes.Add($"{name}: {reading!.WhyEmpty}");
                    else
                        yield return new BadRow(0, $"{name}: {problem}", name);
                    continue;
                }

                yield return new FoundMember(++number, name, sha256, reading.DocumentText);
                foreach (var finding in Inside(name, reading.Findings))
                    yield return finding;
                notes.AddRange(reading.Notes.Select(note => $"{name}: {note}"));
                warnings.AddRange(reading.Warnings.Select(note => $"{name}: {note}"));
                layout.AddRange(reading.Layout.Select(line => $"{name}: {line}"));
            }

            if (number == 0)
            {
                throw new InputException(
                    firstProblem is null ? "the zip file is empty" : $"nothing in the zip file can be read; {firstProblem}");
            }
        }
    }

    private static (Reading? Reading, string? Problem) Open(Content content, string name, Func<Content, string, RecognizedInput?> recognize)
    {
        try
        {
            return recognize(content, name) is { } input
                ? (input.Read(), null) : (null, "it is a zip file inside a zip file; unpack the outer one");
        }
        catch (InputException failure)
        {
            return (null, failure.Message);
        }
    }

    /// <summary>A member that fails halfway fails the whole zip, since part of it has been stored.</summary>
    private static IEnumerable<Finding> Inside(string name, IEnumerable<Finding> findings)
    {
        using var next = findings.GetEnumerator();
        while (Move())
            yield return next.Current is BadRow row ? row with { Reason = $"{name}: {row.Reason}" } : next.Current;

        bool Move()
        {
            try
            {
                return next.MoveNext();
            }
            catch (InputException failure)
            {
                throw new InputException($"{name}: {failure.Message}");
            }
        }
    }
}
