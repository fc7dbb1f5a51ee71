import type { VNode } from 'preact';
import { type CharacterFacts, COMPARED_ENCODERS } from '../../../core/views/reference/characters';
import { revealInvisible } from '../../../core/text/characters';

const ENCODER_NAMES = Object.values(COMPARED_ENCODERS);

/** A wide panel has a column for each encoder, and a narrow one a line that names those that keep the character. */
export function CharacterTable({ characters }: { characters: CharacterFacts[] }): VNode {
  return (
    <table class="characters">
      <thead>
        <tr>
          <th scope="col">Char</th>
          <th scope="col">Name and role</th>
          {ENCODER_NAMES.map((name) => (
            <th scope="col" class="wide">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {characters.map((facts) => (
          <CharacterRow key={facts.character} {...facts} />
        ))}
      </tbody>
    </table>
  );
}

function CharacterRow({
  character,
  codePoint,
  name,
  commonName,
  escape,
  class: kind,
  role,
  spellings,
}: CharacterFacts): VNode {
  const keepers = ENCODER_NAMES.filter((_, index) => spellings[index] === character);
  const kept = keepers.length === ENCODER_NAMES.length ? 'every encoder' : keepers.join(', ') || 'no encoder';
  return (
    <tr>
      <th scope="row" class="code">
        {glyphOf(character)}
      </th>
      <td>
        <div>
          <span class="code escape">{escape}</span> {name}
          {commonName && ` (${commonName})`}
        </div>
        <div class="aside">
          {codePoint} · {kind} · {role}
        </div>
        <div class="aside narrow">Kept by {kept}</div>
      </td>
      {spellings.map((spelling) => (
        <td class="wide">
          {spelling === character ? <span class="kept">kept</span> : <span class="code aside">{spelling}</span>}
        </td>
      ))}
    </tr>
  );
}

/** The character, or a sign for one that would not show. */
function glyphOf(character: string): string {
  if (character === ' ') return '␣';
  if (character < ' ' || character === '\x7f') return `^${String.fromCharCode(character.charCodeAt(0) ^ 0x40)}`;
  if (revealInvisible(character) !== character) return '◌';
  return /\p{M}/u.test(character) ? `◌${character}` : character;
}
