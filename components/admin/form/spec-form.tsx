"use client";

import { type ReactNode, useState } from "react";
import { ShownOnce } from "../kit/shown-once";
import { TaxMappingsField } from "../pricing/tax-mappings-field";
import {
  type BoundProps,
  CheckField,
  type Choice,
  NumberField,
  SelectField,
  TextField,
  TimeField,
} from "./fields";
import { ListField } from "./list-field";
import { valueAt } from "./paths";
import { PlacesField } from "./places-field";
import { RecordDrawer } from "./record-drawer";
import { SeveralField } from "./several-field";
import { type SaveAction, useRecordForm } from "./use-record-form";

/** A field as plain data, so that a server page or an add-on can describe a whole form. */
export type DrawerField = Pick<BoundProps, "path" | "label" | "hint" | "aside"> & {
  /** It shows only while another field has one of these values. */
  when?: { path: string; is: unknown[] };
  isHalf?: boolean;
} & (
    | { kind: "text" | "lines" | "list" | "secret" | "toggle" | "time" }
    | { kind: "number"; isOptional?: boolean }
    | { kind: "select"; choices: Choice[] }
    | { kind: "several"; choices: Choice<string | number>[]; prompt: string }
    | { kind: "places"; countries: Choice<string>[] }
    | { kind: "taxMappings"; choices: Choice<number>[] }
  );

function Control({ field }: { field: DrawerField }): ReactNode {
  const { path, label, hint, aside } = field;
  const bound = { path, label, hint, aside };
  switch (field.kind) {
    case "text":
    case "lines":
      return <TextField {...bound} rows={field.kind === "lines" ? 3 : undefined} />;
    case "list":
      return <ListField {...bound} />;
    case "secret":
      return <TextField {...bound} type="password" autoComplete="new-password" />;
    case "number":
      return <NumberField {...bound} emptyIsNull={field.isOptional} />;
    case "toggle":
      return <CheckField {...bound} />;
    case "time":
      return <TimeField {...bound} />;
    case "select":
      return <SelectField {...bound} choices={field.choices} />;
    case "several":
      return <SeveralField {...bound} choices={field.choices} prompt={field.prompt} />;
    case "places":
      return <PlacesField {...bound} countries={field.countries} />;
    case "taxMappings":
      return <TaxMappingsField {...bound} taxes={field.choices} />;
  }
}

export interface SpecDrawerProps {
  title: string;
  fields: DrawerField[];
  initial: object;
  version?: number;
  save: SaveAction;
  done: string;
  /** Where it closes to, unless the save answers with an `href`. */
  closeHref: string;
  submit?: string;
  /** For a save that answers with a `secret`, which the shop cannot show again. */
  secretWords?: { title: string; warning: string };
  /** Stands under the fields. */
  children?: ReactNode;
}

export function SpecDrawer({
  title,
  fields,
  closeHref,
  children,
  submit,
  secretWords,
  ...options
}: SpecDrawerProps): ReactNode {
  const [secret, setSecret] = useState<string>();
  const form = useRecordForm({
    ...options,
    onSaved(saved) {
      const given = secretWords && (saved as { secret?: string } | undefined)?.secret;
      setSecret(given);
      return given ? undefined : ((saved as { href?: string } | undefined)?.href ?? closeHref);
    },
  });
  if (secret && secretWords) return <ShownOnce {...secretWords} secret={secret} closeHref={closeHref} />;
  const shown = fields.filter(({ when }) => !when || when.is.includes(valueAt(form.values, when.path)));
  return (
    <RecordDrawer form={form} title={title} submit={submit} closeHref={closeHref}>
      <div className="grid grid-cols-2 gap-4">
        {shown.map((field) => (
          <div key={field.path} className={field.isHalf ? "min-w-0 max-sm:col-span-2" : "col-span-2"}>
            <Control field={field} />
          </div>
        ))}
      </div>
      {children}
    </RecordDrawer>
  );
}
