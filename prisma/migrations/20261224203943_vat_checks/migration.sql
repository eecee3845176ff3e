-- CreateEnum
CREATE TYPE "VatCheckState" AS ENUM ('waiting', 'valid', 'invalid', 'unanswered');

-- AlterTable
ALTER TABLE "TaxRegion" ADD COLUMN     "vatArea" TEXT NOT NULL DEFAULT '';

-- CreateTable
CREATE TABLE "VatCheck" (
    "id" SERIAL NOT NULL,
    "number" TEXT NOT NULL,
    "requester" TEXT NOT NULL,
    "state" "VatCheckState" NOT NULL DEFAULT 'waiting',
    "name" TEXT NOT NULL DEFAULT '',
    "address" TEXT NOT NULL DEFAULT '',
    "consultationNumber" TEXT NOT NULL DEFAULT '',
    "problem" TEXT NOT NULL DEFAULT '',
    "attempts" INTEGER NOT NULL DEFAULT 0,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "checkedAt" TIMESTAMPTZ(3),

    CONSTRAINT "VatCheck_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "VatCheck_number_id_idx" ON "VatCheck"("number", "id");
