import { hasMailServer } from "@/modules/base/mail/outbox";
import { getSettings } from "@/modules/base/sites/settings";
import { DEFAULT_SHOP_NAME } from "@/modules/base/sites/shop";
import type { Actor } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { findDemoRecords } from "./records";

export type SetupStep = "name" | "product" | "bank" | "mail" | "demo";

/** The steps left before a new shop can take real orders. Values that the demo filled in do not count as done. */
export async function setupChecklist(actor: Actor): Promise<{ step: SetupStep; isDone: boolean }[]> {
  const settings = await getSettings(actor);
  const demo = await findDemoRecords();
  const isOwn = (field: "name" | "bankInstructions"): boolean =>
    !["", DEFAULT_SHOP_NAME, demo?.settings[field]].includes(settings[field]);
  const product = await db().product.findFirst({
    where: { id: { notIn: demo?.productIds ?? [] } },
    select: { id: true },
  });
  return [
    { step: "name", isDone: isOwn("name") },
    { step: "product", isDone: product !== null },
    { step: "bank", isDone: isOwn("bankInstructions") },
    { step: "mail", isDone: await hasMailServer() },
    ...(demo ? [{ step: "demo" as const, isDone: false }] : []),
  ];
}
