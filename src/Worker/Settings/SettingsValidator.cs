using System.Collections;
using System.ComponentModel.DataAnnotations;
using System.Reflection;

namespace Notf.Worker.Settings;

/// <summary>Applies the validation attributes of the settings and of all the records inside them.</summary>
internal static class SettingsValidator
{
    /// <summary>The defaults are valid, and going through them too would take a fifth of a short command's time.</summary>
    public static IEnumerable<SettingProblem> Check(NotfSettings settings, Func<string, bool> isGiven) =>
        OfRecord(settings, "", [.. SettingsShape.Keys(typeof(NotfSettings)).Where(key => isGiven(key.Name))]);

    private static IEnumerable<SettingProblem> Check(object? value, string path) => value switch
    {
        null => [],
        _ when SettingsShape.IsSingleValue(value.GetType()) => [],
        IDictionary map => map.Keys.Cast<object>().SelectMany(key => Check(map[key], $"{path}{key}:")),
        IEnumerable list => list.Cast<object>().SelectMany((item, index) => Check(item, $"{path}{index}:")),
        _ => OfRecord(value, path, [.. SettingsShape.Keys(value.GetType())]),
    };

    private static IEnumerable<SettingProblem> OfRecord(object record, string path, List<PropertyInfo> keys)
    {
        var results = keys.Select(key => FirstProblem(record, key)).OfType<ValidationResult>().ToList();
        if (results.Count == 0 && record is IValidatableObject whole)
            results.AddRange(whole.Validate(new ValidationContext(record)));
        return results.Select(result => Describe(result, path)).Concat(
            keys.SelectMany(key => Check(key.GetValue(record), $"{path}{SettingsShape.KeyOf(key.Name)}:")));
    }

    private static ValidationResult? FirstProblem(object record, PropertyInfo key)
    {
        var context = new ValidationContext(record) { MemberName = key.Name, DisplayName = key.Name };
        return key.GetCustomAttributes<ValidationAttribute>().Select(rule => rule.GetValidationResult(key.GetValue(record), context))
            .FirstOrDefault(result => result is not null);
    }

    private static SettingProblem Describe(ValidationResult result, string path)
    {
        var member = result.MemberNames.FirstOrDefault() ?? "";
        var cause = result.ErrorMessage!.Replace($"The field {member} ", "", StringComparison.Ordinal)
            .Replace($"The {member} field ", "", StringComparison.Ordinal);
        return new SettingProblem((path + SettingsShape.KeyOf(member)).TrimEnd(':'), cause);
    }
}
