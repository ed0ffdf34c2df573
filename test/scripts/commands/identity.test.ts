import { join } from 'node:path';
import { expect, test } from 'vitest';
import { addIssue } from '../../../scripts/add/add-issue.ts';
import { extractAll } from '../../../scripts/publish/build-dataset.ts';
import { tempFolder } from '../../temp-folder.ts';

const identity = { id: 'ETA-99/0002', issued: '2020-02-03' };

test('the identity given to a text without a cover is filed with it', async () => {
  const folder = tempFolder({ 'eta.txt': 'Brackets of steel\n\nThey are made for service class 1 and 2.\n' });
  const [sources, out] = [join(folder, 'sources'), join(folder, 'data')];
  const added = await addIssue(join(folder, 'eta.txt'), { sources, out, replace: false }, identity);
  expect(added.isFullText).toBe(false);
  expect(await extractAll([sources])).toMatchObject([{ assessment: identity }]);
});

test('a legible cover of another ETA is not overruled', async () => {
  const folder = tempFolder({ 'eta.txt': 'European Technical Assessment ETA-99/0001 of 2020-02-03\n' });
  await expect(extractAll([folder], identity)).rejects.toThrow('its cover reads ETA-99/0001');
});
