using System.Security.Cryptography;
using System.Text;
using Notf.Db;

namespace Notf.Reports.Pages;

internal static class ReportEdition
{
    /// <summary>A hash of what a report's data is made from. While it stays the same, only the job's status can be out of date.</summary>
    public static string Of(Database database) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(string.Join(
        '\n',
        typeof(ReportEdition).Module.ModuleVersionId,
        database.Path,
        database.GetState("database_id"),
        database.Text("select run_id || finished_at from runs where status = 'succeeded' order by run_id desc limit 1"),
        WriteCount.Of(database)))));
}
