using Notf.Db;

namespace Notf.Reports.Pages.Model;

/// <summary>A source, an extractor's rule or a role, with the rows of it that reviewers removed and added.</summary>
internal sealed record ErrorOrigin(string Origin, string Name, long Removed, long Added)
{
    private const int Listed = 8;

    public static List<ErrorOrigin> Read(Database database) => database.Rows<ErrorOrigin>($"""
        select origin, name, removed, added
        from (select *, row_number() over (partition by origin order by removed + added desc, name) as place from correction_origins)
        where place <= {Listed} order by place
        """);
}
