import { z } from "zod";
import {
  type Actor,
  addonText,
  checkVersion,
  db,
  distinct,
  lockName,
  parseInput,
  refuse,
  refuseWith,
  requiredText,
  text,
  transaction,
} from "@/kit";
import { FOLLOWING, MAX_CHOICES, MAX_STEPS, scriptProblem, type Step, STEP_KINDS } from "./script";

const target = text(40);
const scriptInput = z.strictObject({
  version: z.number(),
  steps: z
    .array(
      z.strictObject({
        id: requiredText(40),
        kind: z.enum(STEP_KINDS),
        text: text(1000),
        next: target,
        choices: z.array(z.strictObject({ label: text(100), next: target })).max(MAX_CHOICES),
      }),
    )
    .min(1)
    .max(MAX_STEPS),
});

function builtInScript(language: string): Step[] {
  const t = addonText("discuss", language);
  const step = (name: string, kind: Step["kind"], choices: Step["choices"] = []): Step => ({
    id: name,
    kind,
    text: t(`bot.${name}`),
    next: FOLLOWING,
    choices,
  });
  return [
    step("hello", "choice", [
      { label: t("bot.aboutOrder"), next: "order" },
      { label: t("bot.aboutOther"), next: "question" },
    ]),
    step("order", "input"),
    step("question", "input"),
    step("handover", "handover"),
  ];
}

/** A language with no script of its own has the built-in one, at version 0. */
export async function scriptIn(language: string): Promise<{ version: number; steps: Step[] }> {
  const [own] = await db().$queryRaw<{ version: number; steps: Step[] }[]>`
    SELECT version, steps FROM addon_discuss.script WHERE language = ${language}`;
  return own ?? { version: 0, steps: builtInScript(language) };
}

export async function scriptLanguages(): Promise<string[]> {
  return distinct(
    (await db().site.findMany({ orderBy: { id: "asc" } })).flatMap(({ languages }) => languages),
  );
}

export function saveScript(_actor: Actor, language: string, input: unknown): Promise<void> {
  const { version, steps } = parseInput(scriptInput, input);
  const problem = scriptProblem(steps);
  if (problem) refuseWith("discuss", `admin.problems.${problem.kind}`, undefined, { step: problem.step });
  return transaction(async () => {
    await lockName("discuss script");
    if (!(await scriptLanguages()).includes(language)) refuse("NOT_FOUND");
    checkVersion(await scriptIn(language), version);
    await db().$executeRaw`
      INSERT INTO addon_discuss.script VALUES (${language}, ${version + 1}, ${JSON.stringify(steps)}::jsonb)
      ON CONFLICT (language) DO UPDATE SET version = excluded.version, steps = excluded.steps`;
  });
}
