import { type Picture, toPicture } from "@/modules/base/media/picture";
import { ruleFromRow } from "@/modules/goods/quantity/input";
import { resolveRule, ruleText, type RuleText } from "@/modules/goods/quantity/rule";
import { loadShop } from "@/modules/base/sites/shop";
import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery } from "@/platform/lists/browse";
import { groupBy } from "@/platform/values/collections";
import { db, Prisma } from "@/platform/db/client";
import { decimalText } from "@/platform/numbers/decimal";
import { byRecord, byText, byValue } from "@/platform/lists/groupings";
import { storableText } from "@/platform/input/fields";
import { DEFAULT_LANGUAGE } from "@/platform/language/languages";
import { moneyText } from "@/platform/numbers/money";
import { type CategoryTree, loadCategoryTree, namesOf } from "./category-tree";
import { matchingWord } from "./search";
import { traitOf, valuesIn } from "./traits";

export interface ProductListRow {
  id: number;
  name: string;
  picture: Picture | null;
  published: boolean;
  category: string | null;
  rule: RuleText;
  variants: number;
  /** The sum over tracked variants; null if none is. */
  stock: string | null;
  price: string;
  currency: string;
  /** Its properties' values, each with its name. */
  traits: string[];
}

export interface CategoryListRow {
  id: number;
  name: string;
  /** Its ancestors' names, from the top. */
  above: string[];
  picture: Picture | null;
  rule: RuleText;
  products: number;
}

export interface ProductList extends Listed<ProductListRow> {
  /** How many of the listed products have each value of the property that `group` names. */
  groups: { value: string; count: number }[];
}

async function countGroups(product: Prisma.ProductWhereInput, name: string): Promise<ProductList["groups"]> {
  const entries = await db().listingEntry.findMany({
    where: { product, traits: { isEmpty: false } },
    select: { traits: true },
  });
  const groups = groupBy(
    entries.flatMap(({ traits }) => valuesIn(traits, name)),
    (value) => value,
  );
  return [...groups]
    .map(([value, all]) => ({ value, count: all.length }))
    .sort((a, b) => a.value.localeCompare(b.value, "en", { numeric: true }));
}

/** `group` names a property, and `value` narrows the list to one of its values. The index must be fresh. */
export async function browseProducts(actor: Actor, query: ListQuery): Promise<ProductList> {
  authorize(actor, "catalog");
  const tree = await loadCategoryTree();
  const { currency } = await loadShop();
  const group = storableText(query.group ?? "");
  const value = storableText(query.value ?? "");
  const tag = storableText(query.tag ?? "");
  const having = { listing: { traits: { has: traitOf(group, value) } } };
  let groups: ProductList["groups"] = [];
  const listed = await browse<Prisma.ProductWhereInput, ProductListRow>(query, {
    sorts: { updated: "updatedAt", name: "name", price: "lowestPrice" },
    defaultSort: "name",
    search: (word) => ({ OR: [matchingWord(word), { listing: { traitText: word } }] }),
    filters: {
      value: group && value ? { [value]: having } : {},
      tag: tag ? { [tag]: { tags: { has: tag } } } : {},
      status: { published: { published: true }, draft: { published: false } },
      category: (id) => ({ categoryId: { in: tree.branch(id) } }),
      stock: {
        out: { variants: { some: { stock: { lte: 0 } } } },
        untracked: { variants: { some: { stock: null } } },
      },
    },
    date: "createdAt",
    grouping: {
      table: "Product",
      by: {
        status: byValue("published", { published: true, draft: false }),
        category: byRecord("categoryId", "Category", { isOptional: true }),
        brand: byText("brand"),
      },
      sums: { stock: Prisma.sql`(SELECT sum(stock) FROM "Variant" WHERE "productId" = t.id)` },
    },
    async count(where) {
      if (group) groups = await countGroups({ AND: where.AND.filter((part) => part !== having) }, group);
      return db().product.count({ where });
    },
    async find(args) {
      const rows = await db().product.findMany({
        ...args,
        omit: { description: true },
        include: {
          listing: { select: { traits: true } },
          images: { orderBy: { position: "asc" }, take: 1, include: { media: true } },
        },
      });
      const where = { productId: { in: rows.map(({ id }) => id) } };
      const totals = await db().variant.groupBy({
        by: ["productId"],
        where,
        _count: true,
        _sum: { stock: true },
      });
      return rows.map((row) => {
        const total = totals.find(({ productId }) => productId === row.id);
        return {
          id: row.id,
          name: row.name,
          picture: toPicture(row.images[0]?.media, DEFAULT_LANGUAGE),
          published: row.published,
          category: tree.get(row.categoryId ?? 0)?.name ?? null,
          rule: ruleText(resolveRule(ruleFromRow(row), ...tree.inheritedRules(row.categoryId))),
          variants: total?._count ?? 0,
          stock: decimalText(total?._sum.stock ?? null),
          price: moneyText(row.lowestPrice, currency),
          currency: currency.code,
          traits: row.listing?.traits ?? [],
        };
      });
    },
  });
  return { ...listed, groups };
}

const MAX_TAG_CHOICES = 300;

/** The most used tags, in the order of the alphabet. */
export async function commonTags(actor: Actor): Promise<string[]> {
  authorize(actor, "catalog");
  const rows = await db().$queryRaw<{ tag: string }[]>`
    SELECT tag FROM "Product", unnest(tags) tag GROUP BY tag ORDER BY count(*) DESC, tag LIMIT ${MAX_TAG_CHOICES}`;
  return rows.map(({ tag }) => tag).sort((a, b) => a.localeCompare(b, "en", { numeric: true }));
}

export async function browseCategories(actor: Actor, query: ListQuery): Promise<Listed<CategoryListRow>> {
  authorize(actor, "catalog");
  const tree = await loadCategoryTree();
  return browse<Prisma.CategoryWhereInput, CategoryListRow>(query, {
    sorts: { position: "position", name: "name" },
    defaultSort: "position",
    search: (word) => ({ name: word }),
    filters: { parent: (id) => ({ id: { in: tree.branch(id).slice(1) } }) },
    date: "updatedAt",
    grouping: { table: "Category", by: { parent: byRecord("parentId", "Category", { isOptional: true }) } },
    count: (where) => db().category.count({ where }),
    async find(args) {
      const rows = await db().category.findMany({ ...args, include: { image: true } });
      const counts = await db().product.groupBy({ by: ["categoryId"], _count: true });
      const direct = new Map(counts.map(({ categoryId, _count }) => [categoryId, _count]));
      return rows.map(({ id, name, parentId, image }) => ({
        id,
        name,
        above: namesOf(tree, parentId),
        picture: toPicture(image, DEFAULT_LANGUAGE),
        rule: ruleText(resolveRule(...tree.inheritedRules(id))),
        products: tree.branch(id).reduce((total, member) => total + (direct.get(member) ?? 0), 0),
      }));
    },
  });
}

export interface CategoryChoice {
  id: number;
  /** With its ancestors: "Cut flowers › Roses". */
  label: string;
  /** Its own id and its ancestors'. */
  lineage: number[];
  /** The quantity rules that it passes down, nearest first. */
  rules: ReturnType<CategoryTree["inheritedRules"]>;
}

/** Every category, in the order of the tree. */
export async function categoryChoices(actor: Actor): Promise<CategoryChoice[]> {
  authorize(actor, "catalog");
  const tree = await loadCategoryTree();
  const ids = tree.childrenOf(null).flatMap(({ id }) => tree.branch(id));
  return ids.map((id) => ({
    id,
    label: namesOf(tree, id).join(" › "),
    lineage: tree.lineage(id).map((one) => one.id),
    rules: tree.inheritedRules(id),
  }));
}
