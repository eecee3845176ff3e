import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { loadShop, siteById } from "@/modules/base/sites/shop";
import { currencyCode } from "@/modules/base/sites/currencies";
import { authorize, type Actor } from "@/platform/access/access";
import { announce, changedFields, type Change } from "@/platform/records/changes";
import { byId, distinct, patched } from "@/platform/values/collections";
import { db, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { country, id, readOnly, requiredText, textOrNull } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { zoneOfWrite } from "@/modules/base/sites/site-zone";
import { inTimeZone } from "@/platform/calendar/shop-zone";
import { checkChains, checkTargetsExist } from "./pricelist-checks";
import { codeKey, getPricelist, type PricelistFields, type PricelistRecord } from "./pricelists";
import { mergeRule, rulePatch, type RulePatch } from "./rule-input";
import type { RuleDraft, RuleRecord } from "./rule-record";

export const MAX_RULES = 20_000;

export const pricelistPatch = z
  .strictObject({
    ...readOnly("id"),
    version: z.number(),
    name: requiredText(200),
    code: textOrNull(60),
    currency: currencyCode,
    siteId: id.nullable(),
    selectable: z.boolean(),
    countries: z.array(country).max(300).transform(distinct),
    rules: z.array(rulePatch).max(MAX_RULES),
  })
  .partial();

export const newPricelist = pricelistPatch.required({ name: true });

type WantedRule = RuleDraft & { id?: number };

function mergeRules(stored: RuleRecord[], patches: RulePatch[]): WantedRule[] {
  const unclaimed = byId(stored);
  return patches.map((patch, index) => {
    const base = patch.id === undefined ? undefined : unclaimed.get(patch.id);
    if (patch.id !== undefined && !unclaimed.delete(patch.id))
      refuse("UNKNOWN_REFERENCE", `rules.${index}.id`);
    return mergeRule(base, patch, `rules.${index}`);
  });
}

/** Rules are updated in place. Ties between rules go by id, so editing a rule never changes which one wins. */
async function writeRules(pricelistId: number, stored: RuleRecord[], wanted: WantedRule[]): Promise<void> {
  const old = byId(stored);
  const kept = new Set(wanted.map((rule) => rule.id));
  await db().priceRule.deleteMany({ where: { id: { in: [...old.keys()].filter((id) => !kept.has(id)) } } });
  for (const rule of wanted) {
    if (rule.id && !isDeepStrictEqual(rule, old.get(rule.id))) {
      await db().priceRule.update({ where: { id: rule.id }, data: rule });
    }
  }
  await db().priceRule.createMany({
    data: wanted.filter((rule) => !rule.id).map((rule) => ({ ...rule, pricelistId })),
  });
}

async function checkFields(
  id: number | undefined,
  { code, currency, siteId }: PricelistFields,
): Promise<void> {
  if (siteId) await siteById(siteId);
  if (!(await loadShop()).rates.has(currency)) refuse("MISSING_RATE", "currency", { currency });
  if (code === null) return;
  const holder = await db().pricelist.findUnique({ where: { codeKey: codeKey(code) } });
  if (holder && holder.id !== id) refuse("ALREADY_TAKEN", "code");
  if (id && (await db().site.count({ where: { pricelistId: id } })) > 0)
    refuse("CODED_LIST_AS_DEFAULT", "code");
}

/** History keeps the rules that changed, not the whole list twice. */
function changeOf(before: PricelistRecord | null, after: PricelistRecord): Change {
  const without = (record: PricelistRecord, other: PricelistRecord | null): object => {
    const others = byId(other?.rules ?? []);
    return { ...record, rules: record.rules.filter((rule) => !isDeepStrictEqual(rule, others.get(rule.id))) };
  };
  return {
    model: "pricelist",
    id: after.id,
    before: before && without(before, after),
    after: without(after, before),
  };
}

async function save(
  actor: Actor,
  before: PricelistRecord | null,
  patch: z.output<typeof pricelistPatch>,
): Promise<PricelistRecord> {
  const blank = {
    name: "",
    code: null,
    currency: (await loadShop()).currency.code,
    siteId: null,
    selectable: false,
    countries: [],
  };
  const fields = patched<PricelistFields>(patched<PricelistFields>(blank, before ?? {}), patch);
  const rules = patch.rules ? mergeRules(before?.rules ?? [], patch.rules) : (before?.rules ?? []);
  if (before && changedFields(before, { ...fields, rules }).length === 0) return before;
  await checkFields(before?.id, fields);
  await checkTargetsExist(rules);
  const { currency, ...rest } = fields;
  const data = { ...rest, currencyCode: currency, codeKey: rest.code && codeKey(rest.code) };
  const row = before
    ? await db().pricelist.update({ where: { id: before.id }, data: { ...data, version: { increment: 1 } } })
    : await db().pricelist.create({ data });
  await writeRules(row.id, before?.rules ?? [], rules);
  await checkChains(row, rules);
  const after = await getPricelist(actor, row.id);
  await announce(actor, changeOf(before, after));
  return after;
}

export async function createPricelist(actor: Actor, input: unknown): Promise<PricelistRecord> {
  authorize(actor, "pricing");
  const patch = inTimeZone(await zoneOfWrite(input), () => parseInput(newPricelist, input));
  return transaction(async () => {
    await lockName("pricelists");
    return save(actor, null, patch);
  });
}

/** A list of rules replaces the stored one: those with an id are edited, the others are new. */
export async function updatePricelist(actor: Actor, id: number, input: unknown): Promise<PricelistRecord> {
  authorize(actor, "pricing");
  const stored = await db().pricelist.findUnique({ where: { id }, select: { siteId: true } });
  const patch = inTimeZone(await zoneOfWrite(input, stored?.siteId), () => parseInput(pricelistPatch, input));
  return transaction(async () => {
    await lockName("pricelists");
    const before = await getPricelist(actor, id);
    checkVersion(before, patch.version);
    return save(actor, before, patch);
  });
}
