import errors from "./en/errors.json";
import problems from "./en/problems.json";
import shop from "./en/shop.json";

/** The source catalogue. Every other language has the same keys. */
export const english = { errors, problems, ...shop };

export type Messages = typeof english;
