using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Notf.Db.Migrations
{
    /// <inheritdoc />
    internal partial class Format1 : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "notf_community",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    label = table.Column<string>(type: "TEXT", nullable: false),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false),
                    institutions = table.Column<int>(type: "INTEGER", nullable: false),
                    roles = table.Column<int>(type: "INTEGER", nullable: false),
                    density = table.Column<double>(type: "REAL", nullable: false),
                    first_run_id = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_community", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_community_contract",
                columns: table => new
                {
                    community_id = table.Column<int>(type: "INTEGER", nullable: false),
                    member_id = table.Column<int>(type: "INTEGER", nullable: false),
                    weight = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_community_contract", x => new { x.community_id, x.member_id });
                });

            migrationBuilder.CreateTable(
                name: "notf_community_institution",
                columns: table => new
                {
                    community_id = table.Column<int>(type: "INTEGER", nullable: false),
                    member_id = table.Column<int>(type: "INTEGER", nullable: false),
                    weight = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_community_institution", x => new { x.community_id, x.member_id });
                });

            migrationBuilder.CreateTable(
                name: "notf_community_role",
                columns: table => new
                {
                    community_id = table.Column<int>(type: "INTEGER", nullable: false),
                    member_id = table.Column<int>(type: "INTEGER", nullable: false),
                    weight = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_community_role", x => new { x.community_id, x.member_id });
                });

            migrationBuilder.CreateTable(
                name: "notf_contract",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    key = table.Column<string>(type: "TEXT", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_contract", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_flag",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    flag_id = table.Column<string>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false),
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: false),
                    probability = table.Column<double>(type: "REAL", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    suggestion = table.Column<string>(type: "TEXT", nullable: true),
                    linked_flag_id = table.Column<string>(type: "TEXT", nullable: true),
                    first_run_id = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_flag", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_flag_comparable",
                columns: table => new
                {
                    flag_row_id = table.Column<int>(type: "INTEGER", nullable: false),
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false),
                    similarity = table.Column<double>(type: "REAL", nullable: false),
                    has_seat = table.Column<bool>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_flag_comparable", x => new { x.flag_row_id, x.contract_id });
                });

            migrationBuilder.CreateTable(
                name: "notf_institution",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    stands_for_id = table.Column<int>(type: "INTEGER", nullable: true),
                    key = table.Column<string>(type: "TEXT", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_institution", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_institution_notf_institution_stands_for_id",
                        column: x => x.stands_for_id,
                        principalTable: "notf_institution",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "notf_residual",
                columns: table => new
                {
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false),
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: false),
                    observed = table.Column<double>(type: "REAL", nullable: false),
                    predicted = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_residual", x => new { x.contract_id, x.institution_id, x.role_id });
                });

            migrationBuilder.CreateTable(
                name: "notf_role",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    key = table.Column<string>(type: "TEXT", nullable: false),
                    name = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_role", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_run",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    status = table.Column<string>(type: "TEXT", nullable: false),
                    started_at = table.Column<string>(type: "TEXT", nullable: false),
                    finished_at = table.Column<string>(type: "TEXT", nullable: true),
                    seed = table.Column<int>(type: "INTEGER", nullable: false),
                    settings = table.Column<string>(type: "TEXT", nullable: false),
                    fingerprint = table.Column<string>(type: "TEXT", nullable: true),
                    error = table.Column<string>(type: "TEXT", nullable: true),
                    contracts = table.Column<int>(type: "INTEGER", nullable: true),
                    institutions = table.Column<int>(type: "INTEGER", nullable: true),
                    roles = table.Column<int>(type: "INTEGER", nullable: true),
                    nonzeros = table.Column<int>(type: "INTEGER", nullable: true),
                    rank = table.Column<int>(type: "INTEGER", nullable: true),
                    iterations = table.Column<int>(type: "INTEGER", nullable: true),
                    stop_reason = table.Column<string>(type: "TEXT", nullable: true),
                    false_positives = table.Column<long>(type: "INTEGER", nullable: true),
                    false_negatives = table.Column<long>(type: "INTEGER", nullable: true),
                    syndicates = table.Column<int>(type: "INTEGER", nullable: true),
                    flags = table.Column<int>(type: "INTEGER", nullable: true),
                    last_source_id = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_run", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_seen_file",
                columns: table => new
                {
                    path = table.Column<string>(type: "TEXT", nullable: false),
                    stamp = table.Column<string>(type: "TEXT", nullable: false),
                    sha256 = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_seen_file", x => x.path);
                });

            migrationBuilder.CreateTable(
                name: "notf_source",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    path = table.Column<string>(type: "TEXT", nullable: false),
                    sha256 = table.Column<string>(type: "TEXT", nullable: false),
                    format = table.Column<string>(type: "TEXT", nullable: false),
                    bytes = table.Column<long>(type: "INTEGER", nullable: false),
                    ingested_at = table.Column<string>(type: "TEXT", nullable: false),
                    withdrawn_at = table.Column<string>(type: "TEXT", nullable: true),
                    mentions = table.Column<int>(type: "INTEGER", nullable: false),
                    rejected_rows = table.Column<int>(type: "INTEGER", nullable: false),
                    problem = table.Column<string>(type: "TEXT", nullable: true),
                    names_no_party = table.Column<bool>(type: "INTEGER", nullable: true),
                    replaced = table.Column<bool>(type: "INTEGER", nullable: true),
                    settings = table.Column<string>(type: "TEXT", nullable: true),
                    options = table.Column<string>(type: "TEXT", nullable: true),
                    digest = table.Column<long>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_source", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_state",
                columns: table => new
                {
                    name = table.Column<string>(type: "TEXT", nullable: false),
                    value = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_state", x => x.name);
                });

            migrationBuilder.CreateTable(
                name: "notf_syndicate",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    label = table.Column<string>(type: "TEXT", nullable: false),
                    contracts = table.Column<int>(type: "INTEGER", nullable: false),
                    first_run_id = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_syndicate", x => x.id);
                });

            migrationBuilder.CreateTable(
                name: "notf_syndicate_contract",
                columns: table => new
                {
                    syndicate_id = table.Column<int>(type: "INTEGER", nullable: false),
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_syndicate_contract", x => new { x.syndicate_id, x.contract_id });
                });

            migrationBuilder.CreateTable(
                name: "notf_syndicate_party",
                columns: table => new
                {
                    syndicate_id = table.Column<int>(type: "INTEGER", nullable: false),
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: false),
                    share = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_syndicate_party", x => new { x.syndicate_id, x.institution_id, x.role_id });
                });

            migrationBuilder.CreateTable(
                name: "notf_violation",
                columns: table => new
                {
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_id = table.Column<int>(type: "INTEGER", nullable: false),
                    institutions = table.Column<int>(type: "INTEGER", nullable: false),
                    at_least = table.Column<int>(type: "INTEGER", nullable: false),
                    at_most = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_violation", x => new { x.contract_id, x.role_id });
                });

            migrationBuilder.CreateTable(
                name: "notf_contract_spelling",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    text = table.Column<string>(type: "TEXT", nullable: false),
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_contract_spelling", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_contract_spelling_notf_contract_contract_id",
                        column: x => x.contract_id,
                        principalTable: "notf_contract",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "notf_institution_spelling",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    text = table.Column<string>(type: "TEXT", nullable: false),
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    owner_id = table.Column<int>(type: "INTEGER", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_institution_spelling", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_institution_spelling_notf_institution_institution_id",
                        column: x => x.institution_id,
                        principalTable: "notf_institution",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_notf_institution_spelling_notf_institution_owner_id",
                        column: x => x.owner_id,
                        principalTable: "notf_institution",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "notf_name_rule",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    change = table.Column<int>(type: "INTEGER", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    target_id = table.Column<int>(type: "INTEGER", nullable: false),
                    suggestion_id = table.Column<string>(type: "TEXT", nullable: true),
                    made_at = table.Column<string>(type: "TEXT", nullable: false),
                    undone_at = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_name_rule", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_name_rule_notf_institution_institution_id",
                        column: x => x.institution_id,
                        principalTable: "notf_institution",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_notf_name_rule_notf_institution_target_id",
                        column: x => x.target_id,
                        principalTable: "notf_institution",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "notf_name_suggestion",
                columns: table => new
                {
                    id = table.Column<string>(type: "TEXT", nullable: false),
                    institution_id = table.Column<int>(type: "INTEGER", nullable: false),
                    same_as_id = table.Column<int>(type: "INTEGER", nullable: false),
                    similarity = table.Column<double>(type: "REAL", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    status = table.Column<string>(type: "TEXT", nullable: false),
                    reviewer = table.Column<string>(type: "TEXT", nullable: true),
                    decided_at = table.Column<string>(type: "TEXT", nullable: true),
                    note = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_name_suggestion", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_name_suggestion_notf_institution_institution_id",
                        column: x => x.institution_id,
                        principalTable: "notf_institution",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_notf_name_suggestion_notf_institution_same_as_id",
                        column: x => x.same_as_id,
                        principalTable: "notf_institution",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "notf_role_spelling",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    text = table.Column<string>(type: "TEXT", nullable: false),
                    read_as = table.Column<string>(type: "TEXT", nullable: true),
                    role_id = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_role_spelling", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_role_spelling_notf_role_role_id",
                        column: x => x.role_id,
                        principalTable: "notf_role",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "notf_change",
                columns: table => new
                {
                    run_id = table.Column<int>(type: "INTEGER", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false),
                    subject = table.Column<string>(type: "TEXT", nullable: false),
                    subject_id = table.Column<string>(type: "TEXT", nullable: false),
                    change = table.Column<string>(type: "TEXT", nullable: false),
                    label = table.Column<string>(type: "TEXT", nullable: false),
                    before = table.Column<double>(type: "REAL", nullable: true),
                    after = table.Column<double>(type: "REAL", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_change", x => new { x.run_id, x.position });
                    table.ForeignKey(
                        name: "FK_notf_change_notf_run_run_id",
                        column: x => x.run_id,
                        principalTable: "notf_run",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "notf_run_note",
                columns: table => new
                {
                    run_id = table.Column<int>(type: "INTEGER", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false),
                    note = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_run_note", x => new { x.run_id, x.position });
                    table.ForeignKey(
                        name: "FK_notf_run_note_notf_run_run_id",
                        column: x => x.run_id,
                        principalTable: "notf_run",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "notf_run_rank",
                columns: table => new
                {
                    run_id = table.Column<int>(type: "INTEGER", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false),
                    mismatches = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_run_rank", x => new { x.run_id, x.position });
                    table.ForeignKey(
                        name: "FK_notf_run_rank_notf_run_run_id",
                        column: x => x.run_id,
                        principalTable: "notf_run",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "notf_run_stage",
                columns: table => new
                {
                    run_id = table.Column<int>(type: "INTEGER", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false),
                    stage = table.Column<string>(type: "TEXT", nullable: false),
                    rank = table.Column<int>(type: "INTEGER", nullable: false),
                    mismatches = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_run_stage", x => new { x.run_id, x.position });
                    table.ForeignKey(
                        name: "FK_notf_run_stage_notf_run_run_id",
                        column: x => x.run_id,
                        principalTable: "notf_run",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "notf_run_step",
                columns: table => new
                {
                    run_id = table.Column<int>(type: "INTEGER", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false),
                    step = table.Column<string>(type: "TEXT", nullable: false),
                    seconds = table.Column<double>(type: "REAL", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_run_step", x => new { x.run_id, x.position });
                    table.ForeignKey(
                        name: "FK_notf_run_step_notf_run_run_id",
                        column: x => x.run_id,
                        principalTable: "notf_run",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "notf_run_trace",
                columns: table => new
                {
                    run_id = table.Column<int>(type: "INTEGER", nullable: false),
                    position = table.Column<int>(type: "INTEGER", nullable: false),
                    model_change = table.Column<double>(type: "REAL", nullable: false),
                    dual_change = table.Column<double>(type: "REAL", nullable: false),
                    tau = table.Column<double>(type: "REAL", nullable: false),
                    mismatches = table.Column<long>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_run_trace", x => new { x.run_id, x.position });
                    table.ForeignKey(
                        name: "FK_notf_run_trace_notf_run_run_id",
                        column: x => x.run_id,
                        principalTable: "notf_run",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateTable(
                name: "notf_rejected_row",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    source_id = table.Column<int>(type: "INTEGER", nullable: false),
                    line = table.Column<int>(type: "INTEGER", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    text = table.Column<string>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_rejected_row", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_rejected_row_notf_source_source_id",
                        column: x => x.source_id,
                        principalTable: "notf_source",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "notf_repeat",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    source_id = table.Column<int>(type: "INTEGER", nullable: false),
                    first_mention_id = table.Column<long>(type: "INTEGER", nullable: false),
                    last_mention_id = table.Column<long>(type: "INTEGER", nullable: false),
                    line_shift = table.Column<int>(type: "INTEGER", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_repeat", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_repeat_notf_source_source_id",
                        column: x => x.source_id,
                        principalTable: "notf_source",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "notf_decision",
                columns: table => new
                {
                    id = table.Column<int>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    flag_id = table.Column<string>(type: "TEXT", nullable: false),
                    kind = table.Column<string>(type: "TEXT", nullable: false),
                    contract_id = table.Column<int>(type: "INTEGER", nullable: false),
                    institution_spelling_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_spelling_id = table.Column<int>(type: "INTEGER", nullable: false),
                    spared_spellings = table.Column<string>(type: "TEXT", nullable: false),
                    probability = table.Column<double>(type: "REAL", nullable: false),
                    reason = table.Column<string>(type: "TEXT", nullable: false),
                    suggestion = table.Column<string>(type: "TEXT", nullable: true),
                    linked_flag_id = table.Column<string>(type: "TEXT", nullable: true),
                    first_run_id = table.Column<int>(type: "INTEGER", nullable: false),
                    verdict = table.Column<string>(type: "TEXT", nullable: false),
                    reviewer = table.Column<string>(type: "TEXT", nullable: false),
                    decided_at = table.Column<string>(type: "TEXT", nullable: false),
                    note = table.Column<string>(type: "TEXT", nullable: true),
                    undone_at = table.Column<string>(type: "TEXT", nullable: true),
                    undone_by = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_decision", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_decision_notf_contract_contract_id",
                        column: x => x.contract_id,
                        principalTable: "notf_contract",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_notf_decision_notf_institution_spelling_institution_spelling_id",
                        column: x => x.institution_spelling_id,
                        principalTable: "notf_institution_spelling",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_notf_decision_notf_role_spelling_role_spelling_id",
                        column: x => x.role_spelling_id,
                        principalTable: "notf_role_spelling",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateTable(
                name: "notf_mention",
                columns: table => new
                {
                    id = table.Column<long>(type: "INTEGER", nullable: false)
                        .Annotation("Sqlite:Autoincrement", true),
                    source_id = table.Column<int>(type: "INTEGER", nullable: false),
                    line = table.Column<int>(type: "INTEGER", nullable: false),
                    page = table.Column<int>(type: "INTEGER", nullable: true),
                    contract_spelling_id = table.Column<int>(type: "INTEGER", nullable: false),
                    institution_spelling_id = table.Column<int>(type: "INTEGER", nullable: false),
                    role_spelling_id = table.Column<int>(type: "INTEGER", nullable: false),
                    count = table.Column<double>(type: "REAL", nullable: false),
                    confidence = table.Column<double>(type: "REAL", nullable: true),
                    date = table.Column<string>(type: "TEXT", nullable: true),
                    snippet = table.Column<string>(type: "TEXT", nullable: true),
                    rule = table.Column<string>(type: "TEXT", nullable: true)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_notf_mention", x => x.id);
                    table.ForeignKey(
                        name: "FK_notf_mention_notf_contract_spelling_contract_spelling_id",
                        column: x => x.contract_spelling_id,
                        principalTable: "notf_contract_spelling",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_notf_mention_notf_institution_spelling_institution_spelling_id",
                        column: x => x.institution_spelling_id,
                        principalTable: "notf_institution_spelling",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_notf_mention_notf_role_spelling_role_spelling_id",
                        column: x => x.role_spelling_id,
                        principalTable: "notf_role_spelling",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                    table.ForeignKey(
                        name: "FK_notf_mention_notf_source_source_id",
                        column: x => x.source_id,
                        principalTable: "notf_source",
                        principalColumn: "id",
                        onDelete: ReferentialAction.Restrict);
                });

            migrationBuilder.CreateIndex(
                name: "IX_notf_community_contract_member_id",
                table: "notf_community_contract",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_community_institution_member_id",
                table: "notf_community_institution",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_community_role_member_id",
                table: "notf_community_role",
                column: "member_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_contract_key",
                table: "notf_contract",
                column: "key",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_notf_contract_name",
                table: "notf_contract",
                column: "name");

            migrationBuilder.CreateIndex(
                name: "IX_notf_contract_spelling_contract_id",
                table: "notf_contract_spelling",
                column: "contract_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_contract_spelling_text",
                table: "notf_contract_spelling",
                column: "text",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_notf_decision_contract_id",
                table: "notf_decision",
                column: "contract_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_decision_flag_id",
                table: "notf_decision",
                column: "flag_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_decision_institution_spelling_id",
                table: "notf_decision",
                column: "institution_spelling_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_decision_role_spelling_id",
                table: "notf_decision",
                column: "role_spelling_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_flag_contract_id",
                table: "notf_flag",
                column: "contract_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_flag_flag_id",
                table: "notf_flag",
                column: "flag_id",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_notf_flag_institution_id",
                table: "notf_flag",
                column: "institution_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_institution_key",
                table: "notf_institution",
                column: "key",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_notf_institution_name",
                table: "notf_institution",
                column: "name");

            migrationBuilder.CreateIndex(
                name: "IX_notf_institution_stands_for_id",
                table: "notf_institution",
                column: "stands_for_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_institution_spelling_institution_id",
                table: "notf_institution_spelling",
                column: "institution_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_institution_spelling_owner_id",
                table: "notf_institution_spelling",
                column: "owner_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_institution_spelling_text",
                table: "notf_institution_spelling",
                column: "text",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_notf_mention_contract_spelling_id",
                table: "notf_mention",
                column: "contract_spelling_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_mention_institution_spelling_id",
                table: "notf_mention",
                column: "institution_spelling_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_mention_role_spelling_id",
                table: "notf_mention",
                column: "role_spelling_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_mention_source_id",
                table: "notf_mention",
                column: "source_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_name_rule_change",
                table: "notf_name_rule",
                column: "change");

            migrationBuilder.CreateIndex(
                name: "IX_notf_name_rule_institution_id",
                table: "notf_name_rule",
                column: "institution_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_name_rule_target_id",
                table: "notf_name_rule",
                column: "target_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_name_suggestion_institution_id",
                table: "notf_name_suggestion",
                column: "institution_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_name_suggestion_same_as_id",
                table: "notf_name_suggestion",
                column: "same_as_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_rejected_row_source_id_line",
                table: "notf_rejected_row",
                columns: new[] { "source_id", "line" });

            migrationBuilder.CreateIndex(
                name: "IX_notf_repeat_source_id",
                table: "notf_repeat",
                column: "source_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_residual_institution_id",
                table: "notf_residual",
                column: "institution_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_role_key",
                table: "notf_role",
                column: "key",
                unique: true);

            migrationBuilder.CreateIndex(
                name: "IX_notf_role_name",
                table: "notf_role",
                column: "name");

            migrationBuilder.CreateIndex(
                name: "IX_notf_role_spelling_role_id",
                table: "notf_role_spelling",
                column: "role_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_role_spelling_text",
                table: "notf_role_spelling",
                column: "text");

            migrationBuilder.CreateIndex(
                name: "IX_notf_source_path",
                table: "notf_source",
                column: "path");

            migrationBuilder.CreateIndex(
                name: "IX_notf_source_sha256",
                table: "notf_source",
                column: "sha256");

            migrationBuilder.CreateIndex(
                name: "IX_notf_syndicate_contract_contract_id",
                table: "notf_syndicate_contract",
                column: "contract_id");

            migrationBuilder.CreateIndex(
                name: "IX_notf_syndicate_party_institution_id",
                table: "notf_syndicate_party",
                column: "institution_id");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "notf_change");

            migrationBuilder.DropTable(
                name: "notf_community");

            migrationBuilder.DropTable(
                name: "notf_community_contract");

            migrationBuilder.DropTable(
                name: "notf_community_institution");

            migrationBuilder.DropTable(
                name: "notf_community_role");

            migrationBuilder.DropTable(
                name: "notf_decision");

            migrationBuilder.DropTable(
                name: "notf_flag");

            migrationBuilder.DropTable(
                name: "notf_flag_comparable");

            migrationBuilder.DropTable(
                name: "notf_mention");

            migrationBuilder.DropTable(
                name: "notf_name_rule");

            migrationBuilder.DropTable(
                name: "notf_name_suggestion");

            migrationBuilder.DropTable(
                name: "notf_rejected_row");

            migrationBuilder.DropTable(
                name: "notf_repeat");

            migrationBuilder.DropTable(
                name: "notf_residual");

            migrationBuilder.DropTable(
                name: "notf_run_note");

            migrationBuilder.DropTable(
                name: "notf_run_rank");

            migrationBuilder.DropTable(
                name: "notf_run_stage");

            migrationBuilder.DropTable(
                name: "notf_run_step");

            migrationBuilder.DropTable(
                name: "notf_run_trace");

            migrationBuilder.DropTable(
                name: "notf_seen_file");

            migrationBuilder.DropTable(
                name: "notf_state");

            migrationBuilder.DropTable(
                name: "notf_syndicate");

            migrationBuilder.DropTable(
                name: "notf_syndicate_contract");

            migrationBuilder.DropTable(
                name: "notf_syndicate_party");

            migrationBuilder.DropTable(
                name: "notf_violation");

            migrationBuilder.DropTable(
                name: "notf_contract_spelling");

            migrationBuilder.DropTable(
                name: "notf_institution_spelling");

            migrationBuilder.DropTable(
                name: "notf_role_spelling");

            migrationBuilder.DropTable(
                name: "notf_source");

            migrationBuilder.DropTable(
                name: "notf_run");

            migrationBuilder.DropTable(
                name: "notf_contract");

            migrationBuilder.DropTable(
                name: "notf_institution");

            migrationBuilder.DropTable(
                name: "notf_role");
        }
    }
}
