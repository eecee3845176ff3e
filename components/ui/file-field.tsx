import type { ChangeEvent, ReactNode, Ref } from "react";

const MAX_MEGABYTES = 10;

/** Warns before sending if the files are too large, because the server would just cut off the upload. */
export function FileField({
  label,
  tooBig,
  error,
  ref,
}: {
  label: string;
  tooBig(megabytes: number): string;
  error?: string;
  ref?: Ref<HTMLInputElement>;
}): ReactNode {
  function check({ target }: ChangeEvent<HTMLInputElement>): void {
    const isTooBig =
      [...(target.files ?? [])].reduce((all, { size }) => all + size, 0) > MAX_MEGABYTES * 2 ** 20;
    target.setCustomValidity(isTooBig ? tooBig(MAX_MEGABYTES) : "");
    if (!target.reportValidity()) target.value = "";
  }
  return (
    <div className="min-w-0 text-sm">
      <input
        ref={ref}
        type={"file"}
        name={"files"}
        multiple={true}
        onChange={check}
        aria-label={label}
        className="max-w-full text-muted file:me-3 file:min-h-control file:rounded-control file:border file:border-edge/60 file:bg-surface file:px-3 file:font-medium file:text-ink"
      />
      {error && <p className="mt-1 text-danger">{error}</p>}
    </div>
  );
}
