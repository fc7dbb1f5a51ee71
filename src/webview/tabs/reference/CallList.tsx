import type { VNode } from 'preact';
import type { Operation } from '../../../core/operations/operation';
import { CALLS, LANGUAGES } from '../../../core/views/reference/calls';

export function CallList({ operations }: { operations: Operation[] }): VNode {
  return (
    <div class="block calls">
      {operations.map(({ id, title }) => (
        <div key={id}>
          <h3>{title.replace('…', '')}</h3>
          <dl class="facts">
            {LANGUAGES.map((language) => {
              const [code, difference] = CALLS[id]?.[language] ?? [];
              return (
                code && (
                  <>
                    <dt>{language}</dt>
                    <dd>
                      <span class="code call">{code}</span>
                      {difference && <div class="aside">{difference}</div>}
                    </dd>
                  </>
                )
              );
            })}
          </dl>
        </div>
      ))}
    </div>
  );
}
