import { taxingOf } from "@/modules/storefront/offers/taxing";
import { type Visit, visitCurrency } from "@/modules/storefront/visits/visit";
import { SHOP_SETTING } from "@/modules/base/sites/shop";
import { regionFor } from "@/modules/base/tax/book";
import { nextPriceChange } from "@/modules/goods/pricing/price-book";
import { remembered } from "@/platform/cache/memo";
import { keepOutOfCache } from "@/platform/cache/tags";
import { db, Prisma, type Row, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { decimal, type Decimal } from "@/platform/numbers/decimal";
import { enqueue, type Job } from "@/platform/jobs/queue";
import { MAX_PRICE } from "@/platform/numbers/money";
import { loadIndexed, INDEX_WAIT_MS, priceIndexed } from "./index-products";
import { type Mirror, mirroredPrices } from "./mirror";

const BATCH = 500;

/** A stamp goes by the database's clock, which may differ from ours, so it is read again after this long. */
const STAMP_LIFE_MS = 10_000;

/**
 * A cache key for a list's prices. It changes with the list, its base lists, the exchange rates, and when a
 * rule starts or ends.
 */
async function stampOf(pricelistId: number): Promise<string> {
  const [row] = await db().$queryRaw<{ stamp: string }[]>`
    WITH RECURSIVE chain(id) AS (
      SELECT ${pricelistId}::int
      UNION SELECT r."basePricelistId" FROM "PriceRule" r JOIN chain ON r."pricelistId" = chain.id WHERE r."basePricelistId" IS NOT NULL)
    SELECT concat_ws(' ',
      (SELECT string_agg(id || ':' || version, ',' ORDER BY id) FROM "Pricelist" WHERE id IN (SELECT id FROM chain)),
      (SELECT count(*) FILTER (WHERE "startsAt" <= now()) + count(*) FILTER (WHERE "endsAt" < now()) FROM "PriceRule" WHERE "pricelistId" IN (SELECT id FROM chain)),
      (SELECT string_agg(concat(code, rate, decimals), ',' ORDER BY id) FROM "Currency"),
      (SELECT value ->> 'priceDecimals' FROM "Setting" WHERE key = ${SHOP_SETTING})) AS stamp`;
  return row?.stamp ?? "";
}

async function unpricedEntries(
  pricelistId: number,
  stamp: string,
  take: number,
): Promise<{ productId: number; revision: bigint }[]> {
  const state = await db().listedPriceState.findUnique({ where: { pricelistId } });
  return db().listingEntry.findMany({
    where: { revision: { gt: state?.stamp === stamp ? state.upTo : 0 } },
    orderBy: { revision: "asc" },
    take,
    select: { productId: true, revision: true },
  });
}

/** Prices what has changed since last time, or everything if the list has. True once nothing is left. */
async function priceChangedProducts(pricelistId: number, forMs: number): Promise<boolean> {
  const deadline = Date.now() + forMs;
  while ((await unpricedEntries(pricelistId, await stampOf(pricelistId), 1)).length > 0) {
    if (Date.now() > deadline) return false;
    await transaction(async () => {
      await lockName(`prices of ${pricelistId}`);
      const stamp = await stampOf(pricelistId);
      const entries = await unpricedEntries(pricelistId, stamp, BATCH);
      const upTo = entries.at(-1)?.revision;
      if (!upTo) return;
      await db().listedPriceState.upsert({
        where: { pricelistId },
        create: { pricelistId, stamp, upTo },
        update: { stamp, upTo },
      });
      const prices = await priceIndexed(
        await loadIndexed(entries.map(({ productId }) => productId)),
        pricelistId,
      );
      await db().$executeRaw`
        INSERT INTO "ListedPrice" SELECT ${pricelistId}, * FROM jsonb_to_recordset(${JSON.stringify(prices)}::jsonb) AS given("productId" int, price numeric)
        ON CONFLICT ("pricelistId", "productId") DO UPDATE SET price = excluded.price`;
    });
  }
  return true;
}

export const updateListedPrices: Job<{ pricelistId: number }> = {
  name: "price_listings",
  async run({ pricelistId }) {
    if (await db().pricelist.count({ where: { id: pricelistId } }))
      await priceChangedProducts(pricelistId, Infinity);
  },
};

/** Tax is linear in the price, so each step of it is a factor and an offset. */
function stepInSql(price: Prisma.Sql, step: (price: Decimal) => Decimal, decimals: number): Prisma.Sql {
  const low = step(decimal(MAX_PRICE));
  const high = step(decimal(MAX_PRICE).times(2));
  const factor = high.minus(low).div(MAX_PRICE).toFixed(30);
  const offset = low.times(2).minus(high).toFixed(30);
  // A factor such as 5/6 has no exact decimal, so without the inner rounding an exact half cent would round down.
  return Prisma.sql`round(round(${price} * ${factor}::numeric + ${offset}::numeric, 14), ${decimals}::int)`;
}

function asShown(visit: Visit, { taxSets }: Mirror, price: Prisma.Sql): Prisma.Sql {
  const { taxBook, taxpayer, taxDisplay, shop } = visit;
  if (
    taxBook.taxes.length === 0 ||
    (taxDisplay === "entered" && !taxpayer.isExempt && !regionFor(taxBook, taxpayer))
  )
    return price;
  const currency = visitCurrency(visit);
  const decimals = Math.max(currency.decimals, shop.priceDecimals);
  const cases = [...taxSets.values()].map((taxIds) => {
    const { shownSteps } = taxingOf(visit, currency, taxIds);
    return Prisma.sql`WHEN ${taxIds}::int[] THEN ${shownSteps.reduce((sql, step) => stepInSql(sql, step, decimals), price)}`;
  });
  return cases.length > 0 ? Prisma.sql`CASE p."taxIds" ${Prisma.join(cases, " ")} ELSE ${price} END` : price;
}

/** Brings a list's prices up to date. That holds until a product is indexed, a rule starts or ends, or a list changes. */
async function pricedState(pricelistId: number, { revision }: Mirror): Promise<Row.ListedPriceState | null> {
  const until = Math.min(await nextPriceChange(), Date.now() + STAMP_LIFE_MS);
  const read = async () => ({
    revision,
    until,
    isWhole: await priceChangedProducts(pricelistId, INDEX_WAIT_MS),
    state: await db().listedPriceState.findUnique({ where: { pricelistId } }),
  });
  const { isWhole, state } = await remembered(`listed prices ${pricelistId}`, read, {
    holds: (known) => known.isWhole && known.revision === revision && Date.now() < known.until,
  });
  if (!isWhole) {
    keepOutOfCache();
    await enqueue(updateListedPrices, { pricelistId }, `prices of ${pricelistId}`);
  }
  return state;
}

/** The price on each product's card. */
export async function visitorPrices(visit: Visit, mirror: Mirror): Promise<Float64Array> {
  const pricelistId = visit.pricelist?.id;
  if (!pricelistId)
    return mirroredPrices(mirror, {
      join: Prisma.empty,
      price: asShown(visit, mirror, Prisma.sql`e.price`),
      stamp: "",
      upTo: mirror.revision,
    });
  const state = await pricedState(pricelistId, mirror);
  return mirroredPrices(mirror, {
    join: Prisma.sql`LEFT JOIN "ListedPrice" l ON l."pricelistId" = ${pricelistId} AND l."productId" = p.id`,
    price: asShown(visit, mirror, Prisma.sql`l.price`),
    stamp: state?.stamp ?? "",
    upTo: Math.min(mirror.revision, Number(state?.upTo ?? 0)),
  });
}
