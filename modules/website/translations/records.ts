import { toProperty } from "@/modules/goods/catalog/properties/load";
import { menuKey, type Menus } from "@/modules/website/menus/menus";
import { optionKey } from "@/modules/storefront/offers/sellable";
import { onSite } from "@/modules/base/sites/shop";
import type { Permission } from "@/platform/access/access";
import { distinct } from "@/platform/values/collections";
import { db, type Row } from "@/platform/db/client";
import { lockRows } from "@/platform/db/locks";
import { type Translations, translationsIn } from "@/platform/language/languages";
import { type Scope, type Subject, textOf, type Window, withEdits } from "./subject";
import type { Text } from "./texts";

type Stored = { id: number; translations: unknown };

interface Table<Record extends Stored> {
  name: "Product" | "Category" | "Site" | "Media" | "Tax" | "TaxRegion" | "DeliveryMethod" | "Promotion";
  permission: Permission;
  find(scope: Scope, window: Window): Promise<Record[]>;
  update(change: { where: { id: number }; data: { translations: object } }): Promise<unknown>;
  nameOf(record: Record): string;
  textsOf(record: Record, own: Translations): Text[];
}

function subjectOf<Record extends Stored>(table: Table<Record>): Subject {
  return {
    permission: table.permission,
    lock: (_, id) => lockRows(table.name, [id]),
    sheets: async (scope, window) =>
      (await table.find(scope, window)).map((record) => ({
        id: record.id,
        name: table.nameOf(record),
        texts: table.textsOf(record, translationsIn(record, scope.language)),
      })),
    async write(_, scope, { id }, edits) {
      const [record] = await table.find(scope, { where: { id }, orderBy: { id: "asc" }, take: 1 });
      if (record)
        await table.update({
          where: { id },
          data: { translations: withEdits(record, scope.language, edits) },
        });
    },
  };
}

function goodsTexts(record: Row.Product | Row.Category, own: Translations): Text[] {
  return [
    ...textOf(own, "name", "line", record.name),
    ...textOf(own, "description", "listPrice" in record ? "rich" : "text", record.description),
    ...textOf(own, "seoTitle", "line", record.seoTitle),
    ...textOf(own, "seoDescription", "text", record.seoDescription),
  ];
}

type WithProperties = { definedProperties: Row.Property[] };

/**
 * Options and properties have no records of their own, so their owner stores their translations, keyed by the
 * source text.
 */
function termTexts({ definedProperties }: WithProperties, own: Translations, more: string[] = []): Text[] {
  const terms = definedProperties
    .map(toProperty)
    .flatMap(({ name, options, isShown }) => (isShown ? [name, ...options.map(({ label }) => label)] : []));
  return distinct([...more, ...terms]).flatMap((text) =>
    textOf(own, optionKey(text), "line", text, ["option"]),
  );
}

export const products: Subject = subjectOf<
  Row.Product & WithProperties & { variants: Pick<Row.Variant, "optionValues">[] }
>({
  name: "Product",
  permission: "catalog",
  find: ({ site }, window) =>
    db().product.findMany({
      ...window,
      include: {
        definedProperties: true,
        variants: { select: { optionValues: true }, orderBy: { position: "asc" } },
      },
      where: { ...window.where, ...onSite(site) },
    }),
  update: (change) => db().product.update(change),
  nameOf: ({ name }) => name,
  textsOf: (product, own) => [
    ...goodsTexts(product, own),
    ...termTexts(product, own, [
      ...product.optionNames,
      ...product.variants.flatMap(({ optionValues }) => optionValues),
    ]),
  ],
});

export const categories: Subject = subjectOf<Row.Category & WithProperties>({
  name: "Category",
  permission: "catalog",
  find: ({ site }, window) =>
    db().category.findMany({
      ...window,
      include: { definedProperties: true },
      where: { ...window.where, ...onSite(site) },
    }),
  update: (change) => db().category.update(change),
  nameOf: ({ name }) => name,
  textsOf: (category, own) => [...goodsTexts(category, own), ...termTexts(category, own)],
});

export const sites: Subject = subjectOf<Row.Site>({
  name: "Site",
  permission: "content",
  find: ({ site }, window) =>
    db().site.findMany({ ...window, where: { AND: [window.where, { id: site.id }] } }),
  update: (change) => db().site.update(change),
  nameOf: ({ name }) => name,
  textsOf: ({ tagline, menus }, own) => [
    ...textOf(own, "tagline", "text", tagline),
    ...distinct(
      Object.values(menus as Partial<Menus>).flatMap((items) => items.map(({ label }) => label)),
    ).flatMap((label) => textOf(own, menuKey(label), "line", label, ["menu"])),
  ],
});

export const taxNames: Subject = subjectOf<Row.Tax>({
  name: "Tax",
  permission: "pricing",
  find: (_, window) => db().tax.findMany(window),
  update: (change) => db().tax.update(change),
  nameOf: ({ name }) => name,
  textsOf: ({ name }, own) => textOf(own, "name", "line", name),
});

export const taxNotes: Subject = subjectOf<Row.TaxRegion>({
  name: "TaxRegion",
  permission: "pricing",
  find: (_, window) => db().taxRegion.findMany(window),
  update: (change) => db().taxRegion.update(change),
  nameOf: ({ name }) => name,
  textsOf: ({ note }, own) => textOf(own, "note", "text", note),
});

export const deliveryTexts: Subject = subjectOf<Row.DeliveryMethod>({
  name: "DeliveryMethod",
  permission: "pricing",
  find: (_, window) => db().deliveryMethod.findMany(window),
  update: (change) => db().deliveryMethod.update(change),
  nameOf: ({ name }) => name,
  textsOf: ({ name, description }, own) => [
    ...textOf(own, "name", "line", name),
    ...textOf(own, "description", "text", description),
  ],
});

export const promotionNames: Subject = subjectOf<Row.Promotion>({
  name: "Promotion",
  permission: "pricing",
  find: (_, window) => db().promotion.findMany(window),
  update: (change) => db().promotion.update(change),
  nameOf: ({ name }) => name,
  textsOf: ({ name }, own) => textOf(own, "name", "line", name),
});

export const media: Subject = subjectOf<Row.Media>({
  name: "Media",
  permission: "content",
  find: (_, window) => db().media.findMany(window),
  update: (change) => db().media.update(change),
  nameOf: ({ filename }) => filename,
  textsOf: ({ alt }, own) => textOf(own, "alt", "line", alt),
});
