import { redirectTable } from "../formats/redirects";
import { handOutErrors, type Linker } from "./linking";
import { splitColumns } from "./source-rows";

/** A redirect is known by its old address, so it needs no link. */
export const linkRedirects: Linker = async (result) => {
  const source = splitColumns(result, { formats: [redirectTable], links: [] });
  return {
    source,
    adjust(contents) {
      if (contents.kind === "redirects") handOutErrors(contents.items, source.errors, ({ row }) => [row]);
    },
    linksOf: () => [],
  };
};
