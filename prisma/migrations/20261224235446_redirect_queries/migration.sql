-- AlterTable
ALTER TABLE "Redirect" ADD COLUMN     "fromParams" TEXT[] DEFAULT ARRAY[]::TEXT[],
ADD COLUMN     "fromPath" TEXT;

-- CreateIndex
CREATE INDEX "Redirect_siteId_fromPath_idx" ON "Redirect"("siteId", "fromPath");
