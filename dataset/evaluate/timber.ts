import { KMOD } from '../../schema/durations.ts';
import { memoised } from '../../schema/memoise.ts';
import type { Duration } from '../../schema/types.generated.ts';

/** Characteristic densities in kg/m³: softwood and hardwood of EN 338:2016, and glulam of EN 14080:2013. */
// prettier-ignore
export const STRENGTH_CLASSES: Readonly<Record<string, number>> = {
  C14: 290, C16: 310, C18: 320, C20: 330, C22: 340, C24: 350,
  C27: 360, C30: 380, C35: 390, C40: 400, C45: 410, C50: 430,
  GL20h: 340, GL22h: 370, GL24h: 385, GL26h: 405, GL28h: 425, GL30h: 430, GL32h: 440,
  GL24c: 365, GL26c: 385, GL28c: 390, GL30c: 390, GL32c: 400,
  D18: 475, D24: 485, D27: 510, D30: 530, D35: 540, D40: 550, D45: 580, D50: 620, D55: 660, D60: 700,
};

/** Null for a timber that is given by its density alone. */
export interface Timber {
  timber: string | null;
  density: number;
}

/** The family of a strength class, as GL, and its number. */
export function partsOfClass(name: string): { family: string; grade: number } {
  const [, family = '', grade] = /^([A-Z]+)(\d+)/.exec(name) ?? [];
  return { family, grade: Number(grade) };
}

/** The class as STRENGTH_CLASSES spells it. GL24 alone stands for the weaker of its two kinds. */
const knownClass = (name: string): string | undefined =>
  Object.keys(STRENGTH_CLASSES).find((known) =>
    [name, `${name}c`].some((own) => own.toLowerCase() === known.toLowerCase()),
  );

const BESIDE_CLASSES = /^(?:timber|wood|glulam|strength|class|grade|and|or|to|up|better|higher|plus|)$/i;

/** The strength classes that a variant tag such as `C24` or `C16-GL24` names; none if it is about something else. */
export const classesInTag = memoised((tag): string[] => {
  const words = tag.split(/[-+_ ]/).filter((word) => !BESIDE_CLASSES.test(word));
  const classes = words.flatMap((word) => knownClass(word) ?? []);
  return classes.length === words.length ? classes : [];
});

/** Whether a timber is of class `least` or better. Only softwood can be replaced by a denser class of another family. */
export function meetsClass({ timber, density }: Timber, least: string): boolean {
  const known = knownClass(least);
  if (!known || density < (STRENGTH_CLASSES[known] as number)) return false;
  if (timber === null) return true;
  const [own, needed] = [partsOfClass(timber), partsOfClass(known)];
  return own.family === needed.family ? own.grade >= needed.grade : needed.family === 'C';
}

const KMOD_CLASS_3: Readonly<Record<Duration, number>> = { P: 0.5, L: 0.55, M: 0.65, S: 0.7, I: 0.9 };

/** EN 1995-1-1, table 3.1: solid timber, glulam and LVL. */
export function kmodOf(serviceClass: number, duration: Duration): number {
  return (serviceClass === 3 ? KMOD_CLASS_3 : KMOD)[duration];
}
