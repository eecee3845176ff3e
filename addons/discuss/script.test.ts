import fc from "fast-check";
import { expect, test } from "vitest";
import { END, FOLLOWING, scriptProblem, type Step, STEP_KINDS, stepAfter, walk } from "./script";

const next = fc.constantFrom(FOLLOWING, END, "0", "1", "2", "3");
const scripts = fc
  .array(
    fc.record({
      kind: fc.constantFrom(...STEP_KINDS),
      next,
      choices: fc.array(fc.record({ label: fc.constant("Yes"), next }), { maxLength: 2 }),
    }),
    { minLength: 1, maxLength: 5 },
  )
  .map((steps) => steps.map((step, index) => ({ ...step, id: String(index), text: `Step ${index}` })));

test("in a script that passes, every way on comes to a question, a person or the end", () => {
  fc.assert(
    fc.property(scripts, (script) => {
      fc.pre(scriptProblem(script) === null);
      for (const step of script)
        for (const way of step.kind === "choice" ? step.choices : [step]) {
          const { said, stop } = walk(script, stepAfter(script, step, way.next))!;
          expect([new Set(said).size, stop?.kind === "text"]).toEqual([said.length, false]);
        }
    }),
  );
});

const say = (id: string, more: Partial<Step> = {}): Step => ({
  id,
  kind: "text",
  text: "Hi",
  next: FOLLOWING,
  choices: [],
  ...more,
});

test.each([
  [[say("a"), say("b", { next: "a" })], { step: 1, kind: "loop" }],
  [[say("a"), say("b", { kind: "input", next: "a" })], null],
  [[say("a", { next: "z" })], { step: 1, kind: "lostTarget" }],
  [[say("a"), say("a")], { step: 2, kind: "lostTarget" }],
  [[say("a", { kind: "choice" })], { step: 1, kind: "noChoices" }],
])("script %# has the problem named", (script, problem) => expect(scriptProblem(script)).toEqual(problem));
