CREATE TABLE IF NOT EXISTS "__EFMigrationsHistory" (
    "MigrationId" TEXT NOT NULL CONSTRAINT "PK___EFMigrationsHistory" PRIMARY KEY,
    "ProductVersion" TEXT NOT NULL
);

CREATE TABLE "notf_community" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_community" PRIMARY KEY AUTOINCREMENT,
    "label" TEXT NOT NULL,
    "contracts" INTEGER NOT NULL,
    "institutions" INTEGER NOT NULL,
    "roles" INTEGER NOT NULL,
    "density" REAL NOT NULL,
    "first_run_id" INTEGER NOT NULL
);

CREATE TABLE "notf_community_contract" (
    "community_id" INTEGER NOT NULL,
    "member_id" INTEGER NOT NULL,
    "weight" REAL NOT NULL,
    CONSTRAINT "PK_notf_community_contract" PRIMARY KEY ("community_id", "member_id")
);

CREATE TABLE "notf_community_institution" (
    "community_id" INTEGER NOT NULL,
    "member_id" INTEGER NOT NULL,
    "weight" REAL NOT NULL,
    CONSTRAINT "PK_notf_community_institution" PRIMARY KEY ("community_id", "member_id")
);

CREATE TABLE "notf_community_role" (
    "community_id" INTEGER NOT NULL,
    "member_id" INTEGER NOT NULL,
    "weight" REAL NOT NULL,
    CONSTRAINT "PK_notf_community_role" PRIMARY KEY ("community_id", "member_id")
);

CREATE TABLE "notf_contract" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_contract" PRIMARY KEY AUTOINCREMENT,
    "key" TEXT NOT NULL,
    "name" TEXT NOT NULL
);

CREATE TABLE "notf_flag" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_flag" PRIMARY KEY AUTOINCREMENT,
    "flag_id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "contract_id" INTEGER NOT NULL,
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "probability" REAL NOT NULL,
    "reason" TEXT NOT NULL,
    "suggestion" TEXT NULL,
    "linked_flag_id" TEXT NULL,
    "first_run_id" INTEGER NOT NULL
);

CREATE TABLE "notf_flag_comparable" (
    "flag_row_id" INTEGER NOT NULL,
    "contract_id" INTEGER NOT NULL,
    "similarity" REAL NOT NULL,
    "has_seat" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_flag_comparable" PRIMARY KEY ("flag_row_id", "contract_id")
);

CREATE TABLE "notf_institution" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_institution" PRIMARY KEY AUTOINCREMENT,
    "stands_for_id" INTEGER NULL,
    "key" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    CONSTRAINT "FK_notf_institution_notf_institution_stands_for_id" FOREIGN KEY ("stands_for_id") REFERENCES "notf_institution" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_residual" (
    "contract_id" INTEGER NOT NULL,
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "observed" REAL NOT NULL,
    "predicted" REAL NOT NULL,
    CONSTRAINT "PK_notf_residual" PRIMARY KEY ("contract_id", "institution_id", "role_id")
);

CREATE TABLE "notf_role" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_role" PRIMARY KEY AUTOINCREMENT,
    "key" TEXT NOT NULL,
    "name" TEXT NOT NULL
);

CREATE TABLE "notf_run" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_run" PRIMARY KEY AUTOINCREMENT,
    "status" TEXT NOT NULL,
    "started_at" TEXT NOT NULL,
    "finished_at" TEXT NULL,
    "seed" INTEGER NOT NULL,
    "settings" TEXT NOT NULL,
    "fingerprint" TEXT NULL,
    "error" TEXT NULL,
    "contracts" INTEGER NULL,
    "institutions" INTEGER NULL,
    "roles" INTEGER NULL,
    "nonzeros" INTEGER NULL,
    "rank" INTEGER NULL,
    "iterations" INTEGER NULL,
    "stop_reason" TEXT NULL,
    "false_positives" INTEGER NULL,
    "false_negatives" INTEGER NULL,
    "syndicates" INTEGER NULL,
    "flags" INTEGER NULL,
    "last_source_id" INTEGER NULL
);

CREATE TABLE "notf_seen_file" (
    "path" TEXT NOT NULL CONSTRAINT "PK_notf_seen_file" PRIMARY KEY,
    "stamp" TEXT NOT NULL,
    "sha256" TEXT NOT NULL
);

CREATE TABLE "notf_source" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_source" PRIMARY KEY AUTOINCREMENT,
    "path" TEXT NOT NULL,
    "sha256" TEXT NOT NULL,
    "format" TEXT NOT NULL,
    "bytes" INTEGER NOT NULL,
    "ingested_at" TEXT NOT NULL,
    "withdrawn_at" TEXT NULL,
    "mentions" INTEGER NOT NULL,
    "rejected_rows" INTEGER NOT NULL,
    "problem" TEXT NULL,
    "names_no_party" INTEGER NULL,
    "replaced" INTEGER NULL,
    "settings" TEXT NULL,
    "options" TEXT NULL,
    "digest" INTEGER NULL
);

CREATE TABLE "notf_state" (
    "name" TEXT NOT NULL CONSTRAINT "PK_notf_state" PRIMARY KEY,
    "value" TEXT NOT NULL
);

CREATE TABLE "notf_syndicate" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_syndicate" PRIMARY KEY AUTOINCREMENT,
    "label" TEXT NOT NULL,
    "contracts" INTEGER NOT NULL,
    "first_run_id" INTEGER NOT NULL
);

CREATE TABLE "notf_syndicate_contract" (
    "syndicate_id" INTEGER NOT NULL,
    "contract_id" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_syndicate_contract" PRIMARY KEY ("syndicate_id", "contract_id")
);

CREATE TABLE "notf_syndicate_party" (
    "syndicate_id" INTEGER NOT NULL,
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "share" REAL NOT NULL,
    CONSTRAINT "PK_notf_syndicate_party" PRIMARY KEY ("syndicate_id", "institution_id", "role_id")
);

CREATE TABLE "notf_violation" (
    "contract_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "institutions" INTEGER NOT NULL,
    "at_least" INTEGER NOT NULL,
    "at_most" INTEGER NULL,
    CONSTRAINT "PK_notf_violation" PRIMARY KEY ("contract_id", "role_id")
);

CREATE TABLE "notf_contract_spelling" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_contract_spelling" PRIMARY KEY AUTOINCREMENT,
    "text" TEXT NOT NULL,
    "contract_id" INTEGER NOT NULL,
    CONSTRAINT "FK_notf_contract_spelling_notf_contract_contract_id" FOREIGN KEY ("contract_id") REFERENCES "notf_contract" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_institution_spelling" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_institution_spelling" PRIMARY KEY AUTOINCREMENT,
    "text" TEXT NOT NULL,
    "institution_id" INTEGER NOT NULL,
    "owner_id" INTEGER NULL,
    CONSTRAINT "FK_notf_institution_spelling_notf_institution_institution_id" FOREIGN KEY ("institution_id") REFERENCES "notf_institution" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_institution_spelling_notf_institution_owner_id" FOREIGN KEY ("owner_id") REFERENCES "notf_institution" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_name_rule" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_name_rule" PRIMARY KEY AUTOINCREMENT,
    "change" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "institution_id" INTEGER NOT NULL,
    "target_id" INTEGER NOT NULL,
    "suggestion_id" TEXT NULL,
    "made_at" TEXT NOT NULL,
    "undone_at" TEXT NULL,
    CONSTRAINT "FK_notf_name_rule_notf_institution_institution_id" FOREIGN KEY ("institution_id") REFERENCES "notf_institution" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_name_rule_notf_institution_target_id" FOREIGN KEY ("target_id") REFERENCES "notf_institution" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_name_suggestion" (
    "id" TEXT NOT NULL CONSTRAINT "PK_notf_name_suggestion" PRIMARY KEY,
    "institution_id" INTEGER NOT NULL,
    "same_as_id" INTEGER NOT NULL,
    "similarity" REAL NOT NULL,
    "reason" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "reviewer" TEXT NULL,
    "decided_at" TEXT NULL,
    "note" TEXT NULL,
    CONSTRAINT "FK_notf_name_suggestion_notf_institution_institution_id" FOREIGN KEY ("institution_id") REFERENCES "notf_institution" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_name_suggestion_notf_institution_same_as_id" FOREIGN KEY ("same_as_id") REFERENCES "notf_institution" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_role_spelling" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_role_spelling" PRIMARY KEY AUTOINCREMENT,
    "text" TEXT NOT NULL,
    "read_as" TEXT NULL,
    "role_id" INTEGER NOT NULL,
    CONSTRAINT "FK_notf_role_spelling_notf_role_role_id" FOREIGN KEY ("role_id") REFERENCES "notf_role" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_change" (
    "run_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "subject" TEXT NOT NULL,
    "subject_id" TEXT NOT NULL,
    "change" TEXT NOT NULL,
    "label" TEXT NOT NULL,
    "before" REAL NULL,
    "after" REAL NULL,
    CONSTRAINT "PK_notf_change" PRIMARY KEY ("run_id", "position"),
    CONSTRAINT "FK_notf_change_notf_run_run_id" FOREIGN KEY ("run_id") REFERENCES "notf_run" ("id") ON DELETE CASCADE
);

CREATE TABLE "notf_run_note" (
    "run_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "note" TEXT NOT NULL,
    CONSTRAINT "PK_notf_run_note" PRIMARY KEY ("run_id", "position"),
    CONSTRAINT "FK_notf_run_note_notf_run_run_id" FOREIGN KEY ("run_id") REFERENCES "notf_run" ("id") ON DELETE CASCADE
);

CREATE TABLE "notf_run_rank" (
    "run_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "mismatches" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_run_rank" PRIMARY KEY ("run_id", "position"),
    CONSTRAINT "FK_notf_run_rank_notf_run_run_id" FOREIGN KEY ("run_id") REFERENCES "notf_run" ("id") ON DELETE CASCADE
);

CREATE TABLE "notf_run_stage" (
    "run_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "stage" TEXT NOT NULL,
    "rank" INTEGER NOT NULL,
    "mismatches" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_run_stage" PRIMARY KEY ("run_id", "position"),
    CONSTRAINT "FK_notf_run_stage_notf_run_run_id" FOREIGN KEY ("run_id") REFERENCES "notf_run" ("id") ON DELETE CASCADE
);

CREATE TABLE "notf_run_step" (
    "run_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "step" TEXT NOT NULL,
    "seconds" REAL NOT NULL,
    CONSTRAINT "PK_notf_run_step" PRIMARY KEY ("run_id", "position"),
    CONSTRAINT "FK_notf_run_step_notf_run_run_id" FOREIGN KEY ("run_id") REFERENCES "notf_run" ("id") ON DELETE CASCADE
);

CREATE TABLE "notf_run_trace" (
    "run_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "model_change" REAL NOT NULL,
    "dual_change" REAL NOT NULL,
    "tau" REAL NOT NULL,
    "mismatches" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_run_trace" PRIMARY KEY ("run_id", "position"),
    CONSTRAINT "FK_notf_run_trace_notf_run_run_id" FOREIGN KEY ("run_id") REFERENCES "notf_run" ("id") ON DELETE CASCADE
);

CREATE TABLE "notf_rejected_row" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_rejected_row" PRIMARY KEY AUTOINCREMENT,
    "source_id" INTEGER NOT NULL,
    "line" INTEGER NOT NULL,
    "reason" TEXT NOT NULL,
    "text" TEXT NOT NULL,
    CONSTRAINT "FK_notf_rejected_row_notf_source_source_id" FOREIGN KEY ("source_id") REFERENCES "notf_source" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_repeat" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_repeat" PRIMARY KEY AUTOINCREMENT,
    "source_id" INTEGER NOT NULL,
    "first_mention_id" INTEGER NOT NULL,
    "last_mention_id" INTEGER NOT NULL,
    "line_shift" INTEGER NOT NULL,
    CONSTRAINT "FK_notf_repeat_notf_source_source_id" FOREIGN KEY ("source_id") REFERENCES "notf_source" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_decision" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_decision" PRIMARY KEY AUTOINCREMENT,
    "flag_id" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "contract_id" INTEGER NOT NULL,
    "institution_spelling_id" INTEGER NOT NULL,
    "role_spelling_id" INTEGER NOT NULL,
    "spared_spellings" TEXT NOT NULL,
    "probability" REAL NOT NULL,
    "reason" TEXT NOT NULL,
    "suggestion" TEXT NULL,
    "linked_flag_id" TEXT NULL,
    "first_run_id" INTEGER NOT NULL,
    "verdict" TEXT NOT NULL,
    "reviewer" TEXT NOT NULL,
    "decided_at" TEXT NOT NULL,
    "note" TEXT NULL,
    "undone_at" TEXT NULL,
    "undone_by" TEXT NULL,
    CONSTRAINT "FK_notf_decision_notf_contract_contract_id" FOREIGN KEY ("contract_id") REFERENCES "notf_contract" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_decision_notf_institution_spelling_institution_spelling_id" FOREIGN KEY ("institution_spelling_id") REFERENCES "notf_institution_spelling" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_decision_notf_role_spelling_role_spelling_id" FOREIGN KEY ("role_spelling_id") REFERENCES "notf_role_spelling" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_mention" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_mention" PRIMARY KEY AUTOINCREMENT,
    "source_id" INTEGER NOT NULL,
    "line" INTEGER NOT NULL,
    "page" INTEGER NULL,
    "contract_spelling_id" INTEGER NOT NULL,
    "institution_spelling_id" INTEGER NOT NULL,
    "role_spelling_id" INTEGER NOT NULL,
    "count" REAL NOT NULL,
    "confidence" REAL NULL,
    "date" TEXT NULL,
    "snippet" TEXT NULL,
    "rule" TEXT NULL,
    CONSTRAINT "FK_notf_mention_notf_contract_spelling_contract_spelling_id" FOREIGN KEY ("contract_spelling_id") REFERENCES "notf_contract_spelling" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_mention_notf_institution_spelling_institution_spelling_id" FOREIGN KEY ("institution_spelling_id") REFERENCES "notf_institution_spelling" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_mention_notf_role_spelling_role_spelling_id" FOREIGN KEY ("role_spelling_id") REFERENCES "notf_role_spelling" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_mention_notf_source_source_id" FOREIGN KEY ("source_id") REFERENCES "notf_source" ("id") ON DELETE RESTRICT
);

CREATE INDEX "IX_notf_community_contract_member_id" ON "notf_community_contract" ("member_id");

CREATE INDEX "IX_notf_community_institution_member_id" ON "notf_community_institution" ("member_id");

CREATE INDEX "IX_notf_community_role_member_id" ON "notf_community_role" ("member_id");

CREATE UNIQUE INDEX "IX_notf_contract_key" ON "notf_contract" ("key");

CREATE INDEX "IX_notf_contract_name" ON "notf_contract" ("name");

CREATE INDEX "IX_notf_contract_spelling_contract_id" ON "notf_contract_spelling" ("contract_id");

CREATE UNIQUE INDEX "IX_notf_contract_spelling_text" ON "notf_contract_spelling" ("text");

CREATE INDEX "IX_notf_decision_contract_id" ON "notf_decision" ("contract_id");

CREATE INDEX "IX_notf_decision_flag_id" ON "notf_decision" ("flag_id");

CREATE INDEX "IX_notf_decision_institution_spelling_id" ON "notf_decision" ("institution_spelling_id");

CREATE INDEX "IX_notf_decision_role_spelling_id" ON "notf_decision" ("role_spelling_id");

CREATE INDEX "IX_notf_flag_contract_id" ON "notf_flag" ("contract_id");

CREATE UNIQUE INDEX "IX_notf_flag_flag_id" ON "notf_flag" ("flag_id");

CREATE INDEX "IX_notf_flag_institution_id" ON "notf_flag" ("institution_id");

CREATE UNIQUE INDEX "IX_notf_institution_key" ON "notf_institution" ("key");

CREATE INDEX "IX_notf_institution_name" ON "notf_institution" ("name");

CREATE INDEX "IX_notf_institution_stands_for_id" ON "notf_institution" ("stands_for_id");

CREATE INDEX "IX_notf_institution_spelling_institution_id" ON "notf_institution_spelling" ("institution_id");

CREATE INDEX "IX_notf_institution_spelling_owner_id" ON "notf_institution_spelling" ("owner_id");

CREATE UNIQUE INDEX "IX_notf_institution_spelling_text" ON "notf_institution_spelling" ("text");

CREATE INDEX "IX_notf_mention_contract_spelling_id" ON "notf_mention" ("contract_spelling_id");

CREATE INDEX "IX_notf_mention_institution_spelling_id" ON "notf_mention" ("institution_spelling_id");

CREATE INDEX "IX_notf_mention_role_spelling_id" ON "notf_mention" ("role_spelling_id");

CREATE INDEX "IX_notf_mention_source_id" ON "notf_mention" ("source_id");

CREATE INDEX "IX_notf_name_rule_change" ON "notf_name_rule" ("change");

CREATE INDEX "IX_notf_name_rule_institution_id" ON "notf_name_rule" ("institution_id");

CREATE INDEX "IX_notf_name_rule_target_id" ON "notf_name_rule" ("target_id");

CREATE INDEX "IX_notf_name_suggestion_institution_id" ON "notf_name_suggestion" ("institution_id");

CREATE INDEX "IX_notf_name_suggestion_same_as_id" ON "notf_name_suggestion" ("same_as_id");

CREATE INDEX "IX_notf_rejected_row_source_id_line" ON "notf_rejected_row" ("source_id", "line");

CREATE INDEX "IX_notf_repeat_source_id" ON "notf_repeat" ("source_id");

CREATE INDEX "IX_notf_residual_institution_id" ON "notf_residual" ("institution_id");

CREATE UNIQUE INDEX "IX_notf_role_key" ON "notf_role" ("key");

CREATE INDEX "IX_notf_role_name" ON "notf_role" ("name");

CREATE INDEX "IX_notf_role_spelling_role_id" ON "notf_role_spelling" ("role_id");

CREATE INDEX "IX_notf_role_spelling_text" ON "notf_role_spelling" ("text");

CREATE INDEX "IX_notf_source_path" ON "notf_source" ("path");

CREATE INDEX "IX_notf_source_sha256" ON "notf_source" ("sha256");

CREATE INDEX "IX_notf_syndicate_contract_contract_id" ON "notf_syndicate_contract" ("contract_id");

CREATE INDEX "IX_notf_syndicate_party_institution_id" ON "notf_syndicate_party" ("institution_id");

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261220064915_Format1', '10.0.15');

