using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace HeatGraph.Storage.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class DocumentNumbersAndMeters : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<bool>(
                name: "is_interim",
                table: "documents",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "number",
                table: "documents",
                type: "TEXT",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "meters",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    contract_number = table.Column<string>(type: "TEXT", nullable: false),
                    first_day = table.Column<string>(type: "TEXT", nullable: false),
                    last_day = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_meters", x => new { x.number, x.contract_number });
                });

            migrationBuilder.CreateIndex(
                name: "IX_documents_number",
                table: "documents",
                column: "number");

            // Details of format 1 are bare; later ones are wrapped in "value".
            migrationBuilder.Sql("""
                INSERT INTO meters (number, contract_number, first_day, last_day)
                SELECT meter.value ->> '$.number', contracts.number, meter.value ->> '$.service.from', meter.value ->> '$.service.to'
                FROM contracts, json_each(coalesce(details -> '$.value.meters', details -> '$.meters')) AS meter
                WHERE meter.value ->> '$.number' IS NOT NULL
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "meters");

            migrationBuilder.DropIndex(
                name: "IX_documents_number",
                table: "documents");

            migrationBuilder.DropColumn(
                name: "is_interim",
                table: "documents");

            migrationBuilder.DropColumn(
                name: "number",
                table: "documents");
        }
    }
}
