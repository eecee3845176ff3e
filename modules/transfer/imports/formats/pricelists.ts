import { RULE_NUMBERS } from "@/modules/goods/pricing/types";
import { at, distinct, groupBy } from "@/platform/values/collections";
import { refuse } from "@/platform/errors/refusal";
import { headingKey, type Table } from "@/platform/tables/csv";
import { cellsIn } from "../columns";
import type { FileFormat, RuleAnswers } from "../file-format";
import type { Contents, FilePricelist, FileRule } from "../types";
import { headingLookup, withContinuations } from "./headings";
import {
  odooHeadings,
  PRICELIST_HEADINGS,
  PRICELIST_TERMS,
  type RuleField,
  type RuleRow,
} from "./pricelist-headings";
import { PRICE_FIELDS, readTerms } from "./rule-prices";
import { type ReadRule, settleTiers } from "./rule-tiers";
import { TARGET_FIELDS, targetReader } from "./rule-targets";

const RULE_FIELDS: RuleField[] = ["appliesTo", ...TARGET_FIELDS, ...PRICE_FIELDS];
const DATES: RuleField[] = ["startsAt", "endsAt"];

function readRules(rows: RuleRow[], targetOf: ReturnType<typeof targetReader>, isOdoo: boolean): FileRule[] {
  const read = rows
    .filter((row) => RULE_FIELDS.some((field) => row.text(field)))
    .flatMap((row): ReadRule[] => {
      const terms = readTerms(row);
      const target = targetOf(row);
      if (!target) return [];
      const { appliesTo, ...goods } = target;
      const basePricelist = row.text("basePricelistId") || undefined;
      return [
        { row, rule: { row: row.row.number, fields: { ...terms, appliesTo }, ...goods, basePricelist } },
      ];
    });
  settleTiers(read);
  const rules = read.map(({ rule }) => rule);
  // Odoo lists its newest rule first, and age settles a tie between rules.
  return isOdoo ? rules.reverse() : rules;
}

/** The shop finds a list by its name in any letter case, so "Autumn" and "AUTUMN" are one list. */
function listKey(row: RuleRow): string | undefined {
  return row.text("externalId") || row.text("name")?.normalize("NFKC").replace(/\s+/g, " ").toLowerCase();
}

function currencyOf(rows: RuleRow[]): string | undefined {
  const codeOf = (row: RuleRow): string | undefined =>
    row
      .text("currency")
      ?.replace(/^base\./, "")
      .toUpperCase() || undefined;
  const [currency] = distinct(rows.map(codeOf));
  for (const row of rows)
    if ((codeOf(row) ?? currency) !== currency)
      row.errors.push(row.problem("currency", "LIST_OF_TWO_CURRENCIES"));
  return currency;
}

function readLists(rows: RuleRow[], isOdoo: boolean, answers: RuleAnswers): Contents {
  const targetOf = targetReader(rows, isOdoo, answers.allProducts);
  const isNamed = rows.some((row) => row.heading("name") ?? row.heading("externalId"));
  if (!isNamed && !answers.pricelist) refuse("AMBIGUOUS_PRICELIST");
  const records = groupBy(withContinuations(rows, listKey), ([row]) => listKey(row));
  const items = [...records.values()].map((parts): FilePricelist => {
    const [main] = at(parts, 0);
    const all = parts.flat();
    if (main.heading("name") && !listKey(main)) main.errors.push(main.problem("name", "REQUIRED"));
    return {
      row: main.row.number,
      externalId: main.text("externalId") || undefined,
      fields: {
        name: isNamed ? main.text("name") || undefined : answers.pricelist,
        code: main.text("code"),
        currency: currencyOf(all),
        selectable: main.boolean("selectable"),
        countries: main
          .text("countries")
          ?.split(/[\s,]+/)
          .filter(Boolean),
      },
      rules: RULE_FIELDS.some((field) => main.heading(field)) ? readRules(all, targetOf, isOdoo) : undefined,
      currencies: all.flatMap((row) => row.currencies),
      errors: all.flatMap((row) => row.errors),
    };
  });
  return { kind: "pricelists", items };
}

/** In our exports "Code" is what a buyer types to get the list. Elsewhere it is more often the product's. */
function settleCode(located: Map<RuleField, number>, table: Table): void {
  const index = located.get("code");
  const heading = table.headings[index ?? -1] ?? "";
  if (index === undefined || headingKey(heading) !== "code" || located.has("sku")) return;
  if (located.has("appliesTo") || cellsIn(table, index).every((code) => !code)) return;
  if (TARGET_FIELDS.some((field) => located.has(field)))
    refuse("AMBIGUOUS_COLUMN", undefined, { column: heading });
  located.delete("code");
  located.set("sku", index);
}

export const pricelistTable: FileFormat<RuleField> = {
  name: "pricelists",
  kind: "pricelists",
  fieldOf: headingLookup(PRICELIST_HEADINGS),
  terms: PRICELIST_TERMS,
  settleColumns: settleCode,
  recognises: (has) =>
    has("name") ? RULE_FIELDS.some(has) : TARGET_FIELDS.some(has) && PRICE_FIELDS.some(has),
  numbers: [...RULE_NUMBERS],
  dates: DATES,
  allowsRepeats: true,
  read: (rows, answers) => readLists(rows, false, answers),
};

export const odooPricelist: FileFormat<RuleField> = {
  name: "odoo-pricelist",
  kind: "pricelists",
  source: "Odoo",
  fieldOf: headingLookup(odooHeadings as () => Record<RuleField, string[]>),
  recognises: (has) => (has("name") || has("externalId")) && RULE_FIELDS.some(has),
  numbers: [...RULE_NUMBERS, "markup"],
  dates: DATES,
  allowsRepeats: true,
  read: (rows, answers) => readLists(rows, true, answers),
};
