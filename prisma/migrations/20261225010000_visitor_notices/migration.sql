-- The page cache remembers each visitor's audience and cart until one of these says that they have changed.
-- See personTag in platform/cache/tags.ts. The arguments are the kind of tag, and the column that holds its id.
CREATE FUNCTION person_changed() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
  ids int[];
  changed int;
BEGIN
  IF TG_NARGS = 1 THEN
    PERFORM pg_notify('caselot_cache', 'people ' || TG_ARGV[0]);
    RETURN NULL;
  END IF;
  -- Each column is named here, since looking one up through to_jsonb would convert the whole row.
  CASE TG_ARGV[1]
    WHEN 'id' THEN ids := ARRAY[OLD.id, NEW.id];
    WHEN 'cartId' THEN ids := ARRAY[OLD."cartId", NEW."cartId"];
    WHEN 'customerId' THEN ids := ARRAY[OLD."customerId", NEW."customerId"];
    WHEN 'userId' THEN ids := ARRAY[OLD."userId", NEW."userId"];
  END CASE;
  FOREACH changed IN ARRAY ids LOOP
    IF changed IS NOT NULL THEN
      PERFORM pg_notify('caselot_cache', 'people ' || TG_ARGV[0] || ' ' || changed);
    END IF;
  END LOOP;
  RETURN NULL;
END $$;

CREATE FUNCTION saved_line_changed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM pg_notify('caselot_cache', 'people customer ' || "customerId") FROM "SavedList" WHERE id IN (OLD."listId", NEW."listId");
  RETURN NULL;
END $$;

CREATE TRIGGER uncache AFTER UPDATE OR DELETE ON "Session" FOR EACH ROW EXECUTE FUNCTION person_changed('user', 'userId');
CREATE TRIGGER uncache AFTER UPDATE OR DELETE ON "User" FOR EACH ROW EXECUTE FUNCTION person_changed('user', 'id');
CREATE TRIGGER uncache_enabled AFTER UPDATE ON "User" FOR EACH ROW WHEN (OLD.disabled AND NOT NEW.disabled) EXECUTE FUNCTION person_changed('users');
CREATE TRIGGER uncache AFTER UPDATE OR DELETE ON "Customer" FOR EACH ROW EXECUTE FUNCTION person_changed('customer', 'id');
CREATE TRIGGER uncache AFTER UPDATE ON "Company" FOR EACH ROW
  WHEN ((OLD.state, OLD."pricelistId", OLD."vatNumber", OLD.addresses) IS DISTINCT FROM (NEW.state, NEW."pricelistId", NEW."vatNumber", NEW.addresses))
  EXECUTE FUNCTION person_changed('companies');
CREATE TRIGGER uncache AFTER UPDATE OR DELETE ON "SavedList" FOR EACH ROW EXECUTE FUNCTION person_changed('customer', 'customerId');
CREATE TRIGGER uncache AFTER INSERT OR UPDATE OR DELETE ON "SavedLine" FOR EACH ROW EXECUTE FUNCTION saved_line_changed();
CREATE TRIGGER uncache_author AFTER INSERT OR DELETE ON "Review" FOR EACH ROW EXECUTE FUNCTION person_changed('customer', 'customerId');

-- A page shows how many lines a cart has, and not their quantities.
CREATE TRIGGER uncache AFTER INSERT OR DELETE OR UPDATE OF "cartId", "variantId" ON "CartLine" FOR EACH ROW EXECUTE FUNCTION person_changed('cart', 'cartId');
CREATE TRIGGER uncache AFTER DELETE OR UPDATE OF "customerId", "quoteId", "siteId", token ON "Cart" FOR EACH ROW EXECUTE FUNCTION person_changed('cart', 'id');
CREATE TRIGGER uncache_owner AFTER INSERT OR UPDATE OF "customerId", "quoteId", "siteId" ON "Cart" FOR EACH ROW EXECUTE FUNCTION person_changed('carts', 'customerId');

-- An order closes its cart. Once it is paid or shipped, its buyer may review what is in it.
CREATE TRIGGER uncache AFTER INSERT OR DELETE OR UPDATE OF "cartId" ON "Order" FOR EACH ROW EXECUTE FUNCTION person_changed('cart', 'cartId');
CREATE TRIGGER uncache_buyer AFTER UPDATE OR DELETE ON "Order" FOR EACH ROW EXECUTE FUNCTION person_changed('customer', 'customerId');
