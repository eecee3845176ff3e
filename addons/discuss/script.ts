// The bot's script as plain data. Its editor runs this file in the browser too.

export const STEP_KINDS = ["text", "choice", "email", "input", "handover"] as const;
export const MAX_STEPS = 50;
export const MAX_CHOICES = 8;

/** Where a step or a choice leads, if not to a step's id. */
export const FOLLOWING = "";
export const END = "end";

export interface Step {
  id: string;
  kind: (typeof STEP_KINDS)[number];
  text: string;
  next: string;
  choices: { label: string; next: string }[];
}

export function stepAfter(script: Step[], from: Step, next: string): Step | undefined {
  return next === FOLLOWING ? script[script.indexOf(from) + 1] : script.find(({ id }) => id === next);
}

/** What the bot says from a step on, and the step that it then stops at. Null if it would talk for ever. */
export function walk(
  script: Step[],
  start: Step | undefined,
): { said: string[]; stop: Step | undefined } | null {
  const said: string[] = [];
  for (let step = start; said.length <= script.length; step = stepAfter(script, step, step.next)) {
    if (!step) return { said, stop: undefined };
    said.push(step.text);
    if (step.kind !== "text") return { said, stop: step };
  }
  return null;
}

export interface ScriptProblem {
  /** From 1. */
  step: number;
  kind: "noText" | "noChoices" | "lostTarget" | "loop";
}

export function scriptProblem(script: Step[]): ScriptProblem | null {
  const targets = [FOLLOWING, END, ...script.map(({ id }) => id)];
  for (const [index, step] of script.entries()) {
    const choices = step.kind === "choice" ? step.choices : [];
    const faults: Record<ScriptProblem["kind"], boolean> = {
      noText: !step.text,
      noChoices: step.kind === "choice" && (choices.length === 0 || choices.some(({ label }) => !label)),
      lostTarget:
        targets.indexOf(step.id) !== index + 2 ||
        [step, ...choices].some(({ next }) => !targets.includes(next)),
      loop: walk(script, step) === null,
    };
    const kind = (Object.keys(faults) as ScriptProblem["kind"][]).find((name) => faults[name]);
    if (kind) return { step: index + 1, kind };
  }
  return null;
}
