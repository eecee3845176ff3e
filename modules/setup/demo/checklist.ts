import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { hasMailServer } from "@/modules/base/mail/outbox";
import { hasLegalPages } from "@/modules/base/sites/legal";
import { getSettings } from "@/modules/base/sites/settings";
import { DEFAULT_SHOP_NAME, findSite } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { db, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { parseInput } from "@/platform/input/parse";
import { readSetting, writeSetting } from "@/platform/records/settings";
import { distinct } from "@/platform/values/collections";
import { findDemoRecords } from "./records";

/** Not every shop charges tax or delivery, or is bound to have these pages and details. */
const optionalStep = z.enum(["seller", "tax", "delivery", "legal"]);

export type SetupStep = z.infer<typeof optionalStep> | "name" | "product" | "bank" | "mail" | "demo";

export interface ChecklistItem {
  step: SetupStep;
  /** Also true once it has been skipped. */
  isDone: boolean;
  canSkip: boolean;
}

const SKIPPED_SETTING = "skippedSteps";

async function skippedSteps(): Promise<SetupStep[]> {
  return (await readSetting<SetupStep[]>(SKIPPED_SETTING)) ?? [];
}

function firstBesides(ids: number[] = []): { where: { id: { notIn: number[] } }; select: { id: true } } {
  return { where: { id: { notIn: ids } }, select: { id: true } };
}

/** The steps left before a new shop can take real orders. Values that the demo filled in do not count as done. */
export async function setupChecklist(actor: Actor): Promise<ChecklistItem[]> {
  const settings = await getSettings(actor);
  const site = await findSite();
  const demo = await findDemoRecords();
  const skipped = await skippedSteps();
  const isOwn = (field: "name" | "bankInstructions"): boolean =>
    !["", DEFAULT_SHOP_NAME, demo?.settings[field]].includes(settings[field]);
  const hasAddress =
    site.postalAddress !== null && !isDeepStrictEqual(site.postalAddress, demo?.settings.postalAddress);
  const steps: [SetupStep, boolean][] = [
    ["name", isOwn("name")],
    ["seller", hasAddress],
    ["tax", (await db().tax.findFirst(firstBesides(demo?.charges?.taxIds))) !== null],
    ["product", (await db().product.findFirst(firstBesides(demo?.productIds))) !== null],
    ["delivery", (await db().deliveryMethod.findFirst(firstBesides(demo?.charges?.methodIds))) !== null],
    ["bank", isOwn("bankInstructions") || site.iban !== ""],
    ["legal", await hasLegalPages(site)],
    ["mail", await hasMailServer()],
  ];
  if (demo) steps.push(["demo", false]);
  return steps.map(([step, isDone]) => ({
    step,
    isDone: isDone || skipped.includes(step),
    canSkip: optionalStep.safeParse(step).success,
  }));
}

export function skipSetupStep(actor: Actor, given: unknown): Promise<void> {
  authorize(actor, "settings");
  const step = parseInput(optionalStep, given);
  return transaction(async () => {
    await lockName(SKIPPED_SETTING);
    await writeSetting(SKIPPED_SETTING, distinct([...(await skippedSteps()), step]));
  });
}
