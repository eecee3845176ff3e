import { z } from "zod";
import { authorize, type Actor } from "@/platform/access/access";
import { announce, announceAll } from "@/platform/records/changes";
import { db, Prisma, transaction, type Row } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { decimal, decimalText } from "@/platform/numbers/decimal";
import { decimalField, readOnly, requiredText } from "@/platform/input/fields";
import { parseInput, reject } from "@/platform/input/parse";
import { pageById, type Page, type PageRequest } from "@/platform/lists/paging";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { refuseCurrencyWithAccountCredit } from "./account-credit";
import { queueProducts } from "@/platform/search/queue";
import { loadShopSettings } from "./shop";

export interface CurrencyRecord {
  id: number;
  version: number;
  code: string;
  decimals: number;
  rate: string | null;
}

const RATE_DECIMALS = 12;

export const currencyCode: z.ZodType<string, string> = requiredText(10).transform((code, context) =>
  Intl.supportedValuesOf("currency").includes(code.toUpperCase())
    ? code.toUpperCase()
    : reject(context, "INVALID_CURRENCY"),
);

const fields = {
  decimals: z.number().int().min(0).max(4).optional(),
  rate: decimalField({ min: "0.000000001", max: "1000000000", places: RATE_DECIMALS }),
};
export const newCurrency = z.strictObject({ code: currencyCode, ...fields });
export const currencyPatch = z
  .strictObject({ ...fields, version: z.number(), ...readOnly("id", "code") })
  .partial();

function toRecord({ id, version, code, decimals, rate }: Row.Currency): CurrencyRecord {
  return { id, version, code, decimals, rate: decimalText(rate) };
}

export function usualDecimals(currency: string): number {
  return (
    new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits ?? 2
  );
}

export async function getCurrency(actor: Actor, id: number): Promise<CurrencyRecord> {
  authorize(actor, "pricing");
  return toRecord((await db().currency.findUnique({ where: { id } })) ?? refuse("NOT_FOUND"));
}

export function listCurrencies(actor: Actor, request: PageRequest): Promise<Page<CurrencyRecord>> {
  authorize(actor, "pricing");
  return pageById(
    request,
    async (window) => (await db().currency.findMany(window)).map(toRecord),
    () => db().currency.count(),
  );
}

export async function createCurrency(actor: Actor, input: unknown): Promise<CurrencyRecord> {
  authorize(actor, "pricing");
  const { code, rate, decimals = usualDecimals(code) } = parseInput(newCurrency, input);
  return transaction(async () => {
    await lockName("pricelists");
    if (await db().currency.findUnique({ where: { code } })) refuse("ALREADY_TAKEN", "code");
    const after = toRecord(await db().currency.create({ data: { code, rate, decimals } }));
    await announce(actor, { model: "currency", id: after.id, before: null, after });
    return after;
  });
}

export async function updateCurrency(actor: Actor, id: number, input: unknown): Promise<CurrencyRecord> {
  authorize(actor, "pricing");
  const { version, rate, decimals } = parseInput(currencyPatch, input);
  return transaction(async () => {
    await lockName("pricelists");
    const before = await getCurrency(actor, id);
    checkVersion(before, version);
    const isOwn = before.code === (await loadShopSettings()).currency;
    if (isOwn && rate !== undefined && rate !== "1") refuse("OWN_CURRENCY_RATE", "rate");
    const after = toRecord(
      await db().currency.update({ where: { id }, data: { rate, decimals, version: { increment: 1 } } }),
    );
    // The prices that listings filter by are stored rounded.
    if (isOwn && after.decimals !== before.decimals) await queueProducts(Prisma.sql`true`);
    await announce(actor, { model: "currency", id, before, after });
    return after;
  });
}

/** A currency with open amounts must stay: without its rate, they could not be converted. */
async function refuseIfInOpenBooks(currency: string): Promise<void> {
  const isOpen: Prisma.OrderWhereInput[] = [
    { state: { in: ["pending", "confirmed"] } },
    { due: { gt: 0 } },
    { toRefund: { gt: 0 } },
  ];
  const open = await db().order.count({ where: { currency, OR: isOpen } });
  if (open > 0) refuse("CURRENCY_IN_OPEN_ORDERS", undefined, { open });
}

export function deleteCurrency(actor: Actor, id: number): Promise<CurrencyRecord> {
  return transaction(async () => {
    await lockName("pricelists");
    const before = await getCurrency(actor, id);
    const isUsed = (await db().pricelist.count({ where: { currencyCode: before.code } })) > 0;
    if (isUsed || before.code === (await loadShopSettings()).currency) refuse("CURRENCY_IN_USE");
    await refuseIfInOpenBooks(before.code);
    await refuseCurrencyWithAccountCredit(before.code);
    await db().currency.delete({ where: { id } });
    await announce(actor, { model: "currency", id, before, after: null });
    return before;
  });
}

/**
 * A shop that has sold nothing yet is only naming its currency, so its pricelists follow, as its list prices do.
 * Any other pricelist could not be converted without the new currency's rate.
 */
async function movePricelists(actor: Actor, code: string): Promise<void> {
  const { currency: old, isLive } = await loadShopSettings();
  const lists = await db().pricelist.findMany({ select: { id: true, currencyCode: true } });
  if (lists.length === 0) return;
  const hasSold =
    isLive && (await db().order.findFirst({ where: { isTest: false }, select: { id: true } })) !== null;
  if (hasSold || lists.some(({ currencyCode: own }) => own !== old))
    refuse("MISSING_RATE", "currency", { currency: code });
  await db().pricelist.updateMany({ data: { currencyCode: code, version: { increment: 1 } } });
  await announceAll(
    actor,
    lists.map(({ id }) => ({ model: "pricelist", id, before: { currency: old }, after: { currency: code } })),
  );
}

/** Restates every rate against a new shop currency. Without its rate, the others' cannot be known. */
export async function rebaseRates(actor: Actor, code: string): Promise<void> {
  await lockName("pricelists");
  const own = await db().currency.upsert({
    where: { code },
    create: { code, decimals: usualDecimals(code) },
    update: {},
  });
  if (!own.rate) await movePricelists(actor, code);
  for (const row of await db().currency.findMany()) {
    const restated = own.rate && row.rate && decimal(row.rate).div(decimal(own.rate)).toFixed(RATE_DECIMALS);
    const saved = await db().currency.update({
      where: { id: row.id },
      data: { rate: row.id === own.id ? 1 : restated },
    });
    await announce(actor, { model: "currency", id: row.id, before: toRecord(row), after: toRecord(saved) });
  }
}
