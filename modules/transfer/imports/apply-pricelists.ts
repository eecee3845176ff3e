import { loadShop } from "@/modules/base/sites/shop";
import { createPricelist, updatePricelist } from "@/modules/goods/pricing/pricelist-save";
import type { RuleDraft } from "@/modules/goods/pricing/rule-record";
import type { Actor } from "@/platform/access/access";
import { distinct } from "@/platform/values/collections";
import { db, type Row, withSavepoint } from "@/platform/db/client";
import { exactWord } from "@/platform/db/search";
import { storableText } from "@/platform/input/fields";
import { isRefusal, orRefusal, refuse } from "@/platform/errors/refusal";
import { targetFinder } from "./find-targets";
import { checkCurrencies } from "./named-currencies";
import { oneByOne } from "./one-by-one";
import { ownIdIn, ownIdPrefix } from "./own-ids";
import { ruleClaims } from "./rule-claims";
import type { BatchResult, FilePricelist, FileRule, ImportBatch, ImportContext } from "./types";
import { importedPricelist } from "./undo-pricelist";

type Namesake = Pick<Row.Pricelist, "id" | "externalId">;

/** Oldest first. Odoo may write a list's currency after its name. */
async function pricelistsNamed(name: string): Promise<Namesake[]> {
  const named = (text: string): Promise<Namesake[]> =>
    db().pricelist.findMany({
      where: { name: exactWord(storableText(text)) },
      select: { id: true, externalId: true },
      orderBy: { id: "asc" },
    });
  const found = await named(name);
  return found.length > 0 ? found : named(name.replace(/ \([A-Z]{3}\)$/, ""));
}

/** Of several with one name, the one that is in use already, or else the oldest. */
export async function pricelistNamed(name: string, inUse?: number | null): Promise<number | undefined> {
  // A scheduled import names a linked list by our own id, since names can repeat.
  const ownId = name.startsWith("caselot.") && ownIdIn(name, await ownIdPrefix("pricelist"));
  if (ownId && (await db().pricelist.count({ where: { id: ownId } }))) return ownId;
  const found = await pricelistsNamed(name);
  return (found.find(({ id }) => id === inUse) ?? found[0])?.id;
}

async function baseOf(
  { basePricelist: value, fields }: FileRule,
  stored?: RuleDraft,
): Promise<number | undefined> {
  if (!value || fields.base === "listPrice" || fields.base === "cost") return undefined;
  return (
    (await pricelistNamed(value, stored?.basePricelistId)) ??
    refuse("NO_SUCH_RECORD", "basePricelistId", { value })
  );
}

/** By its external id, or else by a name that no other list in the file has a better claim to. */
async function findStored(
  { externalId, fields }: FilePricelist,
  idsInFile: string[],
): Promise<number | undefined> {
  const prefix = await ownIdPrefix("pricelist");
  const ownId = ownIdIn(externalId, prefix);
  const known =
    externalId &&
    (await db().pricelist.findFirst({
      where: ownId ? { id: ownId } : { externalId: storableText(externalId) },
    }));
  const isFree = (list: Namesake): boolean =>
    !idsInFile.some((id) => id === list.externalId || id === prefix + list.id);
  return (known || (await pricelistsNamed(fields.name ?? "")).find(isFree))?.id;
}

/** Replaces the list's rules, unless it asks for a merge. */
async function applyPricelist(
  actor: Actor,
  list: FilePricelist,
  idsInFile: string[],
  targetsOf: Awaited<ReturnType<typeof targetFinder>>,
): Promise<BatchResult> {
  const id = await findStored(list, idsInFile);
  const before = id ? await importedPricelist(actor, id) : null;
  const claims = ruleClaims(before?.rules ?? [], list);
  const rules: object[] = [];
  const currency = list.fields.currency ?? before?.currency ?? (await loadShop()).currency.code;
  const { errors, warnings } = checkCurrencies(list.currencies ?? [], currency);
  const patchOf = async (rule: FileRule): Promise<object> => {
    const fields = { ...rule.fields, ...targetsOf(rule) };
    const stored = claims.claim(rule, fields);
    return { ...fields, id: stored?.id, basePricelistId: await baseOf(rule, stored) };
  };
  for (const rule of list.rules ?? []) {
    const patch = await orRefusal(patchOf(rule));
    if (isRefusal(patch)) errors.push({ ...patch.problems[0], row: rule.row });
    else rules.push(patch);
  }
  if (errors.length > 0) return { applied: [], errors, warnings: [] };
  const kept = list.merge ? claims.unclaimed().map((rule) => ({ id: rule.id })) : [];
  const input = { ...list.fields, rules: list.rules && [...rules, ...kept] };
  const after = await orRefusal(
    withSavepoint(() => (id ? updatePricelist(actor, id, input) : createPricelist(actor, input))),
  );
  if (isRefusal(after)) {
    const placed = after.problems.map((problem) => {
      const [, index, field] = /^(?:rules\.(\d+)\.)?(.*)/.exec(problem.field ?? "") ?? [];
      return { ...problem, field, row: list.rules?.[Number(index)]?.row ?? list.row };
    });
    return { applied: [], errors: placed, warnings: [] };
  }
  if (list.externalId && !ownIdIn(list.externalId, await ownIdPrefix("pricelist")))
    await db().pricelist.update({
      where: { id: after.id },
      data: { externalId: storableText(list.externalId).slice(0, 255) },
    });
  const count = list.rules ? claims.unclaimed().length - kept.length : 0;
  if (count > 0) warnings.push({ code: "RULES_REMOVED", row: list.row, params: { count } });
  return {
    applied: [
      {
        model: "pricelist",
        id: after.id,
        row: list.row,
        name: after.name,
        before,
        after: await importedPricelist(actor, after.id),
        lines: 1,
        ruleIds: claims.idsByRow(after.rules),
      },
    ],
    errors,
    warnings,
  };
}

/** A list comes after those that it builds on. */
function inBuildOrder(lists: FilePricelist[]): FilePricelist[] {
  const ordered: FilePricelist[] = [];
  const seen: Set<FilePricelist> = new Set();
  const named = new Map(lists.map((list) => [list.fields.name, list]));
  const visit = (list: FilePricelist | undefined): void => {
    if (!list || seen.has(list)) return;
    seen.add(list);
    for (const name of distinct(list.rules?.map((rule) => rule.basePricelist) ?? []))
      visit(named.get(name) ?? named.get(name.replace(/ \([A-Z]{3}\)$/, "")));
    ordered.push(list);
  };
  lists.forEach(visit);
  return ordered;
}

export const MAX_LISTS_PER_FILE = 500;

/** All in one transaction, so that a preview sees the lists that others build on. */
export async function pricelistBatches(
  { actor }: ImportContext,
  lists: FilePricelist[],
): Promise<ImportBatch[]> {
  if (lists.length > MAX_LISTS_PER_FILE) refuse("TOO_MANY", undefined, { max: MAX_LISTS_PER_FILE });
  const ids = distinct(lists.map(({ externalId }) => externalId));
  const targetsOf = await targetFinder(lists.flatMap(({ rules = [] }) => rules));
  return oneByOne(inBuildOrder(lists), MAX_LISTS_PER_FILE, (list) =>
    applyPricelist(actor, list, ids, targetsOf),
  );
}
