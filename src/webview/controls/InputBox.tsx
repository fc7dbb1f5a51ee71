import type { ComponentChildren, RefObject, VNode } from 'preact';
import { useImperativeHandle, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { PagedText } from '../../core/views/textBox/pagedText';
import { fitsOnePage } from '../../core/views/textBox/pages';
import type { Tab } from '../../panel/preferences';
import { formatNumber } from '../format';
import { useStore } from '../state';
import { Button } from './Button';

export interface InputHandle {
  /** Puts the focus and the caret at an offset of the whole text. */
  reveal(offset: number): void;
}

interface InputBoxProps {
  tab: Tab;
  placeholder: string;
  handle?: RefObject<InputHandle | null>;
  /** Buttons for its heading. */
  children?: ComponentChildren;
}

/** A tab's text, of any length. The box holds one page of it, and selecting all of the box stands for all of the text. */
export function InputBox({ tab, placeholder, handle, children }: InputBoxProps): VNode {
  const store = useStore();
  const { text } = store.draftOf(tab);
  const box = useRef<HTMLTextAreaElement>(null);
  const [paged] = useState(() => new PagedText());
  const [, redraw] = useState({});
  /** The kind of the edit that is about to happen, if it replaces everything. */
  const replacingAll = useRef<string | undefined>(undefined);
  const caret = useRef<number | undefined>(undefined);
  paged.load(text);

  useLayoutEffect(() => {
    if (!box.current) return;
    // Setting the value costs the box its undo history, so it is set only when it must be.
    if (box.current.value !== paged.shown) box.current.value = paged.shown;
    if (caret.current !== undefined) placeCaret(box.current, paged.shownOffset(caret.current));
    caret.current = undefined;
  });

  const reveal = (offset: number): void => {
    paged.turnTo(offset);
    caret.current = offset;
    redraw({});
  };
  useImperativeHandle(handle ?? null, () => ({ reveal }), []);

  const isAllSelected = ({ selectionStart, selectionEnd, value }: HTMLTextAreaElement): boolean =>
    selectionStart === 0 && selectionEnd === value.length && value !== '';

  // The desktop cuts and pastes by `execCommand`, which fires no `beforeinput`, and not every edit that is announced
  // takes place. So an announcement holds only for an edit of its own kind. A drag carries just the page.
  const announce = (element: HTMLTextAreaElement, kind: string): void => {
    replacingAll.current = isAllSelected(element) && !/Drag|Drop/.test(kind) ? kind : undefined;
  };

  const onInput = (element: HTMLTextAreaElement, { inputType: kind = '', isTrusted }: InputEvent): void => {
    if (kind.startsWith('history')) paged.undoTo(element.value);
    // A script that fires the event itself has set the whole value.
    else if (replacingAll.current === kind || !isTrusted) paged.replaceAll(element.value);
    else paged.edit(element.value);
    replacingAll.current = undefined;
    store.setText(tab, paged.text);
  };

  const onPaste = (event: ClipboardEvent, element: HTMLTextAreaElement): void => {
    const pasted = event.clipboardData?.getData('text/plain') ?? '';
    announce(element, 'insertFromPaste');
    if (fitsOnePage(pasted)) return;
    event.preventDefault();
    const selection = { start: element.selectionStart, end: element.selectionEnd };
    caret.current = paged.insert(pasted, isAllSelected(element) ? undefined : selection);
    store.setText(tab, paged.text);
  };

  const onCopy = (event: ClipboardEvent, element: HTMLTextAreaElement): void => {
    if (event.type === 'cut') announce(element, 'deleteByCut');
    if (!paged.hasPages || !isAllSelected(element)) return;
    event.preventDefault();
    event.clipboardData?.setData('text/plain', text);
    if (event.type === 'cut') store.setText(tab, '');
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const key = event.metaKey ? { ArrowUp: 'Home', ArrowDown: 'End' }[event.key] : event.ctrlKey && event.key;
    if (!paged.hasPages || event.shiftKey || (key !== 'Home' && key !== 'End')) return;
    event.preventDefault();
    reveal(key === 'Home' ? 0 : text.length);
  };

  const { start, end, firstLine } = paged.page;
  const lastLine = (): number => firstLine + paged.shown.replace(/\n$/, '').split('\n').length - 1;
  return (
    <>
      <div class="heading">
        <label for="input">Input</label>
        {children}
        <Button label="Clear" icon="clearAll" disabled={text === ''} onClick={() => store.setText(tab, '')} />
      </div>
      <textarea
        id="input"
        ref={box}
        spellcheck={false}
        wrap={tab === 'Batch' ? 'off' : 'soft'}
        placeholder={placeholder}
        onBeforeInput={(event) => announce(event.currentTarget, event.inputType)}
        onInput={(event) => onInput(event.currentTarget, event)}
        onPaste={(event) => onPaste(event, event.currentTarget)}
        onCopy={(event) => onCopy(event, event.currentTarget)}
        onCut={(event) => onCopy(event, event.currentTarget)}
        onKeyDown={onKeyDown}
      />
      {paged.hasPages && (
        <div class="heading pager">
          <span>
            Showing lines {formatNumber(firstLine)}–{formatNumber(lastLine())}
          </span>
          <Button label="Previous Page" icon="chevronLeft" disabled={start === 0} onClick={() => reveal(start - 1)} />
          <Button label="Next Page" icon="chevronRight" disabled={end === text.length} onClick={() => reveal(end)} />
        </div>
      )}
    </>
  );
}

function placeCaret(box: HTMLTextAreaElement, offset: number): void {
  // Only gaining the focus scrolls a text box to its caret.
  box.blur();
  box.setSelectionRange(offset, offset);
  box.focus();
}
