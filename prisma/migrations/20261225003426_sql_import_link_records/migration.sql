-- CreateIndex
CREATE INDEX "SqlImportLink_sqlImportId_model_recordId_idx" ON "SqlImportLink"("sqlImportId", "model", "recordId");
