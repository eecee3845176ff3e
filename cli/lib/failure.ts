import { describeProblem } from "@/platform/language/i18n";
import { isRefusal } from "@/platform/errors/refusal";
import { errorMessage, isSetupError } from "@/platform/errors/setup-error";

/** Prints what went wrong in a sentence. Only an unexpected error gets a stack trace. */
export function explainFailure(error: unknown, { json }: { json: boolean }): void {
  const problems = isRefusal(error)
    ? error.problems.map((problem) => ({
        code: problem.code,
        field: problem.field,
        message: describeProblem(problem),
      }))
    : [{ code: isSetupError(error) ? "SETUP" : "FAULT", field: undefined, message: errorMessage(error) }];
  if (json) console.log(JSON.stringify({ error: problems[0] }));
  if (problems[0]?.code === "FAULT") return console.error(error);
  for (const { field, message } of problems) console.error(field ? `${field}: ${message}` : message);
}
