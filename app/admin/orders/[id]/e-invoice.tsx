import type { ReactNode } from "react";
import { Drawer } from "@/components/admin/kit/drawer";
import { FileLink } from "@/components/ui/file-link";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import { INVOICE_FORMAT_NAMES, INVOICE_FORMATS } from "@/modules/base/sites/invoice-formats";
import { eInvoiceOffer, unmetFormatOf } from "@/modules/selling/invoices/offer";
import { parseId } from "@/platform/input/fields";
import { DrawerLink, type OrderProps } from "./parts";

/** The formats of an invoice, each to download or with what it lacks. */
export async function eInvoiceDrawer({ screen: { actor, query, t }, order }: OrderProps): Promise<ReactNode> {
  const invoice = order.invoices.find(({ id }) => id === parseId(query.eInvoice));
  if (!invoice) return null;
  const { obstacle, lacks, isInPdf } = await eInvoiceOffer(actor, invoice.id);
  return (
    <Drawer title={t("eInvoice.title", { number: invoice.number })} onClose={`/admin/orders/${order.id}`}>
      {obstacle && <Notice tone="caution">{t(`eInvoice.obstacles.${obstacle}`)}</Notice>}
      {(obstacle ? [] : INVOICE_FORMATS).map((format) => (
        <Panel key={format} className="space-y-2 text-sm">
          <div className="flex flex-wrap items-center justify-between gap-2">
            <h3 className="text-base font-semibold">{INVOICE_FORMAT_NAMES[format]}</h3>
            {lacks[format].length === 0 && (
              <FileLink
                href={`/admin/api/invoices/${invoice.id}/xml?format=${format}`}
                label={t("eInvoice.download")}
                about={INVOICE_FORMAT_NAMES[format]}
                size="small"
              />
            )}
          </div>
          <p className="text-muted">
            {t(`eInvoice.about.${format}`)}{" "}
            {format === "cii" && t(isInPdf ? "eInvoice.inPdf" : "eInvoice.notInPdf")}
          </p>
          {lacks[format].length > 0 && (
            <Notice tone="caution" title={t("eInvoice.missing")}>
              <ul className="list-disc ps-4">
                {lacks[format].map(({ need, href }) => (
                  <li key={need}>
                    <Link href={href} className="link">
                      {t(`eInvoice.needs.${need}`)}
                    </Link>
                  </li>
                ))}
              </ul>
            </Notice>
          )}
        </Panel>
      ))}
    </Drawer>
  );
}

/** Warns when the buyer has asked for a format in which the order's latest invoice cannot be written. */
export async function UnmetFormatNotice({ screen: { actor, t }, order }: OrderProps): Promise<ReactNode> {
  const invoice = order.invoices.at(-1);
  const format = invoice && order.companyId && (await unmetFormatOf(actor, invoice.id));
  if (!format) return null;
  return (
    <Notice tone="caution">
      <p>{t("eInvoice.notMailed", { format: INVOICE_FORMAT_NAMES[format], number: invoice.number })}</p>
      <DrawerLink
        order={order}
        opens={`eInvoice=${invoice.id}`}
        label={t("eInvoice.seeMissing")}
        tone="secondary"
        size="small"
        className="mt-2"
      />
    </Notice>
  );
}
