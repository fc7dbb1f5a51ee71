import type { Note } from '../text/result';

export interface FileReport {
  lines: number;
  /** Lines that differ from the source, in whole or in part. */
  changed: number;
  /** Lines that could not be converted, and are as they were. */
  failed: number;
  /** Changed lines in which something had to stay as it was. */
  partial: number;
  /** The first few failed and partial lines, counted from 1. */
  failures: { line: number; code: string; message: string }[];
}

const NAMED_FAILURES = 5;

export function emptyReport(): FileReport {
  return { lines: 0, changed: 0, failed: 0, partial: 0, failures: [] };
}

export function countLine(report: FileReport, changed: boolean, failure: Note | undefined): void {
  report.lines++;
  if (changed) report.changed++;
  if (!failure) return;
  report[changed ? 'partial' : 'failed']++;
  const { code, message } = failure;
  if (report.failures.length < NAMED_FAILURES) report.failures.push({ line: report.lines, code, message });
}

/** Such as `2 of 3 lines changed. 1 kept as it was. Line 2: It is not valid UTF-8.` */
export function describeReport({ lines, changed, failed, partial, failures }: FileReport): string {
  const sentences = [`${figure(changed)} of ${figure(lines)} ${lines === 1 ? 'line' : 'lines'} changed`];
  if (partial > 0) sentences[0] += `, ${figure(partial)} only in part`;
  if (failed > 0) sentences.push(`${figure(failed)} failed and ${failed === 1 ? 'was' : 'were'} kept`);
  const causes = [...new Set(failures.map(({ message }) => message))].map((cause) => {
    const numbers = failures.filter(({ message }) => message === cause).map(({ line }) => line);
    return ` ${numbers.length === 1 ? 'Line' : 'Lines'} ${numbers.join(', ')}: ${cause}`;
  });
  const unnamed = failed + partial - failures.length;
  return `${sentences.join('. ')}.${causes.join('')}${unnamed > 0 ? ` And ${figure(unnamed)} more.` : ''}`;
}

function figure(count: number): string {
  return count.toLocaleString('en-US');
}
