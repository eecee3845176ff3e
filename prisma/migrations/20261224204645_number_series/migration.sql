-- AlterTable
ALTER TABLE "Counter" ADD COLUMN     "next" INTEGER;

-- A quote's number used to be made from its id. Each keeps it, and the series goes on from the last id given out.
ALTER TABLE "Quote" ADD COLUMN     "number" TEXT;
UPDATE "Quote" SET "number" = 'Q' || lpad(id::text, greatest(5, length(id::text)), '0');
ALTER TABLE "Quote" ALTER COLUMN "number" SET NOT NULL;
INSERT INTO "Counter" (series, last)
SELECT 'quote Q{number}', greatest(last_value, (SELECT max(id) FROM "Quote")) FROM "Quote_id_seq"
WHERE is_called OR EXISTS (SELECT FROM "Quote");

-- CreateIndex
CREATE UNIQUE INDEX "Quote_number_key" ON "Quote"("number");
