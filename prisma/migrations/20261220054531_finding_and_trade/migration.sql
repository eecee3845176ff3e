-- CreateEnum
CREATE TYPE "PropertyType" AS ENUM ('text', 'checkbox', 'integer', 'decimal', 'date', 'selection', 'tags', 'link', 'links');

-- CreateEnum
CREATE TYPE "ReviewState" AS ENUM ('pending', 'approved', 'rejected');

-- CreateEnum
CREATE TYPE "CompanyState" AS ENUM ('applied', 'approved', 'rejected');

-- CreateEnum
CREATE TYPE "QuoteState" AS ENUM ('requested', 'offered', 'accepted', 'declined');

-- AlterTable
ALTER TABLE "Product" ADD COLUMN     "properties" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "relatedIds" INTEGER[] DEFAULT ARRAY[]::INTEGER[];

-- AlterTable
ALTER TABLE "Variant" ADD COLUMN     "properties" JSONB NOT NULL DEFAULT '{}';

-- AlterTable
ALTER TABLE "Customer" ADD COLUMN     "companyId" INTEGER,
ADD COLUMN     "isManager" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "Cart" ADD COLUMN     "quoteId" INTEGER;

-- AlterTable
ALTER TABLE "Order" ADD COLUMN     "companyId" INTEGER,
ADD COLUMN     "isOnAccount" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "needsApproval" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "quoteId" INTEGER;

-- AlterTable
ALTER TABLE "Site" ADD COLUMN     "hidesPrices" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "Property" (
    "id" SERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "categoryId" INTEGER,
    "productId" INTEGER,
    "name" TEXT NOT NULL,
    "type" "PropertyType" NOT NULL,
    "options" JSONB NOT NULL,
    "linkTo" TEXT NOT NULL,
    "usual" JSONB NOT NULL,
    "isShown" BOOLEAN NOT NULL,
    "isFilter" BOOLEAN NOT NULL,

    CONSTRAINT "Property_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "IndexQueue" (
    "id" BIGSERIAL NOT NULL,
    "kind" TEXT NOT NULL,
    "recordId" INTEGER NOT NULL,
    "hasText" BOOLEAN NOT NULL,

    CONSTRAINT "IndexQueue_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "ListingEntry" (
    "productId" INTEGER NOT NULL,
    "revision" BIGSERIAL NOT NULL,
    "available" BOOLEAN NOT NULL,
    "price" DECIMAL(24,6),
    "facets" TEXT[],
    "traits" TEXT[],
    "traitText" TEXT NOT NULL,

    CONSTRAINT "ListingEntry_pkey" PRIMARY KEY ("productId")
);

-- CreateTable
CREATE TABLE "ListedPrice" (
    "pricelistId" INTEGER NOT NULL,
    "productId" INTEGER NOT NULL,
    "price" DECIMAL(24,6),

    CONSTRAINT "ListedPrice_pkey" PRIMARY KEY ("pricelistId","productId")
);

-- CreateTable
CREATE TABLE "ListedPriceState" (
    "pricelistId" INTEGER NOT NULL,
    "stamp" TEXT NOT NULL,
    "upTo" BIGINT NOT NULL,

    CONSTRAINT "ListedPriceState_pkey" PRIMARY KEY ("pricelistId")
);

-- CreateTable
CREATE TABLE "SearchEntry" (
    "id" BIGSERIAL NOT NULL,
    "productId" INTEGER,
    "pageId" INTEGER,
    "language" TEXT NOT NULL,
    "codes" TEXT[],
    "words" tsvector NOT NULL,

    CONSTRAINT "SearchEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SearchWord" (
    "word" TEXT NOT NULL,

    CONSTRAINT "SearchWord_pkey" PRIMARY KEY ("word")
);

-- CreateTable
CREATE TABLE "Review" (
    "id" SERIAL NOT NULL,
    "productId" INTEGER NOT NULL,
    "customerId" INTEGER NOT NULL,
    "state" "ReviewState" NOT NULL DEFAULT 'pending',
    "author" TEXT NOT NULL,
    "rating" INTEGER NOT NULL,
    "text" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Review_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "StockAlert" (
    "id" SERIAL NOT NULL,
    "variantId" INTEGER NOT NULL,
    "siteId" INTEGER NOT NULL,
    "email" TEXT NOT NULL,
    "language" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StockAlert_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Company" (
    "id" SERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "state" "CompanyState" NOT NULL,
    "name" TEXT NOT NULL,
    "vatNumber" TEXT NOT NULL,
    "phone" TEXT NOT NULL,
    "addresses" JSONB NOT NULL,
    "pricelistId" INTEGER,
    "creditLimit" DECIMAL(18,6),
    "approvalAbove" DECIMAL(18,6),
    "note" TEXT NOT NULL,
    "application" JSONB,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Company_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "CompanyInvite" (
    "id" SERIAL NOT NULL,
    "companyId" INTEGER NOT NULL,
    "email" TEXT NOT NULL,
    "expiresAt" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "CompanyInvite_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SavedList" (
    "id" SERIAL NOT NULL,
    "customerId" INTEGER NOT NULL,
    "name" TEXT NOT NULL,

    CONSTRAINT "SavedList_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "SavedLine" (
    "id" SERIAL NOT NULL,
    "listId" INTEGER NOT NULL,
    "variantId" INTEGER NOT NULL,
    "quantity" DECIMAL(15,3),

    CONSTRAINT "SavedLine_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Quote" (
    "id" SERIAL NOT NULL,
    "version" INTEGER NOT NULL DEFAULT 1,
    "siteId" INTEGER NOT NULL,
    "customerId" INTEGER NOT NULL,
    "companyId" INTEGER,
    "state" "QuoteState" NOT NULL DEFAULT 'requested',
    "language" TEXT NOT NULL,
    "currency" TEXT NOT NULL,
    "currencyDecimals" INTEGER NOT NULL,
    "lines" JSONB NOT NULL,
    "request" TEXT NOT NULL,
    "reply" TEXT NOT NULL DEFAULT '',
    "expiresAt" TIMESTAMPTZ(3),
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Quote_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "Property_categoryId_idx" ON "Property"("categoryId");

-- CreateIndex
CREATE INDEX "Property_productId_idx" ON "Property"("productId");

-- CreateIndex
CREATE INDEX "ListingEntry_revision_idx" ON "ListingEntry"("revision");

-- CreateIndex
CREATE INDEX "ListingEntry_facets_idx" ON "ListingEntry" USING GIN ("facets");

-- CreateIndex
CREATE INDEX "ListingEntry_traits_idx" ON "ListingEntry" USING GIN ("traits");

-- CreateIndex
CREATE INDEX "SearchEntry_productId_idx" ON "SearchEntry"("productId");

-- CreateIndex
CREATE INDEX "SearchEntry_pageId_idx" ON "SearchEntry"("pageId");

-- CreateIndex
CREATE INDEX "SearchEntry_codes_idx" ON "SearchEntry" USING GIN ("codes");

-- CreateIndex
CREATE INDEX "SearchEntry_words_idx" ON "SearchEntry" USING GIN ("words");

-- CreateIndex
CREATE INDEX "SearchWord_trigram" ON "SearchWord" USING GIN ("word" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "Review_customerId_idx" ON "Review"("customerId");

-- CreateIndex
CREATE INDEX "Review_state_id_idx" ON "Review"("state", "id");

-- CreateIndex
CREATE UNIQUE INDEX "Review_productId_customerId_key" ON "Review"("productId", "customerId");

-- CreateIndex
CREATE INDEX "StockAlert_email_idx" ON "StockAlert"("email");

-- CreateIndex
CREATE UNIQUE INDEX "StockAlert_variantId_siteId_email_key" ON "StockAlert"("variantId", "siteId", "email");

-- CreateIndex
CREATE INDEX "Company_state_id_idx" ON "Company"("state", "id");

-- CreateIndex
CREATE INDEX "CompanyInvite_email_idx" ON "CompanyInvite"("email");

-- CreateIndex
CREATE UNIQUE INDEX "CompanyInvite_companyId_email_key" ON "CompanyInvite"("companyId", "email");

-- CreateIndex
CREATE UNIQUE INDEX "SavedList_customerId_name_key" ON "SavedList"("customerId", "name");

-- CreateIndex
CREATE INDEX "SavedLine_variantId_idx" ON "SavedLine"("variantId");

-- CreateIndex
CREATE UNIQUE INDEX "SavedLine_listId_variantId_key" ON "SavedLine"("listId", "variantId");

-- CreateIndex
CREATE INDEX "Quote_customerId_idx" ON "Quote"("customerId");

-- CreateIndex
CREATE INDEX "Quote_companyId_idx" ON "Quote"("companyId");

-- CreateIndex
CREATE INDEX "Quote_state_id_idx" ON "Quote"("state", "id");

-- CreateIndex
CREATE INDEX "Customer_companyId_idx" ON "Customer"("companyId");

-- CreateIndex
CREATE UNIQUE INDEX "Cart_quoteId_key" ON "Cart"("quoteId");

-- CreateIndex
CREATE INDEX "Order_companyId_idx" ON "Order"("companyId");

-- CreateIndex
CREATE INDEX "Order_quoteId_idx" ON "Order"("quoteId");

-- AddForeignKey
ALTER TABLE "Customer" ADD CONSTRAINT "Customer_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Property" ADD CONSTRAINT "Property_categoryId_fkey" FOREIGN KEY ("categoryId") REFERENCES "Category"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Property" ADD CONSTRAINT "Property_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ListingEntry" ADD CONSTRAINT "ListingEntry_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ListedPrice" ADD CONSTRAINT "ListedPrice_pricelistId_fkey" FOREIGN KEY ("pricelistId") REFERENCES "ListedPriceState"("pricelistId") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "ListedPriceState" ADD CONSTRAINT "ListedPriceState_pricelistId_fkey" FOREIGN KEY ("pricelistId") REFERENCES "Pricelist"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SearchEntry" ADD CONSTRAINT "SearchEntry_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SearchEntry" ADD CONSTRAINT "SearchEntry_pageId_fkey" FOREIGN KEY ("pageId") REFERENCES "Page"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Review" ADD CONSTRAINT "Review_productId_fkey" FOREIGN KEY ("productId") REFERENCES "Product"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Review" ADD CONSTRAINT "Review_customerId_fkey" FOREIGN KEY ("customerId") REFERENCES "Customer"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StockAlert" ADD CONSTRAINT "StockAlert_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StockAlert" ADD CONSTRAINT "StockAlert_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Cart" ADD CONSTRAINT "Cart_quoteId_fkey" FOREIGN KEY ("quoteId") REFERENCES "Quote"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Order" ADD CONSTRAINT "Order_quoteId_fkey" FOREIGN KEY ("quoteId") REFERENCES "Quote"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Company" ADD CONSTRAINT "Company_pricelistId_fkey" FOREIGN KEY ("pricelistId") REFERENCES "Pricelist"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "CompanyInvite" ADD CONSTRAINT "CompanyInvite_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SavedList" ADD CONSTRAINT "SavedList_customerId_fkey" FOREIGN KEY ("customerId") REFERENCES "Customer"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SavedLine" ADD CONSTRAINT "SavedLine_listId_fkey" FOREIGN KEY ("listId") REFERENCES "SavedList"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SavedLine" ADD CONSTRAINT "SavedLine_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Quote" ADD CONSTRAINT "Quote_siteId_fkey" FOREIGN KEY ("siteId") REFERENCES "Site"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Quote" ADD CONSTRAINT "Quote_customerId_fkey" FOREIGN KEY ("customerId") REFERENCES "Customer"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Quote" ADD CONSTRAINT "Quote_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- Quick orders find variants by their codes in any letter case.
CREATE INDEX "Variant_sku_lower" ON "Variant" (lower(sku));
CREATE INDEX "Variant_barcode" ON "Variant" (barcode) WHERE barcode IS NOT NULL;
CREATE INDEX "SearchWord_bytes" ON "SearchWord" (word COLLATE "C");
CREATE INDEX "IndexQueue_record" ON "IndexQueue" (kind, "recordId");

CREATE FUNCTION queue_record() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "IndexQueue" (kind, "recordId", "hasText") VALUES (TG_ARGV[0], NEW.id, true);
  RETURN NULL;
END $$;

CREATE FUNCTION queue_variant() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "IndexQueue" (kind, "recordId", "hasText") VALUES ('product', coalesce(NEW."productId", OLD."productId"),
    (NEW.sku, NEW.barcode, NEW."optionValues", NEW.properties) IS DISTINCT FROM (OLD.sku, OLD.barcode, OLD."optionValues", OLD.properties));
  RETURN NULL;
END $$;

CREATE FUNCTION queue_category() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  WITH RECURSIVE branch(id) AS (SELECT NEW.id UNION SELECT c.id FROM "Category" c JOIN branch ON c."parentId" = branch.id)
  INSERT INTO "IndexQueue" (kind, "recordId", "hasText") SELECT 'product', id, true FROM "Product" WHERE "categoryId" IN (SELECT id FROM branch);
  RETURN NULL;
END $$;

-- A product that links to a record has that record's name among its words.
CREATE FUNCTION queue_linking() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  link record;
BEGIN
  FOR link IN SELECT id::text AS key, "productId", usual FROM "Property" WHERE type IN ('link', 'links') AND "linkTo" = TG_ARGV[0] LOOP
    INSERT INTO "IndexQueue" (kind, "recordId", "hasText") SELECT 'product', id, true FROM "Product"
    WHERE CASE WHEN link."productId" IS NULL THEN coalesce(properties -> link.key, link.usual -> 'value') @> to_jsonb(OLD.id) ELSE id = link."productId" END;
  END LOOP;
  RETURN NULL;
END $$;

CREATE TRIGGER reindex AFTER INSERT OR UPDATE ON "Product" FOR EACH ROW EXECUTE FUNCTION queue_record('product');
CREATE TRIGGER reindex AFTER INSERT OR UPDATE OF live, published, translations, path ON "Page" FOR EACH ROW EXECUTE FUNCTION queue_record('page');
CREATE TRIGGER reindex AFTER INSERT OR UPDATE OR DELETE ON "Variant" FOR EACH ROW EXECUTE FUNCTION queue_variant();
CREATE TRIGGER reindex AFTER UPDATE ON "Category" FOR EACH ROW
  WHEN ((OLD.name, OLD."parentId", OLD.translations, OLD."minQuantity", OLD."stepQuantity", OLD."maxQuantity", OLD."countBy")
    IS DISTINCT FROM (NEW.name, NEW."parentId", NEW.translations, NEW."minQuantity", NEW."stepQuantity", NEW."maxQuantity", NEW."countBy"))
  EXECUTE FUNCTION queue_category();

CREATE TRIGGER relink AFTER UPDATE ON "Product" FOR EACH ROW
  WHEN ((OLD.name, OLD.published, OLD."siteId") IS DISTINCT FROM (NEW.name, NEW.published, NEW."siteId")) EXECUTE FUNCTION queue_linking('product');
CREATE TRIGGER relink AFTER UPDATE ON "Category" FOR EACH ROW WHEN (OLD.name <> NEW.name) EXECUTE FUNCTION queue_linking('category');
CREATE TRIGGER relink AFTER UPDATE ON "Customer" FOR EACH ROW WHEN (OLD.name <> NEW.name) EXECUTE FUNCTION queue_linking('customer');
CREATE TRIGGER unlink AFTER DELETE ON "Product" FOR EACH ROW EXECUTE FUNCTION queue_linking('product');
CREATE TRIGGER unlink AFTER DELETE ON "Category" FOR EACH ROW EXECUTE FUNCTION queue_linking('category');
CREATE TRIGGER unlink AFTER DELETE ON "Customer" FOR EACH ROW EXECUTE FUNCTION queue_linking('customer');

INSERT INTO "IndexQueue" (kind, "recordId", "hasText")
SELECT 'product', id, true FROM "Product" UNION ALL SELECT 'page', id, true FROM "Page";
