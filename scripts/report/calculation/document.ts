import manifest from '../../../package.json' with { type: 'json' };
import { markup } from '../../output/html.ts';
import { ASSETS } from '../assets.ts';
import { calculationSheet } from './sheet.ts';
import type { Verification } from './sheet.ts';

/** A calculation as one file that needs no other, and runs no script. */
export function calculationDocument(verification: Omit<Verification, 'version'>): string {
  const { product, eta } = verification.result.configuration;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${product}, ${eta} · calculation</title>
<style>${{ markup: ASSETS['report.css'] }}</style>
</head>
<body>
<main>${calculationSheet({ ...verification, version: manifest.version })}</main>
</body>
</html>`.markup;
}
