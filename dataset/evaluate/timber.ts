import { KMOD } from '../../schema/durations.ts';
import type { Duration } from '../../schema/types.generated.ts';

/** Characteristic densities in kg/m³: softwood of EN 338:2016, and glulam of EN 14080:2013. */
// prettier-ignore
export const STRENGTH_CLASSES: Readonly<Record<string, number>> = {
  C14: 290, C16: 310, C18: 320, C20: 330, C22: 340, C24: 350,
  C27: 360, C30: 380, C35: 390, C40: 400, C45: 410, C50: 430,
  GL20h: 340, GL22h: 370, GL24h: 385, GL26h: 405, GL28h: 425, GL30h: 430, GL32h: 440,
  GL24c: 365, GL26c: 385, GL28c: 390, GL30c: 390, GL32c: 400,
};

const KMOD_CLASS_3: Readonly<Record<Duration, number>> = { P: 0.5, L: 0.55, M: 0.65, S: 0.7, I: 0.9 };

/** EN 1995-1-1, table 3.1: solid timber, glulam and LVL. */
export function kmodOf(serviceClass: number, duration: Duration): number {
  return (serviceClass === 3 ? KMOD_CLASS_3 : KMOD)[duration];
}
