import { type Actor, authorize } from "@/platform/access/access";
import { browse, type Listed, type ListQuery, ROWS_PER_PAGE } from "@/platform/lists/browse";
import { db, type Prisma } from "@/platform/db/client";
import { decimal, decimalText } from "@/platform/numbers/decimal";
import { parseId } from "@/platform/input/fields";
import { refuse } from "@/platform/errors/refusal";
import { ITEM_COLUMNS, loadItems, type StockItem, toStockItem } from "./items";
import { type MovementRecord, toMovementRecord } from "./movements";

export interface MovementRow extends MovementRecord {
  orderNumber: string | null;
  onHandAfter: string;
}

export interface StockHistory {
  item: StockItem;
  /** The newest first. */
  movements: MovementRow[];
  page: number;
  pages: number;
}

export async function browseStock(actor: Actor, query: ListQuery): Promise<Listed<StockItem>> {
  authorize(actor, "catalog");
  return browse<Prisma.VariantWhereInput, StockItem>(query, {
    sorts: { name: "name", committed: "committed", available: "stock" },
    defaultSort: "name",
    search: (word) => ({ OR: [{ sku: word }, { barcode: word }, { product: { name: word } }] }),
    filters: {
      product: (productId) => ({ productId }),
      show: {
        tracked: { stock: { not: null } },
        out: { stock: { lte: 0 } },
        committed: { committed: { gt: 0 } },
        untracked: { stock: null },
      },
    },
    count: (where) => db().variant.count({ where }),
    async find(args) {
      const orderBy = args.orderBy.map((order): Prisma.VariantOrderByWithRelationInput => {
        if (order.name) return { product: { name: order.name } };
        return order.stock ? { stock: { sort: order.stock, nulls: "last" } } : order;
      });
      return (await db().variant.findMany({ ...args, orderBy, select: ITEM_COLUMNS })).map(toStockItem);
    },
  });
}

export async function getStockItem(actor: Actor, variantId: number): Promise<StockItem> {
  authorize(actor, "catalog");
  return (await loadItems([variantId])).get(variantId) ?? refuse("NOT_FOUND");
}

export async function stockHistory(actor: Actor, variantId: number, query: ListQuery): Promise<StockHistory> {
  const item = await getStockItem(actor, variantId);
  const total = await db().stockMovement.count({ where: { variantId } });
  const pages = Math.max(1, Math.ceil(total / ROWS_PER_PAGE));
  const page = Math.min(parseId(query.page) ?? 1, pages);
  const rows = await db().stockMovement.findMany({
    where: { variantId },
    include: { order: { select: { number: true } } },
    orderBy: { id: "desc" },
    skip: (page - 1) * ROWS_PER_PAGE,
    take: ROWS_PER_PAGE,
  });
  const upToNewest = await db().stockMovement.aggregate({
    where: { variantId, id: { lte: rows[0]?.id ?? 0 } },
    _sum: { onHandChange: true },
  });
  let onHand = decimal(upToNewest._sum.onHandChange ?? 0);
  const movements = rows.map((row) => {
    const onHandAfter = decimalText(onHand);
    onHand = onHand.minus(decimal(row.onHandChange));
    return { ...toMovementRecord(row), orderNumber: row.order?.number ?? null, onHandAfter };
  });
  return { item, movements, page, pages };
}
