import { matchingSearch } from "@/modules/goods/catalog/search";
import { orderSearch } from "@/modules/selling/invoices/search";
import { fullName } from "@/modules/storefront/offers/sellable";
import { authorize, can, type Actor, type Permission } from "@/platform/access/access";
import { db } from "@/platform/db/client";
import { searchWords, type Contains } from "@/platform/db/search";

/** A record as a picker or the command palette shows it. */
export interface Match {
  id: number;
  label: string;
  detail: string;
}

interface Source {
  permission: Permission;
  find(query: { search?: string; ids?: number[]; take?: number }): Promise<Match[]>;
}

function selecting<Where>(
  { search, ids, take }: Parameters<Source["find"]>[0],
  inAny: (word: Contains) => Where[],
) {
  const where = { id: ids && { in: ids }, AND: searchWords(search).map((word) => ({ OR: inAny(word) })) };
  return { where, take };
}

const NEWEST = { orderBy: { id: "desc" } } as const;
const BY_NAME = { orderBy: { name: "asc" } } as const;

const SOURCES = {
  order: {
    permission: "orders",
    async find(query) {
      const matching = await orderSearch(query.search);
      const rows = await db().order.findMany({
        ...selecting(query, (word) => [matching(word)]),
        ...NEWEST,
        include: { company: { select: { name: true } } },
      });
      return rows.map(({ id, number, buyerName, email, company, reference }) => ({
        id,
        label: number,
        detail: [company?.name, buyerName || email, reference].filter(Boolean).join(" · "),
      }));
    },
  },
  product: {
    permission: "catalog",
    async find({ search, ids, take }) {
      const where = { ...matchingSearch(search), id: ids && { in: ids } };
      const rows = await db().product.findMany({
        where,
        take,
        ...BY_NAME,
        select: { id: true, name: true, category: { select: { name: true } } },
      });
      return rows.map(({ id, name, category }) => ({ id, label: name, detail: category?.name ?? "" }));
    },
  },
  variant: {
    permission: "catalog",
    async find(query) {
      const rows = await db().variant.findMany({
        ...selecting(query, (word) => [{ sku: word }, { product: { name: word } }]),
        orderBy: [{ productId: "asc" }, { position: "asc" }],
        include: { product: { select: { name: true } } },
      });
      return rows.map(({ id, product, optionValues, sku }) => ({
        id,
        label: fullName({ ...product, variantName: optionValues.join(" / ") }),
        detail: sku ?? "",
      }));
    },
  },
  customer: {
    permission: "customers",
    async find(query) {
      const rows = await db().customer.findMany({
        ...selecting(query, (word) => [{ name: word }, { email: word }, { company: word }]),
        ...BY_NAME,
      });
      return rows.map(({ id, name, email, company }) => ({
        id,
        label: name,
        detail: [company, email].filter(Boolean).join(" · "),
      }));
    },
  },
  company: {
    permission: "customers",
    async find(query) {
      const rows = await db().company.findMany({
        ...selecting(query, (word) => [{ name: word }, { vatNumber: word }]),
        ...BY_NAME,
      });
      return rows.map(({ id, name, vatNumber }) => ({ id, label: name, detail: vatNumber }));
    },
  },
  category: {
    permission: "catalog",
    async find(query) {
      const rows = await db().category.findMany({
        ...selecting(query, (word) => [{ name: word }]),
        ...BY_NAME,
        include: { parent: true },
      });
      return rows.map(({ id, name, parent }) => ({ id, label: name, detail: parent?.name ?? "" }));
    },
  },
  pricelist: {
    permission: "pricing",
    async find(query) {
      const rows = await db().pricelist.findMany({
        ...selecting(query, (word) => [{ name: word }, { code: word }]),
        ...BY_NAME,
      });
      return rows.map(({ id, name, currencyCode }) => ({ id, label: name, detail: currencyCode }));
    },
  },
  page: {
    permission: "content",
    async find(query) {
      const rows = await db().page.findMany({
        ...selecting(query, (word) => [{ title: word }, { path: word }]),
        ...NEWEST,
        select: { id: true, title: true, path: true },
      });
      return rows.map(({ id, title, path }) => ({ id, label: title, detail: path ?? "" }));
    },
  },
  user: {
    permission: "settings",
    async find(query) {
      const { where, take } = selecting(query, (word) => [{ name: word }, { email: word }]);
      const rows = await db().user.findMany({
        where: { ...where, role: { in: ["admin", "editor", "sales"] } },
        take,
        ...BY_NAME,
      });
      return rows.map(({ id, name, email }) => ({ id, label: name, detail: email }));
    },
  },
} satisfies Record<string, Source>;

export type RecordKind = keyof typeof SOURCES;
export const RECORD_KINDS = Object.keys(SOURCES) as RecordKind[];

export function lookUp(actor: Actor, kind: RecordKind, search: string): Promise<Match[]> {
  authorize(actor, SOURCES[kind].permission);
  return SOURCES[kind].find({ search, take: 20 });
}

/** The names behind the ids that a form holds. */
export async function namesFor(
  actor: Actor,
  kind: RecordKind,
  ids: (number | null | undefined)[],
): Promise<Match[]> {
  authorize(actor, SOURCES[kind].permission);
  const wanted = ids.filter((id) => id != null);
  return wanted.length > 0 ? SOURCES[kind].find({ ids: [...new Set(wanted)] }) : [];
}

/** A few matches of every kind that the actor may open. Variants are found through their products. */
export async function searchEverything(
  actor: Actor,
  search: string,
): Promise<(Match & { kind: RecordKind })[]> {
  const kinds = RECORD_KINDS.filter((kind) => kind !== "variant" && can(actor, SOURCES[kind].permission));
  const found = await Promise.all(
    kinds.map(async (kind) =>
      (await SOURCES[kind].find({ search, take: 5 })).map((match) => ({ ...match, kind })),
    ),
  );
  return found.flat();
}
