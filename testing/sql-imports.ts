import { randomUUID } from "node:crypto";
import { sqlImports } from "@/modules/transfer/imports/scheduled/sql-imports";
import { runSqlImport } from "@/modules/transfer/imports/scheduled/start-run";
import { db } from "@/platform/db/client";
import { staff } from "./shop";

/** A saved import, with the calls that an administrator makes on it. */
export async function savedImport(url: string, query: string, fields: object = {}) {
  const { id } = await sqlImports.create(staff, { name: randomUUID(), url, query, ...fields });
  const run = (options: object = {}) => runSqlImport(staff, id, options);
  return {
    id,
    run,
    /** The report of a run that must not fail. */
    async report(options: object = {}) {
      const { failure, report } = await run(options);
      if (failure) throw new Error(failure.message);
      return report!;
    },
    get: () => sqlImports.get(staff, id),
    update: (changes: object) => sqlImports.update(staff, id, changes),
  };
}

export async function priceOfSku(sku: string) {
  const variant = await db().variant.findFirst({ where: { sku }, include: { product: true } });
  return (variant?.price ?? variant?.product.listPrice)?.toFixed();
}
