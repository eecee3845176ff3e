import type { OrderLineRecord, OrderRecord } from "@/modules/selling/orders/record";
import { quantityText } from "@/modules/selling/stationery/goods";
import {
  documentWords,
  drawNotes,
  filenameOf,
  openPaper,
  type Paper,
  type PdfFile,
  wide,
} from "@/modules/selling/stationery/paper";
import { drawTable } from "@/modules/selling/stationery/table";
import { fullName } from "@/modules/storefront/offers/sellable";
import type { Actor } from "@/platform/access/access";
import { today } from "@/platform/calendar/days";
import { refuse } from "@/platform/errors/refusal";
import { formatQuantity } from "@/platform/language/format";
import { decimal, sum } from "@/platform/numbers/decimal";
import { at, groupBy } from "@/platform/values/collections";
import { ordersToPrint } from "./batch";

interface Pick {
  order: OrderRecord;
  line: OrderLineRecord;
}

/** Each article once, with the orders that want it. Sorted by SKU, as shelves usually are. */
function articlesOf(orders: OrderRecord[], language: string): Pick[][] {
  const picks = orders.flatMap((order) =>
    order.lines.filter(({ toShip }) => decimal(toShip).gt(0)).map((line) => ({ order, line })),
  );
  const { compare } = new Intl.Collator(language, { numeric: true });
  const keyOf = (article: Pick[]): string => at(article, 0).line.sku ?? fullName(at(article, 0).line);
  const articles = groupBy(picks, ({ line }) => `${line.unit} ${line.variantId ?? fullName(line)}`);
  return [...articles.values()].sort((a, b) => compare(keyOf(a), keyOf(b)));
}

function drawArticles(paper: Paper, orders: OrderRecord[]): void {
  const { t, language } = paper;
  const share = ({ order, line }: Pick): string =>
    [`${order.number}: ${formatQuantity(line.toShip, language)}`, line.note].filter(Boolean).join(" · ");
  drawTable(
    paper,
    [
      { heading: t("document.sku"), from: 18, width: 92 },
      { heading: t("document.item"), from: 115, width: 160 },
      { heading: t("document.quantity"), from: 280, width: 80, align: "end" },
      { heading: t("document.orders"), from: 378, width: 117 },
    ],
    articlesOf(orders, language).map((picks) => {
      const { line } = at(picks, 0);
      const total = sum(picks.map((pick) => decimal(pick.line.toShip)));
      return {
        hasTickBox: true,
        texts: [
          line.sku ?? "",
          fullName(line),
          quantityText(paper, total.toFixed(), line.unit),
          picks.map(share).join("\n"),
        ],
      };
    }),
  );
}

function drawOrders(paper: Paper, orders: OrderRecord[]): void {
  const { t, day } = paper;
  drawTable(
    paper,
    [
      { heading: t("document.order"), from: 18, width: 92 },
      { heading: t("document.customer"), from: 115, width: 160 },
      { heading: t("document.wantedDate"), from: 280, width: 95 },
      { heading: t("document.delivery"), from: 378, width: 117 },
    ],
    orders.map(({ number, address, email, note, wantedDate, delivery }) => ({
      hasTickBox: true,
      texts: [
        number,
        [address?.company || address?.name || email, note].filter(Boolean).join("\n"),
        wantedDate ? day(wantedDate) : "",
        delivery?.name ?? "",
      ],
    })),
  );
}

/** All that these orders still need from the shelves, in the language of whoever picks it. */
export async function pickList(actor: Actor, orderIds: number[], language: string): Promise<PdfFile> {
  const all = await ordersToPrint(actor, orderIds);
  const orders = all.filter(({ steps }) => steps.includes("ship"));
  if (orders.length === 0) refuse("NOTHING_TO_PICK");
  const t = await documentWords(language);
  const paper = await openPaper(language, t("document.pickList"));
  const { sheet, day } = paper;
  const numbers = all.filter((order) => !orders.includes(order)).map(({ number }) => number);
  sheet.row(wide(t("document.pickList"), { size: 16, isBold: true }), wide(day(today()), { align: "end" }));
  drawNotes(paper, numbers.length > 0 ? [t("document.nothingToPick", { numbers: numbers.join(", ") })] : []);
  sheet.gap(12);
  drawArticles(paper, orders);
  sheet.gap(20);
  drawOrders(paper, orders);
  return {
    filename: filenameOf(`pick-list-${today()}`, ".pdf"),
    content: await sheet.finish(t("document.pickList")),
  };
}
