using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace HeatGraph.Storage.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class WarningsUndoAndErasure : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.AddColumn<int>(
                name: "warned",
                table: "runs",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<long>(
                name: "at",
                table: "receipts",
                type: "INTEGER",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<bool>(
                name: "is_withdrawn",
                table: "index_values",
                type: "INTEGER",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<long>(
                name: "erased_at",
                table: "documents",
                type: "INTEGER",
                nullable: true);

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

            migrationBuilder.AddColumn<long>(
                name: "restricted_at",
                table: "documents",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "edits",
                table: "audit_log",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "undoes",
                table: "audit_log",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "edits",
                columns: table => new
                {
                    change_id = table.Column<long>(type: "INTEGER", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false),
                    subject = table.Column<string>(type: "TEXT", nullable: false),
                    customer_number = table.Column<string>(type: "TEXT", nullable: true),
                    content = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_edits", x => new { x.change_id, x.position });
                });

            migrationBuilder.CreateTable(
                name: "fetches",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false),
                    started_at = table.Column<long>(type: "INTEGER", nullable: false),
                    ended_at = table.Column<long>(type: "INTEGER", nullable: true),
                    proposal_id = table.Column<long>(type: "INTEGER", nullable: true),
                    failures = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_fetches", x => x.id);
                });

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

            migrationBuilder.CreateTable(
                name: "proposal_files",
                columns: table => new
                {
                    proposal_id = table.Column<long>(type: "INTEGER", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    is_imported = table.Column<bool>(type: "INTEGER", nullable: false),
                    content = table.Column<byte[]>(type: "BLOB", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_proposal_files", x => new { x.proposal_id, x.position });
                });

            migrationBuilder.CreateTable(
                name: "proposals",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false),
                    proposed_at = table.Column<long>(type: "INTEGER", nullable: false),
                    proposed_by = table.Column<string>(type: "TEXT", nullable: false),
                    options = table.Column<string>(type: "TEXT", nullable: false),
                    fetched_news = table.Column<string>(type: "TEXT", nullable: true),
                    status = table.Column<string>(type: "TEXT", nullable: false),
                    decided_at = table.Column<long>(type: "INTEGER", nullable: true),
                    decided_by = table.Column<string>(type: "TEXT", nullable: true),
                    change_id = table.Column<long>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_proposals", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "receipt_warnings",
                columns: table => new
                {
                    actor = table.Column<string>(type: "TEXT", nullable: false),
                    key = table.Column<string>(type: "TEXT", nullable: false),
                    problems = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_receipt_warnings", x => new { x.actor, x.key });
                });

            migrationBuilder.CreateTable(
                name: "run_warnings",
                columns: table => new
                {
                    run_id = table.Column<string>(type: "TEXT", nullable: false),
                    cause = table.Column<string>(type: "TEXT", nullable: false),
                    batch = table.Column<int>(type: "INTEGER", nullable: false),
                    count = table.Column<int>(type: "INTEGER", nullable: false),
                    problem = table.Column<string>(type: "TEXT", nullable: false),
                    contracts = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_run_warnings", x => new { x.run_id, x.cause, x.batch });
                });

            migrationBuilder.CreateIndex(
                name: "IX_documents_number",
                table: "documents",
                column: "number");

            migrationBuilder.CreateIndex(
                name: "IX_audit_log_undoes",
                table: "audit_log",
                column: "undoes");

            migrationBuilder.CreateIndex(
                name: "IX_edits_customer_number",
                table: "edits",
                column: "customer_number");

            migrationBuilder.CreateIndex(
                name: "IX_edits_subject_change_id",
                table: "edits",
                columns: new[] { "subject", "change_id" });

            // Details of format 1 are bare; later ones are wrapped in "value".
            migrationBuilder.Sql("""
                INSERT INTO meters (number, contract_number, first_day, last_day)
                SELECT meter.value ->> '$.number', contracts.number, meter.value ->> '$.service.from', meter.value ->> '$.service.to'
                FROM contracts, json_each(coalesce(details -> '$.value.meters', details -> '$.meters')) AS meter
                WHERE meter.value ->> '$.number' IS NOT NULL
                """);
            migrationBuilder.Sql("UPDATE receipts SET at = unixepoch() * 1000");

            // A draft may be deleted. A final document may be restricted once, and then erased; nothing else.
            const string Refuse = "BEGIN SELECT RAISE(ABORT, 'An archived document never changes.'); END;";
            migrationBuilder.Sql($"""
                DROP TRIGGER documents_no_update;
                DROP TRIGGER documents_no_delete;
                DROP TRIGGER document_files_no_delete;
                CREATE TRIGGER documents_no_update BEFORE UPDATE OF id, kind, mode, network_key, tariff_key, first_day, last_day, is_interim, size, sha256, data_sha256,
                    figures_sha256, template_version, template_sha256, issued_at, issued_by, run_id, replaces_id, corrects
                    ON documents {Refuse}
                CREATE TRIGGER documents_restricted_once BEFORE UPDATE OF restricted_at ON documents
                    WHEN OLD.restricted_at IS NOT NULL {Refuse}
                CREATE TRIGGER documents_only_erased BEFORE UPDATE OF title, number, contract_number, customer_number, erased_at ON documents
                    WHEN OLD.restricted_at IS NULL OR OLD.erased_at IS NOT NULL OR NEW.erased_at IS NULL {Refuse}
                CREATE TRIGGER documents_no_delete BEFORE DELETE ON documents WHEN OLD.mode <> 'Draft' {Refuse}
                CREATE TRIGGER document_files_no_delete BEFORE DELETE ON document_files
                    WHEN EXISTS (SELECT 1 FROM documents WHERE id = OLD.id AND mode <> 'Draft' AND erased_at IS NULL) {Refuse}
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder) =>
            throw new NotSupportedException("The way back is the backup from before the upgrade.");
    }
}
