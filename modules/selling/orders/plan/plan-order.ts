import { applyPromotions } from "@/modules/selling/billing/bill";
import { sumShownCharges } from "@/modules/selling/billing/charges";
import {
  chargeWithDelivery,
  chooseRoute,
  type Route,
  taxedVisit,
  taxNoteOf,
} from "@/modules/selling/billing/delivery";
import type { ChargedDelivery } from "@/modules/selling/billing/types";
import type { Entry } from "@/modules/selling/books/types";
import { inCurrency, type Visit } from "@/modules/storefront/visits/visit";
import type { Deal } from "@/modules/selling/promotions/apply";
import { at, distinct } from "@/platform/values/collections";
import { decimal } from "@/platform/numbers/decimal";
import type { Problem } from "@/platform/errors/refusal";
import type { OrderRow } from "../row";
import { restatementOf, settleCharge } from "./charges";
import { agreedDelivery, chosenDelivery, deliveryBooksOf, type PlannedDelivery } from "./delivery";
import { checkPlainQuantity, type Judgement, judgeLines } from "./judge";
import { type PricedLine, priceLine } from "./line-terms";
import { checkKeptUnits, isOtherGoods, matchLines } from "./match";
import { type ChangeScope, changeScopeOf } from "./change-scope";
import type { MatchedLine, OrderPlan, OrderRequest, PlannedLine } from "./types";

/** Lines and delivery with their terms settled. */
interface Terms {
  lines: PricedLine[];
  delivery: PlannedDelivery | null;
  /** Null if the order keeps its promotions. */
  promotions: Deal[] | null;
  couponProblem: Problem | null;
}

function isResized({ stored, quantity }: MatchedLine): boolean {
  return !stored || !quantity.eq(decimal(stored.row.quantity));
}

function haveChanged({ storedLines }: ChangeScope, lines: PricedLine[]): boolean {
  return (
    lines.length !== storedLines.length || lines.some((line) => line.hasNewTerms || isResized(line.matched))
  );
}

/** An edit that needs nothing of today's catalogue works even when the order's currency has lost its rate. */
function needsCatalogue(scope: ChangeScope, lines: MatchedLine[]): boolean {
  return (
    scope.choosesDelivery ||
    scope.isTaxedAnew ||
    lines.length !== scope.storedLines.length ||
    lines.some((line) => isResized(line) || isOtherGoods(line) || line.given.unitPrice === null)
  );
}

async function routeFor(visit: Visit, scope: ChangeScope, judgement: Judgement | null): Promise<Route> {
  const { choices, amended } = scope;
  const lines = judgement?.assessed ?? [];
  if (scope.choosesDelivery) return chooseRoute(visit, lines, choices);
  const route = await chooseRoute(visit, lines, { ...choices, deliveryMethodId: null });
  const isPickup = amended?.extras.delivery?.isPickup ?? false;
  return {
    ...route,
    visit: taxedVisit(visit, choices, isPickup),
    problems: scope.isTaxedAnew && !isPickup ? route.problems : [],
  };
}

function priceLines(
  route: Route,
  scope: ChangeScope,
  lines: MatchedLine[],
  judgement: Judgement | null,
): PricedLine[] {
  const row = scope.amended?.row;
  const hasLostPricelist = Boolean(row?.pricelistName) && !row?.pricelistId;
  const pricing = {
    visit: route.visit,
    currency: scope.currency,
    reprice: scope.isPricedAsNew,
    isTaxedAnew: scope.isTaxedAnew,
    followsLadder: !row?.quoteId && !hasLostPricelist,
    discountGrows: row?.discountGrows ?? false,
  };
  return lines.map((line) => priceLine(line, judgement?.lines.get(line), pricing));
}

/** Promotions apply only to catalogue goods, not to free-text lines. */
async function addPromotionsAndDelivery(
  route: Route,
  scope: ChangeScope,
  lines: PricedLine[],
): Promise<Terms> {
  const kept = { lines, promotions: null, couponProblem: null };
  if (!scope.choosesDelivery) {
    return { ...kept, delivery: await agreedDelivery(scope, route.visit, lines, haveChanged(scope, lines)) };
  }
  const goods = lines.filter((line) => !line.goods.isFreeText);
  const promoted = await applyPromotions(route, goods, scope.choices, scope.currency);
  if (!scope.isPricedAsNew) return { ...kept, delivery: chosenDelivery(scope, route, promoted, lines) };
  const bases = new Map(goods.map((line, index) => [line, at(promoted.goods, index).basis]));
  const promotedLines = lines.map((line) => ({ ...line, basis: bases.get(line) ?? line.basis }));
  return {
    lines: promotedLines,
    delivery: chosenDelivery(scope, route, promoted, promotedLines),
    promotions: promoted.applied,
    couponProblem: promoted.problem,
  };
}

function chargeTerms(
  visit: Visit,
  scope: ChangeScope,
  terms: Terms,
  judgement: Judgement | null,
): { lines: PlannedLine[]; delivery: ChargedDelivery | null } {
  const { currency } = scope;
  const rounding = visit.shop.taxRounding;
  const charging = {
    currency,
    rounding,
    mayMoveCent: rounding === "global" && haveChanged(scope, terms.lines),
  };
  const fresh = chargeWithDelivery(visit, terms.lines, terms.delivery?.basis ?? null, currency);
  const lines = terms.lines.map((line, index) => {
    const { matched, hasNewTerms, overrides, ...agreed } = line;
    return {
      ...agreed,
      stored: matched.stored,
      charge: settleCharge(line, at(fresh.goods, index), charging),
      problem: judgement?.lines.get(matched)?.problem ?? null,
    };
  });
  return { lines, delivery: fresh.delivery && (terms.delivery?.charged(fresh.delivery) ?? null) };
}

function restatementsFor(
  scope: ChangeScope,
  lines: PlannedLine[],
  delivery: ChargedDelivery | null,
): Entry[] {
  const books = scope.amended?.books;
  if (!books) return [];
  const deliveryBefore = deliveryBooksOf(scope);
  return [
    ...lines.flatMap(({ stored, quantity, charge }) =>
      stored ? restatementOf(books, stored.books, quantity, charge) : [],
    ),
    ...(deliveryBefore && delivery ? restatementOf(books, deliveryBefore, decimal(1), delivery) : []),
  ];
}

function pricelistFor({ pricelist }: Visit, { amended, isPricedAsNew }: ChangeScope): OrderPlan["pricelist"] {
  if (amended && !isPricedAsNew) return { id: amended.row.pricelistId, name: amended.row.pricelistName };
  return { id: pricelist?.id ?? null, name: pricelist?.name ?? null };
}

function taxNoteFor(route: Route, { amended, isPricedAsNew, isTaxedAnew }: ChangeScope): string {
  if (!amended || isPricedAsNew) return taxNoteOf(route.visit);
  const hasFreeLine = amended.books.goods.some(({ invoiced }) => invoiced.isZero());
  return isTaxedAnew && hasFreeLine ? taxNoteOf(route.visit) : amended.row.taxNote;
}

/**
 * Plans a new or amended order from what staff ask for. Agreed prices are kept: only new
 * lines, lines that move to another price tier, and what `reprice` asks for are priced as of today.
 */
export async function planOrder(
  visitor: Visit,
  request: OrderRequest,
  row: OrderRow | null,
): Promise<OrderPlan> {
  const scope = await changeScopeOf(visitor, request, row);
  const { currency, storedLines, amended } = scope;
  const matched = await matchLines(visitor, request.lines, storedLines);
  const usesCatalogue = needsCatalogue(scope, matched);
  const visit = usesCatalogue ? inCurrency(visitor, currency.code) : visitor;
  const judgement = usesCatalogue ? await judgeLines(visit, matched, storedLines) : null;
  checkKeptUnits(matched, storedLines);
  for (const line of matched) if (!judgement?.lines.get(line)?.problem) checkPlainQuantity(line);

  const route = await routeFor(visit, scope, judgement);
  const terms = await addPromotionsAndDelivery(route, scope, priceLines(route, scope, matched, judgement));
  const { lines, delivery } = chargeTerms(visit, scope, terms, judgement);
  const charges = lines.map(({ charge }) => charge);
  // With no address there is no region or postcode to ask for.
  const routeProblems = route.problems.filter(
    ({ field }) => request.address || !field?.startsWith("address."),
  );
  return {
    currency,
    pricelist: pricelistFor(visit, scope),
    lines,
    totals: {
      ...sumShownCharges(charges, delivery, currency),
      promotions: terms.promotions?.map(({ name }) => name) ?? amended?.extras.promotions ?? [],
      needsDelivery:
        route.parcel !== null || (!scope.isPricedAsNew && Boolean(amended?.extras.needsDelivery)),
    },
    deliveryBasis: terms.delivery?.basis ?? null,
    promotions: terms.promotions,
    taxNote: taxNoteFor(route, scope),
    restatements: restatementsFor(scope, lines, delivery),
    overrides: terms.lines.flatMap(({ overrides }) => overrides),
    problems: distinct([...routeProblems, terms.couponProblem]),
  };
}

/** All that stands in the way of storing a plan. */
export function problemsOfPlan({ lines, problems }: OrderPlan): Problem[] {
  return [...distinct(lines.map(({ problem }) => problem)), ...problems];
}
