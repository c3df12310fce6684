using System.ComponentModel.DataAnnotations.Schema;
using System.Linq.Expressions;
using System.Reflection;

namespace Notf.Db;

/// <summary>Writes the entities of the model through prepared statements. The table and its columns follow from the class alone.</summary>
internal static class EntityTable
{
    // Many rows to a statement share its fixed costs.
    private const int BatchRows = 100;
    private const int RowsWorthSorting = 20_000;

    /// <summary>Replaces a table's rows. A large one gets its indexes afterwards, since sorting once beats inserting in no order.</summary>
    public static void Refill<T>(this Database database, IEnumerable<T> rows)
        where T : class
    {
        database.Execute($"delete from {Shape<T>.Table}");
        List<string> indexes = [];
        foreach (var (number, batch) in rows.Chunk(BatchRows).Index())
        {
            database.Cancellation.ThrowIfCancellationRequested();
            if (number == RowsWorthSorting / BatchRows)
                indexes = database.DropIndexes(Shape<T>.Table);
            if (batch.Length == BatchRows)
                database.Use(Shape<T>.InsertBatch, insert => batch.Aggregate(insert, Shape<T>.Bind).Insert());
            else
                database.InsertAll(batch);
        }

        database.MakeIndexes(indexes);
    }

    /// <summary>Returns the new row's id. As in EF, an Id of 0 is left to the database unless the model says otherwise.</summary>
    public static long Insert<T>(this Database database, T row)
        where T : class => database.Use(Shape<T>.InsertOne, insert => Shape<T>.Bind(insert, row).Insert());

    public static void InsertAll<T>(this Database database, IEnumerable<T> rows)
        where T : class
    {
        foreach (var row in rows)
            database.Insert(row);
    }

    private static bool IsColumn(PropertyInfo property) => property.CanWrite && !property.IsDefined(typeof(NotMappedAttribute))
        && (property.PropertyType.IsValueType || property.PropertyType == typeof(string) || property.PropertyType == typeof(byte[]));

    private static bool IsGenerated(PropertyInfo property) => property.Name == "Id"
        && property.GetCustomAttribute<DatabaseGeneratedAttribute>()?.DatabaseGeneratedOption != DatabaseGeneratedOption.None;

    private static MethodCallExpression BindNext(Expression statement, Expression value)
    {
        var type = Nullable.GetUnderlyingType(value.Type) ?? value.Type;
        var stored = !type.IsValueType ? type
            : type == typeof(bool) ? typeof(bool?)
            : type == typeof(double) || type == typeof(float) ? typeof(double?) : typeof(long?);
        return Expression.Call(
            statement, typeof(Statement).GetMethod(nameof(Statement.Bind), [stored])!, Expression.Convert(value, stored));
    }

    private static class Shape<T>
    {
        public static readonly string Table = typeof(T).GetCustomAttribute<TableAttribute>()?.Name
            ?? throw new InvalidOperationException($"{typeof(T).Name} names no table.");

        private static readonly PropertyInfo[] Columns = [.. typeof(T).GetProperties().Where(IsColumn)];

        public static readonly string InsertOne = Insert(1);

        public static readonly string InsertBatch = Insert(BatchRows);

        public static readonly Func<Statement, T, Statement> Bind = Compile();

        private static string Insert(int rows)
        {
            var names = Columns.Select(column => $"\"{ColumnNames.Of(column.Name)}\"");
            var values = $"({string.Join(',', Columns.Select(column => IsGenerated(column) ? "nullif(?, 0)" : "?"))})";
            return $"insert into {Table} ({string.Join(',', names)}) values {string.Join(',', Enumerable.Repeat(values, rows))}";
        }

        private static Func<Statement, T, Statement> Compile()
        {
            var (statement, row) = (Expression.Parameter(typeof(Statement)), Expression.Parameter(typeof(T)));
            var body = Columns.Aggregate((Expression)statement, (bound, column) => BindNext(bound, Expression.Property(row, column)));
            return Expression.Lambda<Func<Statement, T, Statement>>(body, statement, row).Compile();
        }
    }
}
