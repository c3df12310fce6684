using System.Collections;
using System.ComponentModel;
using System.Globalization;
using System.Reflection;
using System.Text.Json;
using Microsoft.Extensions.Configuration;
using Notf.Names;

namespace Notf.Worker.Settings;

internal sealed record SettingProblem(string Key, string Cause);

/// <summary>
/// Checks keys and value types before binding, since the binder skips some mistakes and words the others for programmers.
/// </summary>
internal static class SettingsShape
{
    public static IEnumerable<PropertyInfo> Keys(Type type) => type.GetProperties().Where(property => property.CanWrite);

    public static string KeyOf(string property) => JsonNamingPolicy.CamelCase.ConvertName(property);

    public static bool IsSingleValue(Type type) => type.IsValueType || type == typeof(string);

    public static IEnumerable<SettingProblem> Check(IConfiguration section, Type type) => section.GetChildren().SelectMany(child =>
    {
        var childType = type.IsAssignableTo(typeof(IEnumerable))
            ? type.GetElementType() ?? type.GetGenericArguments()[^1]
            : Keys(type).FirstOrDefault(key => key.Name.Equals(child.Key, StringComparison.OrdinalIgnoreCase))?.PropertyType;
        if (childType is not null)
            return CheckValue(child, childType);

        var hint = Nearest(child.Key, type) is { } key
            ? $"Did you mean `{key}`?" : $"The keys here are {string.Join(", ", Keys(type).Select(known => KeyOf(known.Name)))}.";
        return [new SettingProblem(child.Path, $"is no setting. {hint}")];
    });

    /// <summary>The key that the text is, or is a slip for.</summary>
    public static string? Nearest(string text, Type type) => Keys(type)
        .Select(key => (Distance: Typos.Distance(text.ToLowerInvariant(), key.Name.ToLowerInvariant()), Key: KeyOf(key.Name)))
        .Where(match => match.Distance <= (match.Key.Length + 1) / 4).Order().Select(match => match.Key).FirstOrDefault();

    private static IEnumerable<SettingProblem> CheckValue(IConfigurationSection section, Type declared)
    {
        if (!IsSingleValue(declared))
        {
            return string.IsNullOrEmpty(section.Value)
                ? Check(section, declared) : [new SettingProblem(section.Path, "must be a list or an object, not a single value.")];
        }

        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var isUnset = section.Value is null && (type != declared || type == typeof(string));
        return !section.GetChildren().Any() && (isUnset || Converts(section.Value, type))
            ? [] : [new SettingProblem(section.Path, $"must be {Describe(type)}.")];
    }

    private static bool Converts(string? text, Type type) => text is not null && (
        type.IsEnum ? Enum.GetNames(type).Contains(text, StringComparer.OrdinalIgnoreCase)
        : type == typeof(DateOnly) ? DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out _)
        : type == typeof(double) ? double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
        : TypeDescriptor.GetConverter(type).IsValid(text));

    private static string Describe(Type type) =>
        type.IsEnum ? string.Join(" or ", Enum.GetNames(type).Select(KeyOf))
        : type == typeof(DateOnly) ? "a date such as 2005-12-31"
        : type == typeof(bool) ? "true or false"
        : type == typeof(double) ? "a number"
        : type == typeof(string) ? "text"
        : type == typeof(char) ? "one character"
        : "a whole number";
}
