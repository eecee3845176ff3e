-- CreateEnum
CREATE TYPE "EntryKind" AS ENUM ('shipped', 'cancelled', 'returned', 'replaced', 'allowed', 'restated', 'invoiced', 'credited', 'reversed');

-- CreateEnum
CREATE TYPE "Invoicing" AS ENUM ('onPayment', 'onOrder', 'onShipment', 'byHand');

-- CreateEnum
CREATE TYPE "ReturnState" AS ENUM ('requested', 'accepted', 'received', 'declined');

-- AlterTable
ALTER TABLE "Customer" ADD COLUMN     "paymentDays" INTEGER;

-- AlterTable
ALTER TABLE "Payment" ADD COLUMN     "accountPaymentId" INTEGER,
ADD COLUMN     "actorName" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "invoiceId" INTEGER,
ADD COLUMN     "isManual" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "paidOn" DATE;

-- AlterTable
ALTER TABLE "Invoice" ADD COLUMN     "currency" TEXT,
ADD COLUMN     "dueDate" DATE,
ADD COLUMN     "signedTotal" DECIMAL(30,6);

-- AlterTable
ALTER TABLE "Order" ADD COLUMN     "awaitingRefund" JSONB NOT NULL DEFAULT '{}',
ADD COLUMN     "debt" DECIMAL(30,6) NOT NULL DEFAULT 0,
ADD COLUMN     "deliveryBasis" JSONB,
ADD COLUMN     "discountGrows" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "due" DECIMAL(30,6) NOT NULL DEFAULT 0,
ADD COLUMN     "needsReview" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "overrides" JSONB NOT NULL DEFAULT '[]',
ADD COLUMN     "payable" DECIMAL(30,6) NOT NULL DEFAULT 0,
ADD COLUMN     "paymentDays" INTEGER,
ADD COLUMN     "received" DECIMAL(30,6) NOT NULL DEFAULT 0,
ADD COLUMN     "reference" TEXT NOT NULL DEFAULT '',
ADD COLUMN     "toRefund" DECIMAL(30,6) NOT NULL DEFAULT 0,
ADD COLUMN     "uninvoiced" DECIMAL(30,6) NOT NULL DEFAULT 0,
ADD COLUMN     "wantedDate" DATE;

-- AlterTable
ALTER TABLE "OrderLine" ADD COLUMN     "basis" JSONB,
ADD COLUMN     "cancelled" DECIMAL(15,3) NOT NULL DEFAULT 0,
ADD COLUMN     "discountPercent" DECIMAL(7,4) NOT NULL DEFAULT 0,
ADD COLUMN     "invoiced" DECIMAL(15,3) NOT NULL DEFAULT 0,
ADD COLUMN     "isFreeText" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "isPriceSet" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "replaced" DECIMAL(15,3) NOT NULL DEFAULT 0,
ADD COLUMN     "returned" DECIMAL(15,3) NOT NULL DEFAULT 0;

-- AlterTable
ALTER TABLE "Company" ADD COLUMN     "invoicing" "Invoicing",
ADD COLUMN     "paymentDays" INTEGER;

-- CreateTable
CREATE TABLE "OrderEntry" (
    "id" SERIAL NOT NULL,
    "orderId" INTEGER NOT NULL,
    "lineId" INTEGER NOT NULL,
    "kind" "EntryKind" NOT NULL,
    "quantity" DECIMAL(15,3) NOT NULL,
    "charge" JSONB,
    "invoiceId" INTEGER,
    "creditNoteId" INTEGER,
    "reason" TEXT NOT NULL DEFAULT '',
    "actorName" TEXT NOT NULL DEFAULT '',
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "OrderEntry_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "InvoicePart" (
    "id" SERIAL NOT NULL,
    "invoiceId" INTEGER NOT NULL,
    "orderId" INTEGER NOT NULL,
    "total" DECIMAL(30,6) NOT NULL,
    "open" DECIMAL(30,6) NOT NULL DEFAULT 0,

    CONSTRAINT "InvoicePart_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Return" (
    "id" SERIAL NOT NULL,
    "orderId" INTEGER NOT NULL,
    "state" "ReturnState" NOT NULL,
    "lines" JSONB NOT NULL,
    "reason" TEXT NOT NULL,
    "reply" TEXT NOT NULL DEFAULT '',
    "restock" BOOLEAN NOT NULL DEFAULT false,
    "isReplaced" BOOLEAN NOT NULL DEFAULT false,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Return_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "AccountPayment" (
    "id" SERIAL NOT NULL,
    "companyId" INTEGER,
    "customerId" INTEGER,
    "currency" TEXT NOT NULL,
    "currencyDecimals" INTEGER NOT NULL,
    "amount" DECIMAL(30,6) NOT NULL,
    "paidOn" DATE NOT NULL,
    "reference" TEXT NOT NULL,
    "sourceId" INTEGER,
    "reversesId" INTEGER,
    "actorName" TEXT NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "AccountPayment_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Reminder" (
    "id" SERIAL NOT NULL,
    "invoiceId" INTEGER NOT NULL,
    "daysOverdue" INTEGER NOT NULL,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "Reminder_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "OrderEntry_orderId_idx" ON "OrderEntry"("orderId");

-- CreateIndex
CREATE INDEX "InvoicePart_orderId_idx" ON "InvoicePart"("orderId");

-- CreateIndex
CREATE INDEX "InvoicePart_open_idx" ON "InvoicePart"("open");

-- CreateIndex
CREATE UNIQUE INDEX "InvoicePart_invoiceId_orderId_key" ON "InvoicePart"("invoiceId", "orderId");

-- CreateIndex
CREATE INDEX "Return_orderId_idx" ON "Return"("orderId");

-- CreateIndex
CREATE INDEX "Return_state_idx" ON "Return"("state");

-- CreateIndex
CREATE UNIQUE INDEX "AccountPayment_reversesId_key" ON "AccountPayment"("reversesId");

-- CreateIndex
CREATE INDEX "AccountPayment_companyId_idx" ON "AccountPayment"("companyId");

-- CreateIndex
CREATE INDEX "AccountPayment_customerId_idx" ON "AccountPayment"("customerId");

-- CreateIndex
CREATE INDEX "Reminder_invoiceId_idx" ON "Reminder"("invoiceId");

-- CreateIndex
CREATE INDEX "Payment_accountPaymentId_idx" ON "Payment"("accountPaymentId");

-- CreateIndex
CREATE INDEX "Invoice_createdAt_id_idx" ON "Invoice"("createdAt", "id");

-- CreateIndex
CREATE INDEX "Invoice_trigram" ON "Invoice" USING GIN ("number" gin_trgm_ops);

-- CreateIndex
CREATE INDEX "Order_due_idx" ON "Order"("due");

-- CreateIndex
CREATE INDEX "Order_reference_trigram" ON "Order" USING GIN ("reference" gin_trgm_ops);

-- AddForeignKey
ALTER TABLE "OrderEntry" ADD CONSTRAINT "OrderEntry_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InvoicePart" ADD CONSTRAINT "InvoicePart_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "InvoicePart" ADD CONSTRAINT "InvoicePart_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Return" ADD CONSTRAINT "Return_orderId_fkey" FOREIGN KEY ("orderId") REFERENCES "Order"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AccountPayment" ADD CONSTRAINT "AccountPayment_companyId_fkey" FOREIGN KEY ("companyId") REFERENCES "Company"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "AccountPayment" ADD CONSTRAINT "AccountPayment_customerId_fkey" FOREIGN KEY ("customerId") REFERENCES "Customer"("id") ON DELETE SET NULL ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Reminder" ADD CONSTRAINT "Reminder_invoiceId_fkey" FOREIGN KEY ("invoiceId") REFERENCES "Invoice"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Payment" ADD CONSTRAINT "Payment_accountPaymentId_fkey" FOREIGN KEY ("accountPaymentId") REFERENCES "AccountPayment"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- What follows turns the one state and one `paidAt` of stored orders into ledger entries. It issues no document.

UPDATE "Invoice" i SET
  currency = o.currency,
  "signedTotal" = CASE i.kind WHEN 'invoice' THEN i.total ELSE -i.total END,
  -- These invoices stated no terms, so they were due when issued.
  "dueDate" = CASE i.kind WHEN 'invoice' THEN (i."createdAt" AT TIME ZONE 'UTC')::date END
FROM "Order" o WHERE o.id = i."orderId";

ALTER TABLE "Invoice" ALTER COLUMN currency SET NOT NULL, ALTER COLUMN "signedTotal" SET NOT NULL;

INSERT INTO "InvoicePart" ("invoiceId", "orderId", total) SELECT id, "orderId", total FROM "Invoice" ORDER BY id;

-- A discount grows with its order only if each of its promotions is known not to be an amount. Deleting a promotion
-- leaves no use behind, and nor does cancelling, after which the order's promotions are found by name.
UPDATE "Order" o SET "discountGrows" = (
  SELECT count(*) >= coalesce(jsonb_array_length(o.extras -> 'promotions'), 0) AND count(*) FILTER (WHERE p.kind = 'amount') = 0
  FROM "Promotion" p WHERE p.id IN (
    SELECT "promotionId" FROM "PromotionUse" WHERE "orderId" = o.id
    UNION ALL
    SELECT id FROM "Promotion" WHERE o.state = 'cancelled' AND o.extras -> 'promotions' ? name));

CREATE FUNCTION pg_temp.charge_total(charge jsonb) RETURNS numeric LANGUAGE sql AS $$
  SELECT (charge ->> 'net')::numeric + coalesce(sum((tax ->> 'amount')::numeric), 0)
  FROM jsonb_array_elements(charge -> 'taxes') tax
$$;

-- What some units of a charge come to. The amount that the buyer's prices show is divided first.
CREATE FUNCTION pg_temp.share_of(charge jsonb, part numeric, whole numeric, decimals int) RETURNS jsonb LANGUAGE sql AS $$
  SELECT jsonb_build_object(
    'net', (round(((charge ->> 'net')::numeric + coalesce(sum(amount) FILTER (WHERE is_shown), 0)) * part / whole, decimals)
      - coalesce(sum(share) FILTER (WHERE is_shown), 0))::text,
    'taxes', coalesce(jsonb_agg(tax || jsonb_build_object('amount', share::text) ORDER BY place), '[]'))
  FROM (
    SELECT tax, place, (tax ->> 'isInPrices')::boolean AS is_shown, (tax ->> 'amount')::numeric AS amount,
      round((tax ->> 'amount')::numeric * part / whole, decimals) AS share
    FROM jsonb_array_elements(charge -> 'taxes') WITH ORDINALITY AS taxes(tax, place)
  ) AS shares
$$;

CREATE FUNCTION pg_temp.less_charges(charge jsonb, taken jsonb[]) RETURNS jsonb LANGUAGE sql AS $$
  SELECT jsonb_build_object(
    'net', ((charge ->> 'net')::numeric - (SELECT coalesce(sum((one ->> 'net')::numeric), 0) FROM unnest(taken) one))::text,
    'taxes', coalesce(jsonb_agg(tax || jsonb_build_object('amount', ((tax ->> 'amount')::numeric - (
      SELECT coalesce(sum((other ->> 'amount')::numeric), 0) FROM unnest(taken) one, jsonb_array_elements(one -> 'taxes') other
      WHERE other -> 'id' = tax -> 'id'))::text) ORDER BY place), '[]'))
  FROM jsonb_array_elements(charge -> 'taxes') WITH ORDINALITY AS taxes(tax, place)
$$;

-- Every line, and each delivery charge as line 0.
CREATE TEMPORARY TABLE old_line AS
SELECT "orderId", id AS "lineId", quantity, shipped, refunded,
  coalesce(charge, jsonb_build_object('net', trim_scale(total)::text, 'taxes', '[]'::jsonb)) AS charge
FROM "OrderLine"
UNION ALL
SELECT id, 0, 1, 0, 0, jsonb_build_object('net', extras -> 'delivery' -> 'net', 'taxes', extras -> 'delivery' -> 'taxes')
FROM "Order" WHERE jsonb_typeof(extras -> 'delivery') = 'object';

CREATE TEMPORARY TABLE old_document_line AS
SELECT i.id AS "documentId", i.kind, i."orderId", i."createdAt", place,
  min(i.id) OVER (PARTITION BY i."orderId") AS "invoiceId",
  (line ->> 'lineId')::int AS "lineId", (line ->> 'quantity')::numeric AS quantity,
  jsonb_build_object('net', line -> 'net', 'taxes', line -> 'taxes') AS charge
FROM "Invoice" i, jsonb_array_elements(i.document -> 'lines') WITH ORDINALITY AS lines(line, place);

INSERT INTO "OrderEntry" ("orderId", "lineId", kind, quantity, "createdAt")
SELECT s."orderId", (line ->> 'lineId')::int, 'shipped', (line ->> 'quantity')::numeric, s."createdAt"
FROM "Shipment" s, jsonb_array_elements(s.lines) line ORDER BY s.id;

INSERT INTO "OrderEntry" ("orderId", "lineId", kind, quantity, charge, "invoiceId", "creditNoteId", "createdAt")
SELECT "orderId", "lineId", (CASE kind WHEN 'invoice' THEN 'invoiced' ELSE 'credited' END)::"EntryKind", quantity, charge,
  "invoiceId", CASE kind WHEN 'creditNote' THEN "documentId" END, "createdAt"
FROM old_document_line ORDER BY "documentId", place;

-- Credited units counted first against those that never left, so those were cancelled and the others returned.
WITH credit AS (
  SELECT d.*, o."currencyDecimals" AS decimals, greatest(0, least(d.quantity, l.quantity - l.shipped + d.quantity
    - sum(d.quantity) OVER (PARTITION BY d."orderId", d."lineId" ORDER BY d."documentId", d.place))) AS cancelled
  FROM old_document_line d JOIN old_line l USING ("orderId", "lineId") JOIN "Order" o ON o.id = d."orderId"
  WHERE d.kind = 'creditNote'
), split AS (
  SELECT *, CASE WHEN quantity > 0 THEN pg_temp.share_of(charge, cancelled, quantity, decimals) END AS cancelled_charge FROM credit
)
INSERT INTO "OrderEntry" ("orderId", "lineId", kind, quantity, charge, "createdAt")
SELECT "orderId", "lineId", 'allowed'::"EntryKind", 0, charge, "createdAt" FROM split WHERE quantity = 0
UNION ALL
SELECT "orderId", "lineId", 'cancelled', cancelled, cancelled_charge, "createdAt" FROM split WHERE cancelled > 0
UNION ALL
SELECT "orderId", "lineId", 'returned', quantity - cancelled, pg_temp.less_charges(charge, ARRAY[cancelled_charge]), "createdAt"
FROM split WHERE quantity > cancelled;

-- An amount that was refunded after a paid order was cancelled paid for the cancelled goods, and was no allowance.
CREATE TEMPORARY TABLE old_late_refund AS
WITH late AS (
  DELETE FROM "OrderEntry" e USING "Order" o
  WHERE o.id = e."orderId" AND e.kind = 'allowed' AND o.state = 'cancelled' AND o."paidAt" IS NOT NULL
    AND e."createdAt" >= (SELECT max(at) FROM "Change" WHERE model = 'order' AND "recordId" = o.id AND after ->> 'state' = 'cancelled')
  RETURNING e."orderId", e.charge, e."createdAt"
)
SELECT "orderId", sum(pg_temp.charge_total(charge)) AS amount, max("createdAt") AS "createdAt" FROM late GROUP BY 1;

-- A cancelled order gave up all that had not left, and its delivery charge if nothing had.
-- But where staff refunded all the goods and left delivery out, that charge stands.
CREATE TEMPORARY TABLE old_cancellation AS
SELECT l."orderId", l."lineId", o."updatedAt" AS "createdAt", rest.quantity - l.shipped + taken.returned AS quantity,
  pg_temp.share_of(rest.charge, rest.quantity - l.shipped + taken.returned, rest.quantity, o."currencyDecimals") AS charge
FROM old_line l JOIN "Order" o ON o.id = l."orderId" AND o.state = 'cancelled',
  LATERAL (
    SELECT coalesce(sum(quantity), 0) AS quantity, coalesce(sum(quantity) FILTER (WHERE kind = 'returned'), 0) AS returned,
      array_agg(charge) AS charges
    FROM "OrderEntry" e WHERE e."orderId" = l."orderId" AND e."lineId" = l."lineId" AND kind IN ('cancelled', 'returned', 'allowed')
  ) AS taken,
  LATERAL (SELECT l.quantity - taken.quantity AS quantity, pg_temp.less_charges(l.charge, taken.charges) AS charge) AS rest
WHERE rest.quantity - l.shipped + taken.returned > 0
  AND (l."lineId" > 0 OR NOT EXISTS (
    SELECT FROM "Shipment" WHERE "orderId" = o.id
    UNION ALL
    SELECT FROM "OrderLine" WHERE "orderId" = o.id HAVING bool_and(refunded >= quantity)));

INSERT INTO "OrderEntry" ("orderId", "lineId", kind, quantity, charge, "createdAt")
SELECT "orderId", "lineId", 'cancelled', quantity, charge, "createdAt" FROM old_cancellation ORDER BY 1, 2;

-- Only what such an amount exceeded the cancelled goods by was an allowance, on the goods that stayed.
WITH kept AS (
  SELECT l."orderId", l."lineId", pg_temp.less_charges(l.charge, ARRAY(
    SELECT charge FROM "OrderEntry" e WHERE e."orderId" = l."orderId" AND e."lineId" = l."lineId" AND kind IN ('cancelled', 'returned', 'allowed'))) AS charge
  FROM old_line l JOIN old_late_refund USING ("orderId")
), excess AS (
  SELECT r."orderId", r."createdAt",
    r.amount - (SELECT coalesce(sum(pg_temp.charge_total(charge)), 0) FROM old_cancellation WHERE "orderId" = r."orderId") AS amount,
    (SELECT sum(pg_temp.charge_total(charge)) FROM kept WHERE "orderId" = r."orderId") AS whole
  FROM old_late_refund r
)
INSERT INTO "OrderEntry" ("orderId", "lineId", kind, quantity, charge, "createdAt")
SELECT k."orderId", k."lineId", 'allowed', 0, pg_temp.share_of(k.charge, x.amount, x.whole, o."currencyDecimals"), x."createdAt"
FROM kept k JOIN excess x USING ("orderId") JOIN "Order" o ON o.id = k."orderId"
WHERE x.amount > 0 AND x.whole > 0 AND pg_temp.charge_total(k.charge) <> 0;

-- Programs that enter orders without naming a way to pay must not begin to be refused at credit limits.
INSERT INTO "Setting" (key, value) SELECT 'shop', '{"ordersOnAccount": false}' WHERE EXISTS (SELECT FROM "Site")
ON CONFLICT (key) DO UPDATE SET value = "Setting".value || excluded.value;

-- An order can have been marked as paid before payments were recorded.
INSERT INTO "Payment" (reference, token, "orderId", provider, operation, state, "isTest", "paidOrder", amount, "createdAt")
SELECT number || '-0', replace(gen_random_uuid()::text, '-', ''), id, "paymentProvider", 'offline', 'done', false, true, total, "paidAt"
FROM "Order" o WHERE "paidAt" IS NOT NULL AND total > 0 AND NOT EXISTS (SELECT FROM "Payment" WHERE "orderId" = o.id AND "paidOrder");

UPDATE "Payment" p SET "paidOn" = (o."paidAt" AT TIME ZONE 'UTC')::date, "isManual" = p.operation = 'offline', amount = greatest(0, p.amount)
FROM "Order" o WHERE o.id = p."orderId" AND p."paidOrder";

UPDATE "Payment" p SET "isManual" = true WHERE operation = 'refund' AND (attention = 'refundByHand' OR NOT EXISTS (
  SELECT FROM "Payment" paid WHERE paid.id = p."parentId" AND paid.operation <> 'offline'));

-- The copies that lists and reports read.
UPDATE "OrderLine" l SET cancelled = e.cancelled, returned = e.returned, invoiced = e.invoiced
FROM (
  SELECT "lineId",
    coalesce(sum(quantity) FILTER (WHERE kind = 'cancelled'), 0) AS cancelled,
    coalesce(sum(quantity) FILTER (WHERE kind = 'returned'), 0) AS returned,
    sum(CASE kind WHEN 'invoiced' THEN quantity WHEN 'credited' THEN -quantity ELSE 0 END) AS invoiced
  FROM "OrderEntry" GROUP BY 1
) AS e WHERE e."lineId" = l.id;

CREATE TEMPORARY TABLE old_figures AS
SELECT o.id,
  o.total - (
    SELECT coalesce(sum(pg_temp.charge_total(charge)), 0) FROM "OrderEntry"
    WHERE "orderId" = o.id AND kind IN ('cancelled', 'returned', 'allowed')) AS payable,
  (SELECT coalesce(sum(CASE
      WHEN p.operation <> 'refund' THEN CASE WHEN p."paidOrder" AND p.state = 'done' THEN p.amount END
      WHEN p.state IN ('draft', 'pending', 'done') AND coalesce(p.attention, '') NOT IN ('refundByHand', 'refundFailed')
        AND (p."parentId" IS NULL OR EXISTS (SELECT FROM "Payment" WHERE id = p."parentId" AND "paidOrder")) THEN -p.amount
    END), 0) FROM "Payment" p WHERE p."orderId" = o.id) AS received,
  (SELECT sum("signedTotal") FROM "Invoice" WHERE "orderId" = o.id) AS invoiced,
  EXISTS (SELECT FROM "Shipment" WHERE "orderId" = o.id) AS has_shipped,
  0::numeric AS uninvoiced
FROM "Order" o;

UPDATE old_figures f SET uninvoiced = shipped.amount
FROM (
  SELECT l."orderId", sum(CASE
    WHEN l."lineId" = 0 THEN pg_temp.charge_total(l.charge)
    WHEN c.charge IS NOT NULL THEN pg_temp.charge_total(l.charge) - pg_temp.charge_total(c.charge)
    ELSE pg_temp.charge_total(pg_temp.share_of(l.charge, l.shipped, l.quantity, o."currencyDecimals")) END) AS amount
  FROM old_line l JOIN "Order" o ON o.id = l."orderId" LEFT JOIN old_cancellation c USING ("orderId", "lineId") GROUP BY 1
) AS shipped WHERE shipped."orderId" = f.id AND f.has_shipped AND f.invoiced IS NULL;

UPDATE "Order" o SET
  payable = f.payable,
  received = f.received,
  due = owed.due,
  "toRefund" = owed.to_refund,
  uninvoiced = f.uninvoiced,
  debt = CASE WHEN o."isOnAccount" THEN owed.due
    ELSE least(owed.due, greatest(0, coalesce(f.invoiced, 0) + f.uninvoiced - f.received)) END,
  state = CASE WHEN o.state = 'cancelled' AND f.has_shipped THEN 'shipped' ELSE o.state END,
  -- Cancelling an order, or erasing its customer, used to hide what was owed on it.
  "needsReview" = (owed.due > 0 AND (o.state = 'cancelled' OR o."customerId" IS NULL))
    OR (owed.to_refund > 0 AND EXISTS (SELECT FROM old_cancellation WHERE "orderId" = o.id))
FROM old_figures f,
  LATERAL (SELECT greatest(0, f.payable - f.received) AS due, greatest(0, f.received - greatest(0, f.payable)) AS to_refund) AS owed
WHERE f.id = o.id;

UPDATE "Order" o SET "awaitingRefund" = c.lines
FROM (
  SELECT "orderId", jsonb_object_agg("lineId", jsonb_build_object(
    'quantity', trim_scale(quantity)::text, 'amount', trim_scale(pg_temp.charge_total(charge))::text)) AS lines
  FROM old_cancellation GROUP BY 1
) AS c WHERE c."orderId" = o.id AND o."toRefund" > 0;

UPDATE "InvoicePart" p SET open = greatest(0, f.invoiced - greatest(0, f.received))
FROM "Invoice" i JOIN old_figures f ON f.id = i."orderId" WHERE i.id = p."invoiceId" AND i.kind = 'invoice';

DROP TABLE old_late_refund, old_line, old_document_line, old_cancellation, old_figures;
DROP FUNCTION pg_temp.charge_total, pg_temp.share_of, pg_temp.less_charges;

-- The database guards the books too.

ALTER TABLE "OrderLine"
  ADD CONSTRAINT "OrderLine_units" CHECK (
    quantity > 0 AND least(shipped, cancelled, returned, replaced, invoiced, refunded) >= 0
    AND shipped + cancelled <= quantity + replaced AND replaced <= returned AND returned <= shipped AND invoiced <= quantity),
  ADD CONSTRAINT "OrderLine_discount" CHECK ("discountPercent" BETWEEN 0 AND 100);
ALTER TABLE "OrderEntry" ADD CONSTRAINT "OrderEntry_units" CHECK (quantity >= 0);
ALTER TABLE "Order" ADD CONSTRAINT "Order_balance" CHECK (least(due, "toRefund", debt) >= 0 AND (due = 0 OR "toRefund" = 0));
ALTER TABLE "Payment" ADD CONSTRAINT "Payment_amount" CHECK (amount >= 0);
ALTER TABLE "InvoicePart" ADD CONSTRAINT "InvoicePart_open" CHECK (open >= 0);
ALTER TABLE "AccountPayment" ADD CONSTRAINT "AccountPayment_amount" CHECK (amount <> 0);

-- Refuses to change a row, except in the columns named as arguments.
CREATE FUNCTION keep_as_booked() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF TG_OP = 'UPDATE' AND to_jsonb(NEW) - TG_ARGV = to_jsonb(OLD) - TG_ARGV THEN
    RETURN NEW;
  END IF;
  RAISE EXCEPTION 'A row of "%" cannot be changed or deleted. Add one that reverses it.', TG_TABLE_NAME;
END $$;

-- Refuses to delete a row, except along with its order.
CREATE FUNCTION keep_with_order() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM "Order" WHERE id = OLD."orderId") THEN
    RAISE EXCEPTION 'A row of "%" cannot be changed or deleted. Add one that reverses it.', TG_TABLE_NAME;
  END IF;
  RETURN OLD;
END $$;

-- Erasing a customer changes links and free text, and never a figure. Test documents go when the demo is removed.
CREATE TRIGGER as_issued BEFORE UPDATE OR DELETE ON "Invoice" FOR EACH ROW
  WHEN (OLD.number NOT LIKE 'TEST-%') EXECUTE FUNCTION keep_as_booked('token');
CREATE TRIGGER as_issued BEFORE UPDATE ON "InvoicePart" FOR EACH ROW EXECUTE FUNCTION keep_as_booked('open');
CREATE TRIGGER as_booked BEFORE UPDATE ON "OrderEntry" FOR EACH ROW EXECUTE FUNCTION keep_as_booked('reason');
CREATE TRIGGER with_order BEFORE DELETE ON "OrderEntry" FOR EACH ROW EXECUTE FUNCTION keep_with_order();
CREATE TRIGGER as_booked BEFORE UPDATE OR DELETE ON "AccountPayment" FOR EACH ROW
  EXECUTE FUNCTION keep_as_booked('customerId', 'companyId');
CREATE TRIGGER as_booked BEFORE UPDATE OF amount, "orderId" ON "Payment" FOR EACH ROW
  WHEN (OLD.state = 'done' AND (NEW.amount <> OLD.amount OR NEW."orderId" <> OLD."orderId")) EXECUTE FUNCTION keep_as_booked('id');
CREATE TRIGGER with_order BEFORE DELETE ON "Payment" FOR EACH ROW EXECUTE FUNCTION keep_with_order();
