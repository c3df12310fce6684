DROP INDEX "IX_notf_institution_spelling_text";

DROP INDEX "IX_notf_decision_institution_spelling_id";

ALTER TABLE "notf_decision" RENAME COLUMN "role_spelling_id" TO "subject_id";

ALTER TABLE "notf_decision" RENAME COLUMN "institution_spelling_id" TO "role_id";

DROP INDEX "IX_notf_decision_role_spelling_id";

CREATE INDEX "IX_notf_decision_subject_id" ON "notf_decision" ("subject_id");

ALTER TABLE "notf_syndicate" ADD "client_id" INTEGER NULL;

ALTER TABLE "notf_syndicate" ADD "first_date" TEXT NULL;

ALTER TABLE "notf_syndicate" ADD "last_date" TEXT NULL;

ALTER TABLE "notf_syndicate" ADD "parent_id" INTEGER NULL;

ALTER TABLE "notf_syndicate" ADD "stability" REAL NULL;

ALTER TABLE "notf_source" ADD "accession_number" TEXT NULL;

ALTER TABLE "notf_source" ADD "cik" TEXT NULL;

ALTER TABLE "notf_source" ADD "feed_id" INTEGER NULL;

ALTER TABLE "notf_source" ADD "filed_on" TEXT NULL;

ALTER TABLE "notf_source" ADD "filer" TEXT NULL;

ALTER TABLE "notf_source" ADD "form" TEXT NULL;

ALTER TABLE "notf_source" ADD "keeps_first_columns" INTEGER NULL;

ALTER TABLE "notf_name_rule" ADD "reviewer" TEXT NULL;

ALTER TABLE "notf_name_rule" ADD "undone_by" TEXT NULL;

ALTER TABLE "notf_mention" ADD "member_id" INTEGER NULL;

ALTER TABLE "notf_institution_spelling" ADD "identifier" TEXT NOT NULL DEFAULT '';

ALTER TABLE "notf_flag" ADD "action" TEXT NULL;

ALTER TABLE "notf_flag" ADD "evidence" TEXT NULL;

ALTER TABLE "notf_flag" ADD "junk_name" INTEGER NULL;

ALTER TABLE "notf_flag" ADD "model_probability" REAL NULL;

ALTER TABLE "notf_flag" ADD "pattern" TEXT NULL;

ALTER TABLE "notf_flag" ADD "to_institution_id" INTEGER NULL;

ALTER TABLE "notf_flag" ADD "to_role_id" INTEGER NULL;

ALTER TABLE "notf_decision" ADD "changed_ms" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "notf_decision" ADD "institution_id" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "notf_decision" ADD "junk_name" INTEGER NULL;

ALTER TABLE "notf_decision" ADD "model_probability" REAL NULL;

ALTER TABLE "notf_decision" ADD "pattern" TEXT NULL;

ALTER TABLE "notf_decision" ADD "revision" INTEGER NOT NULL DEFAULT 0;

ALTER TABLE "notf_decision" ADD "rule_id" INTEGER NULL;

ALTER TABLE "notf_decision" ADD "to_institution_id" INTEGER NULL;

ALTER TABLE "notf_decision" ADD "to_role_id" INTEGER NULL;

ALTER TABLE "notf_community" ADD "first_date" TEXT NULL;

ALTER TABLE "notf_community" ADD "last_date" TEXT NULL;

ALTER TABLE "notf_community" ADD "stability" REAL NULL;

CREATE TABLE "notf_attention" (
    "cause" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "since" TEXT NOT NULL,
    "source_id" INTEGER NULL,
    CONSTRAINT "PK_notf_attention" PRIMARY KEY ("cause", "subject")
);

CREATE TABLE "notf_community_partner" (
    "community_id" INTEGER NOT NULL,
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    "lift" REAL NOT NULL,
    CONSTRAINT "PK_notf_community_partner" PRIMARY KEY ("community_id", "institution_id")
);

CREATE TABLE "notf_concentration" (
    "role_id" INTEGER NOT NULL,
    "year" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    "places" INTEGER NOT NULL,
    "institutions" INTEGER NOT NULL,
    "hhi" REAL NOT NULL,
    "leader_id" INTEGER NOT NULL,
    "leader_share" REAL NOT NULL,
    "top_three_share" REAL NOT NULL,
    CONSTRAINT "PK_notf_concentration" PRIMARY KEY ("role_id", "year")
);

CREATE TABLE "notf_contract_profile" (
    "contract_id" INTEGER NOT NULL CONSTRAINT "PK_notf_contract_profile" PRIMARY KEY,
    "date" TEXT NULL,
    "institutions" INTEGER NOT NULL,
    "occurrences" INTEGER NOT NULL,
    "syndicate_id" INTEGER NULL
);

CREATE TABLE "notf_document_text" (
    "sha256" TEXT NOT NULL CONSTRAINT "PK_notf_document_text" PRIMARY KEY,
    "text" BLOB NOT NULL
);

CREATE TABLE "notf_edgar_filer" (
    "cik" INTEGER NOT NULL CONSTRAINT "PK_notf_edgar_filer" PRIMARY KEY,
    "sic" INTEGER NULL,
    "asked_at" TEXT NOT NULL
);

CREATE TABLE "notf_edgar_filing" (
    "accession_number" TEXT NOT NULL CONSTRAINT "PK_notf_edgar_filing" PRIMARY KEY,
    "form" TEXT NOT NULL,
    "filed" TEXT NOT NULL,
    "cik" INTEGER NOT NULL,
    "company" TEXT NOT NULL,
    "asked_at" TEXT NOT NULL,
    "problem" TEXT NULL
);

CREATE TABLE "notf_evidence_text" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_evidence_text" PRIMARY KEY AUTOINCREMENT,
    "evidence" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    "source" TEXT NULL
);

CREATE TABLE "notf_feed_path" (
    "path" TEXT NOT NULL CONSTRAINT "PK_notf_feed_path" PRIMARY KEY,
    "relative_path" TEXT NULL,
    "file_name" TEXT NOT NULL,
    "feed_id" INTEGER NOT NULL
);

CREATE TABLE "notf_identifier" (
    "text" TEXT NOT NULL CONSTRAINT "PK_notf_identifier" PRIMARY KEY,
    "institution_id" INTEGER NOT NULL,
    CONSTRAINT "FK_notf_identifier_notf_institution_institution_id" FOREIGN KEY ("institution_id") REFERENCES "notf_institution" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_institution_profile" (
    "institution_id" INTEGER NOT NULL CONSTRAINT "PK_notf_institution_profile" PRIMARY KEY,
    "contracts" INTEGER NOT NULL,
    "roles" INTEGER NOT NULL,
    "usual_role_id" INTEGER NOT NULL,
    "first_date" TEXT NULL,
    "last_date" TEXT NULL,
    "syndicate_id" INTEGER NULL
);

CREATE TABLE "notf_key_alias" (
    "kind" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "named_id" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_key_alias" PRIMARY KEY ("kind", "key")
);

CREATE TABLE "notf_market_change" (
    "run_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "sentence" TEXT NOT NULL,
    "syndicate_id" INTEGER NULL,
    "institution_id" INTEGER NULL,
    CONSTRAINT "PK_notf_market_change" PRIMARY KEY ("run_id", "position"),
    CONSTRAINT "FK_notf_market_change_notf_run_run_id" FOREIGN KEY ("run_id") REFERENCES "notf_run" ("id") ON DELETE CASCADE
);

CREATE TABLE "notf_mistake" (
    "mistake_id" TEXT NOT NULL CONSTRAINT "PK_notf_mistake" PRIMARY KEY,
    "summary" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "contract_id" INTEGER NULL,
    "institution_id" INTEGER NULL,
    "role_id" INTEGER NULL,
    "new_institution_id" INTEGER NULL,
    "new_role_id" INTEGER NULL,
    "flags" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    "expected_errors" REAL NOT NULL,
    "status" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "retired_run_id" INTEGER NULL
);

CREATE TABLE "notf_mistake_flag" (
    "mistake_id" TEXT NOT NULL,
    "flag_id" TEXT NOT NULL,
    "linked_flag_id" TEXT NULL,
    "new_institution_id" INTEGER NULL,
    "new_role_id" INTEGER NULL,
    CONSTRAINT "PK_notf_mistake_flag" PRIMARY KEY ("mistake_id", "flag_id")
);

CREATE TABLE "notf_partnership" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_partnership" PRIMARY KEY AUTOINCREMENT,
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "partner_id" INTEGER NOT NULL,
    "partner_role_id" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    "lift" REAL NOT NULL
);

CREATE TABLE "notf_past_flag" (
    "flag_id" TEXT NOT NULL CONSTRAINT "PK_notf_past_flag" PRIMARY KEY,
    "retired_run_id" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "contract_id" INTEGER NOT NULL,
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "probability" REAL NULL,
    "reason" TEXT NULL,
    "suggestion" TEXT NULL,
    "linked_flag_id" TEXT NULL,
    "first_run_id" INTEGER NULL,
    "to_institution_id" INTEGER NULL,
    "to_role_id" INTEGER NULL,
    "junk_name" INTEGER NULL,
    "pattern" TEXT NULL,
    "model_probability" REAL NULL,
    CONSTRAINT "FK_notf_past_flag_notf_contract_contract_id" FOREIGN KEY ("contract_id") REFERENCES "notf_contract" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_remembered_group" (
    "subject" TEXT NOT NULL,
    "group_id" INTEGER NOT NULL,
    "first_run_id" INTEGER NOT NULL,
    "contracts" TEXT NOT NULL,
    "seats" TEXT NOT NULL,
    CONSTRAINT "PK_notf_remembered_group" PRIMARY KEY ("subject", "group_id")
);

CREATE TABLE "notf_replaced_rows" (
    "source_id" INTEGER NOT NULL CONSTRAINT "PK_notf_replaced_rows" PRIMARY KEY AUTOINCREMENT,
    "source_id1" INTEGER NULL,
    "mentions" BLOB NOT NULL,
    "rejected_rows" BLOB NOT NULL,
    CONSTRAINT "FK_notf_replaced_rows_notf_source_source_id1" FOREIGN KEY ("source_id1") REFERENCES "notf_source" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_seat" (
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "rank" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    "share" REAL NOT NULL,
    "first_date" TEXT NULL,
    "last_date" TEXT NULL,
    CONSTRAINT "PK_notf_seat" PRIMARY KEY ("institution_id", "role_id")
);

CREATE TABLE "notf_seat_year" (
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "year" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_seat_year" PRIMARY KEY ("institution_id", "role_id", "year")
);

CREATE TABLE "notf_source_note" (
    "source_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "note" TEXT NOT NULL,
    "is_warning" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_source_note" PRIMARY KEY ("source_id", "position"),
    CONSTRAINT "FK_notf_source_note_notf_source_source_id" FOREIGN KEY ("source_id") REFERENCES "notf_source" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_stand_in" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_stand_in" PRIMARY KEY AUTOINCREMENT,
    "syndicate_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "institution_id" INTEGER NOT NULL,
    "stand_in_id" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    "last_date" TEXT NULL
);

CREATE TABLE "notf_subject" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_subject" PRIMARY KEY AUTOINCREMENT,
    "institution_id" INTEGER NOT NULL,
    "spelling_id" INTEGER NOT NULL,
    "role_id" INTEGER NULL,
    "role_spelling_id" INTEGER NULL,
    "newest_spelling_id" INTEGER NOT NULL,
    "newest_role_spelling_id" INTEGER NOT NULL,
    CONSTRAINT "FK_notf_subject_notf_institution_spelling_spelling_id" FOREIGN KEY ("spelling_id") REFERENCES "notf_institution_spelling" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_subject_notf_role_spelling_role_spelling_id" FOREIGN KEY ("role_spelling_id") REFERENCES "notf_role_spelling" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_succession" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_succession" PRIMARY KEY AUTOINCREMENT,
    "syndicate_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "from_id" INTEGER NOT NULL,
    "to_id" INTEGER NOT NULL,
    "first_contract_id" INTEGER NOT NULL,
    "date" TEXT NOT NULL,
    "deals_before" INTEGER NOT NULL,
    "deals_after" INTEGER NOT NULL
);

CREATE TABLE "notf_syndicate_community" (
    "syndicate_id" INTEGER NOT NULL,
    "community_id" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_syndicate_community" PRIMARY KEY ("syndicate_id", "community_id")
);

CREATE TABLE "notf_tie" (
    "institution_id" INTEGER NOT NULL,
    "partner_id" INTEGER NOT NULL,
    "year" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_tie" PRIMARY KEY ("institution_id", "partner_id", "year")
);

CREATE TABLE "notf_zip_member" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_zip_member" PRIMARY KEY AUTOINCREMENT,
    "name" TEXT NOT NULL,
    "text_sha256" TEXT NOT NULL
);

CREATE TABLE "notf_rule" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_rule" PRIMARY KEY AUTOINCREMENT,
    "kind" TEXT NOT NULL,
    "flag_kind" TEXT NOT NULL,
    "subject_id" INTEGER NOT NULL,
    "reviewer" TEXT NOT NULL,
    "made_at" TEXT NOT NULL,
    "note" TEXT NULL,
    "undone_at" TEXT NULL,
    "undone_by" TEXT NULL,
    "changed_ms" INTEGER NOT NULL,
    "revision" INTEGER NOT NULL,
    CONSTRAINT "FK_notf_rule_notf_subject_subject_id" FOREIGN KEY ("subject_id") REFERENCES "notf_subject" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_subject_role" (
    "subject_id" INTEGER NOT NULL,
    "role_spelling_id" INTEGER NOT NULL,
    "seen" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_subject_role" PRIMARY KEY ("subject_id", "role_spelling_id"),
    CONSTRAINT "FK_notf_subject_role_notf_subject_subject_id" FOREIGN KEY ("subject_id") REFERENCES "notf_subject" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_subject_spelling" (
    "subject_id" INTEGER NOT NULL,
    "spelling_id" INTEGER NOT NULL,
    "owner_id" INTEGER NOT NULL,
    "seen" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_subject_spelling" PRIMARY KEY ("subject_id", "spelling_id"),
    CONSTRAINT "FK_notf_subject_spelling_notf_institution_spelling_spelling_id" FOREIGN KEY ("spelling_id") REFERENCES "notf_institution_spelling" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_subject_spelling_notf_subject_subject_id" FOREIGN KEY ("subject_id") REFERENCES "notf_subject" ("id") ON DELETE RESTRICT
);

CREATE INDEX "IX_notf_source_feed_id" ON "notf_source" ("feed_id");

CREATE UNIQUE INDEX "IX_notf_institution_spelling_text_identifier" ON "notf_institution_spelling" ("text", "identifier");

CREATE INDEX "IX_notf_decision_institution_id" ON "notf_decision" ("institution_id");

CREATE INDEX "IX_notf_decision_revision" ON "notf_decision" ("revision");

CREATE INDEX "IX_notf_decision_rule_id" ON "notf_decision" ("rule_id");

CREATE INDEX "IX_notf_community_partner_institution_id" ON "notf_community_partner" ("institution_id");

CREATE INDEX "IX_notf_feed_path_feed_id" ON "notf_feed_path" ("feed_id");

CREATE INDEX "IX_notf_feed_path_file_name" ON "notf_feed_path" ("file_name");

CREATE INDEX "IX_notf_feed_path_relative_path" ON "notf_feed_path" ("relative_path");

CREATE INDEX "IX_notf_identifier_institution_id" ON "notf_identifier" ("institution_id");

CREATE INDEX "IX_notf_mistake_retired_run_id_status_expected_errors_mistake_id" ON "notf_mistake" ("retired_run_id", "status", "expected_errors" DESC, "mistake_id");

CREATE INDEX "IX_notf_mistake_revision" ON "notf_mistake" ("revision");

CREATE INDEX "IX_notf_mistake_flag_flag_id" ON "notf_mistake_flag" ("flag_id");

CREATE INDEX "IX_notf_partnership_institution_id" ON "notf_partnership" ("institution_id");

CREATE INDEX "IX_notf_partnership_partner_id" ON "notf_partnership" ("partner_id");

CREATE INDEX "IX_notf_past_flag_contract_id" ON "notf_past_flag" ("contract_id");

CREATE INDEX "IX_notf_replaced_rows_source_id1" ON "notf_replaced_rows" ("source_id1");

CREATE INDEX "IX_notf_rule_revision" ON "notf_rule" ("revision");

CREATE INDEX "IX_notf_rule_subject_id" ON "notf_rule" ("subject_id");

CREATE INDEX "IX_notf_rule_undone_at" ON "notf_rule" ("undone_at");

CREATE INDEX "IX_notf_stand_in_institution_id" ON "notf_stand_in" ("institution_id");

CREATE INDEX "IX_notf_stand_in_stand_in_id" ON "notf_stand_in" ("stand_in_id");

CREATE INDEX "IX_notf_subject_role_spelling_id" ON "notf_subject" ("role_spelling_id");

CREATE INDEX "IX_notf_subject_spelling_id" ON "notf_subject" ("spelling_id");

CREATE INDEX "IX_notf_subject_spelling_spelling_id" ON "notf_subject_spelling" ("spelling_id");

CREATE INDEX "IX_notf_succession_from_id" ON "notf_succession" ("from_id");

CREATE INDEX "IX_notf_succession_syndicate_id" ON "notf_succession" ("syndicate_id");

CREATE INDEX "IX_notf_succession_to_id" ON "notf_succession" ("to_id");

CREATE INDEX "IX_notf_syndicate_community_community_id" ON "notf_syndicate_community" ("community_id");

CREATE INDEX "IX_notf_tie_partner_id" ON "notf_tie" ("partner_id");

CREATE UNIQUE INDEX "IX_notf_zip_member_name_text_sha256" ON "notf_zip_member" ("name", "text_sha256");

CREATE TABLE "ef_temp_notf_decision" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_decision" PRIMARY KEY AUTOINCREMENT,
    "changed_ms" INTEGER NOT NULL,
    "contract_id" INTEGER NOT NULL,
    "decided_at" TEXT NOT NULL,
    "first_run_id" INTEGER NULL,
    "flag_id" TEXT NOT NULL,
    "institution_id" INTEGER NOT NULL,
    "junk_name" INTEGER NULL,
    "kind" TEXT NOT NULL,
    "linked_flag_id" TEXT NULL,
    "model_probability" REAL NULL,
    "note" TEXT NULL,
    "pattern" TEXT NULL,
    "probability" REAL NULL,
    "reason" TEXT NULL,
    "reviewer" TEXT NOT NULL,
    "revision" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "rule_id" INTEGER NULL,
    "subject_id" INTEGER NOT NULL,
    "suggestion" TEXT NULL,
    "to_institution_id" INTEGER NULL,
    "to_role_id" INTEGER NULL,
    "undone_at" TEXT NULL,
    "undone_by" TEXT NULL,
    "verdict" TEXT NOT NULL,
    CONSTRAINT "FK_notf_decision_notf_contract_contract_id" FOREIGN KEY ("contract_id") REFERENCES "notf_contract" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_decision_notf_rule_rule_id" FOREIGN KEY ("rule_id") REFERENCES "notf_rule" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_decision_notf_subject_subject_id" FOREIGN KEY ("subject_id") REFERENCES "notf_subject" ("id") ON DELETE RESTRICT
);

INSERT INTO "ef_temp_notf_decision" ("id", "changed_ms", "contract_id", "decided_at", "first_run_id", "flag_id", "institution_id", "junk_name", "kind", "linked_flag_id", "model_probability", "note", "pattern", "probability", "reason", "reviewer", "revision", "role_id", "rule_id", "subject_id", "suggestion", "to_institution_id", "to_role_id", "undone_at", "undone_by", "verdict")
SELECT "id", "changed_ms", "contract_id", "decided_at", "first_run_id", "flag_id", "institution_id", "junk_name", "kind", "linked_flag_id", "model_probability", "note", "pattern", "probability", "reason", "reviewer", "revision", "role_id", "rule_id", "subject_id", "suggestion", "to_institution_id", "to_role_id", "undone_at", "undone_by", "verdict"
FROM "notf_decision";

PRAGMA foreign_keys = 0;

DROP TABLE "notf_decision";

ALTER TABLE "ef_temp_notf_decision" RENAME TO "notf_decision";

PRAGMA foreign_keys = 1;

CREATE INDEX "IX_notf_decision_contract_id" ON "notf_decision" ("contract_id");

CREATE INDEX "IX_notf_decision_flag_id" ON "notf_decision" ("flag_id");

CREATE INDEX "IX_notf_decision_institution_id" ON "notf_decision" ("institution_id");

CREATE INDEX "IX_notf_decision_revision" ON "notf_decision" ("revision");

CREATE INDEX "IX_notf_decision_rule_id" ON "notf_decision" ("rule_id");

CREATE INDEX "IX_notf_decision_subject_id" ON "notf_decision" ("subject_id");

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261221030000_Format2', '10.0.15');

