import { db } from "@/platform/db/client";
import { byId } from "@/platform/values/collections";
import { customerTable } from "../formats/customers";
import { withoutRepeats } from "../one-by-one";
import { ownIdPrefix } from "../own-ids";
import { handOutErrors, type Linker, noteBrokenLink } from "./linking";
import { loadKnownIds } from "./links";
import { ensureColumn, splitColumns } from "./source-rows";

const FORMATS = [customerTable];

export const linkCustomers: Linker = async (result, sqlImport) => {
  const source = splitColumns(result, { formats: FORMATS, links: ["pricelist"] });
  const customers = await loadKnownIds(sqlImport, "customer");
  const pricelists = await loadKnownIds(sqlImport, "pricelist");
  const prefix = await ownIdPrefix("pricelist");
  const stored = byId(await db().customer.findMany({ select: { id: true, email: true } }));
  const emailAt = ensureColumn(source, FORMATS, "Email");
  const pricelistAt = source.linkHeadings.pricelist ? ensureColumn(source, FORMATS, "Pricelist") : -1;
  // One column alone is no table to the importer. A blank name changes nothing.
  if (source.headings.length === 1) ensureColumn(source, FORMATS, "Name");
  const storedIds = new Map<number, number | undefined>();
  const unlinked = new Set<number>();
  for (const row of source.rows) {
    // Another import's id may be from another table, so it counts only for a row with no email to go by.
    const found = row.cells[emailAt] ? [customers.own.get(row.id)] : customers.find(row.id);
    const id = found.length === 1 ? found[0] : undefined;
    storedIds.set(row.number, id);
    row.cells[emailAt] ||= stored.get(id ?? 0)?.email ?? "";
    if (!row.links.pricelist) continue;
    const lists = pricelists.find(row.links.pricelist);
    if (lists.length === 1) row.cells[pricelistAt] = `${prefix}${lists[0]}`;
    if (row.cells[pricelistAt]) continue;
    noteBrokenLink(source, row, "pricelist", lists, sqlImport.keepUnlinked && "SQL_LINK_LEFT_OUT");
    unlinked.add(row.number);
  }
  const idOf = (row: number): string => source.rows[row - 1]?.id ?? "";
  return {
    source,
    adjust(contents) {
      if (contents.kind !== "customers") return;
      for (const customer of contents.items) {
        customer.storedId = storedIds.get(customer.row);
        if (unlinked.has(customer.row)) customer.pricelist = undefined;
      }
      handOutErrors(contents.items, source.errors, ({ row }) => [row]);
      withoutRepeats(contents.items, source.idHeading, ({ row }) => idOf(row));
    },
    linksOf: ({ model, id, row }) =>
      model === "customer" ? [{ model, externalId: idOf(row), recordId: id }] : [],
  };
};
