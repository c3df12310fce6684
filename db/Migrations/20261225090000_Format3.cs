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
            migrationBuilder.AddColumn<bool>(
                name: "is_evidence",
                table: "notf_source",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "build",
                table: "notf_run",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "hash",
                table: "notf_run",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "action_id",
                table: "notf_rule",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "superseded_by",
                table: "notf_rule",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "action_id",
                table: "notf_name_rule",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "superseded_by",
                table: "notf_name_rule",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "merged",
                table: "notf_mistake",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "document_name_id",
                table: "notf_mention",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "document_page",
                table: "notf_mention",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "doubt",
                table: "notf_mention",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "scanned",
                table: "notf_mention",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "action_id",
                table: "notf_decision",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "in_place_of",
                table: "notf_decision",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "superseded_by",
                table: "notf_decision",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.CreateTable(
                name: "notf_action",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    reviewer = table.Column<string>(type: "TEXT", nullable: false),
                    decided_at = table.Column<string>(type: "TEXT", nullable: false),
                    summary = table.Column<string>(type: "TEXT", nullable: false),
                    note = table.Column<string>(type: "TEXT", nullable: true),
                    remarks = table.Column<string>(type: "TEXT", nullable: true),
                    revision = table.Column<long>(type: "INTEGER", nullable: false),
                    taken_back_at = table.Column<string>(type: "TEXT", nullable: true),
                    taken_back_by = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_action", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_amount_correction",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false),
                    amount = table.Column<double>(type: "REAL", nullable: true),
                    currency = table.Column<string>(type: "TEXT", nullable: true),
                    action_id = table.Column<int>(type: "INTEGER", nullable: true),
                    superseded_by = table.Column<int>(type: "INTEGER", nullable: true),
                    undone_at = table.Column<string>(type: "TEXT", nullable: true),
                    undone_by = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_amount_correction", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_audit",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    drawn_at = table.Column<string>(type: "TEXT", nullable: false),
                    reviewer = table.Column<string>(type: "TEXT", nullable: false),
                    seed = table.Column<int>(type: "INTEGER", nullable: false),
                    population = table.Column<int>(type: "INTEGER", nullable: false),
                    newest_contract_id = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_audit", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_audit_contract",
                columns: table => new
                {
                    audit_id = table.Column<int>(type: "INTEGER", nullable: false),
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_audit_contract", x => new { x.audit_id, x.contract_id });
                });

            migrationBuilder.CreateTable(
                name: "notf_audit_count",
                columns: table => new
                {
                    mark_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: false),
                    extracted = table.Column<int>(type: "INTEGER", nullable: false),
                    wrong = table.Column<int>(type: "INTEGER", nullable: false),
                    missed = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_audit_count", x => new { x.mark_id, x.role_id });
                });

            migrationBuilder.CreateTable(
                name: "notf_audit_estimate",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    audit_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: true),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false),
                    extracted = table.Column<int>(type: "INTEGER", nullable: false),
                    wrong = table.Column<int>(type: "INTEGER", nullable: false),
                    missed = table.Column<int>(type: "INTEGER", nullable: false),
                    precision = table.Column<double>(type: "REAL", nullable: true),
                    precision_low = table.Column<double>(type: "REAL", nullable: true),
                    precision_high = table.Column<double>(type: "REAL", nullable: true),
                    recall = table.Column<double>(type: "REAL", nullable: true),
                    recall_low = table.Column<double>(type: "REAL", nullable: true),
                    recall_high = table.Column<double>(type: "REAL", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_audit_estimate", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_audit_mark",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    audit_id = table.Column<int>(type: "INTEGER", nullable: false),
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false),
                    mentions = table.Column<string>(type: "TEXT", nullable: false),
                    action_id = table.Column<int>(type: "INTEGER", nullable: true),
                    superseded_by = table.Column<int>(type: "INTEGER", nullable: true),
                    undone_at = table.Column<string>(type: "TEXT", nullable: true),
                    undone_by = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_audit_mark", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_contract_amount",
                columns: table => new
                {
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false),
                    amount = table.Column<double>(type: "REAL", nullable: false),
                    currency = table.Column<string>(type: "TEXT", nullable: true),
                    origin = table.Column<string>(type: "TEXT", nullable: false),
                    source_id = table.Column<int>(type: "INTEGER", nullable: false),
                    page = table.Column<int>(type: "INTEGER", nullable: true),
                    passage = table.Column<string>(type: "TEXT", nullable: true),
                    is_disputed = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_contract_amount", x => x.contract_id);
                });

            migrationBuilder.CreateTable(
                name: "notf_contract_attribute",
                columns: table => new
                {
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false),
                    attribute = table.Column<string>(type: "TEXT", nullable: false),
                    value = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_contract_attribute", x => new { x.contract_id, x.attribute, x.value });
                });

            migrationBuilder.CreateTable(
                name: "notf_contract_fact",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    contract_spelling_id = table.Column<int>(type: "INTEGER", nullable: false),
                    attribute = table.Column<string>(type: "TEXT", nullable: true),
                    value = table.Column<string>(type: "TEXT", nullable: true),
                    amount = table.Column<double>(type: "REAL", nullable: true),
                    currency = table.Column<string>(type: "TEXT", nullable: true),
                    passage = table.Column<string>(type: "TEXT", nullable: true),
                    page = table.Column<int>(type: "INTEGER", nullable: true),
                    is_from_document = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_contract_fact", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_document",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    source_id = table.Column<int>(type: "INTEGER", nullable: false),
                    member = table.Column<string>(type: "TEXT", nullable: true),
                    text_sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    contract = table.Column<string>(type: "TEXT", nullable: true),
                    kind = table.Column<string>(type: "TEXT", nullable: true),
                    date = table.Column<string>(type: "TEXT", nullable: true),
                    amount = table.Column<double>(type: "REAL", nullable: true),
                    currency = table.Column<string>(type: "TEXT", nullable: true),
                    amount_passage = table.Column<string>(type: "TEXT", nullable: true),
                    amount_page = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_document", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_document_notf_source_source_id",
                        column: x => x.source_id,
                        principalTable: "notf_source",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "notf_document_name",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    text = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_document_name", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_gap_dismissal",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: false),
                    action_id = table.Column<int>(type: "INTEGER", nullable: true),
                    superseded_by = table.Column<int>(type: "INTEGER", nullable: true),
                    undone_at = table.Column<string>(type: "TEXT", nullable: true),
                    undone_by = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_gap_dismissal", x => x.id);
                });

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

            migrationBuilder.CreateTable(
                name: "notf_pairing",
                columns: table => new
                {
                    contract_spelling_id = table.Column<int>(type: "INTEGER", nullable: false),
                    document_name_id = table.Column<int>(type: "INTEGER", nullable: false),
                    document_id = table.Column<int>(type: "INTEGER", nullable: false),
                    matched_by = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_pairing", x => new { x.contract_spelling_id, x.document_name_id, x.document_id });
                });

            migrationBuilder.CreateTable(
                name: "notf_receipt",
                columns: table => new
                {
                    key = table.Column<string>(type: "TEXT", nullable: false),
                    outcome = table.Column<string>(type: "TEXT", nullable: false),
                    action_id = table.Column<int>(type: "INTEGER", nullable: true),
                    message = table.Column<string>(type: "TEXT", nullable: false),
                    seen_up_to = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_receipt", x => x.key);
                });

            migrationBuilder.CreateTable(
                name: "notf_rule_widening",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    rule_id = table.Column<int>(type: "INTEGER", nullable: false),
                    earlier_subject_id = table.Column<int>(type: "INTEGER", nullable: false),
                    action_id = table.Column<int>(type: "INTEGER", nullable: true),
                    superseded_by = table.Column<int>(type: "INTEGER", nullable: true),
                    undone_at = table.Column<string>(type: "TEXT", nullable: true),
                    undone_by = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_rule_widening", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_stated_facts",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    source_id = table.Column<int>(type: "INTEGER", nullable: false),
                    first_fact_id = table.Column<long>(type: "INTEGER", nullable: false),
                    last_fact_id = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_stated_facts", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_stated_facts_notf_source_source_id",
                        column: x => x.source_id,
                        principalTable: "notf_source",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "notf_suggestion_verdict",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    suggestion_id = table.Column<string>(type: "TEXT", nullable: false),
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    same_as_id = table.Column<int>(type: "INTEGER", nullable: false),
                    similarity = table.Column<double>(type: "REAL", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    status = table.Column<string>(type: "TEXT", nullable: false),
                    reviewer = table.Column<string>(type: "TEXT", nullable: true),
                    decided_at = table.Column<string>(type: "TEXT", nullable: false),
                    note = table.Column<string>(type: "TEXT", nullable: true),
                    action_id = table.Column<int>(type: "INTEGER", nullable: true),
                    superseded_by = table.Column<int>(type: "INTEGER", nullable: true),
                    undone_at = table.Column<string>(type: "TEXT", nullable: true),
                    undone_by = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_suggestion_verdict", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_document_party",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    document_id = table.Column<int>(type: "INTEGER", nullable: false),
                    institution_spelling_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_spelling_id = table.Column<int>(type: "INTEGER", nullable: false),
                    confidence = table.Column<double>(type: "REAL", nullable: true),
                    line = table.Column<int>(type: "INTEGER", nullable: false),
                    page = table.Column<int>(type: "INTEGER", nullable: true),
                    snippet = table.Column<string>(type: "TEXT", nullable: true),
                    rule = table.Column<string>(type: "TEXT", nullable: true),
                    doubt = table.Column<string>(type: "TEXT", nullable: true),
                    scanned = table.Column<bool>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_document_party", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_document_party_notf_document_document_id",
                        column: x => x.document_id,
                        principalTable: "notf_document",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_notf_document_party_notf_institution_spelling_institution_spelling_id",
                        column: x => x.institution_spelling_id,
                        principalTable: "notf_institution_spelling",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_notf_document_party_notf_role_spelling_role_spelling_id",
                        column: x => x.role_spelling_id,
                        principalTable: "notf_role_spelling",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateIndex(
                name: "IX_notf_rule_action_id",
                table: "notf_rule",
                column: "action_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_rule_superseded_by",
                table: "notf_rule",
                column: "superseded_by");

            migrationBuilder.CreateIndex(
                name: "IX_notf_name_rule_action_id",
                table: "notf_name_rule",
                column: "action_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_name_rule_superseded_by",
                table: "notf_name_rule",
                column: "superseded_by");

            migrationBuilder.CreateIndex(
                name: "IX_notf_decision_action_id",
                table: "notf_decision",
                column: "action_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_decision_superseded_by",
                table: "notf_decision",
                column: "superseded_by");

            migrationBuilder.CreateIndex(
                name: "IX_notf_amount_correction_action_id",
                table: "notf_amount_correction",
                column: "action_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_amount_correction_contract_id",
                table: "notf_amount_correction",
                column: "contract_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_amount_correction_superseded_by",
                table: "notf_amount_correction",
                column: "superseded_by");

            migrationBuilder.CreateIndex(
                name: "IX_notf_audit_mark_action_id",
                table: "notf_audit_mark",
                column: "action_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_audit_mark_contract_id",
                table: "notf_audit_mark",
                column: "contract_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_audit_mark_superseded_by",
                table: "notf_audit_mark",
                column: "superseded_by");

            migrationBuilder.CreateIndex(
                name: "IX_notf_document_source_id",
                table: "notf_document",
                column: "source_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_document_name_text",
                table: "notf_document_name",
                column: "text",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_notf_document_party_document_id",
                table: "notf_document_party",
                column: "document_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_document_party_institution_spelling_id",
                table: "notf_document_party",
                column: "institution_spelling_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_document_party_role_spelling_id",
                table: "notf_document_party",
                column: "role_spelling_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_gap_dismissal_action_id",
                table: "notf_gap_dismissal",
                column: "action_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_gap_dismissal_contract_id",
                table: "notf_gap_dismissal",
                column: "contract_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_gap_dismissal_superseded_by",
                table: "notf_gap_dismissal",
                column: "superseded_by");

            migrationBuilder.CreateIndex(
                name: "IX_notf_pairing_document_id",
                table: "notf_pairing",
                column: "document_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_receipt_action_id",
                table: "notf_receipt",
                column: "action_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_rule_widening_action_id",
                table: "notf_rule_widening",
                column: "action_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_rule_widening_superseded_by",
                table: "notf_rule_widening",
                column: "superseded_by");

            migrationBuilder.CreateIndex(
                name: "IX_notf_stated_facts_source_id",
                table: "notf_stated_facts",
                column: "source_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_suggestion_verdict_action_id",
                table: "notf_suggestion_verdict",
                column: "action_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_suggestion_verdict_suggestion_id",
                table: "notf_suggestion_verdict",
                column: "suggestion_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_suggestion_verdict_superseded_by",
                table: "notf_suggestion_verdict",
                column: "superseded_by");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "notf_action");

            migrationBuilder.DropTable(
                name: "notf_amount_correction");

            migrationBuilder.DropTable(
                name: "notf_audit");

            migrationBuilder.DropTable(
                name: "notf_audit_contract");

            migrationBuilder.DropTable(
                name: "notf_audit_count");

            migrationBuilder.DropTable(
                name: "notf_audit_estimate");

            migrationBuilder.DropTable(
                name: "notf_audit_mark");

            migrationBuilder.DropTable(
                name: "notf_contract_amount");

            migrationBuilder.DropTable(
                name: "notf_contract_attribute");

            migrationBuilder.DropTable(
                name: "notf_contract_fact");

            migrationBuilder.DropTable(
                name: "notf_document_name");

            migrationBuilder.DropTable(
                name: "notf_document_party");

            migrationBuilder.DropTable(
                name: "notf_gap_dismissal");

            migrationBuilder.DropTable(
                name: "notf_ownership");

            migrationBuilder.DropTable(
                name: "notf_pairing");

            migrationBuilder.DropTable(
                name: "notf_receipt");

            migrationBuilder.DropTable(
                name: "notf_rule_widening");

            migrationBuilder.DropTable(
                name: "notf_stated_facts");

            migrationBuilder.DropTable(
                name: "notf_suggestion_verdict");

            migrationBuilder.DropTable(
                name: "notf_document");

            migrationBuilder.DropIndex(
                name: "IX_notf_rule_action_id",
                table: "notf_rule");

            migrationBuilder.DropIndex(
                name: "IX_notf_rule_superseded_by",
                table: "notf_rule");

            migrationBuilder.DropIndex(
                name: "IX_notf_name_rule_action_id",
                table: "notf_name_rule");

            migrationBuilder.DropIndex(
                name: "IX_notf_name_rule_superseded_by",
                table: "notf_name_rule");

            migrationBuilder.DropIndex(
                name: "IX_notf_decision_action_id",
                table: "notf_decision");

            migrationBuilder.DropIndex(
                name: "IX_notf_decision_superseded_by",
                table: "notf_decision");

            migrationBuilder.DropColumn(
                name: "is_evidence",
                table: "notf_source");

            migrationBuilder.DropColumn(
                name: "build",
                table: "notf_run");

            migrationBuilder.DropColumn(
                name: "hash",
                table: "notf_run");

            migrationBuilder.DropColumn(
                name: "action_id",
                table: "notf_rule");

            migrationBuilder.DropColumn(
                name: "superseded_by",
                table: "notf_rule");

            migrationBuilder.DropColumn(
                name: "action_id",
                table: "notf_name_rule");

            migrationBuilder.DropColumn(
                name: "superseded_by",
                table: "notf_name_rule");

            migrationBuilder.DropColumn(
                name: "merged",
                table: "notf_mistake");

            migrationBuilder.DropColumn(
                name: "document_name_id",
                table: "notf_mention");

            migrationBuilder.DropColumn(
                name: "document_page",
                table: "notf_mention");

            migrationBuilder.DropColumn(
                name: "doubt",
                table: "notf_mention");

            migrationBuilder.DropColumn(
                name: "scanned",
                table: "notf_mention");

            migrationBuilder.DropColumn(
                name: "action_id",
                table: "notf_decision");

            migrationBuilder.DropColumn(
                name: "in_place_of",
                table: "notf_decision");

            migrationBuilder.DropColumn(
                name: "superseded_by",
                table: "notf_decision");
        }
    }
}
