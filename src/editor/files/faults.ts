import { type Note, Refusal } from '../../core/text/result';

const MISSING = 'It does not exist.';
const FORBIDDEN = 'Permission was denied.';
const FOLDER = 'It is a folder, not a file.';

/** By the codes of Node and of the editor's file systems. */
const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: MISSING,
  ENOTDIR: MISSING,
  FileNotFound: MISSING,
  FileNotADirectory: MISSING,
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  NoPermissions: FORBIDDEN,
  EISDIR: FOLDER,
  FileIsADirectory: FOLDER,
  ENOSPC: 'The disk is full.',
  EDQUOT: 'The disk quota is used up.',
  EFBIG: 'It would be larger than a file can be there.',
  EROFS: 'The file system is read-only.',
  EBUSY: 'Another program is holding it.',
  ELOOP: 'Its symbolic links form a loop.',
};

export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | undefined)?.code;
  return typeof code === 'string' ? code : '';
}

export function fileFault(cause: string): Refusal {
  return new Refusal('file-error', cause);
}

/** A refusal that another try may mend. */
export class ChangedMeanwhile extends Refusal {
  constructor(file: 'it' | 'the source') {
    super('file-error', `Something else wrote to ${file} in the meantime.`);
  }
}

export function ignore(): void {}

export function folderFault(): Refusal {
  return fileFault(FOLDER);
}

export function cancellation(): Refusal {
  return new Refusal('cancelled', 'The conversion was cancelled.');
}

/** The answer to a question, unless the user backed out. */
export function answered<T>(answer: T | undefined): T {
  if (answer === undefined) throw cancellation();
  return answer;
}

/** The cause of any failure of a file system, in plain words where they are known. */
export function noteForFault(error: unknown): Note {
  if (error instanceof Refusal) return error.note;
  const message = CAUSES[codeOf(error)] ?? (error instanceof Error ? error.message : String(error));
  return { code: 'file-error', message: message.replace(/[^.]$/, '$&.') };
}

/** Undefined where the file is not there. */
export async function unlessMissing<T>(work: PromiseLike<T>): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (CAUSES[codeOf(error)] === MISSING) return undefined;
    throw error;
  }
}
