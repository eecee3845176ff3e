import { refuse } from "@/platform/errors/refusal";
import type { FileRule, FileTarget } from "../types";
import { headingLookup, inEveryLanguage, splitList } from "./headings";
import { odooCategory } from "./odoo";
import words from "./odoo-words.json";
import type { RuleField, RuleRow } from "./pricelist-headings";

const value = inEveryLanguage(words.values);

const scopeOf = headingLookup({
  all: [...value("All Products"), "all", "Everything", "Alle", "Global", "3_global"],
  category: [...value("Product Category"), "category", "2_product_category"],
  product: [...value("Product"), "1_product"],
  variant: [...value("Product Variant"), "variant", "0_product_variant"],
});

type Scope = NonNullable<ReturnType<typeof scopeOf>>;
type RuleTarget = Pick<FileRule, "category" | "product"> & { appliesTo: Scope };

const VARIANT_FIELDS: RuleField[] = ["sku", "variantId"];
const PRODUCT_FIELDS: RuleField[] = ["productId", "productExternalId"];
export const TARGET_FIELDS: RuleField[] = [...VARIANT_FIELDS, ...PRODUCT_FIELDS, "categoryId"];

/** Odoo writes "[reference] name", and a variant's values after it in brackets. */
function odooTarget(row: RuleRow): FileTarget {
  const [, sku, name = ""] =
    /^(?:\[(.+?)\] ?)?(.*)$/s.exec(row.text("variantId") || row.text("productId") || "") ?? [];
  const [, template = name, values] = (row.text("variantId") && /^(.*) \((.+)\)$/.exec(name)) || [];
  return { externalId: row.text("productExternalId"), sku, name: template, options: values?.split(", ") };
}

function ownTarget(row: RuleRow): FileTarget {
  return {
    externalId: row.text("productExternalId"),
    sku: row.code("sku"),
    name: row.text("productId"),
    options: row.text("variantId")?.split(" / "),
  };
}

function saysAll(text: string): boolean {
  return text === "*" || scopeOf(text) === "all";
}

function names(row: RuleRow, fields: RuleField[]): boolean {
  return fields.some((field) => row.text(field));
}

/**
 * Reads what each of a file's rules applies to. A blank cell never makes a rule wider: a rule for all products
 * must say so, and a category or a name that stands beside SKUs only describes them.
 */
export function targetReader(
  rows: RuleRow[],
  isOdoo: boolean,
  allProducts = false,
): (row: RuleRow) => RuleTarget | null {
  const describes = (broad: RuleField[], narrow: RuleField[]): boolean =>
    rows.some((row) => names(row, broad) && names(row, narrow));
  const isProductALabel = !isOdoo && describes(PRODUCT_FIELDS, VARIANT_FIELDS);
  const isCategoryALabel = describes(["categoryId"], [...VARIANT_FIELDS, ...PRODUCT_FIELDS]);

  function impliedScope(row: RuleRow): Scope | null {
    const cells = TARGET_FIELDS.flatMap((field) => row.text(field) || []);
    if (cells.length > 0 && cells.every(saysAll)) return "all";
    if (names(row, VARIANT_FIELDS)) return "variant";
    if (names(row, PRODUCT_FIELDS)) return isProductALabel ? "variant" : "product";
    return names(row, ["categoryId"]) && !isCategoryALabel ? "category" : null;
  }

  return (row) => {
    const column = [...TARGET_FIELDS, "appliesTo" as const].find((field) => row.heading(field));
    if (!column) return allProducts ? { appliesTo: "all" } : refuse("AMBIGUOUS_GOODS");
    const implied = impliedScope(row);
    const appliesTo = row.choice("appliesTo", scopeOf) ?? implied;
    if (!appliesTo) row.errors.push(row.problem(column, "RULE_WITHOUT_GOODS"));
    if (appliesTo === "all" && implied && implied !== "all" && !isOdoo)
      row.errors.push(row.problem("appliesTo", "RULE_CONTRADICTS_GOODS"));
    if (!appliesTo) return null;
    if (appliesTo === "all") return { appliesTo };
    if (appliesTo !== "category") return { appliesTo, product: isOdoo ? odooTarget(row) : ownTarget(row) };
    const text = row.text("categoryId") ?? "";
    const category = isOdoo ? odooCategory(text) : splitList(text, ">");
    // Odoo's root category, "All", holds every product.
    return isOdoo && text && category.length === 0 ? { appliesTo: "all" } : { appliesTo, category };
  };
}
