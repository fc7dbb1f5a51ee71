import { createContext } from 'preact';
import { useContext, useState } from 'preact/hooks';
import { useStore } from '../../state';

/** Puts an edited URL back among the quotes and escapes that it was read out of. */
export const WriteBack = createContext((changed: string): string => changed);

/** Gives a function that makes an edited URL the tab's text, and returns that text. It may throw a `Refusal`. */
export function useApply(): (changed: string) => string {
  const store = useStore();
  const writeBack = useContext(WriteBack);
  return (changed) => {
    const text = writeBack(changed);
    store.setText('Inspect', text);
    return text;
  };
}

let isPointerDown = false;
addEventListener('pointerdown', () => (isPointerDown = true), true);
for (const type of ['pointerup', 'pointercancel']) addEventListener(type, () => (isPointerDown = false), true);

interface FocusHandlers {
  onFocusIn: (event: FocusEvent) => void;
  onFocusOut: () => void;
}

/**
 * The text box that has the focus, among those under the handlers. One that loses it to a click counts until the
 * click is over: if it shrank at once, the button below it would move out from under the pointer.
 */
export function useOpenBox(): [HTMLElement | undefined, FocusHandlers] {
  const [box, setBox] = useState<HTMLElement | undefined>(undefined);
  const close = (): void => setBox((open) => (open === document.activeElement ? open : undefined));
  const onFocusIn = ({ target }: FocusEvent): void => {
    if (target instanceof HTMLTextAreaElement) setBox(target);
  };
  const onFocusOut = (): void => {
    if (isPointerDown) addEventListener('pointerup', () => setTimeout(close), { once: true });
    else setTimeout(close);
  };
  return [box, { onFocusIn, onFocusOut }];
}
