/** V8 knows these by other names in other versions, and complains of a flag that it does not know. */
const FLAGS: Record<string, string[]> = {
  '11': ['--interrupt-budget=600000', '--semi-space-growth-factor=16', '--always-sparkplug'],
};

/**
 * Extraction runs much code a few thousand times each. Left alone, V8 spends as long on optimising that code as on
 * running it, and the command ends before that pays.
 */
export function tuneForExtraction(): void {
  const [major = ''] = process.versions.v8.split('.');
  for (const flag of FLAGS[major] ?? []) process.getBuiltinModule('node:v8').setFlagsFromString(flag);
}
