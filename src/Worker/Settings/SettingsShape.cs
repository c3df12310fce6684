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

    public static PropertyInfo? Find(string name, Type type) =>
        Keys(type).FirstOrDefault(key => key.Name.Equals(name, StringComparison.OrdinalIgnoreCase));

    public static string KeyOf(string property) => JsonNamingPolicy.CamelCase.ConvertName(property);

    public static bool IsSingleValue(Type type) => type.IsValueType || type == typeof(string);

    public static IEnumerable<SettingProblem> Check(IConfiguration section, Type type) => section.GetChildren().SelectMany(child =>
    {
        var childType = type.IsAssignableTo(typeof(IEnumerable))
            ? type.GetElementType() ?? type.GetGenericArguments()[^1]
            : Find(child.Key, type)?.PropertyType;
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

    /// <summary>Null when the text is no such value. The usual types do without TypeDescriptor, which is slow to start.</summary>
    public static object? ValueOf(string? text, Type declared)
    {
        var (type, culture) = (Nullable.GetUnderlyingType(declared) ?? declared, CultureInfo.InvariantCulture);
        if (text is null || type == typeof(string))
            return text;
        if (type.IsEnum)
            return Enum.GetNames(type).Contains(text, StringComparer.OrdinalIgnoreCase) ? Enum.Parse(type, text, ignoreCase: true) : null;
        if (type == typeof(DateOnly))
            return DateOnly.TryParseExact(text, "yyyy-MM-dd", culture, DateTimeStyles.None, out var date) ? date : null;
        if (type == typeof(double))
            return double.TryParse(text, NumberStyles.Float, culture, out var number) && double.IsFinite(number) ? number : null;
        return type == typeof(int) && int.TryParse(text, culture, out var whole) ? whole : Converted(text, type);
    }

    private static object? Converted(string text, Type type) =>
        TypeDescriptor.GetConverter(type) is var converter && converter.IsValid(text) ? converter.ConvertFromInvariantString(text) : null;

    private static IEnumerable<SettingProblem> CheckValue(IConfigurationSection section, Type declared)
    {
        if (!IsSingleValue(declared))
        {
            return string.IsNullOrEmpty(section.Value)
                ? Check(section, declared) : [new SettingProblem(section.Path, "must be a list or an object, not a single value.")];
        }

        var type = Nullable.GetUnderlyingType(declared) ?? declared;
        var isUnset = section.Value is null && (type != declared || type == typeof(string));
        return !section.GetChildren().Any() && (isUnset || ValueOf(section.Value, type) is not null)
            ? [] : [new SettingProblem(section.Path, $"must be {Describe(type)}.")];
    }

    private static string Describe(Type type) =>
        type.IsEnum ? string.Join(" or ", Enum.GetNames(type).Select(KeyOf))
        : type == typeof(DateOnly) ? "a date such as 2005-12-31"
        : type == typeof(bool) ? "true or false"
        : type == typeof(double) ? "a number"
        : type == typeof(string) ? "text"
        : type == typeof(char) ? "one character"
        : "a whole number";
}
