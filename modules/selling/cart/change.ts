import { z } from "zod";
import { assessLines, holdingsOfLines } from "@/modules/storefront/offers/assess";
import { situationOf } from "@/modules/storefront/offers/holdings";
import { fullName, loadSellables, type Sellable } from "@/modules/storefront/offers/sellable";
import type { Visit } from "@/modules/storefront/visits/visit";
import { quantityProblem } from "@/modules/goods/quantity/check";
import type { Correction } from "@/modules/goods/quantity/field";
import { askedQuantity } from "@/modules/goods/quantity/input";
import { db, transaction } from "@/platform/db/client";
import { decimal, type Decimal, decimalText, ZERO } from "@/platform/numbers/decimal";
import { id, textOrBlank } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { Refusal, refuse } from "@/platform/errors/refusal";
import { planLine } from "./plan-line";
import { type CartLine, loadLines, lockOpenCart, MAX_LINES, visitFor } from "./store";
import { type CartView, presentCart } from "./view";

/** The storefront corrects a wrong quantity and says so. Every other channel refuses it. */
export type OnWrongQuantity = "correct" | "refuse";

/** Names a line by its id, or by its variant and note. `separate` never merges with an existing line. */
export type LineTarget =
  { lineId: number; variantId?: number } | { variantId: number; note?: string; separate?: boolean };

export type LineEdit = { add: Decimal } | { set: Decimal };

export interface LineOutcome {
  cart: CartView;
  /** Null once the line is gone. */
  lineId: number | null;
  quantity: string;
  /** How much the line grew by. */
  added: string;
  correction: Correction | null;
}

export const lineInput = z.strictObject({
  variantId: id,
  quantity: askedQuantity,
  note: textOrBlank(500),
});

async function findTarget(
  visit: Visit,
  lines: CartLine[],
  target: LineTarget,
): Promise<{ line?: CartLine; item: Sellable; note: string }> {
  if ("lineId" in target) {
    const line = lines.find((candidate) => candidate.id === target.lineId);
    if (!line || (target.variantId && target.variantId !== line.item.variantId))
      refuse("NOT_FOUND", "lineId");
    return { line, ...line };
  }
  const { variantId, note = "", separate } = target;
  const line = lines.find(
    (candidate) => !separate && candidate.item.variantId === variantId && candidate.note === note,
  );
  const item = line?.item ?? (await loadSellables(visit, [variantId])).get(variantId);
  // A hidden product answers exactly as one that does not exist.
  return item && (line || item.isVisible) ? { line, item, note } : refuse("UNKNOWN_PRODUCT", "variantId");
}

async function writeLine(
  cartId: number,
  lineId: number | undefined,
  { item, quantity, note }: Omit<CartLine, "id">,
): Promise<number | null> {
  if (quantity.isZero()) {
    if (lineId) await db().cartLine.delete({ where: { id: lineId } });
    return null;
  }
  const data = { cartId, variantId: item.variantId, quantity: quantity.toFixed(), note };
  const saved = lineId
    ? await db().cartLine.update({ where: { id: lineId }, data })
    : await db().cartLine.create({ data });
  return saved.id;
}

/** The one way to change what a cart holds. */
export function changeLine(
  visitor: Visit,
  token: string,
  target: LineTarget,
  edit: LineEdit,
  onWrongQuantity: OnWrongQuantity,
): Promise<LineOutcome> {
  return transaction(async () => {
    const cart = await lockOpenCart(visitor, token);
    const visit = await visitFor(visitor, cart);
    const lines = await loadLines(visit, cart);
    const { line, item, note } = await findTarget(visit, lines, target);
    const others = lines.filter((other) => other !== line);
    const holdings = holdingsOfLines(others);
    const current = line?.quantity ?? ZERO;
    const wanted = "set" in edit ? edit.set : current.plus(edit.add);
    const { quantity, rejected, correction } = planLine(item.rule, situationOf(item, holdings, true), {
      current,
      wanted,
      siblings: holdings.of(item),
    });
    if (rejected && onWrongQuantity === "refuse")
      throw new Refusal(quantityProblem(rejected, fullName(item)));
    if (quantity.gt(0) && others.length >= MAX_LINES) refuse("CART_FULL", undefined, { max: MAX_LINES });

    const lineId = await writeLine(cart.id, line?.id, { item, quantity, note });
    const after = lineId
      ? [...others, { id: lineId, item, quantity, note }].sort((a, b) => a.id - b.id)
      : others;
    const assessment = await assessLines(visit, after);
    const problem = assessment.lines.find((assessed) => assessed.id === lineId)?.problem;
    if (problem?.code === "NOT_FOR_SALE") throw new Refusal(problem);
    return {
      cart: await presentCart(visit, cart, assessment),
      lineId,
      quantity: decimalText(quantity),
      added: decimalText(quantity.minus(current)),
      correction,
    };
  });
}

export async function addToCart(
  visit: Visit,
  token: string,
  input: unknown,
  onWrong: OnWrongQuantity,
): Promise<LineOutcome> {
  const { quantity, ...target } = parseInput(lineInput, input);
  if (decimal(quantity).isZero()) refuse("NOTHING_TO_ADD", "quantity");
  return changeLine(visit, token, target, { add: decimal(quantity) }, onWrong);
}

export const newQuantity = z.strictObject({ quantity: askedQuantity });

export async function setLineQuantity(
  visit: Visit,
  token: string,
  lineId: number,
  input: unknown,
  onWrong: OnWrongQuantity,
): Promise<LineOutcome> {
  return changeLine(
    visit,
    token,
    { lineId },
    { set: decimal(parseInput(newQuantity, input).quantity) },
    onWrong,
  );
}
