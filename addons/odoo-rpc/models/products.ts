import {
  type Actor,
  at,
  createCategory,
  createProduct,
  db,
  deleteCategory,
  deleteProduct,
  escapeXml,
  lockRows,
  updateCategory,
  updateProduct,
} from "@/kit";
import { fail } from "../fault";
import {
  ALWAYS,
  commonFields,
  dates,
  field,
  type Input,
  lines,
  link,
  type OdooField,
  type OdooModel,
} from "../model";

const ofOnlyVariant = (column: string): string =>
  `(SELECT max(${column}) FROM "Variant" WHERE "productId" = $.id HAVING count(*) = 1)`;
const ofProduct = (column: string): string =>
  `(SELECT ${column} FROM "Product" p WHERE p.id = $."productId")`;
const coded = (sku: string, name: string): string => `coalesce('[' || ${sku} || '] ', '') || ${name}`;

/** Sanitised HTML as plain text, with its lines kept. */
function plainSql(html: string): string {
  const broken = `regexp_replace(${html}, '<br ?/?>|(</(p|li|h[2-4]|div|tr|td|th)>)+', chr(10), 'g')`;
  return Object.entries({ lt: "<", gt: ">", quot: '"', amp: "&" }).reduce(
    (text, [name, character]) => `replace(${text}, '&${name};', '${character}')`,
    `btrim(regexp_replace(${broken}, '<[^>]*>', '', 'g'), ' ' || chr(10))`,
  );
}

const TYPES: Partial<OdooField> = {
  choices: { consu: ["Goods", true], product: ["Storable Product", true], service: ["Service", false] },
};
const NO_LIMIT = { blank: null };

/** `own` gives a column of the product's row. */
function templateFields(own: (column: string) => string): Record<string, OdooField> {
  const type = field(
    "selection",
    "Product Type",
    `CASE WHEN ${own('"needsDelivery"')} THEN 'consu' ELSE 'service' END`,
    "needsDelivery",
    TYPES,
  );
  const published = field("boolean", "Is Published", own("published"), "published");
  return {
    name: field("char", "Name", own("name"), "name"),
    list_price: field("float", "Sales Price", own('"listPrice"'), "listPrice"),
    description_ecommerce: field("html", "eCommerce Description", own("description"), "description"),
    description_sale: field("text", "Sales Description", plainSql(own("description")), "plainDescription"),
    categ_id: link("product.category", "Product Category", own('"categoryId"'), "categoryId"),
    type,
    detailed_type: type,
    is_published: published,
    website_published: published,
    active: field("boolean", "Active", "true", "active", ALWAYS),
    sale_ok: field("boolean", "Can be Sold", "true", "active", ALWAYS),
    uom_name: field("char", "Unit of Measure Name", own("unit"), "unit"),
    ...dates(own('"createdAt"'), own('"updatedAt"')),
  };
}

function limitFields(sql: (column: string) => string, path: string): Record<string, OdooField> {
  return {
    min_qty: field("float", "Minimum Quantity", sql('"minQuantity"'), `${path}.min`, NO_LIMIT),
    multiple_qty: field("float", "Quantity Multiple", sql('"stepQuantity"'), `${path}.step`, NO_LIMIT),
    max_qty: field("float", "Maximum Quantity", sql('"maxQuantity"'), `${path}.max`, NO_LIMIT),
  };
}

function variantFields(own: (column: string) => string): Record<string, OdooField> {
  return {
    default_code: field("char", "Internal Reference", own("sku"), "variant.sku"),
    barcode: field("char", "Barcode", own("barcode"), "variant.barcode"),
    weight: field("float", "Weight", `${own('"weightGrams"')} / 1000.0`, "variant.kilograms"),
  };
}

function productInput({ plainDescription, variant, ...fields }: Input): Input {
  return plainDescription === undefined
    ? fields
    : {
        description:
          plainDescription && `<p>${escapeXml(String(plainDescription)).replaceAll("\n", "<br>")}</p>`,
        ...fields,
      };
}

function variantInput({ variant }: Input): Input {
  const { kilograms, ...fields } = (variant ?? {}) as Input;
  return kilograms === undefined
    ? fields
    : { ...fields, weightGrams: Math.round(Number(kilograms) * 1000) || null };
}

function create(actor: Actor, input: Input): ReturnType<typeof createProduct> {
  return createProduct(actor, { listPrice: 1, ...productInput(input), variants: [variantInput(input)] });
}

/** Locked first, so that a variant which another call adds meanwhile is not dropped. */
async function variantsOf(productId: number): Promise<{ id: number }[]> {
  await lockRows("Product", [productId]);
  return db().variant.findMany({ where: { productId }, select: { id: true }, orderBy: { position: "asc" } });
}

async function productOf(id: number): Promise<number> {
  return (await db().variant.findUniqueOrThrow({ where: { id } })).productId;
}

export const productTemplate: OdooModel = {
  table: '"Product"',
  permission: "catalog",
  order: "name",
  fields: {
    ...commonFields(coded(ofOnlyVariant("sku"), "$.name")),
    ...templateFields((column) => `$.${column}`),
    ...variantFields(ofOnlyVariant),
    ...limitFields((column) => `$.${column}`, "quantityRule"),
    standard_price: field("float", "Cost", "$.cost", "cost"),
    qty_available: field(
      "float",
      "Quantity On Hand",
      '(SELECT sum(stock) FROM "Variant" WHERE "productId" = $.id)',
    ),
    product_variant_id: link(
      "product.product",
      "Product",
      '(SELECT id FROM "Variant" WHERE "productId" = $.id ORDER BY position LIMIT 1)',
    ),
    product_variant_ids: lines("product.product", "Products", "product_tmpl_id"),
    product_variant_count: field(
      "integer",
      "# Product Variants",
      '(SELECT count(*) FROM "Variant" WHERE "productId" = $.id)',
    ),
  },
  create: async (actor, input) => (await create(actor, input)).id,
  async write(actor, id, input) {
    const variants = await variantsOf(id);
    if (input.variant && variants.length > 1)
      fail("This product has several variants: write their codes and weights on product.product.");
    return updateProduct(actor, id, {
      ...productInput(input),
      variants: variants.map((variant) => ({ ...variant, ...variantInput(input) })),
    });
  },
  unlink: deleteProduct,
};

const OPTIONS = `coalesce(' (' || nullif(array_to_string($."optionValues", ', '), '') || ')', '')`;

export const productVariant: OdooModel = {
  table: '"Variant"',
  permission: "catalog",
  order: "default_code, name",
  fields: {
    ...commonFields(coded("$.sku", `${ofProduct("name")} || ${OPTIONS}`)),
    ...templateFields(ofProduct),
    ...variantFields((column) => `$.${column}`),
    ...limitFields((column) => `coalesce($.${column}, ${ofProduct(column)})`, "variant.quantityRule"),
    product_tmpl_id: link("product.template", "Product Template", '$."productId"'),
    lst_price: field(
      "float",
      "Sales Price",
      `coalesce($.price, ${ofProduct('"listPrice"')})`,
      "variant.price",
    ),
    standard_price: field("float", "Cost", `coalesce($.cost, ${ofProduct("cost")})`, "variant.cost"),
    qty_available: field("float", "Quantity On Hand", "$.stock", "variant.stock"),
  },
  create: async (actor, input) => at((await create(actor, input)).variants, 0).id,
  async write(actor, id, input) {
    const productId = await productOf(id);
    const variants = (await variantsOf(productId)).map((variant) =>
      variant.id === id ? { id, ...variantInput(input) } : variant,
    );
    return updateProduct(actor, productId, { ...productInput(input), variants });
  },
  async unlink(actor, id) {
    const productId = await productOf(id);
    const variants = (await variantsOf(productId)).filter((variant) => variant.id !== id);
    return variants.length > 0
      ? updateProduct(actor, productId, { variants })
      : deleteProduct(actor, productId);
  },
};

const FULL_NAME = `(WITH RECURSIVE up AS (SELECT $."parentId" AS id, $.name::text AS path UNION ALL SELECT c."parentId", c.name || ' / ' || path FROM up JOIN "Category" c USING (id)) SELECT path FROM up WHERE id IS NULL)`;

export const productCategory: OdooModel = {
  table: '"Category"',
  permission: "catalog",
  order: "complete_name",
  parent: "parent_id",
  fields: {
    ...commonFields(FULL_NAME),
    ...dates(null, '$."updatedAt"'),
    ...limitFields((column) => `$.${column}`, "quantityRule"),
    name: field("char", "Name", "$.name", "name"),
    complete_name: field("char", "Complete Name", FULL_NAME),
    parent_id: link("product.category", "Parent Category", '$."parentId"', "parentId"),
    child_id: lines("product.category", "Child Categories", "parent_id"),
  },
  create: async (actor, input) => (await createCategory(actor, input)).id,
  write: updateCategory,
  unlink: deleteCategory,
};
