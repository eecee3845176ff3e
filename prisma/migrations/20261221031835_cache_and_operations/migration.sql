-- AlterTable
ALTER TABLE "User" ADD COLUMN     "isDeveloper" BOOLEAN NOT NULL DEFAULT false;

-- CreateTable
CREATE TABLE "LogEntry" (
    "id" SERIAL NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "isFault" BOOLEAN NOT NULL,
    "module" TEXT NOT NULL,
    "message" TEXT NOT NULL,
    "traceId" TEXT NOT NULL,
    "detail" TEXT NOT NULL,

    CONSTRAINT "LogEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Process" (
    "name" TEXT NOT NULL,
    "seenAt" TIMESTAMPTZ(3) NOT NULL,
    "figures" JSONB NOT NULL,

    CONSTRAINT "Process_pkey" PRIMARY KEY ("name")
);

-- CreateTable
CREATE TABLE "RequestTrace" (
    "id" SERIAL NOT NULL,
    "userId" INTEGER NOT NULL,
    "trace" JSONB NOT NULL,

    CONSTRAINT "RequestTrace_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "RequestTrace_userId_id_idx" ON "RequestTrace"("userId", "id");

-- AddForeignKey
ALTER TABLE "RequestTrace" ADD CONSTRAINT "RequestTrace_userId_fkey" FOREIGN KEY ("userId") REFERENCES "User"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Writes tell every process which of its cached responses they put out of date. See platform/cache/tags.ts.
CREATE FUNCTION shop_changed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('caselot_cache', 'shop');
  RETURN NULL;
END $$;

CREATE FUNCTION product_changed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('caselot_cache', 'product ' || NEW.id), pg_notify('caselot_cache', 'listings');
  RETURN NULL;
END $$;

CREATE FUNCTION part_changed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('caselot_cache', 'product ' || coalesce(NEW."productId", OLD."productId")), pg_notify('caselot_cache', 'listings');
  RETURN NULL;
END $$;

DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['Addon', 'AutomationRule', 'Category', 'Currency', 'DeliveryMethod', 'MailTemplate', 'Pricelist', 'PriceRule',
    'Promotion', 'Property', 'Redirect', 'Setting', 'Site', 'Tax', 'TaxRegion', 'Webhook'] LOOP
    EXECUTE format('CREATE TRIGGER uncache AFTER INSERT OR DELETE ON %I FOR EACH ROW EXECUTE FUNCTION shop_changed()', name);
    EXECUTE format('CREATE TRIGGER uncache_changed AFTER UPDATE ON %I FOR EACH ROW WHEN (OLD IS DISTINCT FROM NEW) EXECUTE FUNCTION shop_changed()', name);
  END LOOP;
  FOREACH name IN ARRAY ARRAY['Variant', 'ProductImage', 'Review'] LOOP
    EXECUTE format('CREATE TRIGGER uncache AFTER INSERT OR UPDATE OR DELETE ON %I FOR EACH ROW EXECUTE FUNCTION part_changed()', name);
  END LOOP;
END $$;

-- Nothing can have shown a file that is only now uploaded.
CREATE TRIGGER uncache AFTER UPDATE OR DELETE ON "Media" FOR EACH ROW EXECUTE FUNCTION shop_changed();

-- An editor's draft is saved every few seconds, and no visitor sees it.
CREATE TRIGGER uncache AFTER INSERT OR DELETE ON "Page" FOR EACH ROW EXECUTE FUNCTION shop_changed();
CREATE TRIGGER uncache_changed AFTER UPDATE ON "Page" FOR EACH ROW
  WHEN (to_jsonb(OLD) - '{draft,revision,draftTab,draftBy,hasChanges,title,mediaIds,sectionIds,version,updatedAt}'::text[]
    <> to_jsonb(NEW) - '{draft,revision,draftTab,draftBy,hasChanges,title,mediaIds,sectionIds,version,updatedAt}'::text[])
  EXECUTE FUNCTION shop_changed();

-- Menus, links and related products show these columns of a product on other pages than its own.
CREATE TRIGGER uncache AFTER INSERT OR DELETE ON "Product" FOR EACH ROW EXECUTE FUNCTION shop_changed();
CREATE TRIGGER uncache_changed AFTER UPDATE ON "Product" FOR EACH ROW EXECUTE FUNCTION product_changed();
CREATE TRIGGER uncache_moved AFTER UPDATE ON "Product" FOR EACH ROW
  WHEN ((OLD.name, OLD.translations, OLD.published, OLD.featured, OLD."siteId", OLD."categoryId", OLD."oldPaths")
    IS DISTINCT FROM (NEW.name, NEW.translations, NEW.published, NEW.featured, NEW."siteId", NEW."categoryId", NEW."oldPaths"))
  EXECUTE FUNCTION shop_changed();
