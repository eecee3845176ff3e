/** The names that an @ at the end of the text could be the start of. */
export function mentionsFor(typed: string, names: string[]): string[] {
  const start = /(?:^|\s)@([^@\n]{0,30})$/.exec(typed)?.[1]?.toLowerCase();
  return start === undefined
    ? []
    : [...new Set(names)].filter((name) => name.toLowerCase().startsWith(start)).slice(0, 6);
}

export function withMention(typed: string, name: string): string {
  return `${typed.slice(0, typed.lastIndexOf("@"))}@${name} `;
}
