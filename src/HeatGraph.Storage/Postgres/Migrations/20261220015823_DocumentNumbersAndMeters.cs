using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace HeatGraph.Storage.Postgres.Migrations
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
                type: "boolean",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "number",
                table: "documents",
                type: "text",
                nullable: true,
                collation: "C");

            migrationBuilder.CreateTable(
                name: "meters",
                columns: table => new
                {
                    number = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    contract_number = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    first_day = table.Column<DateOnly>(type: "date", nullable: false),
                    last_day = table.Column<DateOnly>(type: "date", nullable: false)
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
                SELECT meter ->> 'number', contracts.number, (meter #>> '{service,from}')::date, (meter #>> '{service,to}')::date
                FROM contracts, json_array_elements(coalesce(details::json #> '{value,meters}', details::json -> 'meters')) AS meter
                WHERE meter ->> 'number' IS NOT NULL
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
