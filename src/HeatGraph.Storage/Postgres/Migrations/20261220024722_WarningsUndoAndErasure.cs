using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace HeatGraph.Storage.Postgres.Migrations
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
                type: "integer",
                nullable: false,
                defaultValue: 0);

            migrationBuilder.AddColumn<long>(
                name: "at",
                table: "receipts",
                type: "bigint",
                nullable: false,
                defaultValue: 0L);

            migrationBuilder.AddColumn<bool>(
                name: "is_withdrawn",
                table: "index_values",
                type: "boolean",
                nullable: false,
                defaultValue: false);

            migrationBuilder.AddColumn<long>(
                name: "erased_at",
                table: "documents",
                type: "bigint",
                nullable: true);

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

            migrationBuilder.AddColumn<long>(
                name: "restricted_at",
                table: "documents",
                type: "bigint",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "edits",
                table: "audit_log",
                type: "integer",
                nullable: true);

            migrationBuilder.AddColumn<long>(
                name: "undoes",
                table: "audit_log",
                type: "bigint",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "edits",
                columns: table => new
                {
                    change_id = table.Column<long>(type: "bigint", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    subject = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    customer_number = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    content = table.Column<byte[]>(type: "bytea", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_edits", x => new { x.change_id, x.position });
                });

            migrationBuilder.CreateTable(
                name: "fetches",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false),
                    started_at = table.Column<long>(type: "bigint", nullable: false),
                    ended_at = table.Column<long>(type: "bigint", nullable: true),
                    proposal_id = table.Column<long>(type: "bigint", nullable: true),
                    failures = table.Column<string>(type: "text", nullable: true, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_fetches", x => x.id);
                });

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

            migrationBuilder.CreateTable(
                name: "proposal_files",
                columns: table => new
                {
                    proposal_id = table.Column<long>(type: "bigint", nullable: false),
                    position = table.Column<int>(type: "integer", nullable: false),
                    name = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    sha256 = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    is_imported = table.Column<bool>(type: "boolean", nullable: false),
                    content = table.Column<byte[]>(type: "bytea", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_proposal_files", x => new { x.proposal_id, x.position });
                });

            migrationBuilder.CreateTable(
                name: "proposals",
                columns: table => new
                {
                    id = table.Column<long>(type: "bigint", nullable: false),
                    proposed_at = table.Column<long>(type: "bigint", nullable: false),
                    proposed_by = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    options = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    fetched_news = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    status = table.Column<string>(type: "text", nullable: false),
                    decided_at = table.Column<long>(type: "bigint", nullable: true),
                    decided_by = table.Column<string>(type: "text", nullable: true, collation: "C"),
                    change_id = table.Column<long>(type: "bigint", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_proposals", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "receipt_warnings",
                columns: table => new
                {
                    actor = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    key = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    problems = table.Column<string>(type: "text", nullable: false, collation: "C")
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_receipt_warnings", x => new { x.actor, x.key });
                });

            migrationBuilder.CreateTable(
                name: "run_warnings",
                columns: table => new
                {
                    run_id = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    cause = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    batch = table.Column<int>(type: "integer", nullable: false),
                    count = table.Column<int>(type: "integer", nullable: false),
                    problem = table.Column<string>(type: "text", nullable: false, collation: "C"),
                    contracts = table.Column<string>(type: "text", nullable: false, collation: "C")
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
                SELECT meter ->> 'number', contracts.number, (meter #>> '{service,from}')::date, (meter #>> '{service,to}')::date
                FROM contracts, json_array_elements(coalesce(details::json #> '{value,meters}', details::json -> 'meters')) AS meter
                WHERE meter ->> 'number' IS NOT NULL
                """);
            migrationBuilder.Sql("UPDATE receipts SET at = extract(epoch FROM now())::bigint * 1000");

            // A draft may be deleted. A final document may be restricted once, and then erased; nothing else.
            const string Refuse = "EXECUTE FUNCTION refuse_archive_change();";
            migrationBuilder.Sql($"""
                DROP TRIGGER documents_no_change ON documents;
                DROP TRIGGER document_files_no_change ON document_files;
                CREATE TRIGGER documents_no_change BEFORE TRUNCATE OR UPDATE OF id, kind, mode, network_key, tariff_key, first_day, last_day, is_interim, size, sha256, data_sha256,
                    figures_sha256, template_version, template_sha256, issued_at, issued_by, run_id, replaces_id, corrects
                    ON documents {Refuse}
                CREATE TRIGGER documents_restricted_once BEFORE UPDATE OF restricted_at ON documents
                    FOR EACH ROW WHEN (OLD.restricted_at IS NOT NULL) {Refuse}
                CREATE TRIGGER documents_only_erased BEFORE UPDATE OF title, number, contract_number, customer_number, erased_at ON documents
                    FOR EACH ROW WHEN (OLD.restricted_at IS NULL OR OLD.erased_at IS NOT NULL OR NEW.erased_at IS NULL) {Refuse}
                CREATE TRIGGER documents_no_delete BEFORE DELETE ON documents FOR EACH ROW WHEN (OLD.mode <> 'Draft') {Refuse}
                CREATE TRIGGER document_files_no_change BEFORE UPDATE OR TRUNCATE ON document_files {Refuse}
                CREATE FUNCTION must_be_kept(document text) RETURNS boolean LANGUAGE sql
                    AS $$ SELECT EXISTS (SELECT 1 FROM documents WHERE id = document AND mode <> 'Draft' AND erased_at IS NULL) $$;
                CREATE TRIGGER document_files_no_delete BEFORE DELETE ON document_files FOR EACH ROW WHEN (must_be_kept(OLD.id)) {Refuse}
                """);
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder) =>
            throw new NotSupportedException("The way back is the backup from before the upgrade.");
    }
}
