import { decimal } from "@/platform/numbers/decimal";
import { distinct, groupBy } from "@/platform/values/collections";
import type { FileFormat } from "../../file-format";
import type { RowReader } from "../../row-reader";
import type { FileProduct } from "../../types";
import { externalIdOf, oldSlug } from "../headings";
import { allOn, draftIfBlank, noneIfBlank } from "./availability";
import { quantityLimits } from "./limits";
import { readImageUrls, readSharedFields, referenceId, SHARED_HEADINGS } from "./prestashop-cells";
import { PRICE_HEADINGS, priceBasis, readPrices } from "./prestashop-prices";
import { shopFormat, warnIfSet } from "./shop-format";
import { attributesFrom, joinDescriptions, listIn } from "./texts";
import { readGrams, WEIGHT_FIELDS, weightHeadings } from "./weight";

const HEADINGS = {
  ...SHARED_HEADINGS,
  ...PRICE_HEADINGS,
  ...weightHeadings("Weight"),
  published: ["Active (0/1)"],
  status: ["Status", "État", "Estado", "Active"],
  name: ["Name", "Nom", "Nombre", "Nome"],
  categories: ["Categories (x,y,z...)"],
  categoryId: ["Category", "Categories", "Catégorie", "Categoría", "Kategorie"],
  brand: ["Manufacturer", "Brand"],
  visibility: ["Visibility"],
  orderable: ["Available for order (0 = No, 1 = Yes)", "Available for order (0/1)", "Available for order"],
  deliveryCharge: ["Additional shipping cost"],
  summary: ["Summary", "Short description"],
  description: ["Description"],
  tags: ["Tags (x,y,z...)", "Tags"],
  seoTitle: ["Meta title"],
  seoDescription: ["Meta description"],
  slug: ["URL rewritten", "Rewritten URL"],
  imageAlts: ["Image alt texts (x,y,z...)"],
  features: ["Feature (Name:Value:Position)", "Feature (Name:Value:Position:Customized)"],
  backorder: ["Out of stock action", "Action when out of stock", "Out of stock"],
  virtual: ["Virtual product", "Virtual product (0 = No, 1 = Yes)", "Virtual product (0/1)"],
};

type Field = keyof typeof HEADINGS;
type Row = RowReader<Field>;

/** What is settled once for the whole file. */
interface Facts {
  basis: ReturnType<typeof priceBasis>;
  isStatusKnown: boolean;
  hasUniqueReference(row: Row): boolean;
}

const VISIBILITIES = { both: true, catalog: true, search: true, none: false };
const ROOT = /^(root|home|accueil|inicio|startseite|racine)$/i;

/** The first category below Home, which PrestaShop takes as the product's own. */
function readCategory(row: Row): string[] | undefined {
  const entries = listIn(row.text("categories"), ",") ?? listIn(row.text("categoryId"), "\n");
  if (entries?.length && entries.every((entry) => /^\d+$/.test(entry))) {
    row.warnings.push(row.problem(row.text("categories") ? "categories" : "categoryId", "IDS_LEFT_OUT"));
    return undefined;
  }
  const paths = entries?.map((entry) => (listIn(entry, "/") ?? []).filter((name) => !ROOT.test(name)));
  return paths && (paths.find((path) => path.length > 0) ?? []);
}

/** Reads "Material:Cotton:1:0,Origin:Spain:2". */
function readFeatures(row: Row): FileProduct["attributes"] {
  const features = listIn(row.text("features"), /,(?=[^,:]+:)/)?.map((feature) => {
    const [name = "", value = ""] = feature.split(":").map((part) => part.trim());
    return [name, value] as const;
  });
  return features && attributesFrom(features);
}

function readOldPaths(row: Row, category: string | undefined): string[] {
  const id = row.whole("id");
  const slug = row.text("slug") || oldSlug(row.text("name") ?? "");
  if (!id || !slug) return [];
  return distinct([`/${id}-${slug}.html`, category && `/${oldSlug(category)}/${id}-${slug}.html`]);
}

function readPublished(row: Row, { isStatusKnown }: Facts): boolean | undefined {
  if (!isStatusKnown) row.warnings.push(row.problem("status", "STATUS_UNKNOWN"));
  const isActive = isStatusKnown ? (row.boolean("published") ?? row.boolean("status")) : undefined;
  return allOn(isActive, row.boolean("visibility", VISIBILITIES), row.boolean("orderable"));
}

function readProduct(row: Row, facts: Facts): FileProduct {
  const { price, taxes, specialPrices } = readPrices(row, facts.basis);
  const shared = readSharedFields(row);
  const category = readCategory(row);
  const alts = row.text("imageAlts")?.split(",") ?? [];
  const isVirtual = row.boolean("virtual");
  warnIfSet(row, "ecotax", "deliveryCharge");
  return {
    row: row.row.number,
    externalIds: [
      ...externalIdOf("prestashop", row.whole("id")),
      ...(shared.sku && facts.hasUniqueReference(row) ? [referenceId(shared.sku)] : []),
    ],
    oldPaths: readOldPaths(row, category?.at(-1)),
    fields: {
      name: row.text("name") || undefined,
      description: joinDescriptions(row.text("summary"), row.text("description")),
      brand: /^\d+$/.test(row.text("brand") ?? "") ? undefined : row.text("brand"),
      seoTitle: row.text("seoTitle"),
      seoDescription: row.text("seoDescription"),
      published: readPublished(row, facts),
      needsDelivery: isVirtual === undefined ? undefined : !isVirtual,
      quantityRule: quantityLimits({ min: row.number("min") }),
    },
    defaults: facts.isStatusKnown ? draftIfBlank(row, "published", "status") : { published: false },
    category,
    tags: listIn(row.text("tags"), ","),
    attributes: readFeatures(row),
    taxes,
    hasVariantsElsewhere: true,
    variants: [
      {
        row: row.row.number,
        specialPrices,
        startingStock: noneIfBlank(row),
        // 2 stands for the shop's own setting, which is to refuse unless it was changed.
        fields: {
          ...shared,
          price,
          backorder: row.boolean("backorder", { "2": false }),
          weightGrams: readGrams(row),
        },
      },
    ],
    images: readImageUrls(row).map((url, index) => ({ url, alt: alts[index]?.trim() ?? "" })),
    errors: row.errors,
  };
}

/** The back office's list has no status in some versions. In others its "Status" is the flag for being out of stock. */
function isStatusKnown(rows: Row[]): boolean {
  const [first] = rows;
  if (first?.text("published") !== undefined) return true;
  if (first?.text("status") === undefined) return first?.text("categoryId") === undefined;
  return !rows.every((row) => {
    const stock = row.number("stock");
    return stock && row.boolean("status") === decimal(stock).lte(0);
  });
}

/** The import template, and the list that the back office exports. */
export const prestashopProducts: FileFormat<Field> = shopFormat<Field>({
  name: "prestashop",
  source: "PrestaShop",
  kind: "products",
  headings: HEADINGS,
  recognises(has) {
    const hasFigures = (["netPrice", "grossPrice", "price", "stock"] as const).some(has);
    const isTemplate = (["published", "categories", "slug", "taxRule", "features"] as const).some(has);
    const isList = (["id", "images", "name", "sku", "categoryId", "netPrice", "grossPrice"] as const).every(
      has,
    );
    return hasFigures && (isTemplate || isList);
  },
  numbers: [
    "netPrice",
    "grossPrice",
    "price",
    "cost",
    "discount",
    "discountPercent",
    "stock",
    "min",
    ...WEIGHT_FIELDS,
  ],
  ignores:
    /creation date|low stock|e-?mail|show price|on sale|position|stock management|depends on|when in stock/i,
  dates: ["discountStart", "discountEnd"],
  read(rows) {
    const byReference = groupBy(rows, (row) => row.text("sku"));
    const facts = {
      basis: priceBasis(rows),
      isStatusKnown: isStatusKnown(rows),
      hasUniqueReference: (row: Row) => byReference.get(row.text("sku"))?.length === 1,
    };
    return { kind: "products", items: rows.map((row) => readProduct(row, facts)) };
  },
});
