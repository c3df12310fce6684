using System.ComponentModel.DataAnnotations;
using System.ComponentModel.DataAnnotations.Schema;
using Microsoft.EntityFrameworkCore;

namespace Notf.Db.Model;

/// <summary>An attribute, or else an amount, that an input gives a contract. It never changes, and a feed's versions share it.</summary>
[Table("notf_contract_fact")]
internal sealed record ContractFact
{
    public long Id { get; set; }
    public int ContractSpellingId { get; set; }
    public string? Attribute { get; set; }
    public string? Value { get; set; }
    public double? Amount { get; set; }
    public string? Currency { get; set; }
    public string? Passage { get; set; }
    public int? Page { get; set; }
    public bool IsFromDocument { get; set; }
}

/// <summary>A run of facts that a version states.</summary>
[Table("notf_stated_facts")]
internal sealed class StatedFacts
{
    public long Id { get; set; }
    public int SourceId { get; set; }
    public Source? Source { get; set; }
    public long FirstFactId { get; set; }
    public long LastFactId { get; set; }
}

/// <summary>The amount that counts among those that inputs state. Made afresh whenever sources change.</summary>
[Table("notf_contract_amount")]
internal sealed class ContractAmount
{
    [Key, DatabaseGenerated(DatabaseGeneratedOption.None)]
    public int ContractId { get; set; }
    public double Amount { get; set; }
    public string? Currency { get; set; }

    /// <summary>`table`, `document` or `evidence`.</summary>
    public required string Origin { get; set; }
    public int SourceId { get; set; }
    public int? Page { get; set; }
    public string? Passage { get; set; }

    /// <summary>Another input states another amount.</summary>
    public bool IsDisputed { get; set; }
}

/// <summary>Made afresh whenever sources change.</summary>
[Table("notf_contract_attribute"), PrimaryKey(nameof(ContractId), nameof(Attribute), nameof(Value))]
internal sealed class ContractAttributeRow
{
    public int ContractId { get; set; }
    public required string Attribute { get; set; }
    public required string Value { get; set; }
}
