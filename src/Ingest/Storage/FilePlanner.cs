using Notf.Common.Inputs;
using Notf.Db.Sources;
using Notf.Ingest.Files;

namespace Notf.Ingest.Storage;

/// <summary>Makes a file's plan from what is stored at the moment, and from what opening the file has shown of its past.</summary>
internal sealed class FilePlanner(HashedFile file, FileIntake.Context context)
{
    private SourceRow? grownFrom;
    private Feed? namesake;

    public FilePlan Plan()
    {
        var sameContent = SameRows.As(context.Sources, file.Sha256, file.File.Path);
        var feed = namesake is not null && context.Feeds.Of(namesake.Id) is var now && now.Newest?.Path == namesake.MovedFrom
            ? now with { MovedFrom = namesake.MovedFrom }
            : context.Feeds.Find(file.File.Path, sameContent);
        return new(file.File, file.Sha256, file.Bytes, sameContent, feed, grownFrom, context.Settings, context.Limits);
    }

    public RecognizedInput Recognize()
    {
        var latest = Plan().Feed.Live.FindLast(version => !version.IsDocument);
        grownFrom = latest is not null && latest.Bytes < file.Bytes && file.Content.Sha256(latest.Bytes) == latest.Sha256 ? latest : null;
        return context.Reader.Recognize(file.Content, file.File.Path, Plan().Reading);
    }

    /// <summary>A file that has both moved and changed is known only by its name and by what it says, so it is read once ahead.</summary>
    public void FindNamesake()
    {
        if (context.Feeds.Namesakes(file.File.Path) is not [var likeliest, ..] candidates)
            return;
        Feed? match = null;
        namesake = likeliest;
        try
        {
            var parties = Recognize().Read().Findings.OfType<FoundMention>()
                .Select(found => (found.Contract, found.Institution)).ToHashSet();
            match = candidates.Find(feed => context.Feeds.Resembles(feed, parties));
        }
        catch (InputException)
        {
            // Its own reading will say what is wrong, or get further without the namesake's options.
        }
        finally
        {
            namesake = match;
        }

        // Reading may have unpacked the content, and its next reader compares the bytes as they came.
        file.Dispose();
        grownFrom = null;
    }
}
