import { isSameDatabase, parseDatabaseUrl } from "@/modules/transfer/databases/address";
import { db, Prisma, type Row } from "@/platform/db/client";
import { chunks, distinct, groupBy } from "@/platform/values/collections";
import { ownIdPrefix } from "../own-ids";

const TABLES = {
  product: "Product",
  variant: "Variant",
  category: "Category",
  pricelist: "Pricelist",
  rule: "PriceRule",
  customer: "Customer",
} as const satisfies Record<string, Prisma.ModelName>;

const LINKS_AT_A_TIME = 10_000;

export type LinkModel = keyof typeof TABLES;

export interface Link {
  model: LinkModel;
  externalId: string;
  recordId: number;
}

/** The records of one model that external ids stand for. */
export interface KnownIds {
  /** Those that this import has brought in. */
  own: Map<string, number>;
  /** Its own, or else those of other imports from the same database, or else those from files. */
  find(externalId: string): number[];
}

type Known = Omit<Link, "model">;

async function importsOfSameDatabase({ url }: Row.SqlImport): Promise<number[]> {
  const { address } = parseDatabaseUrl(url);
  const all = await db().sqlImport.findMany({ select: { id: true, url: true } });
  return all.filter((one) => isSameDatabase(address, parseDatabaseUrl(one.url).address)).map(({ id }) => id);
}

async function idsFromFiles(model: LinkModel): Promise<Known[]> {
  if (model === "product")
    return db().$queryRaw`
      SELECT regexp_replace(known, '^(file|odoo):', '') AS "externalId", id AS "recordId"
      FROM "Product", unnest("externalIds" || (${await ownIdPrefix(model)} || id)) known`;
  if (model !== "pricelist") return [];
  return db().$queryRaw`
    SELECT known AS "externalId", id AS "recordId"
    FROM "Pricelist", unnest(ARRAY["externalId", ${await ownIdPrefix(model)} || id]) known WHERE known IS NOT NULL`;
}

/** Links to records that have since been deleted are left out. */
export async function loadKnownIds(sqlImport: Row.SqlImport, model: LinkModel): Promise<KnownIds> {
  const links = await db().$queryRaw<(Known & { sqlImportId: number })[]>`
    SELECT link."sqlImportId", link."externalId", link."recordId"
    FROM "SqlImportLink" link JOIN ${Prisma.raw(`"${TABLES[model]}"`)} record ON record.id = link."recordId"
    WHERE link.model = ${model}
      AND link."sqlImportId" = ANY(${[sqlImport.id, ...(await importsOfSameDatabase(sqlImport))]}::int[])`;
  // Every system counts from 1, so a file's bare numbers are used only while this database has given none.
  const fromFiles = (await idsFromFiles(model)).filter(
    ({ externalId }) => links.length === 0 || /\D/.test(externalId),
  );
  const others = [links, fromFiles].map((some: Known[]) => groupBy(some, ({ externalId }) => externalId));
  const own = new Map(
    links.filter((link) => link.sqlImportId === sqlImport.id).map((link) => [link.externalId, link.recordId]),
  );
  return {
    own,
    find(externalId) {
      const recordId = own.get(externalId);
      if (recordId) return [recordId];
      const found = others.map((group) => group.get(externalId)).find(Boolean) ?? [];
      return distinct(found.map((link) => link.recordId));
    },
  };
}

/** A record has one id in an import, so a new id for it replaces the old. */
export async function saveLinks(sqlImportId: number, runId: number, links: Link[]): Promise<void> {
  const once = new Map(links.map((link) => [`${link.model} ${link.externalId}`, link]));
  for (const some of chunks([...once.values()], LINKS_AT_A_TIME)) {
    const given = Prisma.sql`json_to_recordset(${JSON.stringify(some)}::json)
      AS given(model text, "externalId" text, "recordId" int)`;
    // Several of the source's categories may go by one name, and so be one of ours.
    await db().$executeRaw`
      DELETE FROM "SqlImportLink" old USING ${given}
      WHERE old."sqlImportId" = ${sqlImportId} AND old.model = given.model AND old.model <> 'category'
        AND old."recordId" = given."recordId" AND old."externalId" <> given."externalId"`;
    await db().$executeRaw`
      INSERT INTO "SqlImportLink" AS old ("sqlImportId", model, "externalId", "recordId", "runId")
      SELECT ${sqlImportId}::int, model, "externalId", "recordId", ${runId}::int FROM ${given}
      ON CONFLICT ("sqlImportId", model, "externalId") DO UPDATE
      SET "recordId" = excluded."recordId", "runId" = excluded."runId" WHERE old."recordId" <> excluded."recordId"`;
  }
}
