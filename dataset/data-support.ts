// What the compiled modules of issues and products import.
export { cutToProduct } from './cut-to-product.ts';
export { unpackIssue } from './packed-issue.ts';
