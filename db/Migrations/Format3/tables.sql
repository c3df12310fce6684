ALTER TABLE "notf_source" ADD "is_evidence" INTEGER NULL;

ALTER TABLE "notf_run" ADD "build" TEXT NULL;

ALTER TABLE "notf_run" ADD "hash" TEXT NULL;

ALTER TABLE "notf_mention" ADD "document_name_id" INTEGER NULL;

ALTER TABLE "notf_mention" ADD "document_page" INTEGER NULL;

ALTER TABLE "notf_mention" ADD "doubt" TEXT NULL;

ALTER TABLE "notf_mention" ADD "scanned" INTEGER NULL;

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

CREATE TABLE "notf_stated_facts" (
    "id" INTEGER NOT NULL CONSTRAINT "PK_notf_stated_facts" PRIMARY KEY AUTOINCREMENT,
    "source_id" INTEGER NOT NULL,
    "first_fact_id" INTEGER NOT NULL,
    "last_fact_id" INTEGER NOT NULL,
    CONSTRAINT "FK_notf_stated_facts_notf_source_source_id" FOREIGN KEY ("source_id") REFERENCES "notf_source" ("id") ON DELETE RESTRICT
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

CREATE INDEX "IX_notf_document_source_id" ON "notf_document" ("source_id");

CREATE UNIQUE INDEX "IX_notf_document_name_text" ON "notf_document_name" ("text");

CREATE INDEX "IX_notf_document_party_document_id" ON "notf_document_party" ("document_id");

CREATE INDEX "IX_notf_document_party_institution_spelling_id" ON "notf_document_party" ("institution_spelling_id");

CREATE INDEX "IX_notf_document_party_role_spelling_id" ON "notf_document_party" ("role_spelling_id");

CREATE INDEX "IX_notf_pairing_document_id" ON "notf_pairing" ("document_id");

CREATE INDEX "IX_notf_stated_facts_source_id" ON "notf_stated_facts" ("source_id");

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261225090000_Format3', '10.0.15');

