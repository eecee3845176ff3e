import { fail, shown } from "./fault";
import type { Input } from "./model";

/** Applies Odoo's commands for a one2many to a list of our own inputs. `convert` turns a line's values into ours. */
export function applyCommands(
  stored: Input[],
  commands: unknown,
  convert: (values: unknown) => Input,
): Input[] {
  if (!Array.isArray(commands))
    return fail(`Expected a list of commands such as [0, 0, {…}], not ${shown(commands)}.`);
  const list = new Map<unknown, Input>(stored.map((line) => [line.id, line]));
  const known = (id: unknown): Input =>
    list.get(id) ?? fail(`Line ${shown(id)} does not belong to this record.`, "gone");
  for (const command of commands as unknown[]) {
    const [code, id, values] = Array.isArray(command) ? (command as unknown[]) : [];
    if (code === 0) list.set(Symbol(), convert(values));
    else if (code === 1) list.set(id, { ...known(id), ...convert(values) });
    else if (code === 2 || code === 3) list.delete(known(id).id);
    else if (code === 4) known(id);
    else if (code === 5) list.clear();
    else if (code === 6 && Array.isArray(values)) {
      const kept = new Set(values.map((one) => known(one).id));
      for (const key of list.keys()) if (!kept.has(key)) list.delete(key);
    } else fail(`${shown(command)} is not a command for a list of lines.`);
  }
  return [...list.values()];
}
