import { z } from "zod";
import { refuseUnknownImages } from "@/modules/base/media/store";
import {
  limitsToRow,
  NO_RULE,
  ruleFromRow,
  ruleInput,
  type OwnRuleText,
} from "@/modules/goods/quantity/input";
import { authorize, type Actor } from "@/platform/access/access";
import { announce, changedFields } from "@/platform/records/changes";
import { distinct, patched } from "@/platform/values/collections";
import { db, transaction, type Row } from "@/platform/db/client";
import { lockName } from "@/platform/db/locks";
import { id, readOnly, requiredText, text } from "@/platform/input/fields";
import { parseInput } from "@/platform/input/parse";
import { pageById, type Page, type PageRequest } from "@/platform/lists/paging";
import { checkVersion, refuse } from "@/platform/errors/refusal";
import { checkBranch, checkParent } from "./category-checks";
import { unmaskedBy } from "./own-language";
import { categoryPath } from "./paths";
import { seoFields } from "./seo-fields";
import { seoFieldsOf, type SeoFields } from "./seo-values";

interface CategoryDraft extends SeoFields {
  name: string;
  description: string;
  parentId: number | null;
  position: number;
  imageId: number | null;
  quantityRule: OwnRuleText;
}

export interface CategoryRecord extends CategoryDraft {
  id: number;
  version: number;
  url: string;
}

const BLANK: CategoryDraft = {
  ...seoFieldsOf(null),
  name: "",
  description: "",
  parentId: null,
  position: 0,
  imageId: null,
  quantityRule: NO_RULE,
};

export const categoryPatch = z
  .strictObject({
    ...readOnly("id", "url"),
    version: z.number(),
    name: requiredText(200),
    description: text(2000),
    ...seoFields,
    parentId: id.nullable(),
    position: z.number().int().min(0).max(1_000_000),
    imageId: id.nullable(),
    quantityRule: ruleInput,
  })
  .partial();

export const newCategory = categoryPatch.required({ name: true });

function toDraft(row: Row.Category): CategoryDraft {
  const { name, description, parentId, position, imageId } = row;
  return {
    name,
    description,
    parentId,
    position,
    imageId,
    ...seoFieldsOf(row),
    quantityRule: ruleFromRow(row),
  };
}

function toRecord(row: Row.Category): CategoryRecord {
  return { id: row.id, version: row.version, url: categoryPath(row), ...toDraft(row) };
}

async function findRow(actor: Actor, categoryId: number): Promise<Row.Category> {
  authorize(actor, "catalog");
  return (await db().category.findUnique({ where: { id: categoryId } })) ?? refuse("NOT_FOUND");
}

async function save(
  actor: Actor,
  row: Row.Category | null,
  patch: z.output<typeof categoryPatch>,
): Promise<CategoryRecord> {
  const before = row ? toDraft(row) : BLANK;
  const after = patched(before, {
    ...patch,
    quantityRule: patched(before.quantityRule, patch.quantityRule ?? {}),
  });
  if (row && changedFields(before, after).length === 0) return toRecord(row);
  await checkParent(row?.id ?? null, after.parentId);
  await refuseUnknownImages(distinct([after.imageId]), "imageId");
  const { quantityRule, ...fields } = after;
  const data = { ...fields, ...limitsToRow(quantityRule), countBy: quantityRule.countBy };
  const saved = row
    ? await db().category.update({
        where: { id: row.id },
        data: {
          ...data,
          translations: await unmaskedBy(row, changedFields(before, after)),
          version: { increment: 1 },
        },
      })
    : await db().category.create({ data });
  await checkBranch(saved.id);
  await announce(actor, { model: "category", id: saved.id, before: row && before, after });
  return toRecord(saved);
}

export async function getCategory(actor: Actor, categoryId: number): Promise<CategoryRecord> {
  return toRecord(await findRow(actor, categoryId));
}

export function listCategories(actor: Actor, request: PageRequest): Promise<Page<CategoryRecord>> {
  authorize(actor, "catalog");
  return pageById(
    request,
    async (window) => (await db().category.findMany(window)).map(toRecord),
    () => db().category.count(),
  );
}

export async function createCategory(actor: Actor, input: unknown): Promise<CategoryRecord> {
  authorize(actor, "catalog");
  const patch = parseInput(newCategory, input);
  return transaction(async () => {
    await lockName("categories");
    return save(actor, null, patch);
  });
}

export function updateCategory(actor: Actor, categoryId: number, input: unknown): Promise<CategoryRecord> {
  return transaction(async () => {
    await lockName("categories");
    const row = await findRow(actor, categoryId);
    const patch = parseInput(categoryPatch, input);
    checkVersion(row, patch.version);
    return save(actor, row, patch);
  });
}

export function deleteCategory(actor: Actor, categoryId: number): Promise<CategoryRecord> {
  return transaction(async () => {
    await lockName("categories");
    const row = await findRow(actor, categoryId);
    const products = await db().product.count({ where: { categoryId } });
    const categories = await db().category.count({ where: { parentId: categoryId } });
    if (products + categories > 0)
      refuse("CATEGORY_IN_USE", undefined, { name: row.name, products, categories });
    await db().category.delete({ where: { id: categoryId } });
    await announce(actor, { model: "category", id: categoryId, before: toDraft(row), after: null });
    return toRecord(row);
  });
}
