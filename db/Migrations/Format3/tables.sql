CREATE TABLE "notf_ownership" (
    "name_rule_id" INTEGER NOT NULL CONSTRAINT "PK_notf_ownership" PRIMARY KEY,
    "from_date" TEXT NULL,
    "to_date" TEXT NULL
);

INSERT INTO "__EFMigrationsHistory" ("MigrationId", "ProductVersion")
VALUES ('20261225090000_Format3', '10.0.15');

