import { findProducts, loadProduct } from 'timber-eta';
import { capacity } from 'timber-eta/evaluate';

const [match] = findProducts('ABR90');
const { R } = capacity(await loadProduct(match), {
  product: match.product,
  connection: 'beam-beam',
  brackets: 1,
  nailing: '4+6',
  fastener: 'CNA4.0x60',
  force: 'F1',
  duration: 'M',
  inputs: { f: 35 },
});
globalThis.console.log(R);
