import type { Address } from "@/modules/buyers/customers/address";
import { CUSTOMER_HEADINGS, type CustomerField } from "@/modules/transfer/imports/formats/customers";
import { byId, distinct } from "@/platform/values/collections";
import { db, type Row } from "@/platform/db/client";
import type { TableCell } from "@/platform/tables/write-xlsx";
import { cellsOf, codeCell, type Columns, headingRow } from "./columns";

type Line = Row.Customer & { pricelist: { name: string } | null };

/** Customers with their default addresses, in the layout that `import` reads. */
export async function* customerRows(batches: AsyncIterable<number[]>): AsyncGenerator<TableCell[][]> {
  const columns: Columns<CustomerField, Line> = [
    ...(["email", "name", "company", "phone", "vatNumber", "taxExempt", "note"] as const).map(
      (field): Columns<CustomerField, Line>[number] => [
        field,
        (row) => (field === "phone" ? codeCell(row.phone) : row[field]),
      ],
    ),
    ["pricelistId", ({ pricelist }) => pricelist?.name],
    ...(["street", "street2", "city", "region", "postcode", "country"] as const).map(
      (field): Columns<CustomerField, Line>[number] => [
        field,
        ({ addresses }) => {
          const part = (addresses as unknown as Address[])[0]?.[field];
          return field === "postcode" ? codeCell(part) : part;
        },
      ],
    ),
  ];
  yield [headingRow(columns, CUSTOMER_HEADINGS)];
  for await (const ids of batches) {
    const rows = byId(
      await db().customer.findMany({
        where: { id: { in: ids } },
        include: { pricelist: { select: { name: true } } },
      }),
    );
    yield distinct(ids.map((id) => rows.get(id))).map((row) => cellsOf(columns, row));
  }
}
