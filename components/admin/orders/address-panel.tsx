import { useTranslations } from "next-intl";
import { type ReactNode, useState } from "react";
import { AddressText } from "@/components/shop/receipt";
import { Button } from "@/components/ui/button";
import { Panel } from "@/components/ui/panel";
import type { Address } from "@/modules/buyers/customers/address";
import { AddressEditor } from "../form/address-editor";
import { type Choice, useBound } from "../form/fields";
import { useFormFields } from "../form/use-record-form";

export interface AddressPanelProps {
  path: "address" | "billingAddress";
  /** What a new address starts as. */
  start: Address;
  countries: Choice[];
}

export function AddressPanel({ path, start, countries }: AddressPanelProps): ReactNode {
  const t = useTranslations("admin.orderPage");
  const { errors } = useFormFields();
  const { value: address, set } = useBound<Address | null>(path);
  const [isEditing, setIsEditing] = useState(false);
  const showsFields = address && (isEditing || Object.keys(errors).some((one) => one.startsWith(`${path}.`)));

  function edit(): void {
    setIsEditing(true);
    if (!address) set(start);
  }

  const button = (
    <Button type="button" tone="secondary" size="small" onClick={showsFields ? () => set(null) : edit}>
      {t(`${path}.${showsFields ? "remove" : address ? "edit" : "add"}`)}
    </Button>
  );
  return (
    <Panel title={t(`${path}.title`)} aside={button}>
      {!address && <p className="text-sm text-muted">{t(`${path}.none`)}</p>}
      {address &&
        (showsFields ? (
          <AddressEditor path={path} countries={countries} />
        ) : (
          <AddressText address={address} />
        ))}
    </Panel>
  );
}
