import type { Outcome } from "@/components/ui/failure";
import type { PlainFormState } from "@/components/ui/plain-form";
import type { Entries } from "@/components/ui/use-entries";
import { describeProblem } from "@/platform/language/i18n";
import { problemsOf } from "@/platform/logging/log";
import type { Problem } from "@/platform/errors/refusal";
import { currentVisit } from "./visit";

/** Runs a server action's work, and turns whatever goes wrong into something that a form can show. */
export async function attempt<Value>(work: () => Promise<Value>): Promise<Outcome<Value>> {
  try {
    return { value: await work() };
  } catch (error) {
    const problems = problemsOf(error);
    // With the database down, even the visitor's language cannot be looked up.
    const visit = await currentVisit().catch(() => undefined);
    const describe = (problem: Problem): string =>
      describeProblem(problem, visit?.language, visit?.site.languages[0]);
    const [first] = problems;
    const fields = problems
      .toReversed()
      .flatMap((problem) => (problem.field ? [[problem.field, describe(problem)]] : []));
    return {
      failure: {
        code: first.code,
        message: describe(first),
        fields: Object.fromEntries(fields),
      },
    };
  }
}

export function formText(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === "string" ? value : "";
}

/** Runs a plain form's action. A refusal comes back with the entries, less any password. */
export async function submit(
  form: FormData,
  work: (entries: Entries) => Promise<string | undefined>,
): Promise<PlainFormState> {
  const entries = formEntries(form);
  const { value: done, failure } = await attempt(() => work(entries));
  if (!failure) return { done };
  return {
    failure,
    entries: Object.fromEntries(Object.entries(entries).filter(([name]) => !/password/i.test(name))),
  };
}

/** A form's own text fields, without those that React adds. */
export function formEntries(form: FormData): Record<string, string> {
  const names = [...form.keys()].filter((name) => !name.startsWith("$"));
  return Object.fromEntries(names.map((name) => [name, formText(form, name)]));
}

/** The entries named `<group>.<part>`, by part. */
export function entriesUnder(entries: Record<string, string>, group: string): Record<string, string> {
  const inGroup = Object.entries(entries).filter(([name]) => name.startsWith(`${group}.`));
  return Object.fromEntries(inGroup.map(([name, value]) => [name.slice(group.length + 1), value]));
}
