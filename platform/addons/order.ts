import { distinct } from "../values/collections";
import { isRefusal, type Problem, refuse } from "../errors/refusal";
import type { Manifest } from "./manifest";

type Dependent = Pick<Manifest, "name" | "depends">;

/** These add-ons and all that they need, each after its dependencies. */
export function inDependencyOrder<Addon extends Dependent>(all: Addon[], names: string[]): Addon[] {
  const ordered = new Set<Addon>();
  function visit(name: string, trail: string[]): void {
    if (trail.includes(name))
      refuse("ADDON_CYCLE", undefined, { cycle: [...trail.slice(trail.indexOf(name)), name].join(" → ") });
    const needer = trail.at(-1);
    const addon =
      all.find((one) => one.name === name) ??
      refuse(needer ? "ADDON_DEPENDENCY_MISSING" : "UNKNOWN_ADDON", undefined, {
        name,
        needer: needer ?? "",
      });
    if (ordered.has(addon)) return;
    for (const dependency of addon.depends ?? []) visit(dependency, [...trail, name]);
    ordered.add(addon);
  }
  for (const name of names) visit(name, []);
  return [...ordered];
}

/** Every add-on in loading order, and apart from them those that can never load. */
export function loadingOrder<Addon extends Dependent>(
  all: Addon[],
): { sound: Addon[]; problems: Map<string, Problem> } {
  const problems = new Map<string, Problem>();
  const sound = all.flatMap(({ name }) => {
    try {
      return inDependencyOrder(all, [name]);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      problems.set(name, error.problems[0]);
      return [];
    }
  });
  return { sound: distinct(sound), problems };
}
