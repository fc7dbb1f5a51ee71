import { hasSomethingToInspect } from '../../core/views/inspect/inspection';
import { readClipboard } from '../../editor/clipboard';
import { showWarning } from '../../editor/messages';
import { setting } from '../../editor/settings';

export async function clipboardText(): Promise<string | undefined> {
  const text = await readClipboard();
  return text && worthInspecting(text, 'The clipboard');
}

/** The text, trimmed. If it has nothing to show, the user is told so, and the panel keeps what it has. */
export function worthInspecting(text: string, origin: string): string | undefined {
  if (hasSomethingToInspect(text, setting('charset'))) return text.trim();
  return void showWarning(`${origin} holds no URL and no encoded text.`);
}
