import type { Capacity } from '../../schema/types.generated.ts';
import { markup } from '../output/html.ts';
import type { Html } from '../output/html.ts';
import { STATUS_NAMES } from './wording.ts';

/** The shares of the statuses. It stands beside figures that say the same. */
export function statusBar(capacities: readonly Capacity[]): Html {
  const counts = STATUS_NAMES.map((status) => ({
    status,
    amount: capacities.filter((capacity) => capacity.status === status).length,
  })).filter(({ amount }) => amount > 0);
  const text = counts.map(({ status, amount }) => `${amount} ${status}`).join(', ');
  const parts = counts.map(
    ({ status, amount }) => markup`<span class="${status}" style="flex:${amount}"></span>`,
  );
  return markup`<span class="bar" role="img" aria-label="${text}" title="${text}">${parts}</span>`;
}
