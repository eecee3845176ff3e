import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { type Property, type PropertyShape, valueOf } from "@/modules/goods/catalog/properties/types";
import { type BoundProps, CheckField, NumberField, SelectField, TextField } from "../form/fields";
import { valueAt, withValue } from "../form/paths";
import { type RecordNames, RecordsField } from "../form/records-field";
import { SeveralField } from "../form/several-field";
import { FormContext, useFormFields } from "../form/use-record-form";

export function PropertyField({
  shape,
  names,
  ...field
}: BoundProps & { shape: PropertyShape; names: RecordNames }): ReactNode {
  const t = useTranslations("admin");
  const choices = shape.options.map(({ key, label }) => ({ value: key || label, label }));
  switch (shape.type) {
    case "text":
    case "date":
      return <TextField {...field} type={shape.type} emptyIsNull />;
    case "integer":
    case "decimal":
      return <NumberField {...field} emptyIsNull />;
    case "checkbox":
      return <CheckField {...field} />;
    case "selection":
      return <SelectField {...field} choices={[{ value: null, label: t("kit.none") }, ...choices]} />;
    case "tags":
      return <SeveralField {...field} choices={choices} prompt={t("properties.addTag")} />;
    case "link":
    case "links":
      return <RecordsField {...field} kind={shape.linkTo} names={names} isMany={shape.type === "links"} />;
  }
}

/** Shows each property's default until a value is given, without storing it. */
export function PropertyFieldList({
  properties,
  path,
  names,
}: {
  properties: Property[];
  path: string;
  names: RecordNames;
}): ReactNode {
  const form = useFormFields();
  const stored = valueAt(form.values, path);
  const values = withValue(
    form.values,
    path,
    Object.fromEntries(properties.map((property) => [property.id, valueOf(property, stored)])),
  );
  const set = (field: string, value: unknown): void => {
    form.set(path, { ...(stored as object), [field.slice(path.length + 1)]: value });
  };
  return (
    <FormContext value={{ ...form, values, set }}>
      <div className="grid items-end gap-4 empty:hidden sm:grid-cols-2 sm:items-start">
        {properties.map((property) => (
          <PropertyField
            key={property.id}
            path={`${path}.${property.id}`}
            label={property.name}
            shape={property}
            names={names}
          />
        ))}
      </div>
    </FormContext>
  );
}
