import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** This file is one folder below the root both as source (scripts/) and compiled (dist/). */
export const PACKAGE_ROOT = join(fileURLToPath(import.meta.url), '..', '..');
export const BUNDLED_SOURCES = join(PACKAGE_ROOT, 'sources');
export const BUNDLED_DATA = join(PACKAGE_ROOT, 'dataset', 'data');
export const COMPILED_LIBRARY = join(PACKAGE_ROOT, 'dist', 'library');

export const inCheckout = (): boolean => process.cwd() === PACKAGE_ROOT;
