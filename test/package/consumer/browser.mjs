import { capacity } from 'timber-eta/evaluate';
import issue from 'timber-eta/issues/ETA-08-0215';

globalThis.result = capacity(issue, {
  product: '6145',
  connection: 'beam-beam',
  brackets: 2,
  force: 'F2',
  duration: 'M',
});
