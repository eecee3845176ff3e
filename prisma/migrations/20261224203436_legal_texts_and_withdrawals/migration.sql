-- AlterTable
ALTER TABLE "Return" ADD COLUMN     "isWithdrawal" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Product" ADD COLUMN     "content" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Variant" ADD COLUMN     "content" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Order" ADD COLUMN     "acceptsTerms" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "legalTexts" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "withdrawalDays" INTEGER;

-- AlterTable
ALTER TABLE "Site" ADD COLUMN     "legal" JSONB NOT NULL DEFAULT '{}';

-- CreateTable
CREATE TABLE "LegalText" (
    "id" SERIAL NOT NULL,
    "digest" TEXT NOT NULL,
    "title" TEXT NOT NULL,
    "html" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "LegalText_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Withdrawal" (
    "id" SERIAL NOT NULL,
    "orderId" INTEGER NOT NULL,
    "cancelled" JSONB NOT NULL,
    "toReturn" JSONB NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Withdrawal_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE UNIQUE INDEX "LegalText_digest_key" ON "LegalText"("digest");

-- CreateIndex
CREATE INDEX "Withdrawal_orderId_idx" ON "Withdrawal"("orderId");

-- AddForeignKey
ALTER TABLE "Withdrawal" ADD CONSTRAINT "Withdrawal_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- What a buyer accepted or declared is evidence, and stays as it was.
CREATE TRIGGER keep BEFORE UPDATE OR DELETE ON "LegalText" FOR EACH ROW EXECUTE FUNCTION keep_as_booked('id');
CREATE TRIGGER keep BEFORE UPDATE OR DELETE ON "Withdrawal" FOR EACH ROW EXECUTE FUNCTION keep_with_order();
