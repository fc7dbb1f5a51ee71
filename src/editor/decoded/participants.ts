// Which of a document's latest changes a save's participants made. The editor does not say, so time and shape decide.
// In doubt a change is the user's, so that no typing is lost.

export interface PastChange {
  before: string;
  after: string;
  /** Milliseconds after extensions were told of the save; negative if before. */
  delay: number;
  /** The editor reported it as typing, pasting or an undo. */
  isByHand: boolean;
  /** The editor had answered a message sent after it when the save began. Participants leave no time for that. */
  isSettled: boolean;
}

/** What may take part in one save. */
export interface Participants {
  /** The user asked for the save, and so is probably not typing. */
  isAsked: boolean;
  tidies: boolean;
  formats: boolean;
  /** A formatter or a code action probably exists, so the editor waits for it. */
  waits: boolean;
}

/** A save that has taken longer was probably cancelled. */
const LONGEST_SAVE_MS = 10_000;
/** Trimming comes before the formatter, which may take so long. */
const FORMATTER_MS = 3000;

/**
 * The text before the participants' changes, if they made any. Whether the editor's own run before or after the
 * extensions' depends on which was ready first when the window started.
 */
export function textBeforeParticipants(changes: readonly PastChange[], participants: Participants): string | undefined {
  const { isAsked, tidies, formats } = participants;
  let { waits } = participants;
  let text: string | undefined;
  for (const change of changes.toReversed()) {
    if (change.isByHand) break;
    if (change.delay >= 0) {
      if (!isTidying(change) && !(isAsked && change.delay < LONGEST_SAVE_MS && !isEditing(change))) break;
      waits = false;
    } else if (isTidying(change)) {
      if (!tidies || (change.isSettled && !(waits && -change.delay < FORMATTER_MS))) break;
    } else {
      if (!formats || change.isSettled || lettersOf(change.before) !== lettersOf(change.after)) break;
      waits = true;
    }
    text = change.before;
  }
  return text;
}

function isTidying({ before, after }: PastChange): boolean {
  const trimmed = (text: string): string => text.replace(/(?<![ \t])[ \t]+$/gm, '').trimEnd();
  return after.length < before.length ? trimmed(before) === trimmed(after) : after.replace(/\r?\n$/, '') === before;
}

/** The editor does not report the keys that delete as typing. */
function isEditing({ before, after }: PastChange): boolean {
  return before.length - after.length === 1 || lettersOf(after).length < lettersOf(before).length;
}

/** A formatter moves white space, and may change quotes, punctuation and the case of a number. */
function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]+/gu, '').toLowerCase();
}
