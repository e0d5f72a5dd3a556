// A piece of work: all that a user has written and chosen. Links and the browser's storage both hold one, so a
// field may be added here, with a default, but none may be renamed or change its meaning.

export const modes = ["check", "rules", "build"] as const;
export const blanks = ["steps", "rules", "types"] as const;

export type Mode = (typeof modes)[number];
export type Blank = (typeof blanks)[number];

export const wholeSelection = { in: "", at: "", phrase: "", depth: "", failures: false, hide: "" };

export const emptyWork = {
  language: "",
  /** The text of a rules file that takes the place of the language, or "". */
  rules: "",
  goal: "",
  name: "",
  program: "",
  isBare: false,
  context: "",
  selection: wholeSelection,
  isTextbook: false,
  mode: "check" as Mode,
  blank: "steps" as Blank,
  call: "",
  /** The derivation that is being built, or "" if it has not been started. */
  steps: "",
};

export type Work = Readonly<typeof emptyWork>;

/** Returns the work in some JSON that came from outside, or null if a field has the wrong type. */
export function workFrom(data: unknown): Work | null {
  const work = overDefaults(data, emptyWork);
  if (!work || !modes.includes(work.mode) || !blanks.includes(work.blank)) return null;
  // An editor would drop these itself, and every place in its text would then be off.
  const plain = (text: string) => text.replace(/^\uFEFF/, "").replace(/\r\n?/g, "\n");
  return { ...work, program: plain(work.program), rules: plain(work.rules), steps: plain(work.steps) };
}

function overDefaults<T extends object>(data: unknown, defaults: T): T | null {
  if (typeof data !== "object" || data === null || Array.isArray(data)) return null;
  const fields = new Map<string, unknown>(Object.entries(data));
  const entries = Object.entries(defaults).map(([name, usual]: [string, unknown]) => {
    const value = fields.has(name) ? fields.get(name) : usual;
    if (typeof usual === "object" && usual !== null) return [name, overDefaults(value, usual)];
    return [name, typeof value === typeof usual ? value : null];
  });
  return entries.some(([, value]) => value === null) ? null : (Object.fromEntries(entries) as T);
}

export function withEnding(name: string, ending: string): string {
  return (name.replace(/\.[^.]*$/, "") || "program") + ending;
}
