import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { isReserved } from "@/modules/website/redirects/paths";
import { SetupError } from "@/platform/errors/setup-error";

import { projectOf } from "@/scripts/lib/installed.js";

/** The template is real code, which is linted and type-checked under the name "example-addon". */
const TEMPLATE = "addons/_template";

export function scaffoldAddon(root: string, name: string): string {
  if (!/^[a-z][a-z\d_-]{1,39}$/.test(name))
    throw new SetupError(
      "An add-on's name is 2 to 40 lower-case letters, digits, - and _, starting with a letter.",
    );
  if (isReserved(`/${name}`) || name === "generated")
    throw new SetupError(`The shop uses the name "${name}" itself: choose another.`);
  // An installed package's working copy is made anew on every upgrade, from the project's own addons/.
  const folder = path.join(projectOf(root) ?? root, "addons", name);
  // Names that differ only by - and _ would share a database schema.
  const taken = readdirSync(path.join(root, "addons")).find(
    (one) => one.replaceAll("-", "_") === name.replaceAll("-", "_"),
  );
  if (taken) throw new SetupError(`${path.join(root, "addons", taken)} exists already.`);
  cpSync(path.join(root, TEMPLATE), folder, { recursive: true });
  const title = name.replace(/[-_]/g, " ").replace(/^./, (first) => first.toUpperCase());
  for (const entry of readdirSync(folder, { recursive: true, withFileTypes: true }).filter((one) =>
    one.isFile(),
  )) {
    const file = path.join(entry.parentPath, entry.name);
    const text = readFileSync(file, "utf8");
    writeFileSync(
      file,
      text.replace(/example-addon|example_addon|Example addon/g, (word) =>
        word === "example-addon" ? name : word === "example_addon" ? name.replaceAll("-", "_") : title,
      ),
    );
  }
  return folder;
}
