import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Panel } from "@/components/ui/panel";
import { INVOICE_FORMAT_NAMES, INVOICE_FORMATS } from "@/modules/base/sites/invoice-formats";
import { SelectField, TextField } from "../form/fields";
import { ElectronicAddressField } from "../settings/seller-fields";

export function CompanyInvoicing(): ReactNode {
  const t = useTranslations("admin.seller");
  const formats = INVOICE_FORMATS.map((value) => ({ value, label: INVOICE_FORMAT_NAMES[value] }));
  return (
    <Panel id="invoicing" title={t("eInvoices")}>
      <div className="grid gap-4 sm:grid-cols-2">
        <SelectField
          path="invoiceFormat"
          label={t("format")}
          hint={t("formatHint")}
          choices={[{ value: "", label: t("pdfOnly") }, ...formats]}
        />
        <ElectronicAddressField />
        <TextField path="buyerReference" label={t("buyerReference")} hint={t("buyerReferenceHint")} />
        <TextField path="registerNumber" label={t("registerNumber")} />
      </div>
    </Panel>
  );
}
