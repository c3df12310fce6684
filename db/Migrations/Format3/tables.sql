ALTER TABLE "notf_syndicate_party" ADD "amount_share" REAL NULL;

ALTER TABLE "notf_syndicate" ADD "amount" REAL NULL;

ALTER TABLE "notf_syndicate" ADD "amount_share" REAL NULL;

ALTER TABLE "notf_syndicate" ADD "clients" INTEGER NULL;

ALTER TABLE "notf_syndicate" ADD "contracts_with_amount" INTEGER NULL;

ALTER TABLE "notf_syndicate" ADD "institutions" INTEGER NULL;

ALTER TABLE "notf_succession" ADD "deals_since" INTEGER NULL;

ALTER TABLE "notf_succession" ADD "ended" INTEGER NULL;

ALTER TABLE "notf_succession" ADD "last_date" TEXT NULL;

ALTER TABLE "notf_succession" ADD "same_owner" INTEGER NULL;

ALTER TABLE "notf_succession" ADD "share" REAL NULL;

ALTER TABLE "notf_source" ADD "is_evidence" INTEGER NULL;

ALTER TABLE "notf_seat_year" ADD "amount" REAL NULL;

ALTER TABLE "notf_seat_year" ADD "amount_rank" INTEGER NULL;

ALTER TABLE "notf_seat_year" ADD "amount_share" REAL NULL;

ALTER TABLE "notf_seat_year" ADD "contracts_with_amount" INTEGER NULL;

ALTER TABLE "notf_seat_year" ADD "rank" INTEGER NULL;

ALTER TABLE "notf_seat" ADD "amount" REAL NULL;

ALTER TABLE "notf_seat" ADD "amount_rank" INTEGER NULL;

ALTER TABLE "notf_seat" ADD "amount_share" REAL NULL;

ALTER TABLE "notf_seat" ADD "contracts_with_amount" INTEGER NULL;

ALTER TABLE "notf_seat" ADD "sole_amount" REAL NULL;

ALTER TABLE "notf_seat" ADD "sole_amount_share" REAL NULL;

ALTER TABLE "notf_seat" ADD "sole_contracts" INTEGER NULL;

ALTER TABLE "notf_seat" ADD "sole_share" REAL NULL;

ALTER TABLE "notf_run" ADD "build" TEXT NULL;

ALTER TABLE "notf_run" ADD "hash" TEXT NULL;

ALTER TABLE "notf_rule" ADD "action_id" INTEGER NULL;

ALTER TABLE "notf_rule" ADD "superseded_by" INTEGER NULL;

ALTER TABLE "notf_remembered_group" ADD "is_programme" INTEGER NULL;

ALTER TABLE "notf_name_rule" ADD "action_id" INTEGER NULL;

ALTER TABLE "notf_name_rule" ADD "superseded_by" INTEGER NULL;

ALTER TABLE "notf_mistake" ADD "merged" INTEGER NULL;

ALTER TABLE "notf_mention" ADD "document_name_id" INTEGER NULL;

ALTER TABLE "notf_mention" ADD "document_page" INTEGER NULL;

ALTER TABLE "notf_mention" ADD "doubt" TEXT NULL;

ALTER TABLE "notf_mention" ADD "scanned" INTEGER NULL;

ALTER TABLE "notf_institution_profile" ADD "amount" REAL NULL;

ALTER TABLE "notf_institution_profile" ADD "amount_share" REAL NULL;

ALTER TABLE "notf_institution_profile" ADD "contracts_with_amount" INTEGER NULL;

ALTER TABLE "notf_institution_profile" ADD "pagerank_centrality" REAL NULL;

ALTER TABLE "notf_institution_profile" ADD "partners" INTEGER NULL;

ALTER TABLE "notf_institution_profile" ADD "sole_amount" REAL NULL;

ALTER TABLE "notf_institution_profile" ADD "sole_amount_share" REAL NULL;

ALTER TABLE "notf_institution_profile" ADD "sole_contracts" INTEGER NULL;

ALTER TABLE "notf_institution_profile" ADD "sole_share" REAL NULL;

ALTER TABLE "notf_decision" ADD "action_id" INTEGER NULL;

ALTER TABLE "notf_decision" ADD "in_place_of" TEXT NULL;

ALTER TABLE "notf_decision" ADD "superseded_by" INTEGER NULL;

ALTER TABLE "notf_contract_profile" ADD "client_id" INTEGER NULL;

ALTER TABLE "notf_concentration" ADD "amount" REAL NULL;

ALTER TABLE "notf_concentration" ADD "amount_hhi" REAL NULL;

ALTER TABLE "notf_concentration" ADD "amount_leader_id" INTEGER NULL;

ALTER TABLE "notf_concentration" ADD "amount_leader_share" REAL NULL;

ALTER TABLE "notf_concentration" ADD "amount_leaders" INTEGER NULL;

ALTER TABLE "notf_concentration" ADD "amount_top_three_share" REAL NULL;

ALTER TABLE "notf_concentration" ADD "contracts_with_amount" INTEGER NULL;

ALTER TABLE "notf_concentration" ADD "leaders" INTEGER NULL;

CREATE TABLE "notf_action" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_action" PRIMARY KEY AUTOINCREMENT,
    "kind" TEXT NOT NULL,
    "reviewer" TEXT NOT NULL,
    "decided_at" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "note" TEXT NULL,
    "remarks" TEXT NULL,
    "revision" INTEGER NOT NULL,
    "taken_back_at" TEXT NULL,
    "taken_back_by" TEXT NULL
);

CREATE TABLE "notf_amount_correction" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_amount_correction" PRIMARY KEY AUTOINCREMENT,
    "contract_id" INTEGER NOT NULL,
    "amount" REAL NULL,
    "currency" TEXT NULL,
    "action_id" INTEGER NULL,
    "superseded_by" INTEGER NULL,
    "undone_at" TEXT NULL,
    "undone_by" TEXT NULL
);

CREATE TABLE "notf_audit" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_audit" PRIMARY KEY AUTOINCREMENT,
    "drawn_at" TEXT NOT NULL,
    "reviewer" TEXT NOT NULL,
    "seed" INTEGER NOT NULL,
    "population" INTEGER NOT NULL,
    "newest_contract_id" INTEGER NOT NULL
);

CREATE TABLE "notf_audit_contract" (
    "audit_id" INTEGER NOT NULL,
    "contract_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_audit_contract" PRIMARY KEY ("audit_id", "contract_id")
);

CREATE TABLE "notf_audit_count" (
    "mark_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "extracted" INTEGER NOT NULL,
    "wrong" INTEGER NOT NULL,
    "missed" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_audit_count" PRIMARY KEY ("mark_id", "role_id")
);

CREATE TABLE "notf_audit_estimate" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_audit_estimate" PRIMARY KEY AUTOINCREMENT,
    "audit_id" INTEGER NOT NULL,
    "role_id" INTEGER NULL,
    "contracts" INTEGER NOT NULL,
    "extracted" INTEGER NOT NULL,
    "wrong" INTEGER NOT NULL,
    "missed" INTEGER NOT NULL,
    "precision" REAL NULL,
    "precision_low" REAL NULL,
    "precision_high" REAL NULL,
    "recall" REAL NULL,
    "recall_low" REAL NULL,
    "recall_high" REAL NULL
);

CREATE TABLE "notf_audit_mark" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_audit_mark" PRIMARY KEY AUTOINCREMENT,
    "audit_id" INTEGER NOT NULL,
    "contract_id" INTEGER NOT NULL,
    "mentions" TEXT NOT NULL,
    "action_id" INTEGER NULL,
    "superseded_by" INTEGER NULL,
    "undone_at" TEXT NULL,
    "undone_by" TEXT NULL
);

CREATE TABLE "notf_client_share" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_client_share" PRIMARY KEY AUTOINCREMENT,
    "client_id" INTEGER NOT NULL,
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    "client_contracts" INTEGER NOT NULL,
    "first_date" TEXT NULL,
    "last_date" TEXT NULL,
    "contracts_since" INTEGER NULL
);

CREATE TABLE "notf_contract_amount" (
    "contract_id" INTEGER NOT NULL CONSTRAINT "PK_notf_contract_amount" PRIMARY KEY,
    "amount" REAL NOT NULL,
    "currency" TEXT NULL,
    "origin" TEXT NOT NULL,
    "source_id" INTEGER NOT NULL,
    "page" INTEGER NULL,
    "passage" TEXT NULL,
    "is_disputed" INTEGER NOT NULL
);

CREATE TABLE "notf_contract_attribute" (
    "contract_id" INTEGER NOT NULL,
    "attribute" TEXT NOT NULL,
    "value" TEXT NOT NULL,
    CONSTRAINT "PK_notf_contract_attribute" PRIMARY KEY ("contract_id", "attribute", "value")
);

CREATE TABLE "notf_contract_fact" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_contract_fact" PRIMARY KEY AUTOINCREMENT,
    "contract_spelling_id" INTEGER NOT NULL,
    "attribute" TEXT NULL,
    "value" TEXT NULL,
    "amount" REAL NULL,
    "currency" TEXT NULL,
    "passage" TEXT NULL,
    "page" INTEGER NULL,
    "is_from_document" INTEGER NOT NULL
);

CREATE TABLE "notf_currency" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_currency" PRIMARY KEY AUTOINCREMENT,
    "currency" TEXT NULL,
    "contracts" INTEGER NOT NULL,
    "share" REAL NOT NULL,
    "amount" REAL NOT NULL
);

CREATE TABLE "notf_currency_share" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_currency_share" PRIMARY KEY AUTOINCREMENT,
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "year" INTEGER NOT NULL,
    "currency" TEXT NULL,
    "contracts" INTEGER NOT NULL,
    "amount" REAL NOT NULL,
    "share" REAL NULL
);

CREATE TABLE "notf_document" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_document" PRIMARY KEY AUTOINCREMENT,
    "source_id" INTEGER NOT NULL,
    "member" TEXT NULL,
    "text_sha256" TEXT NOT NULL,
    "contract" TEXT NULL,
    "kind" TEXT NULL,
    "date" TEXT NULL,
    "amount" REAL NULL,
    "currency" TEXT NULL,
    "amount_passage" TEXT NULL,
    "amount_page" INTEGER NULL,
    CONSTRAINT "FK_notf_document_notf_source_source_id" FOREIGN KEY ("source_id") REFERENCES "notf_source" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_document_name" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_document_name" PRIMARY KEY AUTOINCREMENT,
    "text" TEXT NOT NULL
);

CREATE TABLE "notf_extractor_quality" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_extractor_quality" PRIMARY KEY AUTOINCREMENT,
    "extractor" TEXT NOT NULL,
    "kind" TEXT NULL,
    "role_id" INTEGER NULL,
    "contracts" INTEGER NOT NULL,
    "rows" INTEGER NOT NULL,
    "precision" REAL NULL,
    "recall" REAL NULL
);

CREATE TABLE "notf_gap" (
    "contract_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "probability" REAL NOT NULL,
    "reason" TEXT NOT NULL,
    CONSTRAINT "PK_notf_gap" PRIMARY KEY ("contract_id", "role_id")
);

CREATE TABLE "notf_gap_dismissal" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_gap_dismissal" PRIMARY KEY AUTOINCREMENT,
    "contract_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "action_id" INTEGER NULL,
    "superseded_by" INTEGER NULL,
    "undone_at" TEXT NULL,
    "undone_by" TEXT NULL
);

CREATE TABLE "notf_owner_concentration" (
    "role_id" INTEGER NOT NULL,
    "year" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    "places" INTEGER NOT NULL,
    "institutions" INTEGER NOT NULL,
    "hhi" REAL NOT NULL,
    "leader_id" INTEGER NOT NULL,
    "leaders" INTEGER NULL,
    "leader_share" REAL NOT NULL,
    "top_three_share" REAL NOT NULL,
    "contracts_with_amount" INTEGER NULL,
    "amount" REAL NULL,
    "amount_hhi" REAL NULL,
    "amount_leader_id" INTEGER NULL,
    "amount_leaders" INTEGER NULL,
    "amount_leader_share" REAL NULL,
    "amount_top_three_share" REAL NULL,
    CONSTRAINT "PK_notf_owner_concentration" PRIMARY KEY ("role_id", "year")
);

CREATE TABLE "notf_owner_profile" (
    "institution_id" INTEGER NOT NULL CONSTRAINT "PK_notf_owner_profile" PRIMARY KEY,
    "contracts" INTEGER NOT NULL,
    "contracts_with_amount" INTEGER NULL,
    "amount" REAL NULL,
    "amount_share" REAL NULL,
    "partners" INTEGER NULL,
    "pagerank_centrality" REAL NULL,
    "sole_contracts" INTEGER NULL,
    "sole_share" REAL NULL,
    "sole_amount" REAL NULL,
    "sole_amount_share" REAL NULL
);

CREATE TABLE "notf_owner_seat" (
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    "contracts_with_amount" INTEGER NULL,
    "amount" REAL NULL,
    "amount_share" REAL NULL,
    "amount_rank" INTEGER NULL,
    "rank" INTEGER NOT NULL,
    "share" REAL NOT NULL,
    "first_date" TEXT NULL,
    "last_date" TEXT NULL,
    "sole_contracts" INTEGER NULL,
    "sole_share" REAL NULL,
    "sole_amount" REAL NULL,
    "sole_amount_share" REAL NULL,
    CONSTRAINT "PK_notf_owner_seat" PRIMARY KEY ("institution_id", "role_id")
);

CREATE TABLE "notf_owner_seat_year" (
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NOT NULL,
    "year" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    "contracts_with_amount" INTEGER NULL,
    "amount" REAL NULL,
    "amount_share" REAL NULL,
    "amount_rank" INTEGER NULL,
    "rank" INTEGER NULL,
    CONSTRAINT "PK_notf_owner_seat_year" PRIMARY KEY ("institution_id", "role_id", "year")
);

CREATE TABLE "notf_owner_tie" (
    "institution_id" INTEGER NOT NULL,
    "partner_id" INTEGER NOT NULL,
    "year" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL,
    CONSTRAINT "PK_notf_owner_tie" PRIMARY KEY ("institution_id", "partner_id", "year")
);

CREATE TABLE "notf_owner_top_partner" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_owner_top_partner" PRIMARY KEY AUTOINCREMENT,
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NULL,
    "rank" INTEGER NOT NULL,
    "partner_id" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL
);

CREATE TABLE "notf_ownership" (
    "name_rule_id" INTEGER NOT NULL CONSTRAINT "PK_notf_ownership" PRIMARY KEY,
    "from_date" TEXT NULL,
    "to_date" TEXT NULL
);

CREATE TABLE "notf_pairing" (
    "contract_spelling_id" INTEGER NOT NULL,
    "document_name_id" INTEGER NOT NULL,
    "document_id" INTEGER NOT NULL,
    "matched_by" TEXT NOT NULL,
    CONSTRAINT "PK_notf_pairing" PRIMARY KEY ("contract_spelling_id", "document_name_id", "document_id")
);

CREATE TABLE "notf_receipt" (
    "key" TEXT NOT NULL CONSTRAINT "PK_notf_receipt" PRIMARY KEY,
    "outcome" TEXT NOT NULL,
    "action_id" INTEGER NULL,
    "message" TEXT NOT NULL,
    "seen_up_to" INTEGER NULL
);

CREATE TABLE "notf_rule_widening" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_rule_widening" PRIMARY KEY AUTOINCREMENT,
    "rule_id" INTEGER NOT NULL,
    "earlier_subject_id" INTEGER NOT NULL,
    "action_id" INTEGER NULL,
    "superseded_by" INTEGER NULL,
    "undone_at" TEXT NULL,
    "undone_by" TEXT NULL
);

CREATE TABLE "notf_run_team_stage" (
    "run_id" INTEGER NOT NULL,
    "position" INTEGER NOT NULL,
    "stage" TEXT NOT NULL,
    "terms" INTEGER NOT NULL,
    "explained" INTEGER NOT NULL,
    "predicted" INTEGER NOT NULL,
    "mismatches" INTEGER NOT NULL,
    "loss" REAL NOT NULL,
    CONSTRAINT "PK_notf_run_team_stage" PRIMARY KEY ("run_id", "position"),
    CONSTRAINT "FK_notf_run_team_stage_notf_run_run_id" FOREIGN KEY ("run_id") REFERENCES "notf_run" ("id") ON DELETE CASCADE
);

CREATE TABLE "notf_stated_facts" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_stated_facts" PRIMARY KEY AUTOINCREMENT,
    "source_id" INTEGER NOT NULL,
    "first_fact_id" INTEGER NOT NULL,
    "last_fact_id" INTEGER NOT NULL,
    CONSTRAINT "FK_notf_stated_facts_notf_source_source_id" FOREIGN KEY ("source_id") REFERENCES "notf_source" ("id") ON DELETE RESTRICT
);

CREATE TABLE "notf_suggestion_verdict" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_suggestion_verdict" PRIMARY KEY AUTOINCREMENT,
    "suggestion_id" TEXT NOT NULL,
    "institution_id" INTEGER NOT NULL,
    "same_as_id" INTEGER NOT NULL,
    "similarity" REAL NOT NULL,
    "reason" TEXT NOT NULL,
    "status" TEXT NOT NULL,
    "reviewer" TEXT NULL,
    "decided_at" TEXT NOT NULL,
    "note" TEXT NULL,
    "action_id" INTEGER NULL,
    "superseded_by" INTEGER NULL,
    "undone_at" TEXT NULL,
    "undone_by" TEXT NULL
);

CREATE TABLE "notf_text_search" (
    "question" INTEGER NOT NULL CONSTRAINT "PK_notf_text_search" PRIMARY KEY,
    "answer" TEXT NOT NULL
);

CREATE TABLE "notf_top_partner" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_top_partner" PRIMARY KEY AUTOINCREMENT,
    "institution_id" INTEGER NOT NULL,
    "role_id" INTEGER NULL,
    "rank" INTEGER NOT NULL,
    "partner_id" INTEGER NOT NULL,
    "contracts" INTEGER NOT NULL
);

CREATE TABLE "notf_document_party" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_document_party" PRIMARY KEY AUTOINCREMENT,
    "document_id" INTEGER NOT NULL,
    "institution_spelling_id" INTEGER NOT NULL,
    "role_spelling_id" INTEGER NOT NULL,
    "confidence" REAL NULL,
    "line" INTEGER NOT NULL,
    "page" INTEGER NULL,
    "snippet" TEXT NULL,
    "rule" TEXT NULL,
    "doubt" TEXT NULL,
    "scanned" INTEGER NULL,
    CONSTRAINT "FK_notf_document_party_notf_document_document_id" FOREIGN KEY ("document_id") REFERENCES "notf_document" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_document_party_notf_institution_spelling_institution_spelling_id" FOREIGN KEY ("institution_spelling_id") REFERENCES "notf_institution_spelling" ("id") ON DELETE RESTRICT,
    CONSTRAINT "FK_notf_document_party_notf_role_spelling_role_spelling_id" FOREIGN KEY ("role_spelling_id") REFERENCES "notf_role_spelling" ("id") ON DELETE RESTRICT
);

CREATE INDEX "IX_notf_rule_action_id" ON "notf_rule" ("action_id");

CREATE INDEX "IX_notf_rule_superseded_by" ON "notf_rule" ("superseded_by");

CREATE INDEX "IX_notf_name_rule_action_id" ON "notf_name_rule" ("action_id");

CREATE INDEX "IX_notf_name_rule_superseded_by" ON "notf_name_rule" ("superseded_by");

CREATE INDEX "IX_notf_decision_action_id" ON "notf_decision" ("action_id");

CREATE INDEX "IX_notf_decision_superseded_by" ON "notf_decision" ("superseded_by");

CREATE INDEX "IX_notf_amount_correction_action_id" ON "notf_amount_correction" ("action_id");

CREATE INDEX "IX_notf_amount_correction_contract_id" ON "notf_amount_correction" ("contract_id");

CREATE INDEX "IX_notf_amount_correction_superseded_by" ON "notf_amount_correction" ("superseded_by");

CREATE INDEX "IX_notf_audit_mark_action_id" ON "notf_audit_mark" ("action_id");

CREATE INDEX "IX_notf_audit_mark_contract_id" ON "notf_audit_mark" ("contract_id");

CREATE INDEX "IX_notf_audit_mark_superseded_by" ON "notf_audit_mark" ("superseded_by");

CREATE INDEX "IX_notf_client_share_client_id" ON "notf_client_share" ("client_id");

CREATE INDEX "IX_notf_client_share_institution_id" ON "notf_client_share" ("institution_id");

CREATE INDEX "IX_notf_currency_share_institution_id" ON "notf_currency_share" ("institution_id");

CREATE INDEX "IX_notf_document_source_id" ON "notf_document" ("source_id");

CREATE UNIQUE INDEX "IX_notf_document_name_text" ON "notf_document_name" ("text");

CREATE INDEX "IX_notf_document_party_document_id" ON "notf_document_party" ("document_id");

CREATE INDEX "IX_notf_document_party_institution_spelling_id" ON "notf_document_party" ("institution_spelling_id");

CREATE INDEX "IX_notf_document_party_role_spelling_id" ON "notf_document_party" ("role_spelling_id");

CREATE INDEX "IX_notf_gap_dismissal_action_id" ON "notf_gap_dismissal" ("action_id");

CREATE INDEX "IX_notf_gap_dismissal_contract_id" ON "notf_gap_dismissal" ("contract_id");

CREATE INDEX "IX_notf_gap_dismissal_superseded_by" ON "notf_gap_dismissal" ("superseded_by");

CREATE INDEX "IX_notf_owner_tie_partner_id" ON "notf_owner_tie" ("partner_id");

CREATE INDEX "IX_notf_owner_top_partner_institution_id" ON "notf_owner_top_partner" ("institution_id");

CREATE INDEX "IX_notf_pairing_document_id" ON "notf_pairing" ("document_id");

CREATE INDEX "IX_notf_receipt_action_id" ON "notf_receipt" ("action_id");

CREATE INDEX "IX_notf_rule_widening_action_id" ON "notf_rule_widening" ("action_id");

CREATE INDEX "IX_notf_rule_widening_superseded_by" ON "notf_rule_widening" ("superseded_by");

CREATE INDEX "IX_notf_stated_facts_source_id" ON "notf_stated_facts" ("source_id");

CREATE INDEX "IX_notf_suggestion_verdict_action_id" ON "notf_suggestion_verdict" ("action_id");

CREATE INDEX "IX_notf_suggestion_verdict_suggestion_id" ON "notf_suggestion_verdict" ("suggestion_id");

CREATE INDEX "IX_notf_suggestion_verdict_superseded_by" ON "notf_suggestion_verdict" ("superseded_by");

CREATE INDEX "IX_notf_top_partner_institution_id" ON "notf_top_partner" ("institution_id");

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261225090000_Format3', '10.0.15');

