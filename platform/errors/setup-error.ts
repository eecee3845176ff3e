/** Something that the operator can put right, said in one sentence. */
export class SetupError extends Error {
  override readonly name = "SetupError";
}

export function isSetupError(error: unknown): error is SetupError {
  return error instanceof Error && error.name === "SetupError";
}

export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null)?.code;
  return typeof code === "string" ? code : undefined;
}

export function errorMessage(error: unknown): string {
  return (error instanceof Error && error.message) || (errorCode(error) ?? String(error));
}
