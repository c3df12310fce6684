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
            migrationBuilder.AddColumn<double>(
                name: "amount_share",
                table: "notf_syndicate_party",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "amount",
                table: "notf_syndicate",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "amount_share",
                table: "notf_syndicate",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "clients",
                table: "notf_syndicate",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "contracts_with_amount",
                table: "notf_syndicate",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "institutions",
                table: "notf_syndicate",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "deals_since",
                table: "notf_succession",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "ended",
                table: "notf_succession",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<string>(
                name: "last_date",
                table: "notf_succession",
                type: "TEXT",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "same_owner",
                table: "notf_succession",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "share",
                table: "notf_succession",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<bool>(
                name: "is_evidence",
                table: "notf_source",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "amount",
                table: "notf_seat_year",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "amount_rank",
                table: "notf_seat_year",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "amount_share",
                table: "notf_seat_year",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "contracts_with_amount",
                table: "notf_seat_year",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "rank",
                table: "notf_seat_year",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "amount",
                table: "notf_seat",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "amount_rank",
                table: "notf_seat",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "amount_share",
                table: "notf_seat",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "contracts_with_amount",
                table: "notf_seat",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "sole_amount",
                table: "notf_seat",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "sole_amount_share",
                table: "notf_seat",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "sole_contracts",
                table: "notf_seat",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "sole_share",
                table: "notf_seat",
                type: "REAL",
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

            migrationBuilder.AddColumn<bool>(
                name: "is_programme",
                table: "notf_remembered_group",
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

            migrationBuilder.AddColumn<double>(
                name: "amount",
                table: "notf_institution_profile",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "amount_share",
                table: "notf_institution_profile",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "contracts_with_amount",
                table: "notf_institution_profile",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "pagerank_centrality",
                table: "notf_institution_profile",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "partners",
                table: "notf_institution_profile",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "sole_amount",
                table: "notf_institution_profile",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "sole_amount_share",
                table: "notf_institution_profile",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "sole_contracts",
                table: "notf_institution_profile",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "sole_share",
                table: "notf_institution_profile",
                type: "REAL",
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

            migrationBuilder.AddColumn<int>(
                name: "client_id",
                table: "notf_contract_profile",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "amount",
                table: "notf_concentration",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "amount_hhi",
                table: "notf_concentration",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "amount_leader_id",
                table: "notf_concentration",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "amount_leader_share",
                table: "notf_concentration",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "amount_leaders",
                table: "notf_concentration",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<double>(
                name: "amount_top_three_share",
                table: "notf_concentration",
                type: "REAL",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "contracts_with_amount",
                table: "notf_concentration",
                type: "INTEGER",
                nullable: true);

            migrationBuilder.AddColumn<int>(
                name: "leaders",
                table: "notf_concentration",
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
                name: "notf_client_share",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    client_id = table.Column<int>(type: "INTEGER", nullable: false),
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: false),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false),
                    client_contracts = table.Column<int>(type: "INTEGER", nullable: false),
                    first_date = table.Column<string>(type: "TEXT", nullable: true),
                    last_date = table.Column<string>(type: "TEXT", nullable: true),
                    contracts_since = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_client_share", x => x.id);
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
                name: "notf_currency",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    currency = table.Column<string>(type: "TEXT", nullable: true),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false),
                    share = table.Column<double>(type: "REAL", nullable: false),
                    amount = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_currency", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_currency_share",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: false),
                    year = table.Column<int>(type: "INTEGER", nullable: false),
                    currency = table.Column<string>(type: "TEXT", nullable: true),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false),
                    amount = table.Column<double>(type: "REAL", nullable: false),
                    share = table.Column<double>(type: "REAL", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_currency_share", x => x.id);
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
                name: "notf_extractor_quality",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    extractor = table.Column<string>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: true),
                    role_id = table.Column<int>(type: "INTEGER", nullable: true),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false),
                    rows = table.Column<int>(type: "INTEGER", nullable: false),
                    precision = table.Column<double>(type: "REAL", nullable: true),
                    recall = table.Column<double>(type: "REAL", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_extractor_quality", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_gap",
                columns: table => new
                {
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: false),
                    probability = table.Column<double>(type: "REAL", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_gap", x => new { x.contract_id, x.role_id });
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
                name: "notf_owner_concentration",
                columns: table => new
                {
                    role_id = table.Column<int>(type: "INTEGER", nullable: false),
                    year = table.Column<int>(type: "INTEGER", nullable: false),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false),
                    places = table.Column<int>(type: "INTEGER", nullable: false),
                    institutions = table.Column<int>(type: "INTEGER", nullable: false),
                    hhi = table.Column<double>(type: "REAL", nullable: false),
                    leader_id = table.Column<int>(type: "INTEGER", nullable: false),
                    leaders = table.Column<int>(type: "INTEGER", nullable: true),
                    leader_share = table.Column<double>(type: "REAL", nullable: false),
                    top_three_share = table.Column<double>(type: "REAL", nullable: false),
                    contracts_with_amount = table.Column<int>(type: "INTEGER", nullable: true),
                    amount = table.Column<double>(type: "REAL", nullable: true),
                    amount_hhi = table.Column<double>(type: "REAL", nullable: true),
                    amount_leader_id = table.Column<int>(type: "INTEGER", nullable: true),
                    amount_leaders = table.Column<int>(type: "INTEGER", nullable: true),
                    amount_leader_share = table.Column<double>(type: "REAL", nullable: true),
                    amount_top_three_share = table.Column<double>(type: "REAL", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_owner_concentration", x => new { x.role_id, x.year });
                });

            migrationBuilder.CreateTable(
                name: "notf_owner_profile",
                columns: table => new
                {
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false),
                    contracts_with_amount = table.Column<int>(type: "INTEGER", nullable: true),
                    amount = table.Column<double>(type: "REAL", nullable: true),
                    amount_share = table.Column<double>(type: "REAL", nullable: true),
                    partners = table.Column<int>(type: "INTEGER", nullable: true),
                    pagerank_centrality = table.Column<double>(type: "REAL", nullable: true),
                    sole_contracts = table.Column<int>(type: "INTEGER", nullable: true),
                    sole_share = table.Column<double>(type: "REAL", nullable: true),
                    sole_amount = table.Column<double>(type: "REAL", nullable: true),
                    sole_amount_share = table.Column<double>(type: "REAL", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_owner_profile", x => x.institution_id);
                });

            migrationBuilder.CreateTable(
                name: "notf_owner_seat",
                columns: table => new
                {
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: false),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false),
                    contracts_with_amount = table.Column<int>(type: "INTEGER", nullable: true),
                    amount = table.Column<double>(type: "REAL", nullable: true),
                    amount_share = table.Column<double>(type: "REAL", nullable: true),
                    amount_rank = table.Column<int>(type: "INTEGER", nullable: true),
                    rank = table.Column<int>(type: "INTEGER", nullable: false),
                    share = table.Column<double>(type: "REAL", nullable: false),
                    first_date = table.Column<string>(type: "TEXT", nullable: true),
                    last_date = table.Column<string>(type: "TEXT", nullable: true),
                    sole_contracts = table.Column<int>(type: "INTEGER", nullable: true),
                    sole_share = table.Column<double>(type: "REAL", nullable: true),
                    sole_amount = table.Column<double>(type: "REAL", nullable: true),
                    sole_amount_share = table.Column<double>(type: "REAL", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_owner_seat", x => new { x.institution_id, x.role_id });
                });

            migrationBuilder.CreateTable(
                name: "notf_owner_seat_year",
                columns: table => new
                {
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: false),
                    year = table.Column<int>(type: "INTEGER", nullable: false),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false),
                    contracts_with_amount = table.Column<int>(type: "INTEGER", nullable: true),
                    amount = table.Column<double>(type: "REAL", nullable: true),
                    amount_share = table.Column<double>(type: "REAL", nullable: true),
                    amount_rank = table.Column<int>(type: "INTEGER", nullable: true),
                    rank = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_owner_seat_year", x => new { x.institution_id, x.role_id, x.year });
                });

            migrationBuilder.CreateTable(
                name: "notf_owner_tie",
                columns: table => new
                {
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    partner_id = table.Column<int>(type: "INTEGER", nullable: false),
                    year = table.Column<int>(type: "INTEGER", nullable: false),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_owner_tie", x => new { x.institution_id, x.partner_id, x.year });
                });

            migrationBuilder.CreateTable(
                name: "notf_owner_top_partner",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: true),
                    rank = table.Column<int>(type: "INTEGER", nullable: false),
                    partner_id = table.Column<int>(type: "INTEGER", nullable: false),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_owner_top_partner", x => x.id);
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
                name: "notf_run_team_stage",
                columns: table => new
                {
                    run_id = table.Column<int>(type: "INTEGER", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false),
                    stage = table.Column<string>(type: "TEXT", nullable: false),
                    terms = table.Column<int>(type: "INTEGER", nullable: false),
                    explained = table.Column<long>(type: "INTEGER", nullable: false),
                    predicted = table.Column<long>(type: "INTEGER", nullable: false),
                    mismatches = table.Column<long>(type: "INTEGER", nullable: false),
                    loss = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_run_team_stage", x => new { x.run_id, x.position });
                    table.ForeignKey(
                        name: "FK_notf_run_team_stage_notf_run_run_id",
                        column: x => x.run_id,
                        principalTable: "notf_run",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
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
                name: "notf_text_search",
                columns: table => new
                {
                    question = table.Column<long>(type: "INTEGER", nullable: false),
                    answer = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_text_search", x => x.question);
                });

            migrationBuilder.CreateTable(
                name: "notf_top_partner",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: true),
                    rank = table.Column<int>(type: "INTEGER", nullable: false),
                    partner_id = table.Column<int>(type: "INTEGER", nullable: false),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_top_partner", x => x.id);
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
                name: "IX_notf_client_share_client_id",
                table: "notf_client_share",
                column: "client_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_client_share_institution_id",
                table: "notf_client_share",
                column: "institution_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_currency_share_institution_id",
                table: "notf_currency_share",
                column: "institution_id");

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
                name: "IX_notf_owner_tie_partner_id",
                table: "notf_owner_tie",
                column: "partner_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_owner_top_partner_institution_id",
                table: "notf_owner_top_partner",
                column: "institution_id");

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

            migrationBuilder.CreateIndex(
                name: "IX_notf_top_partner_institution_id",
                table: "notf_top_partner",
                column: "institution_id");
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
                name: "notf_client_share");

            migrationBuilder.DropTable(
                name: "notf_contract_amount");

            migrationBuilder.DropTable(
                name: "notf_contract_attribute");

            migrationBuilder.DropTable(
                name: "notf_contract_fact");

            migrationBuilder.DropTable(
                name: "notf_currency");

            migrationBuilder.DropTable(
                name: "notf_currency_share");

            migrationBuilder.DropTable(
                name: "notf_document_name");

            migrationBuilder.DropTable(
                name: "notf_document_party");

            migrationBuilder.DropTable(
                name: "notf_extractor_quality");

            migrationBuilder.DropTable(
                name: "notf_gap");

            migrationBuilder.DropTable(
                name: "notf_gap_dismissal");

            migrationBuilder.DropTable(
                name: "notf_owner_concentration");

            migrationBuilder.DropTable(
                name: "notf_owner_profile");

            migrationBuilder.DropTable(
                name: "notf_owner_seat");

            migrationBuilder.DropTable(
                name: "notf_owner_seat_year");

            migrationBuilder.DropTable(
                name: "notf_owner_tie");

            migrationBuilder.DropTable(
                name: "notf_owner_top_partner");

            migrationBuilder.DropTable(
                name: "notf_ownership");

            migrationBuilder.DropTable(
                name: "notf_pairing");

            migrationBuilder.DropTable(
                name: "notf_receipt");

            migrationBuilder.DropTable(
                name: "notf_rule_widening");

            migrationBuilder.DropTable(
                name: "notf_run_team_stage");

            migrationBuilder.DropTable(
                name: "notf_stated_facts");

            migrationBuilder.DropTable(
                name: "notf_suggestion_verdict");

            migrationBuilder.DropTable(
                name: "notf_text_search");

            migrationBuilder.DropTable(
                name: "notf_top_partner");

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
                name: "amount_share",
                table: "notf_syndicate_party");

            migrationBuilder.DropColumn(
                name: "amount",
                table: "notf_syndicate");

            migrationBuilder.DropColumn(
                name: "amount_share",
                table: "notf_syndicate");

            migrationBuilder.DropColumn(
                name: "clients",
                table: "notf_syndicate");

            migrationBuilder.DropColumn(
                name: "contracts_with_amount",
                table: "notf_syndicate");

            migrationBuilder.DropColumn(
                name: "institutions",
                table: "notf_syndicate");

            migrationBuilder.DropColumn(
                name: "deals_since",
                table: "notf_succession");

            migrationBuilder.DropColumn(
                name: "ended",
                table: "notf_succession");

            migrationBuilder.DropColumn(
                name: "last_date",
                table: "notf_succession");

            migrationBuilder.DropColumn(
                name: "same_owner",
                table: "notf_succession");

            migrationBuilder.DropColumn(
                name: "share",
                table: "notf_succession");

            migrationBuilder.DropColumn(
                name: "is_evidence",
                table: "notf_source");

            migrationBuilder.DropColumn(
                name: "amount",
                table: "notf_seat_year");

            migrationBuilder.DropColumn(
                name: "amount_rank",
                table: "notf_seat_year");

            migrationBuilder.DropColumn(
                name: "amount_share",
                table: "notf_seat_year");

            migrationBuilder.DropColumn(
                name: "contracts_with_amount",
                table: "notf_seat_year");

            migrationBuilder.DropColumn(
                name: "rank",
                table: "notf_seat_year");

            migrationBuilder.DropColumn(
                name: "amount",
                table: "notf_seat");

            migrationBuilder.DropColumn(
                name: "amount_rank",
                table: "notf_seat");

            migrationBuilder.DropColumn(
                name: "amount_share",
                table: "notf_seat");

            migrationBuilder.DropColumn(
                name: "contracts_with_amount",
                table: "notf_seat");

            migrationBuilder.DropColumn(
                name: "sole_amount",
                table: "notf_seat");

            migrationBuilder.DropColumn(
                name: "sole_amount_share",
                table: "notf_seat");

            migrationBuilder.DropColumn(
                name: "sole_contracts",
                table: "notf_seat");

            migrationBuilder.DropColumn(
                name: "sole_share",
                table: "notf_seat");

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
                name: "is_programme",
                table: "notf_remembered_group");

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
                name: "amount",
                table: "notf_institution_profile");

            migrationBuilder.DropColumn(
                name: "amount_share",
                table: "notf_institution_profile");

            migrationBuilder.DropColumn(
                name: "contracts_with_amount",
                table: "notf_institution_profile");

            migrationBuilder.DropColumn(
                name: "pagerank_centrality",
                table: "notf_institution_profile");

            migrationBuilder.DropColumn(
                name: "partners",
                table: "notf_institution_profile");

            migrationBuilder.DropColumn(
                name: "sole_amount",
                table: "notf_institution_profile");

            migrationBuilder.DropColumn(
                name: "sole_amount_share",
                table: "notf_institution_profile");

            migrationBuilder.DropColumn(
                name: "sole_contracts",
                table: "notf_institution_profile");

            migrationBuilder.DropColumn(
                name: "sole_share",
                table: "notf_institution_profile");

            migrationBuilder.DropColumn(
                name: "action_id",
                table: "notf_decision");

            migrationBuilder.DropColumn(
                name: "in_place_of",
                table: "notf_decision");

            migrationBuilder.DropColumn(
                name: "superseded_by",
                table: "notf_decision");

            migrationBuilder.DropColumn(
                name: "client_id",
                table: "notf_contract_profile");

            migrationBuilder.DropColumn(
                name: "amount",
                table: "notf_concentration");

            migrationBuilder.DropColumn(
                name: "amount_hhi",
                table: "notf_concentration");

            migrationBuilder.DropColumn(
                name: "amount_leader_id",
                table: "notf_concentration");

            migrationBuilder.DropColumn(
                name: "amount_leader_share",
                table: "notf_concentration");

            migrationBuilder.DropColumn(
                name: "amount_leaders",
                table: "notf_concentration");

            migrationBuilder.DropColumn(
                name: "amount_top_three_share",
                table: "notf_concentration");

            migrationBuilder.DropColumn(
                name: "contracts_with_amount",
                table: "notf_concentration");

            migrationBuilder.DropColumn(
                name: "leaders",
                table: "notf_concentration");
        }
    }
}
