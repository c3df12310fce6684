using System.ComponentModel.DataAnnotations.Schema;
using System.Reflection;

namespace Notf.Db;

/// <summary>An entity's table and columns, which follow from the class alone.</summary>
internal static class EntityShape<T>
    where T : class
{
    public static readonly string Table = typeof(T).GetCustomAttribute<TableAttribute>()?.Name
        ?? throw new InvalidOperationException($"{typeof(T).Name} names no table.");

    public static readonly EntityColumn[] Columns = Array.ConvertAll(Array.FindAll(typeof(T).GetProperties(), IsColumn), property =>
        new EntityColumn($"\"{ColumnNames.Of(property.Name)}\"", IsGenerated(property), Getter(property)));

    public static readonly string InsertOne = Insert(1);

    public static string Insert(int rows)
    {
        var values = $"({string.Join(',', Columns.Select(column => column.IsGenerated ? "nullif(?, 0)" : "?"))})";
        return $"insert into {Table} ({string.Join(',', Columns.Select(column => column.Name))}) "
            + $"values {string.Join(',', Enumerable.Repeat(values, rows))}";
    }

    public static Statement Bind(Statement statement, T row)
    {
        foreach (var column in Columns)
            statement.Bind(column.ValueOf(row));
        return statement;
    }

    private static bool IsColumn(PropertyInfo property) => property.CanWrite && !property.IsDefined(typeof(NotMappedAttribute))
        && (property.PropertyType.IsValueType || property.PropertyType == typeof(string) || property.PropertyType == typeof(byte[]));

    private static bool IsGenerated(PropertyInfo property) => property.Name == "Id"
        && property.GetCustomAttribute<DatabaseGeneratedAttribute>()?.DatabaseGeneratedOption != DatabaseGeneratedOption.None;

    /// <summary>Delegates, since compiling an expression for each table would take longer than a small run's writing.</summary>
    private static Func<T, SqlValue> Getter(PropertyInfo property)
    {
        var (getter, type) = (property.GetMethod!, property.PropertyType);
        if (type == typeof(int) && getter.CreateDelegate<Func<T, int>>() is var whole)
            return row => SqlValue.Of(whole(row));
        if (type == typeof(int?) && getter.CreateDelegate<Func<T, int?>>() is var wholeOrNull)
            return row => SqlValue.Of(wholeOrNull(row));
        if (type == typeof(long) && getter.CreateDelegate<Func<T, long>>() is var large)
            return row => SqlValue.Of(large(row));
        if (type == typeof(long?) && getter.CreateDelegate<Func<T, long?>>() is var largeOrNull)
            return row => SqlValue.Of(largeOrNull(row));
        if (type == typeof(double) && getter.CreateDelegate<Func<T, double>>() is var real)
            return row => SqlValue.OfReal(real(row));
        if (type == typeof(double?) && getter.CreateDelegate<Func<T, double?>>() is var realOrNull)
            return row => SqlValue.OfReal(realOrNull(row));
        if (type == typeof(bool) && getter.CreateDelegate<Func<T, bool>>() is var truth)
            return row => SqlValue.Of(truth(row) ? 1 : 0);
        if (type == typeof(bool?) && getter.CreateDelegate<Func<T, bool?>>() is var truthOrNull)
            return row => SqlValue.Of(truthOrNull(row) is { } known ? (known ? 1 : 0) : null);
        var content = getter.CreateDelegate<Func<T, object?>>();
        return row => SqlValue.OfContent(content(row));
    }

    /// <param name="IsGenerated">As in EF, an Id of 0 is left to the database unless the model says otherwise.</param>
    internal sealed record EntityColumn(string Name, bool IsGenerated, Func<T, SqlValue> ValueOf);
}
