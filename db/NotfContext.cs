using System.ComponentModel.DataAnnotations.Schema;
using System.Reflection;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Notf.Db;

/// <summary>The EF Core model: every class in this assembly that names its table.</summary>
internal sealed class NotfContext(SqliteConnection connection) : DbContext
{
    protected override void OnConfiguring(DbContextOptionsBuilder options) => options.UseSqlite(connection);

    protected override void OnModelCreating(ModelBuilder model)
    {
        foreach (var type in typeof(NotfContext).Assembly.GetTypes().Where(type => type.IsDefined(typeof(TableAttribute))))
            model.Entity(type);
        foreach (var property in model.Model.GetEntityTypes().SelectMany(entity => entity.GetProperties()))
            property.SetColumnName(ColumnNames.Of(property.Name));

        // Only a run's details go with it; nothing else may be deleted by accident.
        foreach (var key in model.Model.GetEntityTypes().SelectMany(entity => entity.GetForeignKeys()))
            key.DeleteBehavior = key.PrincipalEntityType.ClrType == typeof(Model.Run) ? DeleteBehavior.Cascade : DeleteBehavior.Restrict;
    }
}

/// <summary>Lets `dotnet ef` build the model.</summary>
internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<NotfContext>
{
    public NotfContext CreateDbContext(string[] args) => new(new SqliteConnection("Data Source=:memory:"));
}
