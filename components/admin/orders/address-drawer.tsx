"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Notice } from "@/components/ui/notice";
import { Panel } from "@/components/ui/panel";
import type { Address } from "@/modules/buyers/customers/address";
import { AddressEditor, blankAddress } from "../form/address-editor";
import type { Choice } from "../form/fields";
import { RecordDrawer } from "../form/record-drawer";
import { type SaveAction, useRecordForm } from "../form/use-record-form";

export interface BillingAddressDrawerProps {
  address: Address | null;
  homeCountry: string;
  countries: Choice[];
  save: SaveAction;
  closeHref: string;
  /** Where to go once the address is saved. */
  nextHref: string;
}

export function BillingAddressDrawer(props: BillingAddressDrawerProps): ReactNode {
  const { address, homeCountry, countries, save, closeHref, nextHref } = props;
  const t = useTranslations("admin.orderPage.noAddress");
  const initial = { billingAddress: address ?? blankAddress(homeCountry) };
  const form = useRecordForm({ initial, save, done: t("saved"), onSaved: () => nextHref });
  return (
    <RecordDrawer form={form} title={t("add")} closeHref={closeHref}>
      {!address && (
        <Notice tone="caution" title={t("title")}>
          {t("text")}
        </Notice>
      )}
      <Panel>
        <AddressEditor path="billingAddress" countries={countries} />
      </Panel>
    </RecordDrawer>
  );
}
