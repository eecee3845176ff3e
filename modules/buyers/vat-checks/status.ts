import { loadShop } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { db, type Row, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { refuse } from "@/platform/errors/refusal";
import { queueVatCheck } from "./job";
import { FRESH_FOR_MS, startVatCheck } from "./start";
import { isInVies } from "./vies";

/** A record that has a VAT number. */
export interface VatHolder {
  kind: "customer" | "company" | "order";
  id: number;
}

export interface VatAnswer {
  valid: boolean;
  name: string;
  address: string;
  consultationNumber: string;
  checkedAt: string;
}

export interface VatStatus {
  vatNumber: string;
  /** False while checks are off, and for a number that VIES does not cover. */
  canCheck: boolean;
  /** Of the latest check. An older answer stays in `answers` while a new check waits or fails. */
  state: Row.VatCheck["state"] | "unchecked";
  /** Why the latest attempt got no answer. */
  problem: string;
  /** Newest first. */
  answers: VatAnswer[];
  /** For an order: the first answer that is no more than a day older than it. */
  whenOrdered: VatAnswer | null;
}

export const MAX_ANSWERS = 20;

interface Held {
  vatNumber: string;
  siteId?: number;
  createdAt?: Date;
}

async function heldBy(actor: Actor, { kind, id }: VatHolder): Promise<Held> {
  authorize(actor, kind === "order" ? "orders" : "customers");
  const where = { id };
  const select = { vatNumber: true } as const;
  const finders = {
    customer: () => db().customer.findUnique({ where, select }),
    company: () => db().company.findUnique({ where, select }),
    order: () => db().order.findUnique({ where, select: { ...select, siteId: true, createdAt: true } }),
  };
  return (await finders[kind]()) ?? refuse("NOT_FOUND");
}

function toAnswer(row: Row.VatCheck): VatAnswer {
  return {
    valid: row.state === "valid",
    name: row.name,
    address: row.address,
    consultationNumber: row.consultationNumber,
    checkedAt: (row.checkedAt ?? row.createdAt).toISOString(),
  };
}

async function answerWhenOrdered(number: string, orderedAt: Date): Promise<VatAnswer | null> {
  const row = await db().vatCheck.findFirst({
    where: { number, checkedAt: { gt: new Date(orderedAt.getTime() - FRESH_FOR_MS) } },
    orderBy: { id: "asc" },
  });
  return row && toAnswer(row);
}

export async function getVatStatus(actor: Actor, holder: VatHolder): Promise<VatStatus> {
  const { vatNumber: number, createdAt } = await heldBy(actor, holder);
  const isCovered = isInVies(number);
  const orderBy = { id: "desc" } as const;
  const latest = isCovered ? await db().vatCheck.findFirst({ where: { number }, orderBy }) : null;
  const answered = latest
    ? await db().vatCheck.findMany({
        where: { number, checkedAt: { not: null } },
        orderBy,
        take: MAX_ANSWERS,
      })
    : [];
  return {
    vatNumber: number,
    canCheck: isCovered && (await loadShop()).checksVatNumbers,
    state: latest?.state ?? "unchecked",
    problem: latest?.problem ?? "",
    answers: answered.map(toAnswer),
    whenOrdered: latest && createdAt ? await answerWhenOrdered(number, createdAt) : null,
  };
}

/** Asks again, however recent the last answer is. A check that waits for a retry is brought forward instead. */
export async function checkVatAgain(actor: Actor, holder: VatHolder): Promise<VatStatus> {
  const { vatNumber: number, siteId } = await heldBy(actor, holder);
  if (!(await loadShop()).checksVatNumbers) refuse("VAT_CHECKS_OFF");
  if (!isInVies(number)) refuse("NOT_IN_VIES", "vatNumber");
  await transaction(async () => {
    await lockName(`vat check ${number}`);
    const waiting = await db().vatCheck.updateManyAndReturn({
      where: { number, state: "waiting" },
      data: { attempts: 0, problem: "" },
    });
    for (const { id } of waiting) await queueVatCheck(id);
    if (waiting.length === 0) await startVatCheck(number, siteId);
  });
  return getVatStatus(actor, holder);
}
