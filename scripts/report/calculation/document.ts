import manifest from '../../../package.json' with { type: 'json' };
import { htmlDocument } from '../../output/html-document.ts';
import { markup } from '../../output/html.ts';
import { ASSETS } from '../assets.ts';
import { calculationSheet } from './sheet.ts';
import type { Verification } from './sheet.ts';

/** A calculation as one file that needs no other, and runs no script. */
export function calculationDocument(verification: Omit<Verification, 'version'>): string {
  const { product, eta } = verification.result.configuration;
  return htmlDocument({
    policy: "default-src 'none'; style-src 'unsafe-inline'",
    title: `${product}, ${eta} · calculation`,
    head: markup`<style>${{ markup: ASSETS['report.css'] }}</style>`,
    body: markup`<main>${calculationSheet({ ...verification, version: manifest.version })}</main>`,
  });
}
