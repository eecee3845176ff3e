import { requestContext } from "../http/request-context";

/**
 * A shared page has these where the visitor's own cart shows, and the server fills them in for each response. Unicode
 * sets both aside for such use, and `storableText` keeps them out of users' text. Each is a single character, since
 * the data that React sends with a page may be cut between any two.
 */
export const CART_MARKS = { count: "\ufdd0", label: "\ufdd1" };

/** The marks, if this render is shared. It notes the language in which the label is to be filled in. */
export function cartMarks(language: string, fallback: string | undefined): typeof CART_MARKS | undefined {
  const shared = requestContext()?.shared;
  if (shared) shared.languages = [language, fallback];
  return shared && CART_MARKS;
}
