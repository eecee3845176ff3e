"use client";

import { ArrowDown, ArrowUp, Trash2, X } from "lucide-react";
import { type ReactNode, useState } from "react";
import { ActionButton, IconButton, useLeaveGuard } from "@/kit/admin-client";
import { Button, Field, type Outcome } from "@/kit/client";
import { END, FOLLOWING, MAX_CHOICES, MAX_STEPS, type Step, STEP_KINDS } from "../script";
import type { Words } from "../words";

export interface ScriptEditorProps {
  steps: Step[];
  version: number;
  save(input: unknown): Promise<Outcome<unknown>>;
  words: Words;
}

interface StepProps {
  step: Step;
  all: Step[];
  onChange(step: Step): void;
  words: Words;
}

function Target({
  value,
  onChange,
  all,
  words,
}: Pick<StepProps, "all" | "words"> & { value: string; onChange(next: string): void }): ReactNode {
  return (
    <Field label={words.then} className="min-w-0 flex-1">
      {(control) => (
        <select {...control} value={value} onChange={({ target }) => onChange(target.value)}>
          <option value={FOLLOWING}>{words.following}</option>
          {all.map((step, index) => (
            <option key={step.id} value={step.id}>
              {index + 1}. {step.text.slice(0, 40)}
            </option>
          ))}
          <option value={END}>{words.endChat}</option>
        </select>
      )}
    </Field>
  );
}

function StepFields({ step, all, onChange, words }: StepProps): ReactNode {
  const { kind, choices } = step;
  const setChoices = (next: Step["choices"]): void => onChange({ ...step, choices: next });
  return (
    <div className="space-y-3">
      <Field label={words.says}>
        {(control) => (
          <textarea
            {...control}
            dir="auto"
            rows={2}
            value={step.text}
            onChange={({ target }) => onChange({ ...step, text: target.value })}
            className={`${control.className} block py-2`}
          />
        )}
      </Field>
      <div className="flex gap-3 max-sm:flex-col">
        <Field label={words.stepKind} className="min-w-0 flex-1">
          {(control) => (
            <select
              {...control}
              value={kind}
              onChange={({ target }) =>
                onChange({
                  ...step,
                  kind: target.value as Step["kind"],
                  choices: choices.length > 0 ? choices : [{ label: "", next: FOLLOWING }],
                })
              }
            >
              {STEP_KINDS.map((one) => (
                <option key={one} value={one}>
                  {words.stepKinds[one]}
                </option>
              ))}
            </select>
          )}
        </Field>
        {kind !== "choice" && kind !== "handover" && (
          <Target
            value={step.next}
            onChange={(next) => onChange({ ...step, next })}
            all={all}
            words={words}
          />
        )}
      </div>
      {kind === "choice" && (
        <div className="space-y-3 rounded-control bg-canvas p-3">
          {choices.map((choice, index) => (
            <div key={index} className="flex flex-wrap items-end gap-2">
              <Field label={words.choice} className="min-w-0 flex-1 max-sm:basis-full">
                {(control) => (
                  <input
                    {...control}
                    value={choice.label}
                    onChange={({ target }) =>
                      setChoices(choices.with(index, { ...choice, label: target.value }))
                    }
                  />
                )}
              </Field>
              <Target
                value={choice.next}
                onChange={(next) => setChoices(choices.with(index, { ...choice, next }))}
                all={all}
                words={words}
              />
              <IconButton
                label={words.remove}
                icon={X}
                onClick={() => setChoices(choices.toSpliced(index, 1))}
              />
            </div>
          ))}
          <Button
            tone="quiet"
            size="small"
            disabled={choices.length >= MAX_CHOICES}
            onClick={() => setChoices([...choices, { label: "", next: FOLLOWING }])}
          >
            {words.addChoice}
          </Button>
        </div>
      )}
    </div>
  );
}

/** Whatever led to a step that is removed leads on to the following one. */
function without(steps: Step[], gone: Step): Step[] {
  const rerouted = <Way extends { next: string }>(way: Way): Way =>
    way.next === gone.id ? { ...way, next: FOLLOWING } : way;
  return steps
    .filter((step) => step !== gone)
    .map((step) => ({ ...rerouted(step), choices: step.choices.map(rerouted) }));
}

export function ScriptEditor({ steps: stored, version, save, words }: ScriptEditorProps): ReactNode {
  const [steps, setSteps] = useState(stored);
  const isDirty = steps !== stored && JSON.stringify(steps) !== JSON.stringify(stored);
  useLeaveGuard(isDirty);
  const add = (): void =>
    setSteps([
      ...steps,
      { id: Date.now().toString(36), kind: "text", text: "", next: FOLLOWING, choices: [] },
    ]);
  return (
    <div className="max-w-3xl space-y-4">
      {steps.map((step, index) => (
        <section
          key={step.id}
          aria-label={`${words.step} ${index + 1}`}
          className="rounded-card border border-line bg-surface p-5 pt-3"
        >
          <div className="-me-2 flex items-center">
            <h2 className="me-auto font-semibold">
              {words.step} {index + 1}
            </h2>
            <IconButton
              label={words.moveUp}
              icon={ArrowUp}
              disabled={index === 0}
              onClick={() => setSteps(steps.toSpliced(index, 1).toSpliced(index - 1, 0, step))}
            />
            <IconButton
              label={words.moveDown}
              icon={ArrowDown}
              disabled={index === steps.length - 1}
              onClick={() => setSteps(steps.toSpliced(index, 1).toSpliced(index + 1, 0, step))}
            />
            <IconButton
              label={words.remove}
              icon={Trash2}
              disabled={steps.length === 1}
              onClick={() => setSteps(without(steps, step))}
            />
          </div>
          <StepFields
            step={step}
            all={steps}
            onChange={(changed) => setSteps(steps.with(index, changed))}
            words={words}
          />
        </section>
      ))}
      <div className="sticky bottom-0 flex justify-between gap-2 border-t border-line bg-canvas py-3">
        <Button tone="secondary" disabled={steps.length >= MAX_STEPS} onClick={add}>
          {words.addStep}
        </Button>
        <ActionButton
          label={words.save}
          tone="primary"
          disabled={!isDirty}
          action={() => save({ version, steps })}
          done={words.saved}
        />
      </div>
    </div>
  );
}
