import type { ProductRecords } from '../../../dataset/product-records.ts';
import type { SelectData } from '../select/select-page.ts';
import { enableArrowKeys } from './arrow-keys.ts';
import { all, one } from './dom.ts';
import { enableSearch } from './search.ts';
import { enableChoosing } from './chosen-value.ts';
import { enableSelect } from './select/enable-select.ts';
import { enableCellMarks } from './source-marks.ts';

/** Paper cannot be unfolded. */
function unfoldForPrint(): void {
  const closed = all<HTMLDetailsElement>('details:not([open])');
  for (const details of closed) details.open = true;
  addEventListener('afterprint', () => closed.forEach((details) => (details.open = false)), { once: true });
}

const search = document.querySelector<HTMLFormElement>('#search');
if (search) enableSearch(search);

const records = document.querySelector('#records')?.textContent;
if (records) {
  all('.figures table').forEach(enableArrowKeys);
  enableChoosing(JSON.parse(records) as ProductRecords);
}

const selectData = document.querySelector('#select-data')?.textContent;
if (selectData) enableSelect(one('#select'), JSON.parse(selectData) as SelectData);

all('.as-read').forEach(enableCellMarks);

addEventListener('beforeprint', unfoldForPrint);
