import { fileFault } from './faults';

/** The most that one read gives. */
export const CHUNK_LENGTH = 64 * 1024;

export interface Source {
  size: number;
  /** Permission bits, where the file system has them. */
  mode?: number;
  /** `CHUNK_LENGTH` bytes from `position`, in a buffer of their own; fewer only at the end. */
  read(position: number): Promise<Uint8Array>;
  close(): Promise<void>;
}

/** A file in the making. The target is not touched before `commit`. */
export interface Draft {
  write(bytes: Uint8Array): Promise<void>;
  commit(): Promise<void>;
  /** Removes what is left of it, after a commit too. Never fails. */
  discard(): Promise<void>;
}

/** A name for a draft beside its target, whose own name may already be as long as a name can be. */
export function draftName(): string {
  return `.url-lens-${Math.random().toString(36).slice(2)}.tmp`;
}

/** Renaming over a file that was written to meanwhile, such as a live log, would lose what was written. */
export function requireUnchanged(before: unknown[], now: unknown[]): void {
  if (before.some((value, index) => value !== now[index])) {
    throw fileFault('Something else wrote to it during the conversion.');
  }
}
