using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace HeatGraph.Storage.Sqlite.Migrations
{
    /// <inheritdoc />
    public partial class Initial : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "activations",
                columns: table => new
                {
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    network_key = table.Column<string>(type: "TEXT", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false),
                    template_version = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_activations", x => new { x.kind, x.network_key, x.position });
                });

            migrationBuilder.CreateTable(
                name: "audit_log",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false),
                    at = table.Column<long>(type: "INTEGER", nullable: false),
                    actor = table.Column<string>(type: "TEXT", nullable: false),
                    action = table.Column<string>(type: "TEXT", nullable: false),
                    subject = table.Column<string>(type: "TEXT", nullable: false),
                    details = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_audit_log", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "book_revisions",
                columns: table => new
                {
                    revision = table.Column<long>(type: "INTEGER", nullable: false),
                    recorded_at = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_book_revisions", x => x.revision);
                });

            migrationBuilder.CreateTable(
                name: "climate_factors",
                columns: table => new
                {
                    postcode = table.Column<string>(type: "TEXT", nullable: false),
                    first_day = table.Column<string>(type: "TEXT", nullable: false),
                    last_day = table.Column<string>(type: "TEXT", nullable: false),
                    factor = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_climate_factors", x => new { x.postcode, x.first_day, x.last_day });
                });

            migrationBuilder.CreateTable(
                name: "customers",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    street = table.Column<string>(type: "TEXT", nullable: true),
                    postcode = table.Column<string>(type: "TEXT", nullable: true),
                    city = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_customers", x => x.number);
                });

            migrationBuilder.CreateTable(
                name: "degree_days",
                columns: table => new
                {
                    station = table.Column<string>(type: "TEXT", nullable: false),
                    month = table.Column<string>(type: "TEXT", nullable: false),
                    value = table.Column<string>(type: "TEXT", nullable: false),
                    long_term_mean = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_degree_days", x => new { x.station, x.month });
                });

            migrationBuilder.CreateTable(
                name: "document_files",
                columns: table => new
                {
                    id = table.Column<string>(type: "TEXT", nullable: false),
                    docx = table.Column<byte[]>(type: "BLOB", nullable: false),
                    data = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_document_files", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "documents",
                columns: table => new
                {
                    id = table.Column<string>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    mode = table.Column<string>(type: "TEXT", nullable: false),
                    network_key = table.Column<string>(type: "TEXT", nullable: false),
                    tariff_key = table.Column<string>(type: "TEXT", nullable: true),
                    contract_number = table.Column<string>(type: "TEXT", nullable: true),
                    customer_number = table.Column<string>(type: "TEXT", nullable: true),
                    first_day = table.Column<string>(type: "TEXT", nullable: false),
                    last_day = table.Column<string>(type: "TEXT", nullable: false),
                    title = table.Column<string>(type: "TEXT", nullable: false),
                    size = table.Column<int>(type: "INTEGER", nullable: false),
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    data_sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    figures_sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    template_version = table.Column<int>(type: "INTEGER", nullable: true),
                    template_sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    issued_at = table.Column<long>(type: "INTEGER", nullable: false),
                    issued_by = table.Column<string>(type: "TEXT", nullable: false),
                    run_id = table.Column<string>(type: "TEXT", nullable: true),
                    replaces_id = table.Column<string>(type: "TEXT", nullable: true),
                    corrects = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_documents", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "index_values",
                columns: table => new
                {
                    index_key = table.Column<string>(type: "TEXT", nullable: false),
                    base_year = table.Column<int>(type: "INTEGER", nullable: false),
                    period = table.Column<string>(type: "TEXT", nullable: false),
                    revision = table.Column<long>(type: "INTEGER", nullable: false),
                    value = table.Column<string>(type: "TEXT", nullable: false),
                    status = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_index_values", x => new { x.index_key, x.base_year, x.period, x.revision });
                });

            migrationBuilder.CreateTable(
                name: "indices",
                columns: table => new
                {
                    key = table.Column<string>(type: "TEXT", nullable: false),
                    revision = table.Column<long>(type: "INTEGER", nullable: false),
                    definition = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_indices", x => new { x.key, x.revision });
                });

            migrationBuilder.CreateTable(
                name: "networks",
                columns: table => new
                {
                    key = table.Column<string>(type: "TEXT", nullable: false),
                    revision = table.Column<long>(type: "INTEGER", nullable: false),
                    definition = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_networks", x => new { x.key, x.revision });
                });

            migrationBuilder.CreateTable(
                name: "receipts",
                columns: table => new
                {
                    actor = table.Column<string>(type: "TEXT", nullable: false),
                    key = table.Column<string>(type: "TEXT", nullable: false),
                    request_sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    result = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_receipts", x => new { x.actor, x.key });
                });

            migrationBuilder.CreateTable(
                name: "replaced_readings",
                columns: table => new
                {
                    contract_number = table.Column<string>(type: "TEXT", nullable: false),
                    meter = table.Column<int>(type: "INTEGER", nullable: false),
                    day = table.Column<string>(type: "TEXT", nullable: false),
                    audit_id = table.Column<long>(type: "INTEGER", nullable: false),
                    value = table.Column<string>(type: "TEXT", nullable: false),
                    is_estimated = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_replaced_readings", x => new { x.contract_number, x.meter, x.day, x.audit_id });
                });

            migrationBuilder.CreateTable(
                name: "run_batches",
                columns: table => new
                {
                    run_id = table.Column<string>(type: "TEXT", nullable: false),
                    number = table.Column<int>(type: "INTEGER", nullable: false),
                    contracts = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_run_batches", x => new { x.run_id, x.number });
                });

            migrationBuilder.CreateTable(
                name: "run_failures",
                columns: table => new
                {
                    run_id = table.Column<string>(type: "TEXT", nullable: false),
                    contract_number = table.Column<string>(type: "TEXT", nullable: false),
                    problems = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_run_failures", x => new { x.run_id, x.contract_number });
                });

            migrationBuilder.CreateTable(
                name: "runs",
                columns: table => new
                {
                    id = table.Column<string>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    mode = table.Column<string>(type: "TEXT", nullable: false),
                    network_key = table.Column<string>(type: "TEXT", nullable: false),
                    first_day = table.Column<string>(type: "TEXT", nullable: false),
                    last_day = table.Column<string>(type: "TEXT", nullable: false),
                    book_revision = table.Column<long>(type: "INTEGER", nullable: false),
                    template_version = table.Column<int>(type: "INTEGER", nullable: true),
                    started_at = table.Column<long>(type: "INTEGER", nullable: false),
                    started_by = table.Column<string>(type: "TEXT", nullable: false),
                    total = table.Column<int>(type: "INTEGER", nullable: false),
                    succeeded = table.Column<int>(type: "INTEGER", nullable: false),
                    failed = table.Column<int>(type: "INTEGER", nullable: false),
                    is_cancelled = table.Column<bool>(type: "INTEGER", nullable: false),
                    ended_at = table.Column<long>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_runs", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "template_files",
                columns: table => new
                {
                    version = table.Column<int>(type: "INTEGER", nullable: false),
                    docx = table.Column<byte[]>(type: "BLOB", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_template_files", x => x.version);
                });

            migrationBuilder.CreateTable(
                name: "templates",
                columns: table => new
                {
                    version = table.Column<int>(type: "INTEGER", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    uploaded_at = table.Column<long>(type: "INTEGER", nullable: false),
                    uploaded_by = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_templates", x => x.version);
                });

            migrationBuilder.CreateTable(
                name: "contracts",
                columns: table => new
                {
                    number = table.Column<string>(type: "TEXT", nullable: false),
                    customer_number = table.Column<string>(type: "TEXT", nullable: false),
                    network_key = table.Column<string>(type: "TEXT", nullable: false),
                    first_day = table.Column<string>(type: "TEXT", nullable: false),
                    last_day = table.Column<string>(type: "TEXT", nullable: false),
                    details = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_contracts", x => x.number);
                    table.ForeignKey(
                        name: "FK_contracts_customers_customer_number",
                        column: x => x.customer_number,
                        principalTable: "customers",
                        principalColumn: "number",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "instalments",
                columns: table => new
                {
                    contract_number = table.Column<string>(type: "TEXT", nullable: false),
                    paid_on = table.Column<string>(type: "TEXT", nullable: false),
                    reference = table.Column<string>(type: "TEXT", nullable: false),
                    gross = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_instalments", x => new { x.contract_number, x.paid_on, x.reference });
                    table.ForeignKey(
                        name: "FK_instalments_contracts_contract_number",
                        column: x => x.contract_number,
                        principalTable: "contracts",
                        principalColumn: "number",
                        onDelete: ReferentialAction.Restrict);
                });

            // WITHOUT ROWID, which EF cannot say, keeps a contract's readings together although they arrive month by month.
            migrationBuilder.Sql("""
                CREATE TABLE readings (
                    contract_number TEXT NOT NULL,
                    meter INTEGER NOT NULL,
                    day TEXT NOT NULL,
                    value TEXT NOT NULL,
                    is_estimated INTEGER NOT NULL,
                    CONSTRAINT PK_readings PRIMARY KEY (contract_number, meter, day),
                    CONSTRAINT FK_readings_contracts_contract_number FOREIGN KEY (contract_number) REFERENCES contracts (number) ON DELETE RESTRICT
                ) WITHOUT ROWID
                """);

            migrationBuilder.CreateIndex(
                name: "IX_audit_log_subject_id",
                table: "audit_log",
                columns: new[] { "subject", "id" });

            migrationBuilder.CreateIndex(
                name: "IX_contracts_customer_number_number",
                table: "contracts",
                columns: new[] { "customer_number", "number" });

            migrationBuilder.CreateIndex(
                name: "IX_contracts_network_key_number",
                table: "contracts",
                columns: new[] { "network_key", "number" });

            migrationBuilder.CreateIndex(
                name: "IX_documents_contract_number",
                table: "documents",
                column: "contract_number");

            migrationBuilder.CreateIndex(
                name: "IX_documents_customer_number",
                table: "documents",
                column: "customer_number");

            migrationBuilder.CreateIndex(
                name: "IX_documents_network_key_kind_id",
                table: "documents",
                columns: new[] { "network_key", "kind", "id" });

            migrationBuilder.CreateIndex(
                name: "IX_documents_replaces_id",
                table: "documents",
                column: "replaces_id");

            migrationBuilder.CreateIndex(
                name: "IX_documents_run_id_contract_number",
                table: "documents",
                columns: new[] { "run_id", "contract_number" },
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_index_values_revision",
                table: "index_values",
                column: "revision");

            migrationBuilder.CreateIndex(
                name: "IX_runs_ended_at",
                table: "runs",
                column: "ended_at");

            // An issued document never changes, whatever program opens the file.
            foreach (var table in new[] { "documents", "document_files" })
            {
                foreach (var action in new[] { "update", "delete" })
                {
                    migrationBuilder.Sql(
                        $"CREATE TRIGGER {table}_no_{action} BEFORE {action} ON {table} BEGIN SELECT RAISE(ABORT, 'An archived document never changes.'); END");
                }
            }
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "activations");

            migrationBuilder.DropTable(
                name: "audit_log");

            migrationBuilder.DropTable(
                name: "book_revisions");

            migrationBuilder.DropTable(
                name: "climate_factors");

            migrationBuilder.DropTable(
                name: "degree_days");

            migrationBuilder.DropTable(
                name: "document_files");

            migrationBuilder.DropTable(
                name: "documents");

            migrationBuilder.DropTable(
                name: "index_values");

            migrationBuilder.DropTable(
                name: "indices");

            migrationBuilder.DropTable(
                name: "instalments");

            migrationBuilder.DropTable(
                name: "networks");

            migrationBuilder.DropTable(
                name: "readings");

            migrationBuilder.DropTable(
                name: "receipts");

            migrationBuilder.DropTable(
                name: "replaced_readings");

            migrationBuilder.DropTable(
                name: "run_batches");

            migrationBuilder.DropTable(
                name: "run_failures");

            migrationBuilder.DropTable(
                name: "runs");

            migrationBuilder.DropTable(
                name: "template_files");

            migrationBuilder.DropTable(
                name: "templates");

            migrationBuilder.DropTable(
                name: "contracts");

            migrationBuilder.DropTable(
                name: "customers");
        }
    }
}
