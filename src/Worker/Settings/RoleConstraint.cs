using System.ComponentModel.DataAnnotations;

namespace Notf.Worker.Settings;

/// <summary>How many institutions every contract has in a role.</summary>
internal sealed record RoleConstraint : IValidatableObject
{
    [Range(0, 1000)]
    public int AtLeast { get; init; }

    [Range(0, 1_000_000)]
    public int? AtMost { get; init; }

    public IEnumerable<ValidationResult> Validate(ValidationContext validationContext)
    {
        if (AtLeast > AtMost)
            yield return new ValidationResult($"is above atMost, {AtMost}.", [nameof(AtLeast)]);
    }
}
