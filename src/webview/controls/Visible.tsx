import type { VNode } from 'preact';
import { INVISIBLE, revealInvisible } from '../../core/text/characters';

interface VisibleProps {
  text: string;
  /** Leaves line ends and tabs to lay the text out. */
  multiline?: boolean;
}

/** A text with its invisible characters named. The names are style, so selecting and copying gives the exact text. */
export function Visible({ text, multiline }: VisibleProps): VNode {
  const nodes: (string | VNode)[] = [];
  let position = 0;
  for (const { 0: character, index } of text.matchAll(INVISIBLE)) {
    if (multiline && (character === '\n' || character === '\t' || text.startsWith('\r\n', index))) continue;
    nodes.push(
      text.slice(position, index),
      <span class="invisible" data-name={revealInvisible(character).slice(1, -1)}>
        <span>{character}</span>
      </span>,
    );
    position = index + character.length;
  }
  return <>{[...nodes, text.slice(position)]}</>;
}
