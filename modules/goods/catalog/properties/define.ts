import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { type Actor, authorize } from "@/platform/access/access";
import { announce, announceAll } from "@/platform/records/changes";
import { patched } from "@/platform/values/collections";
import { db, Prisma, transaction } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { id, readOnly, requiredText, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { type Page, pageById, type PageRequest } from "@/platform/lists/paging";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { queueProducts } from "@/platform/search/queue";
import { loadCategoryTree } from "../category-tree";
import { findProperties, refuseBrokenLinks, toProperty } from "./load";
import {
  hasOptions,
  isLink,
  LINK_TARGETS,
  type Property,
  PROPERTY_TYPES,
  type PropertyFields,
  type PropertyValue,
} from "./types";
import { convertValue, parseValue, textsOf } from "./values";

export const MAX_PROPERTIES = 100;
export const MAX_PROPERTY_OPTIONS = 500;

export const BLANK_PROPERTY: PropertyFields = {
  categoryId: null,
  productId: null,
  name: "",
  type: "text",
  options: [],
  linkTo: "product",
  default: null,
  isShown: true,
  isFilter: false,
};

const option = z.preprocess(
  (given) => (typeof given === "string" ? { label: given } : given),
  z.strictObject({ key: text(600).optional(), label: requiredText(500) }),
);

export const propertyPatch = z
  .strictObject({
    ...readOnly("id"),
    version: z.number(),
    categoryId: id.nullable(),
    productId: id.nullable(),
    name: requiredText(100),
    type: z.enum(PROPERTY_TYPES),
    options: z.array(option).max(MAX_PROPERTY_OPTIONS),
    linkTo: z.enum(LINK_TARGETS),
    default: z.custom<PropertyValue>().meta({ type: ["string", "number", "boolean", "array", "null"] }),
    isShown: z.boolean(),
    isFilter: z.boolean(),
    acceptLoss: z.boolean(),
  })
  .partial();

/** A new option's key is its first label. An old one is known by its key, or else by its label. */
function keyed(given: { key?: string; label: string }[], old: Property["options"]): Property["options"] {
  const taken = new Set(old.map(({ key }) => key));
  const seen = new Set<string>();
  return given.map(({ key, label }, index) => {
    let own =
      key || old.find((one) => one.label === label && !given.some((other) => other.key === one.key))?.key;
    for (let copy = 1; !own; copy++)
      own = [copy === 1 ? label : `${label} ${copy}`].find((candidate) => !taken.has(candidate));
    if (seen.has(`label ${label.toLowerCase()}`) || seen.has(`key ${own}`))
      refuse("ALREADY_TAKEN", `options.${index}.label`);
    seen.add(`label ${label.toLowerCase()}`).add(`key ${own}`);
    taken.add(own);
    return { key: own, label };
  });
}

const tableOf = ({ productId }: PropertyFields): Prisma.Sql =>
  Prisma.raw(productId ? '"Variant"' : '"Product"');

function storedValues(property: Property): Promise<{ value: PropertyValue; count: number }[]> {
  const key = String(property.id);
  return db()
    .$queryRaw`SELECT properties -> ${key}::text AS value, count(*)::int FROM ${tableOf(property)} WHERE properties ? ${key}::text GROUP BY 1 ORDER BY 1`;
}

/**
 * Converts stored values to a property's new definition. If any would be lost, it refuses and lists them, unless
 * `acceptLoss` is set.
 */
async function convertStored(before: Property, after: PropertyFields, acceptLoss = false): Promise<void> {
  const changes = (await storedValues(before)).map((row) => ({
    ...row,
    old: row.value,
    ...convertValue(before, after, row.value),
  }));
  const lost = changes.filter(({ isLost }) => isLost);
  // Products with no value of their own use the default, so losing the default counts as a loss too.
  const usual = convertValue(before, after, before.default);
  if (usual.isLost && isDeepStrictEqual(usual.value, after.default))
    lost.push({ ...usual, old: before.default, count: 1 });
  if (lost.length > 0 && !acceptLoss) {
    const examples = lost
      .slice(0, 5)
      .map(({ old }) => `“${textsOf(before, old).join(", ").slice(0, 40)}”`)
      .join(", ");
    refuse("PROPERTY_LOSES_VALUES", "acceptLoss", {
      count: lost.reduce((total, { count }) => total + count, 0),
      examples,
    });
  }
  const pairs = changes.flatMap(({ old, value }) => (isDeepStrictEqual(old, value) ? [] : [{ old, value }]));
  await db().$executeRaw`
    UPDATE ${tableOf(before)} SET properties = jsonb_set(properties, ARRAY[${String(before.id)}], pair -> 'value')
    FROM jsonb_array_elements(${JSON.stringify(pairs)}::jsonb) pair WHERE properties -> ${String(before.id)}::text = pair -> 'old'`;
}

async function checkOwner(
  { categoryId, productId, name }: PropertyFields,
  propertyId: number | null,
): Promise<void> {
  // A property with no owner is the whole shop's. Only an import makes one, for products that are in no category.
  if (!propertyId && !categoryId === !productId) refuse("PROPERTY_OWNER", "categoryId");
  if (categoryId && !(await db().category.count({ where: { id: categoryId } })))
    refuse("UNKNOWN_REFERENCE", "categoryId");
  if (productId && !(await db().product.count({ where: { id: productId } })))
    refuse("UNKNOWN_REFERENCE", "productId");
  const siblings = await findProperties({ categoryId, productId, id: { not: propertyId ?? 0 } });
  if (siblings.length >= MAX_PROPERTIES) refuse("TOO_MANY", undefined, { max: MAX_PROPERTIES });
  if (siblings.some((one) => one.name.toLowerCase() === name.toLowerCase())) refuse("ALREADY_TAKEN", "name");
}

async function reindexOwner({ categoryId, productId }: PropertyFields): Promise<void> {
  if (!categoryId && !productId) return queueProducts(Prisma.sql`true`);
  await queueProducts(
    categoryId
      ? Prisma.sql`"categoryId" = ANY(${(await loadCategoryTree()).branch(categoryId)}::int[])`
      : Prisma.sql`id = ${productId}`,
  );
}

export async function getProperty(actor: Actor, propertyId: number): Promise<Property> {
  authorize(actor, "catalog");
  return (await findProperties({ id: propertyId }))[0] ?? refuse("NOT_FOUND");
}

export function listProperties(actor: Actor, request: PageRequest): Promise<Page<Property>> {
  authorize(actor, "catalog");
  return pageById(
    request,
    async (window) => (await db().property.findMany(window)).map(toProperty),
    () => db().property.count(),
  );
}

async function save(actor: Actor, propertyId: number | null, input: unknown): Promise<Property> {
  authorize(actor, "catalog");
  const { version, acceptLoss, options, ...patch } = parseInput(
    propertyId ? propertyPatch : propertyPatch.required({ name: true }),
    input,
  );
  return transaction(async () => {
    // Saving a product takes this lock in shared mode, so no save can write a value of the old type meanwhile.
    await lockName("categories");
    const before = propertyId ? await getProperty(actor, propertyId) : null;
    if (before) checkVersion(before, version);
    const old = patched(BLANK_PROPERTY, before ?? {});
    const fields = patched(old, {
      ...patch,
      ...(before && { categoryId: old.categoryId, productId: old.productId }),
    });
    // When a text property becomes a selection, its existing values become the options.
    const found =
      before && hasOptions(fields) && !hasOptions(before) && !isLink(before) && !options?.length
        ? [{ value: before.default }, ...(await storedValues(before))].flatMap(({ value }) =>
            textsOf(before, value),
          )
        : [];
    const labels = [...new Map(found.map((label) => [label.toLowerCase(), { label }])).values()].slice(
      0,
      MAX_PROPERTY_OPTIONS,
    );
    fields.options = hasOptions(fields)
      ? keyed(labels.length > 0 ? labels : (options ?? old.options), old.options)
      : [];
    if (hasOptions(fields) && fields.options.length === 0) refuse("REQUIRED", "options");
    fields.default =
      patch.default === undefined
        ? convertValue(old, fields, old.default).value
        : parseValue(fields, patch.default, "default");
    if (patch.default !== undefined) await refuseBrokenLinks(fields, fields.default, "default");
    await checkOwner(fields, propertyId);
    if (before) await convertStored(before, fields, acceptLoss);
    const { default: value, ...columns } = fields;
    const data = { ...columns, usual: { value } };
    const after = toProperty(
      await (before
        ? db().property.update({ where: { id: before.id }, data: { ...data, version: { increment: 1 } } })
        : db().property.create({ data })),
    );
    await reindexOwner(after);
    await announce(actor, { model: "property", id: after.id, before, after });
    return after;
  });
}

export function createProperty(actor: Actor, input: unknown): Promise<Property> {
  return save(actor, null, input);
}

/** Makes many at once, in the caller's transaction. They must have no default, and the caller checks names and limits. */
export async function addProperties(actor: Actor, properties: PropertyFields[]): Promise<Property[]> {
  if (properties.length === 0) return [];
  authorize(actor, "catalog");
  await lockName("categories");
  const rows = await db().property.createManyAndReturn({
    data: properties.map(({ default: value, ...columns }) => ({ ...columns, usual: { value } })),
  });
  const added = rows.sort((a, b) => a.id - b.id).map(toProperty);
  await announceAll(
    actor,
    added.map((after) => ({ model: "property", id: after.id, before: null, after })),
  );
  return added;
}

export function updateProperty(actor: Actor, propertyId: number, input: unknown): Promise<Property> {
  return save(actor, propertyId, input);
}

export function deleteProperty(actor: Actor, propertyId: number): Promise<Property> {
  return transaction(async () => {
    await lockName("categories");
    const before = await getProperty(actor, propertyId);
    await db()
      .$executeRaw`UPDATE ${tableOf(before)} SET properties = properties - ${String(propertyId)}::text WHERE properties ? ${String(propertyId)}::text`;
    await db().property.delete({ where: { id: propertyId } });
    await reindexOwner(before);
    await announce(actor, { model: "property", id: propertyId, before, after: null });
    return before;
  });
}

/** Properties of one name count as one in lists and filters. */
export async function propertyNames(actor: Actor): Promise<string[]> {
  authorize(actor, "catalog");
  return (await db().property.groupBy({ by: ["name"], orderBy: { name: "asc" }, take: MAX_PROPERTIES })).map(
    ({ name }) => name,
  );
}
