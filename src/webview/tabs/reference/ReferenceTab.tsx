import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { searchCalls } from '../../../core/views/reference/calls';
import { searchCharacters } from '../../../core/views/reference/characters';
import { Section } from '../../controls/Section';
import { useStore } from '../../state';
import { CallList } from './CallList';
import { CharacterTable } from './CharacterTable';

export function ReferenceTab(): VNode {
  const store = useStore();
  const query = store.draftOf('Reference').text;
  const characters = useMemo(() => searchCharacters(query), [query]);
  const operations = useMemo(() => searchCalls(query), [query]);
  return (
    <>
      <div class="block">
        <input
          type="search"
          aria-label="Search"
          placeholder="é, slash, %2F, U+20AC"
          spellcheck={false}
          value={query}
          onInput={(event) => store.setText('Reference', event.currentTarget.value)}
        />
        <div role="status">
          {characters.length + operations.length === 0 && (
            <p class="aside">Nothing matches. Any character can be found by itself, its escape or its code point.</p>
          )}
        </div>
      </div>
      {characters.length > 0 && (
        <Section title="Characters" count={characters.length}>
          <div class="scroller" key={query} role="group" aria-label="List of characters" tabIndex={0}>
            <CharacterTable characters={characters} />
          </div>
        </Section>
      )}
      {operations.length > 0 && (
        <Section title="Calls in Code" count={operations.length}>
          <div class="scroller" key={query} role="group" aria-label="List of calls" tabIndex={0}>
            <CallList operations={operations} />
          </div>
        </Section>
      )}
    </>
  );
}
