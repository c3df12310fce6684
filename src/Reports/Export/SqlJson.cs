using System.Text.Json;

namespace Notf.Reports.Export;

internal static class SqlJson
{
    /// <summary>Writes a value read from SQLite. JSON has no infinity, so that becomes null.</summary>
    public static void WriteSqlValue(this Utf8JsonWriter json, object? value)
    {
        switch (value)
        {
            case int number:
                json.WriteNumberValue(number);
                break;
            case long number:
                json.WriteNumberValue(number);
                break;
            case double number when double.IsFinite(number):
                json.WriteNumberValue(number);
                break;
            default:
                json.WriteStringValue(value as string);
                break;
        }
    }
}
