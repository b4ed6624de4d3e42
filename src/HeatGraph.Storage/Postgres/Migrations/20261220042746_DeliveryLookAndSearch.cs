using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace HeatGraph.Storage.Postgres.Migrations
{
    /// <inheritdoc />
    public partial class DeliveryLookAndSearch : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<string>(
                name: "search_text",
                table: "customers",
                type: "text",
                nullable: false,
                defaultValue: "",
                collation: "C");

            migrationBuilder.AddColumn<string>(
                name: "sort_name",
                table: "customers",
                type: "text",
                nullable: false,
                defaultValue: "",
                collation: "C");

            migrationBuilder.AddColumn<string>(
                name: "search_text",
                table: "contracts",
                type: "text",
                nullable: false,
                defaultValue: "",
                collation: "C");

            migrationBuilder.CreateTable(
                name: "contract_traits",
                columns: table => new
                {
                    contract_number = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    trait = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    first_day = table.Column<DateOnly>(type: "date", nullable: false),
                    last_day = table.Column<DateOnly>(type: "date", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_contract_traits", x => new { x.contract_number, x.trait, x.first_day });
                });

            migrationBuilder.CreateTable(
                name: "read_marks",
                columns: table => new
                {
                    customer_number = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    document_id = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    read_at = table.Column<long>(type: "bigint", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_read_marks", x => new { x.customer_number, x.document_id });
                });

            migrationBuilder.CreateTable(
                name: "signing_keys",
                columns: table => new
                {
                    purpose = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    key = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_signing_keys", x => x.purpose);
                });

            migrationBuilder.CreateIndex(
                name: "IX_documents_customer_number_restricted_at",
                table: "documents",
                columns: new[] { "customer_number", "restricted_at" });

            migrationBuilder.CreateIndex(
                name: "IX_customers_sort_name_number",
                table: "customers",
                columns: new[] { "sort_name", "number" });
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder) =>
            throw new NotSupportedException("The way back is the backup from before the upgrade.");
    }
}
