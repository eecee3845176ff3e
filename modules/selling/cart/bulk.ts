import type { Unit } from "@/modules/goods/catalog/units";
import {
  assessLines,
  holdingsOfLines,
  notForSale,
  type WantedLine,
} from "@/modules/storefront/offers/assess";
import { fieldLimits, situationOf } from "@/modules/storefront/offers/holdings";
import { type PriceLabels, priceLabelsOf } from "@/modules/storefront/offers/price-labels";
import { fullName, type Sellable } from "@/modules/storefront/offers/sellable";
import { taxingOf } from "@/modules/storefront/offers/taxing";
import type { Visit } from "@/modules/storefront/visits/visit";
import { type Correction, startingAmount } from "@/modules/goods/quantity/field";
import { at, distinct, groupBy } from "@/platform/values/collections";
import { db, transaction } from "@/platform/db/client";
import { Decimal, decimal, sum, ZERO } from "@/platform/numbers/decimal";
import { moneyText } from "@/platform/numbers/money";
import type { Problem } from "@/platform/errors/refusal";
import { planLine } from "./plan-line";
import { type Cart, loadLines, lockOpenCart, MAX_LINES, visitFor } from "./store";

export interface Addition {
  item: Sellable;
  /** Null is the smallest that can be ordered. */
  quantity: Decimal | null;
  note?: string;
}

export interface AdditionOutcome extends PriceLabels {
  variantId: number;
  name: string;
  sku: string | null;
  unit: Unit;
  url: string | null;
  /** Zero if nothing could be added. */
  added: string;
  /** With the cart and the other rows counted in. */
  unitPrice: string | null;
  total: string | null;
  correction: Correction | null;
  /** Why it was not added, or cannot be ordered yet. */
  problem: Problem | null;
}

export interface Additions {
  rows: AdditionOutcome[];
  currency: string;
  total: string;
}

type Planned = WantedLine & { id?: number; isChanged?: boolean };

/** Each row is corrected on its own, against the cart and the rows before it. A product's lines are judged together. */
function planAll(
  lines: Planned[],
  additions: Addition[],
): { line: Planned | null; added: Decimal; correction: Correction | null; isFull: boolean }[] {
  const byProduct = groupBy(lines, ({ item }) => item.productId);
  return additions.map(({ item, quantity, note = "" }) => {
    const siblings = byProduct.get(item.productId) ?? [];
    const twin = siblings.find((line) => line.item.variantId === item.variantId && line.note === note);
    const isFull = !twin && lines.length >= MAX_LINES;
    if (isFull || !item.isVisible) return { line: null, added: ZERO, correction: null, isFull };
    const holdings = holdingsOfLines(siblings.filter((line) => line !== twin));
    const current = twin?.quantity ?? ZERO;
    const asked = quantity ?? startingAmount(fieldLimits(item, holdingsOfLines(siblings))) ?? item.rule.step;
    const plan = planLine(item.rule, situationOf(item, holdings, true), {
      current,
      wanted: current.plus(asked),
      siblings: holdings.of(item),
    });
    const added = Decimal.max(0, plan.quantity.minus(current));
    const correction = plan.correction && {
      ...plan.correction,
      asked: asked.toFixed(),
      given: added.toFixed(),
      nearest: [],
    };
    if (added.isZero()) return { line: null, added, correction, isFull };
    const line = Object.assign(twin ?? { item, note }, { quantity: plan.quantity, isChanged: true });
    if (!twin) {
      lines.push(line);
      byProduct.set(item.productId, [...siblings, line]);
    }
    return { line, added, correction, isFull };
  });
}

async function plan(
  visit: Visit,
  cart: Cart | null,
  additions: Addition[],
): Promise<{ result: Additions; changed: Planned[] }> {
  const lines: Planned[] = cart ? await loadLines(visit, cart) : [];
  const plans = planAll(lines, additions);
  const { currency, ...assessment } = await assessLines(visit, lines);
  const assessed = new Map(lines.map((line, index) => [line, at(assessment.lines, index)]));
  const rows = plans.map(({ line, added, correction, isFull }, index): AdditionOutcome => {
    const { item } = at(additions, index);
    const { price = null, problem = null } = (line && assessed.get(line)) ?? {};
    const taxing = taxingOf(visit, currency, item.taxIds);
    const shownPrice = price && taxing.shownPrice(price.unitPrice);
    return {
      variantId: item.variantId,
      name: fullName(item),
      sku: item.sku,
      unit: item.unit,
      url: item.isVisible ? item.url : null,
      correction,
      added: price ? added.toFixed() : "0",
      unitPrice: shownPrice && moneyText(shownPrice, currency),
      ...priceLabelsOf(visit, item, shownPrice, currency, taxing.note),
      total: price && moneyText(taxing.shownTotal(price.unitPrice, added), currency),
      problem: isFull
        ? { code: "CART_FULL", params: { max: MAX_LINES } }
        : item.isVisible
          ? problem
          : notForSale(item),
    };
  });
  const total = moneyText(sum(rows.map((row) => decimal(row.total ?? 0))), currency);
  return {
    result: { rows, currency: currency.code, total },
    changed: lines.filter((line) => line.isChanged && assessed.get(line)?.price),
  };
}

/** What `addMany` would do. */
export async function previewMany(
  visit: Visit,
  cart: Cart | null,
  additions: Addition[],
): Promise<Additions> {
  return (await plan(visit, cart, additions)).result;
}

/** Adds the rows that can be added, in as many queries for a thousand as for one. */
export function addMany(visitor: Visit, token: string, additions: Addition[]): Promise<Additions> {
  return transaction(async () => {
    const cart = await lockOpenCart(visitor, token);
    const { result, changed } = await plan(await visitFor(visitor, cart), cart, additions);
    await db().cartLine.deleteMany({ where: { id: { in: distinct(changed.map(({ id }) => id)) } } });
    await db().cartLine.createMany({
      data: changed.map(({ id, item, quantity, note }) => ({
        id,
        cartId: cart.id,
        variantId: item.variantId,
        quantity: quantity.toFixed(),
        note,
      })),
    });
    return result;
  });
}
