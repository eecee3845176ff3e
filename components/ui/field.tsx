import { useId, type ReactNode } from "react";
import { classes } from "./classes";

export const CONTROL =
  "min-h-control w-full rounded-control border border-edge bg-surface px-3 text-control placeholder:text-muted aria-invalid:border-danger disabled:bg-sunken";

export interface ControlProps {
  id: string;
  className: string;
  "aria-invalid": true | undefined;
  "aria-describedby": string | undefined;
}

export interface FieldProps {
  label: string;
  /** A word after the label, such as "optional". */
  aside?: string;
  hint?: string;
  error?: string;
  className?: string;
  children: (control: ControlProps) => ReactNode;
}

/** Ties a control to its label, its hint and its error. */
export function Field({ label, aside, hint, error, className, children }: FieldProps): ReactNode {
  const id = useId();
  const note = error ?? hint;
  return (
    <div className={className}>
      <label htmlFor={id} className="mb-1.5 block text-sm font-medium">
        {label} {aside && <span className="font-normal text-muted">({aside})</span>}
      </label>
      {children({
        id,
        className: CONTROL,
        "aria-invalid": error ? true : undefined,
        "aria-describedby": note ? `${id}-note` : undefined,
      })}
      {note && (
        <p id={`${id}-note`} className={classes("mt-1.5 text-sm", error ? "text-danger" : "text-muted")}>
          {note}
        </p>
      )}
    </div>
  );
}
