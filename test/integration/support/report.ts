export const REPORT_MARK = '[URL Lens] ';

/** Prints a line that the launcher can tell from the editor's own log. */
export function report(line) {
  console.log(REPORT_MARK + line);
}
