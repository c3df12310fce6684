using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;

namespace Notf.Db.Model;

/// <summary>The days for which a name change of the kind `owner` holds. Both are included, and null is an open end.</summary>
[Table("notf_ownership")]
internal sealed class Ownership
{
    [Key, DatabaseGenerated(DatabaseGeneratedOption.None)]
    public int NameRuleId { get; set; }
    public string? FromDate { get; set; }
    public string? ToDate { get; set; }
}
