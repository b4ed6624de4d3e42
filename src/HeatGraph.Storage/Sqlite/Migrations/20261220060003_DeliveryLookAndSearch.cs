using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace HeatGraph.Storage.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class DeliveryLookAndSearch : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "look_version",
                table: "runs",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "pdf_batches",
                table: "runs",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "pdfs",
                table: "runs",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<int>(
                name: "pdfs_failed",
                table: "runs",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<bool>(
                name: "wants_pdfs",
                table: "runs",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<bool>(
                name: "is_for_pdfs",
                table: "run_batches",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<string>(
                name: "channel",
                table: "customers",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "email",
                table: "customers",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "search_text",
                table: "customers",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<string>(
                name: "sort_name",
                table: "customers",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.AddColumn<string>(
                name: "search_text",
                table: "contracts",
                type: "TEXT",
                nullable: false,
                defaultValue: "");

            migrationBuilder.CreateTable(
                name: "contract_traits",
                columns: table => new
                {
                    contract_number = table.Column<string>(type: "TEXT", nullable: false),
                    trait = table.Column<string>(type: "TEXT", nullable: false),
                    first_day = table.Column<string>(type: "TEXT", nullable: false),
                    last_day = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_contract_traits", x => new { x.contract_number, x.trait, x.first_day });
                });

            migrationBuilder.CreateTable(
                name: "deliveries",
                columns: table => new
                {
                    id = table.Column<string>(type: "TEXT", nullable: false),
                    document_id = table.Column<string>(type: "TEXT", nullable: false),
                    run_id = table.Column<string>(type: "TEXT", nullable: true),
                    channel = table.Column<string>(type: "TEXT", nullable: false),
                    is_channel_chosen = table.Column<bool>(type: "INTEGER", nullable: false),
                    state = table.Column<string>(type: "TEXT", nullable: false),
                    ordered_at = table.Column<long>(type: "INTEGER", nullable: false),
                    ordered_by = table.Column<string>(type: "TEXT", nullable: false),
                    next_try_at = table.Column<long>(type: "INTEGER", nullable: false),
                    deferrals = table.Column<int>(type: "INTEGER", nullable: false),
                    problem = table.Column<string>(type: "TEXT", nullable: true),
                    email = table.Column<string>(type: "TEXT", nullable: true),
                    message_id = table.Column<string>(type: "TEXT", nullable: true),
                    receipt = table.Column<string>(type: "TEXT", nullable: true),
                    print_job_id = table.Column<string>(type: "TEXT", nullable: true),
                    left_on = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_deliveries", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "document_pdfs",
                columns: table => new
                {
                    id = table.Column<string>(type: "TEXT", nullable: false),
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    size = table.Column<int>(type: "INTEGER", nullable: false),
                    pages = table.Column<int>(type: "INTEGER", nullable: false),
                    made_at = table.Column<long>(type: "INTEGER", nullable: false),
                    packed = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_document_pdfs", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "logos",
                columns: table => new
                {
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    png = table.Column<byte[]>(type: "BLOB", nullable: false),
                    width_pixels = table.Column<int>(type: "INTEGER", nullable: false),
                    height_pixels = table.Column<int>(type: "INTEGER", nullable: false),
                    width_mm = table.Column<string>(type: "TEXT", nullable: false),
                    height_mm = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_logos", x => x.sha256);
                });

            migrationBuilder.CreateTable(
                name: "looks",
                columns: table => new
                {
                    version = table.Column<int>(type: "INTEGER", nullable: false),
                    network_key = table.Column<string>(type: "TEXT", nullable: false),
                    is_reset = table.Column<bool>(type: "INTEGER", nullable: false),
                    changed_at = table.Column<long>(type: "INTEGER", nullable: true),
                    changed_by = table.Column<string>(type: "TEXT", nullable: true),
                    colour = table.Column<string>(type: "TEXT", nullable: true),
                    accent_colour = table.Column<string>(type: "TEXT", nullable: true),
                    logo_sha256 = table.Column<string>(type: "TEXT", nullable: true),
                    logo_alt_text = table.Column<string>(type: "TEXT", nullable: true),
                    footer = table.Column<string>(type: "TEXT", nullable: true),
                    imprint_url = table.Column<string>(type: "TEXT", nullable: true),
                    privacy_url = table.Column<string>(type: "TEXT", nullable: true),
                    accessibility_url = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_looks", x => x.version);
                });

            migrationBuilder.CreateTable(
                name: "print_jobs",
                columns: table => new
                {
                    id = table.Column<string>(type: "TEXT", nullable: false),
                    created_at = table.Column<long>(type: "INTEGER", nullable: false),
                    created_by = table.Column<string>(type: "TEXT", nullable: false),
                    letters = table.Column<int>(type: "INTEGER", nullable: false),
                    posted_on = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_print_jobs", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "read_marks",
                columns: table => new
                {
                    customer_number = table.Column<string>(type: "TEXT", nullable: false),
                    document_id = table.Column<string>(type: "TEXT", nullable: false),
                    read_at = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_read_marks", x => new { x.customer_number, x.document_id });
                });

            migrationBuilder.CreateTable(
                name: "signing_keys",
                columns: table => new
                {
                    purpose = table.Column<string>(type: "TEXT", nullable: false),
                    key = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_signing_keys", x => x.purpose);
                });

            migrationBuilder.CreateIndex(
                name: "IX_documents_customer_number_restricted_at_network_key",
                table: "documents",
                columns: new[] { "customer_number", "restricted_at", "network_key" });

            migrationBuilder.CreateIndex(
                name: "IX_customers_sort_name_number",
                table: "customers",
                columns: new[] { "sort_name", "number" });

            migrationBuilder.CreateIndex(
                name: "IX_deliveries_document_id",
                table: "deliveries",
                column: "document_id");

            migrationBuilder.CreateIndex(
                name: "IX_deliveries_print_job_id",
                table: "deliveries",
                column: "print_job_id");

            migrationBuilder.CreateIndex(
                name: "IX_deliveries_run_id_state",
                table: "deliveries",
                columns: new[] { "run_id", "state" });

            migrationBuilder.CreateIndex(
                name: "IX_deliveries_state_channel_next_try_at",
                table: "deliveries",
                columns: new[] { "state", "channel", "next_try_at" });

            migrationBuilder.CreateIndex(
                name: "IX_looks_network_key_version",
                table: "looks",
                columns: new[] { "network_key", "version" });

            // A PDF is guarded like its document's file.
            const string Refuse = "BEGIN SELECT RAISE(ABORT, 'An archived document never changes.'); END;";
            migrationBuilder.Sql($"""
                CREATE TRIGGER document_pdfs_no_update BEFORE UPDATE ON document_pdfs {Refuse}
                CREATE TRIGGER document_pdfs_no_delete BEFORE DELETE ON document_pdfs
                    WHEN EXISTS (SELECT 1 FROM documents WHERE id = OLD.id AND mode <> 'Draft' AND erased_at IS NULL) {Refuse}
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder) =>
            throw new NotSupportedException("The way back is the backup from before the upgrade.");
    }
}
