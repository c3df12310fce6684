using System.Collections;
using System.ComponentModel.DataAnnotations;

namespace Notf.Worker.Settings;

/// <summary>Applies the validation attributes of a settings record and of all those inside it.</summary>
internal static class SettingsValidator
{
    public static IEnumerable<SettingProblem> Check(object? value, string path = "") => value switch
    {
        null => [],
        _ when SettingsShape.IsSingleValue(value.GetType()) => [],
        IDictionary map => map.Keys.Cast<object>().SelectMany(key => Check(map[key], $"{path}{key}:")),
        IEnumerable list => list.Cast<object>().SelectMany((item, index) => Check(item, $"{path}{index}:")),
        _ => Own(value, path).Concat(
            SettingsShape.Keys(value.GetType()).SelectMany(key => Check(key.GetValue(value), $"{path}{SettingsShape.KeyOf(key.Name)}:"))),
    };

    private static IEnumerable<SettingProblem> Own(object record, string path)
    {
        var results = new List<ValidationResult>();
        Validator.TryValidateObject(record, new ValidationContext(record), results, validateAllProperties: true);
        foreach (var result in results)
        {
            var member = result.MemberNames.FirstOrDefault() ?? "";
            var cause = result.ErrorMessage!.Replace($"The field {member} ", "", StringComparison.Ordinal)
                .Replace($"The {member} field ", "", StringComparison.Ordinal);
            yield return new SettingProblem((path + SettingsShape.KeyOf(member)).TrimEnd(':'), cause);
        }
    }
}
