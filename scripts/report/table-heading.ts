import type { Finding, HeadMeaning, Table } from '../../schema/types.generated.ts';
import { markup } from '../output/html.ts';
import type { Content, Html } from '../output/html.ts';
import { count } from '../output/terminal.ts';
import { bullets } from './elements.ts';
import { sourceText } from './wording.ts';

export const tableTitle = ({ number, id }: Table): string => (number ? `Table ${number}` : id);
export const tableAnchor = ({ id }: Table): string => `table-${encodeURIComponent(id)}`;

export const meaningLabel = ({ means }: HeadMeaning): Html =>
  markup`<small class="${means === null ? 'meaning unexplained' : 'meaning'}">${means ?? 'unexplained'}</small>`;

export function captionOf(table: Table): Content {
  const labels = (table.meanings ?? []).filter(({ column }) => column === undefined).map(meaningLabel);
  return (
    table.caption &&
    markup`<p class="caption">Printed caption: ${table.caption.replaceAll('**', '')} ${labels}</p>`
  );
}

/** What in or about a table is not understood, and what that withholds. */
export function unexplainedList(findings: readonly Finding[]): Content {
  const items = findings
    .filter(({ rule }) => rule === 'unexplained')
    .map(({ message, records, sources: [source] }) => {
      const effect = records.length > 0 && ` It withholds ${count(records.length, 'value')}.`;
      return markup`<b>Unexplained${source && `, ${sourceText(source)}`}:</b> ${message}${effect}`;
    });
  return bullets(items, 'alarms');
}
