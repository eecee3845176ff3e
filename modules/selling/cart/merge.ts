import { holdingsOfLines } from "@/modules/storefront/offers/assess";
import { situationOf } from "@/modules/storefront/offers/holdings";
import { fullName } from "@/modules/storefront/offers/sellable";
import type { Visit } from "@/modules/storefront/visits/visit";
import { customerIdOf } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { ZERO } from "@/platform/numbers/decimal";
import { planLine } from "./plan-line";
import { ensureOpenCart, findCart, loadLines, lockCart, MAX_LINES, type Cart, type CartLine } from "./store";

/** A line whose two quantities could not simply be added up. */
export type MergeNote = { name: string; asked: string; given: string };

export function mergeNotesOf(cart: Cart | null): MergeNote[] {
  return (cart?.mergeNotes ?? []) as MergeNote[];
}

export async function dismissMergeNotes(cart: Cart | null): Promise<void> {
  if (cart) await db().cart.update({ where: { id: cart.id }, data: { mergeNotes: [] } });
}

/** Sums each of the guest's lines into the saved ones, down to a valid quantity where it must. */
function sumLines(saved: CartLine[], guest: CartLine[]): { lines: CartLine[]; notes: MergeNote[] } {
  let lines = saved;
  const notes: MergeNote[] = [];
  for (const added of guest) {
    const { item, note } = added;
    const twin = lines.find((line) => line.item.variantId === item.variantId && line.note === note);
    const others = lines.filter((line) => line !== twin);
    const holdings = holdingsOfLines(others.filter((line) => line.item.productId === item.productId));
    const current = twin?.quantity ?? ZERO;
    const wanted = current.plus(added.quantity);
    const plan = planLine(item.rule, situationOf(item, holdings, true), {
      current,
      wanted,
      siblings: holdings.of(item),
    });
    const quantity = others.length < MAX_LINES ? plan.quantity : ZERO;
    if (!quantity.eq(wanted))
      notes.push({ name: fullName(item), asked: wanted.toFixed(), given: quantity.toFixed() });
    lines = quantity.isZero() ? others : [...others, { ...(twin ?? added), quantity }];
  }
  return { lines: lines.toSorted((a, b) => a.id - b.id), notes };
}

/** Moves a guest's cart into the customer's, and retires it in the same transaction, so it merges only once. */
export async function mergeGuestCart(visit: Visit, token: string | undefined): Promise<MergeNote[]> {
  if (!token || !customerIdOf(visit.actor)) return [];
  return transaction(async () => {
    const own = await lockCart(visit, (await ensureOpenCart(visit)).token);
    const guest = (await findCart(visit, token)) && (await lockCart(visit, token));
    if (!guest || guest.customerId || guest.order) return [];
    const { lines, notes } = sumLines(await loadLines(visit, own), await loadLines(visit, guest));
    await db().cart.delete({ where: { id: guest.id } });
    await db().cartLine.deleteMany({ where: { cartId: own.id } });
    await db().cartLine.createMany({
      data: lines.map(({ id, item, quantity, note }) => ({
        id,
        cartId: own.id,
        variantId: item.variantId,
        quantity: quantity.toFixed(),
        note,
      })),
    });
    await db().cart.update({
      where: { id: own.id },
      data: { mergeNotes: notes, couponCode: guest.couponCode ?? own.couponCode },
    });
    return notes;
  });
}
