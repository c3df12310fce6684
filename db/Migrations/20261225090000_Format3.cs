using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Notf.Db.Migrations
{
    /// <inheritdoc />
    public partial class Format3 : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "notf_ownership",
                columns: table => new
                {
                    name_rule_id = table.Column<int>(type: "INTEGER", nullable: false),
                    from_date = table.Column<string>(type: "TEXT", nullable: true),
                    to_date = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_ownership", x => x.name_rule_id);
                });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "notf_ownership");
        }
    }
}
