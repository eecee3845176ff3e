-- CreateEnum
CREATE TYPE "StockMovementKind" AS ENUM ('counted', 'received', 'adjusted', 'committed', 'released', 'shipped', 'returned');

-- CreateEnum
CREATE TYPE "StockSource" AS ENUM ('opening', 'order', 'product', 'import', 'undo', 'manual');

-- AlterTable
ALTER TABLE "Variant" ADD COLUMN     "committed" DECIMAL(18,3) NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "StockMovement" (
    "id" SERIAL NOT NULL,
    "variantId" INTEGER NOT NULL,
    "kind" "StockMovementKind" NOT NULL,
    "onHandChange" DECIMAL(18,3) NOT NULL,
    "committedChange" DECIMAL(18,3) NOT NULL DEFAULT 0,
    "source" "StockSource" NOT NULL,
    "reason" TEXT NOT NULL DEFAULT '',
    "orderId" INTEGER,
    "actorName" TEXT NOT NULL DEFAULT '',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "StockMovement_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "StockMovement_variantId_id_idx" ON "StockMovement"("variantId", "id");

-- CreateIndex
CREATE INDEX "StockMovement_orderId_variantId_idx" ON "StockMovement"("orderId", "variantId");

-- AddForeignKey
ALTER TABLE "StockMovement" ADD CONSTRAINT "StockMovement_variantId_fkey" FOREIGN KEY ("variantId") REFERENCES "Variant"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "StockMovement" ADD CONSTRAINT "StockMovement_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE SET NULL ON UPDATE CASCADE;

ALTER TABLE "Variant" ADD CONSTRAINT "Variant_committed_not_negative" CHECK (committed >= 0);

-- Units that are released while tracking is off do not become available, and so leave what is on hand.
ALTER TABLE "StockMovement" ADD CONSTRAINT "StockMovement_changes_fit_kind" CHECK (CASE kind
  WHEN 'committed' THEN "committedChange" > 0 AND "onHandChange" = 0
  WHEN 'released' THEN "committedChange" < 0 AND "onHandChange" IN (0, "committedChange")
  WHEN 'shipped' THEN "committedChange" < 0 AND "onHandChange" = "committedChange"
  WHEN 'returned' THEN "committedChange" = 0 AND "onHandChange" > 0
  WHEN 'received' THEN "committedChange" = 0 AND "onHandChange" > 0
  WHEN 'adjusted' THEN "committedChange" = 0 OR ("committedChange" < 0 AND "onHandChange" = "committedChange")
  ELSE "committedChange" = 0
END);

-- A movement goes only with its variant, and changes only by losing an order that was deleted.
CREATE FUNCTION keep_stock_movement() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'DELETE' THEN
    IF NOT EXISTS (SELECT FROM "Variant" WHERE id = OLD."variantId") THEN
      RETURN OLD;
    END IF;
  ELSIF NEW."orderId" IS NULL AND to_jsonb(NEW) - 'orderId' = to_jsonb(OLD) - 'orderId'
    AND NOT EXISTS (SELECT FROM "Order" WHERE id = OLD."orderId") THEN
    RETURN NEW;
  END IF;
  RAISE EXCEPTION 'A stock movement cannot be changed or deleted. Add one that reverses it.';
END $$;

CREATE TRIGGER append_only BEFORE UPDATE OR DELETE ON "StockMovement" FOR EACH ROW EXECUTE FUNCTION keep_stock_movement();

-- Nothing could release an order's units once it is gone. Removing the demo deletes orders that are still open.
CREATE FUNCTION release_held_stock() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  WITH held AS (
    SELECT "variantId", sum("committedChange") AS units FROM "StockMovement" WHERE "orderId" = OLD.id
    GROUP BY "variantId" HAVING sum("committedChange") > 0
  ), freed AS (
    UPDATE "Variant" v SET stock = v.stock + held.units, committed = v.committed - held.units
    FROM held WHERE v.id = held."variantId" RETURNING v.id, v.stock, held.units
  )
  INSERT INTO "StockMovement" ("variantId", kind, "onHandChange", "committedChange", source)
  SELECT id, 'released', CASE WHEN stock IS NULL THEN -units ELSE 0 END, -units, 'order' FROM freed;
  RETURN OLD;
END $$;

CREATE TRIGGER release_stock BEFORE DELETE ON "Order" FOR EACH ROW EXECUTE FUNCTION release_held_stock();

-- What a shop already holds becomes an opening count, of which its open orders commit their part.
CREATE TEMPORARY TABLE open_units AS
SELECT l."variantId", l."orderId", sum(l.quantity - l.shipped - l.refunded) AS units
FROM "OrderLine" l JOIN "Order" o ON o.id = l."orderId"
WHERE o.state IN ('pending', 'confirmed') AND l."tookStock" AND l."variantId" IS NOT NULL
  AND l.quantity > l.shipped + l.refunded
GROUP BY l."variantId", l."orderId";

UPDATE "Variant" v SET committed = held.units
FROM (SELECT "variantId", sum(units) AS units FROM open_units GROUP BY "variantId") AS held
WHERE v.id = held."variantId";

INSERT INTO "StockMovement" ("variantId", kind, "onHandChange", source)
SELECT id, 'counted', coalesce(stock, 0) + committed, 'opening' FROM "Variant"
WHERE stock IS NOT NULL OR committed > 0 ORDER BY id;

INSERT INTO "StockMovement" ("variantId", kind, "onHandChange", "committedChange", source, "orderId")
SELECT "variantId", 'committed', 0, units, 'opening', "orderId" FROM open_units ORDER BY "orderId", "variantId";

DROP TABLE open_units;
