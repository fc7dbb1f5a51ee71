/** Something that the user should know about a conversion. */
export interface Note {
  code: string;
  /** Plain text. It names neither the position nor the count, so that equal notes can be merged. */
  message: string;
  /** Where in the input, in UTF-16 units; the first place if there are several. */
  offset?: number;
  /** The same place in the result. */
  resultOffset?: number;
  /** How many places the note stands for; one if absent. */
  count?: number;
  /** Set when something was left as it was. Only such a note raises a notification. */
  unconverted?: true;
  /** The id of an operation that would do better on the same input. */
  suggestion?: string;
}

export interface Conversion {
  text: string;
  notes: Note[];
  passes?: number;
}

export type Result = ({ ok: true } & Conversion) | { ok: false; error: Note };

/** Thrown inside the core for input that cannot be converted faithfully. `attempt` turns it into a `Result`. */
export class Refusal extends Error {
  readonly note: Note;

  constructor(code: string, message: string, details: Pick<Note, 'offset' | 'suggestion'> = {}) {
    super(message);
    this.note = { code, message, ...details };
  }
}

export function attempt(work: () => Conversion): Result {
  try {
    return { ok: true, ...work() };
  } catch (error) {
    return { ok: false, error: noteForError(error) };
  }
}

export function noteForError(error: unknown): Note {
  if (error instanceof Refusal) return error.note;
  const cause = error instanceof Error ? error.message : String(error);
  return /string length/i.test(cause)
    ? { code: 'too-large', message: 'The result would be longer than the longest text that the editor can hold.' }
    : { code: 'internal-error', message: `The conversion failed: ${cause}` };
}

/** The note of a piece, as a note of the whole text that the piece stands in. */
export function shiftNote(note: Note, inputStart: number, resultStart = inputStart): Note {
  const shifted = { ...note };
  if (note.offset !== undefined) shifted.offset = note.offset + inputStart;
  if (note.resultOffset !== undefined) shifted.resultOffset = note.resultOffset + resultStart;
  return shifted;
}

/** Runs `work` on a piece that starts at `start`, so that a refusal points into the whole text. */
export function atOffset<T>(start: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const { code, message, ...details } = shiftNote(error.note, start);
    throw new Refusal(code, message, details);
  }
}

const MOST_DISTINCT_NOTES = 100;

/** Adds a note, or counts it into an equal one. Past 100 distinct notes, a shared code is equal enough. */
export function addNote(notes: Note[], note: Note): void {
  const crowded = notes.length >= MOST_DISTINCT_NOTES;
  const twin = notes.find(({ code, message }) => code === note.code && (crowded || message === note.message));
  if (twin) twin.count = (twin.count ?? 1) + (note.count ?? 1);
  else notes.push({ ...note });
}

export function describeNote({ message, count = 1 }: Note): string {
  return count > 1 ? `${message} (${count.toLocaleString('en-US')} places)` : message;
}
