using System.Data;
using System.Globalization;
using System.Reflection;
using Dapper;

namespace Notf.Db;

/// <summary>
/// Small queries through Dapper, for paths on which EF's model would take longer to build than the work.
/// Values are bound by name (<c>@feedId</c> from <c>new { feedId }</c>) and columns read by name (<c>feed_id</c> into <c>FeedId</c>).
/// </summary>
internal static class NamedRows
{
    static NamedRows()
    {
        DefaultTypeMap.MatchNamesWithUnderscores = true;
        SqlMapper.TypeMapProvider = type => new ByName(type);
        SqlMapper.AddTypeHandler(new WholeOrNot());
    }

    /// <summary>The rows as records or entities, or the values of a query's one column.</summary>
    public static List<T> Rows<T>(this Database database, string sql, object? values = null) =>
        database.Connection.Query<T>(sql, values).AsList();

    public static T? FirstOrDefault<T>(this Database database, string sql, object? values = null) =>
        database.Connection.QueryFirstOrDefault<T>(sql, values);

    /// <summary>Returns the number of rows changed. A list of values runs the statement once for each.</summary>
    public static int Run(this Database database, string sql, object values) => database.Connection.Execute(sql, values);

    /// <summary>The values of two objects, for one statement.</summary>
    public static object Both(object values, object more)
    {
        var both = new DynamicParameters(values);
        both.AddDynamicParams(more);
        return both;
    }

    /// <summary>
    /// Fills a record through its properties. Dapper would look for a constructor with the columns' order and SQLite's types, and would
    /// pass over a misspelt column.
    /// </summary>
    private sealed class ByName(Type type) : SqlMapper.ITypeMap
    {
        private readonly DefaultTypeMap members = new(type);

        public ConstructorInfo? FindExplicitConstructor() =>
            type.GetConstructors().MinBy(constructor => constructor.GetParameters().Length);

        public ConstructorInfo? FindConstructor(string[] names, Type[] types) => null;

        public SqlMapper.IMemberMap? GetConstructorParameter(ConstructorInfo constructor, string columnName) => null;

        public SqlMapper.IMemberMap GetMember(string columnName) =>
            members.GetMember(columnName)
                ?? throw new InvalidOperationException($"{type.Name} has no property for the column {columnName}.");
    }

    /// <summary>One column of SQLite may hold 1 in one row and 1.5 in the next.</summary>
    private sealed class WholeOrNot : SqlMapper.TypeHandler<double>
    {
        public override double Parse(object value) => Convert.ToDouble(value, CultureInfo.InvariantCulture);

        public override void SetValue(IDbDataParameter parameter, double value) => parameter.Value = value;
    }
}
