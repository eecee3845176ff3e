import { useTranslations } from "next-intl";
import { type ReactNode, useEffect, useState } from "react";
import { CONTROL } from "@/components/ui/field";
import { AddChoiceField, type BoundProps, type Choice, useBound } from "./fields";
import { Chips } from "./several-field";

/** Countries, which can then be narrowed to some of their regions. */
export function PlacesField({
  countries,
  ...field
}: BoundProps & { countries: Choice<string>[] }): ReactNode {
  const t = useTranslations("admin.zones");
  const { value: chosen, set } = useBound<string[]>(field.path);
  const [subdivisions, setSubdivisions] = useState<{ code: string; name: string }[]>([]);
  useEffect(() => void import("iso-3166/2.js").then(({ iso31662 }) => setSubdivisions(iso31662)), []);
  const countryOf = (place: string): string =>
    countries.find(({ value }) => value === place.slice(0, 2))?.label ?? place;
  const labelOf = (place: string): string =>
    place.length === 2
      ? countryOf(place)
      : `${subdivisions.find(({ code }) => code === place)?.name ?? place} (${place.slice(0, 2)})`;
  const latest = chosen.at(-1)?.slice(0, 2) ?? "";
  const regions = subdivisions.filter(({ code }) => code.startsWith(`${latest}-`) && !chosen.includes(code));
  return (
    <div>
      <AddChoiceField {...field} choices={countries} prompt={t(latest ? "addCountry" : "everywhere")} />
      <Chips path={field.path} labelOf={labelOf} />
      {regions.length > 0 && (
        <select
          aria-label={t("narrow", { country: countryOf(latest) })}
          value=""
          onChange={({ target }) => set([...chosen.filter((place) => place !== latest), target.value])}
          className={`${CONTROL} mt-2`}
        >
          <option value="">{t("narrow", { country: countryOf(latest) })}</option>
          {regions.map(({ code, name }) => (
            <option key={code} value={code}>
              {name}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
