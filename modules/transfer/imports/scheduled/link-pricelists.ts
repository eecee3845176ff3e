import { db } from "@/platform/db/client";
import { termOf } from "@/platform/tables/vocabulary";
import { at, distinct, groupBy } from "@/platform/values/collections";
import { PRICELIST_HEADINGS } from "../formats/pricelist-headings";
import { odooPricelist, pricelistTable } from "../formats/pricelists";
import { nameKey } from "../match-products";
import { ownIdPrefix } from "../own-ids";
import type { FilePricelist } from "../types";
import { linkRuleTargets, type RuleTargets } from "./link-rule-targets";
import { handOutErrors, type Linker, noteBrokenLink } from "./linking";
import { type KnownIds, type Link, loadKnownIds } from "./links";
import { ensureColumn, findColumn, type SourceRow, type SourceRows, splitColumns } from "./source-rows";

const FORMATS = [pricelistTable];

/** Odoo's fields go by our headings, with or without "item_ids/", since a query's row is a rule and not a list. */
function inOurWords(heading: string, hasListName: boolean): string {
  if (pricelistTable.fieldOf(heading)) return heading;
  const field = odooPricelist.fieldOf(heading) ?? odooPricelist.fieldOf(`item_ids/${heading}`);
  if (field === "name" && hasListName) return heading;
  return (PRICELIST_HEADINGS as Record<string, string[] | undefined>)[field ?? ""]?.[0] ?? heading;
}

/** The first column is the list's id, and not the rule's, if ids and lists have always gone one to one. */
function doIdsNameLists(
  source: SourceRows,
  nameAt: number,
  lists: KnownIds,
  names: Map<number, string>,
): boolean {
  if (nameAt < 0) return true;
  const given = new Set(source.rows.map(({ id }) => id));
  const pairs = [
    ...source.rows.map(({ id, cells }) => [id, cells[nameAt]]),
    ...[...lists.own].filter(([id]) => !given.has(id)).map(([id, listId]) => [id, names.get(listId)]),
  ];
  const count = (keyOf: (pair: (string | undefined)[]) => unknown): number => new Set(pairs.map(keyOf)).size;
  const pairCount = count((pair) => pair.join("\n"));
  return count(([id]) => id) === pairCount && count(([, name]) => name) === pairCount;
}

function pointAtVariants({ rules = [] }: FilePricelist, variants: RuleTargets["variants"]): void {
  for (const rule of rules) {
    const variant = variants.get(rule.row);
    if (!variant || !rule.product) continue;
    rule.fields.appliesTo = "variant";
    rule.product = { ...rule.product, sku: variant.sku ?? undefined, options: variant.optionValues };
  }
}

export const linkPricelists: Linker = async (result, sqlImport) => {
  const hasListName = result.columns.some(({ name }) => termOf(name) === "pricelist");
  const source = splitColumns(result, {
    formats: FORMATS,
    links: ["pricelist", "category", "product", "variant", "basePricelist"],
    translate: (heading) => inOurWords(heading, hasListName),
  });
  const lists = await loadKnownIds(sqlImport, "pricelist");
  const rules = await loadKnownIds(sqlImport, "rule");
  const prefix = await ownIdPrefix("pricelist");
  const names = new Map(
    (await db().pricelist.findMany({ select: { id: true, name: true } })).map(({ id, name }) => [id, name]),
  );
  const mayBeListIds = !source.linkHeadings.pricelist && !source.isIdRead && rules.own.size === 0;
  const areListIds =
    mayBeListIds && doIdsNameLists(source, findColumn(source, FORMATS, "name"), lists, names);
  if (areListIds) {
    source.linkHeadings.pricelist = source.idHeading;
    for (const row of source.rows) row.links.pricelist = row.id;
  }
  const nameAt = ensureColumn(source, FORMATS, "Pricelist");
  const listAt = ensureColumn(source, FORMATS, "External ID");
  const rowsOfList = groupBy(source.rows, ({ links }) => links.pricelist);
  const { broken, variants } = await linkRuleTargets(source, sqlImport, (externalId) => {
    const found = lists.find(externalId).map((id) => `${prefix}${id}`);
    // A list that this very run makes has only its name so far.
    return found.length > 0 ? found : distinct([rowsOfList.get(externalId)?.[0]?.cells[nameAt] || null]);
  });

  for (const row of source.rows) {
    const externalId = row.links.pricelist ?? "";
    const name = row.cells[nameAt];
    // An id from elsewhere may be another list's, so it cannot rename one.
    const found = lists
      .find(externalId)
      .filter((id) => lists.own.has(externalId) || !name || name === names.get(id));
    if (found.length === 1) {
      row.cells[listAt] = `${prefix}${found[0]}`;
      row.cells[nameAt] ||= names.get(at(found, 0)) ?? "";
    }
    if (row.cells[nameAt]) continue;
    broken.add(row);
    if (externalId)
      noteBrokenLink(source, row, "pricelist", found, sqlImport.keepUnlinked && "SQL_RULE_LEFT_OUT");
    else source.errors.push({ code: "REQUIRED", row: row.number, column: source.headings[nameAt] });
  }

  const all = source.rows;
  const listOf = (row: SourceRow): string => row.cells[listAt] || nameKey(row.cells[nameAt]);
  const together = groupBy(all, listOf);
  const rowsWithId = groupBy(all, ({ id }) => id);
  const rowsOf = ({ row }: FilePricelist): SourceRow[] => together.get(listOf(at(all, row - 1))) ?? [];
  const ruleIdOf = (row: number): string | undefined => {
    const { id } = at(all, row - 1);
    return !areListIds && !source.isIdRead && rowsWithId.get(id)?.length === 1 ? id : undefined;
  };
  source.rows = all.filter((row) => !broken.has(row));
  return {
    source,
    adjust(contents) {
      if (contents.kind !== "pricelists") return;
      const linkedRuleIds = new Set(rules.own.values());
      for (const list of contents.items) {
        pointAtVariants(list, variants);
        for (const rule of list.rules ?? []) rule.storedId = rules.own.get(ruleIdOf(rule.row) ?? "");
        if (result.isIncremental || rowsOf(list).some((row) => broken.has(row)))
          list.merge = { linkedRuleIds };
      }
      handOutErrors(contents.items, source.errors, (list) => rowsOf(list).map(({ number }) => number));
    },
    linksOf({ model, id, row, ruleIds = new Map<number, number>() }) {
      if (model !== "pricelist") return [];
      const links = [...ruleIds].flatMap(([ruleRow, recordId]): Link[] => {
        const externalId = ruleIdOf(ruleRow);
        return externalId ? [{ model: "rule", externalId, recordId }] : [];
      });
      const externalId = at(all, row - 1).links.pricelist;
      return externalId ? [{ model, externalId, recordId: id }, ...links] : links;
    },
  };
};
