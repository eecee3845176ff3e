import type { ReactNode } from "react";
import type { SearchParams } from "./query";

/** Carries the rest of an address through a GET form. */
export function HiddenQuery({ query }: { query: SearchParams }): ReactNode {
  return Object.entries(query).flatMap(([name, values]) =>
    [values ?? []]
      .flat()
      .map((value) => <input key={`${name} ${value}`} type="hidden" name={name} value={value} />),
  );
}
