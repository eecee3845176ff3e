-- AlterTable
ALTER TABLE "Tax" ADD COLUMN     "vatCategory" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "TaxRegion" ADD COLUMN     "vatCategory" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Customer" ADD COLUMN     "electronicAddress" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Invoice" ADD COLUMN     "issuedOn" DATE,
ADD COLUMN     "rate" DECIMAL(30,12);

-- AlterTable
ALTER TABLE "Site" ADD COLUMN     "bic" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "electronicAddress" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "iban" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "invoiceFooter" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "legalName" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "postalAddress" JSONB,
ADD COLUMN     "registerNumber" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "taxNumber" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "Company" ADD COLUMN     "buyerReference" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "electronicAddress" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "invoiceFormat" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "registerNumber" TEXT NOT NULL DEFAULT '';

-- CreateTable
CREATE TABLE "InvoiceFile" (
    "invoiceId" INTEGER NOT NULL,
    "format" TEXT NOT NULL,
    "content" BYTEA NOT NULL,

    CONSTRAINT "InvoiceFile_pkey" PRIMARY KEY ("invoiceId","format")
);

-- CreateIndex
CREATE INDEX "Invoice_issuedOn_id_idx" ON "Invoice"("issuedOn", "id");

-- AddForeignKey
ALTER TABLE "InvoiceFile" ADD CONSTRAINT "InvoiceFile_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Earlier invoices were dated in UTC.
ALTER TABLE "Invoice" DISABLE TRIGGER as_issued;
UPDATE "Invoice" SET "issuedOn" = ("createdAt" AT TIME ZONE 'UTC')::date;
ALTER TABLE "Invoice" ENABLE TRIGGER as_issued;
ALTER TABLE "Invoice" ALTER COLUMN "issuedOn" SET NOT NULL;

-- They were drawn with the merchant's own wording. This copy keeps them as they read today.
INSERT INTO "Setting" (key, value)
SELECT 'wording of older invoices', value FROM "Setting" WHERE key = 'wording' AND EXISTS (SELECT FROM "Invoice");

-- Refuses to change an invoice's file, or to delete it except along with a test invoice.
CREATE FUNCTION keep_with_invoice() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM "Invoice" WHERE id = OLD."invoiceId") THEN
    RAISE EXCEPTION 'The files of an issued invoice cannot be changed or deleted.';
  END IF;
  RETURN OLD;
END $$;

CREATE TRIGGER as_issued BEFORE UPDATE OR DELETE ON "InvoiceFile" FOR EACH ROW EXECUTE FUNCTION keep_with_invoice();
