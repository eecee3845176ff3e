-- CreateEnum
CREATE TYPE "SqlImportTrouble" AS ENUM ('failed', 'held', 'skipped');

-- AlterTable
ALTER TABLE "ImportRun" ADD COLUMN     "source" JSONB,
ADD COLUMN     "sqlImportId" INTEGER;

-- CreateTable
CREATE TABLE "SqlImport" (
    "id" SERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "name" TEXT NOT NULL,
    "url" TEXT NOT NULL,
    "password" TEXT NOT NULL DEFAULT '',
    "query" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "schedule" TEXT,
    "keepUnlinked" BOOLEAN NOT NULL,
    "holdAbovePercent" INTEGER NOT NULL,
    "timeLimitSeconds" INTEGER NOT NULL,
    "since" TEXT,
    "revision" INTEGER NOT NULL DEFAULT 1,
    "scheduledFrom" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "trouble" "SqlImportTrouble",

    CONSTRAINT "SqlImport_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SqlImportLink" (
    "sqlImportId" INTEGER NOT NULL,
    "model" TEXT NOT NULL,
    "externalId" TEXT NOT NULL,
    "recordId" INTEGER NOT NULL,
    "runId" INTEGER NOT NULL,

    CONSTRAINT "SqlImportLink_pkey" PRIMARY KEY ("sqlImportId","model","externalId")
);

-- CreateIndex
CREATE INDEX "ImportRun_sqlImportId_id_idx" ON "ImportRun"("sqlImportId", "id");

-- AddForeignKey
ALTER TABLE "ImportRun" ADD CONSTRAINT "ImportRun_sqlImportId_fkey" FOREIGN KEY ("sqlImportId") REFERENCES "SqlImport"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SqlImportLink" ADD CONSTRAINT "SqlImportLink_sqlImportId_fkey" FOREIGN KEY ("sqlImportId") REFERENCES "SqlImport"("id") ON DELETE CASCADE ON UPDATE CASCADE;
