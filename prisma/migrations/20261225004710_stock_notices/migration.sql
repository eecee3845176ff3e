-- AlterTable
ALTER TABLE "ListingEntry" ADD COLUMN     "ampleStock" DECIMAL(18,3);

-- A sale used to clear every listing. Now a change of stock alone says only as much as it must.
-- Which pages depend on which of these notices is in modules/storefront/browsing/stock-shown.ts.
CREATE FUNCTION stock_band(stock numeric) RETURNS int LANGUAGE sql IMMUTABLE AS $$
  SELECT length(ltrim(floor(greatest(stock, 0))::bigint::bit(64)::text, '0'))
$$;

CREATE FUNCTION stock_changed() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  is_ample boolean;
BEGIN
  IF OLD.stock IS NOT DISTINCT FROM NEW.stock THEN
    RETURN NULL;
  END IF;
  -- An entry that waits to be indexed again may no longer say how much is ample.
  is_ample := OLD.stock IS NOT NULL AND NEW.stock IS NOT NULL
    AND EXISTS (SELECT FROM "ListingEntry" WHERE "productId" = NEW."productId" AND "ampleStock" <= least(OLD.stock, NEW.stock))
    AND NOT EXISTS (SELECT FROM "IndexQueue" WHERE kind = 'product' AND "recordId" = NEW."productId");
  PERFORM pg_notify('caselot_cache', 'stock ' || NEW."productId");
  IF NOT is_ample OR stock_band(OLD.stock) <> stock_band(NEW.stock) THEN
    PERFORM pg_notify('caselot_cache', 'product ' || NEW."productId");
  END IF;
  IF NOT is_ample THEN
    PERFORM pg_notify('caselot_cache', 'listings');
    INSERT INTO "IndexQueue" (kind, "recordId", "hasText") VALUES ('product', NEW."productId", false);
  END IF;
  RETURN NULL;
END $$;

DROP TRIGGER uncache ON "Variant";
DROP TRIGGER reindex ON "Variant";
CREATE TRIGGER uncache AFTER INSERT OR DELETE ON "Variant" FOR EACH ROW EXECUTE FUNCTION part_changed();
CREATE TRIGGER reindex AFTER INSERT OR DELETE ON "Variant" FOR EACH ROW EXECUTE FUNCTION queue_variant();
CREATE TRIGGER uncache_changed AFTER UPDATE ON "Variant" FOR EACH ROW
  WHEN (to_jsonb(OLD) - '{stock,committed}'::text[] <> to_jsonb(NEW) - '{stock,committed}'::text[]) EXECUTE FUNCTION part_changed();
CREATE TRIGGER reindex_changed AFTER UPDATE ON "Variant" FOR EACH ROW
  WHEN (to_jsonb(OLD) - '{stock,committed}'::text[] <> to_jsonb(NEW) - '{stock,committed}'::text[]) EXECUTE FUNCTION queue_variant();
CREATE TRIGGER uncache_stock AFTER UPDATE OF stock ON "Variant" FOR EACH ROW EXECUTE FUNCTION stock_changed();

-- Gives every entry its ample stock.
INSERT INTO "IndexQueue" (kind, "recordId", "hasText") SELECT DISTINCT 'product', "productId", false FROM "Variant" WHERE stock IS NOT NULL;
