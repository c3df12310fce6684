using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

/// <summary>What the last run found in the documents' texts. Without these rows the next one searches again, to the same result.</summary>
[Table("notf_text_search"), PrimaryKey(nameof(Question))]
internal sealed class TextSearch
{
    /// <summary>A hash of the texts and of what was sought.</summary>
    [DatabaseGenerated(DatabaseGeneratedOption.None)]
    public long Question { get; set; }

    /// <summary>JSON.</summary>
    public required string Answer { get; set; }
}
