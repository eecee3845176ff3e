import { z } from "zod";
import { distinct } from "@/platform/values/collections";
import type { FileFormat } from "../../file-format";
import type { FileProduct, FileTax } from "../../types";
import { externalIdOf, withContinuations } from "../headings";
import { allOn, draftIfBlank } from "./availability";
import {
  BIGCOMMERCE_HEADINGS,
  type BigCommerceField,
  type BigCommerceRow,
  itemOf,
} from "./bigcommerce-headings";
import { imagesInRow, imagesOfRows } from "./bigcommerce-images";
import { readVariants } from "./bigcommerce-variants";
import { quantityLimits } from "./limits";
import { shopFormat, warnIfSet } from "./shop-format";
import { attributesFrom, deepest, joinDescriptions, listIn } from "./texts";
import { WEIGHT_FIELDS } from "./weight";

const ITEMS = ["product", "variant", "sku", "rule", "image", "video"];

const customFields = z.array(z.object({ name: z.string(), value: z.coerce.string() }));

function parseCustomFields(text: string): [string, string][] | undefined {
  try {
    return customFields.parse(JSON.parse(text)).map(({ name, value }) => [name, value]);
  } catch {
    return undefined;
  }
}

/** JSON in the modern export, and `Material=Oak;"Size=2; large"` in the older one. */
function readAttributes(row: BigCommerceRow): FileProduct["attributes"] {
  const text = row.text("customFields");
  if (text === undefined) return undefined;
  const pairs = text.startsWith("[")
    ? parseCustomFields(text)
    : [...text.matchAll(/"([^"]*)"|([^;]+)/g)].map(([, quoted, bare]): [string, string] => {
        const [name = "", ...value] = (quoted ?? bare ?? "").split("=");
        return [name.trim(), value.join("=").trim()];
      });
  if (!pairs) row.warnings.push(row.problem("customFields", "CELL_LEFT_OUT"));
  return pairs && attributesFrom(pairs);
}

function readCategory(row: BigCommerceRow): string[] | undefined {
  const details = listIn(row.text("categoryDetails"), "|")?.map(
    (entry) => entry.split("Category Path: ")[1] ?? "",
  );
  const paths = listIn(row.text("categoryId"), ";") ?? details;
  return deepest(
    paths?.map((path) =>
      path
        .split(/(?<!\\)\//)
        .map((name) => name.replaceAll("\\/", "/").trim())
        .filter(Boolean),
    ),
  );
}

/** The modern export gives a class's id, where 0 is the default class. */
function readTaxes(row: BigCommerceRow): FileTax[] | undefined {
  const name = row.whole("taxClass");
  if (!name || /^(0|default tax class)$/i.test(name)) return undefined;
  if (!/^\d+$/.test(name)) return /^non-taxable products$/i.test(name) ? [] : [{ name }];
  row.warnings.push(row.problem("taxClass", "IDS_LEFT_OUT"));
  return undefined;
}

function readProduct([main, ...below]: [BigCommerceRow, ...BigCommerceRow[]]): FileProduct {
  warnIfSet(main, "deliveryCharge");
  for (const field of ["categoryIds", "brandId"] as const) {
    if (/[1-9]/.test(main.text(field) ?? "")) main.warnings.push(main.problem(field, "IDS_LEFT_OUT"));
  }
  const oldUrl = main.text("oldUrl");
  const limits = quantityLimits({ min: main.number("min"), max: main.number("max") });
  const product = {
    row: main.row.number,
    externalIds: externalIdOf("bigcommerce", main.whole("id")),
    oldPaths: distinct([oldUrl ? URL.parse(oldUrl, "http://shop")?.pathname : null]),
    fields: {
      name: main.text("name") || undefined,
      description: joinDescriptions(main.text("description")),
      brand: main.text("brand"),
      seoTitle: main.text("seoTitle"),
      seoDescription: main.text("seoDescription"),
      published: allOn(main.boolean("published"), main.boolean("orderable")),
      featured: main.boolean("featured"),
      needsDelivery: main.boolean("type", { physical: true, p: true, digital: false, d: false }),
      // BigCommerce counts a product's variants together.
      quantityRule: { ...limits, countBy: limits.min || limits.max ? "product" : undefined },
    },
    defaults: draftIfBlank(main, "published"),
    category: readCategory(main),
    tags: listIn(main.text("tags"), ","),
    attributes: readAttributes(main),
    taxes: readTaxes(main),
    variants: readVariants(main, below),
    images: [...imagesInRow(main), ...imagesOfRows(below.filter((row) => itemOf(row) === "image"))],
  };
  return { ...product, errors: [main, ...below].flatMap((row) => row.errors) };
}

/** The modern export, and the older Bulk Edit and Default ones. In each, a product's other rows follow its own. */
export const bigcommerceProducts: FileFormat<BigCommerceField> = shopFormat<BigCommerceField>({
  name: "bigcommerce",
  source: "BigCommerce",
  kind: "products",
  headings: BIGCOMMERCE_HEADINGS,
  recognises(has) {
    const modern = (["id", "options", "tracking", "published", "oldUrl", "brandId"] as const).filter(has);
    const older = (["bulkEditSku", "optionSet", "orderable", "calculatedPrice", "stopsRules"] as const).some(
      has,
    );
    return has("name") && ((has("item") && modern.length > 2) || (has("itemType") && older));
  },
  ignores: /low stock|date (added|modified)|sort|event date (required|is limited)/i,
  numbers: [
    "price",
    "calculatedPrice",
    "cost",
    "compareAtPrice",
    "salePrice",
    "stock",
    "min",
    "max",
    ...WEIGHT_FIELDS,
  ],
  read(rows) {
    // A row of an unknown kind may be a product, so the rows below it must not join the product above.
    const groups = withContinuations(
      rows,
      (row) => itemOf(row) === "product" || !ITEMS.includes(itemOf(row)),
    );
    const strays = groups.filter(([main]) => itemOf(main) !== "product").flat();
    return {
      kind: "products",
      items: groups.filter(([main]) => itemOf(main) === "product").map(readProduct),
      errors: strays.map((row) =>
        row.problem(row.heading("item") ? "item" : "itemType", "ROW_WITHOUT_PRODUCT"),
      ),
    };
  },
});
