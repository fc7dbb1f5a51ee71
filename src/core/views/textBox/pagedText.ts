import { applyEdits, type Span, textOf } from '../../text/span';
import { asShown, exactOffset, fitsOnePage, type Page, pageAt, withShownEdit } from './pages';

/** A text, the page of it that a text box shows, and the edits that the box makes. */
export class PagedText {
  text = '';
  page: Page = pageAt('', 0);
  /** The states on both sides of the last `replaceAll`, which the box's own undo knows only a page of. */
  private replaced: { text: string; page: Page; shown: string }[] = [];

  get shown(): string {
    return asShown(textOf(this.text, this.page));
  }

  get hasPages(): boolean {
    return this.page.end - this.page.start < this.text.length;
  }

  /** Takes a text that was changed elsewhere. */
  load(text: string): void {
    if (text === this.text) return;
    this.text = text;
    this.turnTo(0);
  }

  turnTo(offset: number): void {
    this.page = pageAt(this.text, offset);
    this.replaced = [];
  }

  shownOffset(offset: number): number {
    return asShown(this.text.slice(this.page.start, offset)).length;
  }

  /** The box now holds `shown` in place of the page. */
  edit(shown: string): void {
    const { start } = this.page;
    const edited = withShownEdit(textOf(this.text, this.page), shown);
    this.text = applyEdits(this.text, [{ ...this.page, text: edited }]);
    this.page = { ...this.page, end: start + edited.length };
    if (!fitsOnePage(edited)) this.turnTo(start);
  }

  /** The box now holds `shown` in place of the whole text. */
  replaceAll(shown: string): void {
    const before = { text: this.text, page: this.page, shown: this.shown };
    this.load(shown);
    this.replaced = [before, { text: this.text, page: this.page, shown: this.shown }];
  }

  /** The box now holds `shown` after an undo or a redo. */
  undoTo(shown: string): void {
    const state = this.replaced.find((each) => each.shown === shown);
    if (state) ({ text: this.text, page: this.page } = state);
    else this.edit(shown);
  }

  /** Puts a text in place of the box's selection, or of everything, and turns to its start. Returns that offset. */
  insert(text: string, selection?: Span): number {
    const exact = (offset: number): number => this.page.start + exactOffset(textOf(this.text, this.page), offset);
    const [start, end] = selection ? [exact(selection.start), exact(selection.end)] : [0, this.text.length];
    this.text = applyEdits(this.text, [{ start, end, text }]);
    this.turnTo(start);
    return start;
  }
}
