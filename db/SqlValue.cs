using SQLitePCL;

namespace Notf.Db;

/// <summary>A value of one of SQLite's five types, without a box.</summary>
/// <param name="Bits">An integer, or the bits of a real number.</param>
/// <param name="Content">A string or bytes.</param>
internal readonly record struct SqlValue(int Type, long Bits = 0, object? Content = null)
{
    public static SqlValue Null => new(raw.SQLITE_NULL);

    public static SqlValue Of(long? number) => number is { } known ? new(raw.SQLITE_INTEGER, known) : Null;

    public static SqlValue OfReal(double? number) =>
        number is { } known ? new(raw.SQLITE_FLOAT, BitConverter.DoubleToInt64Bits(known)) : Null;

    public static SqlValue OfContent(object? content) =>
        content is null ? Null : new(content is string ? raw.SQLITE_TEXT : raw.SQLITE_BLOB, Content: content);
}
