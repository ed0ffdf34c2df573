import { DURATIONS, KMOD } from '../../schema/durations.ts';
import type { Duration } from '../../schema/types.generated.ts';
import type { Keys } from '../records/drafts.ts';
import { connectionNames } from '../vocabulary/connections.ts';
import { fastenerName, isNail } from '../vocabulary/fasteners.ts';
import { forceToward } from '../vocabulary/forces.ts';
import { tagOf } from '../vocabulary/meaning.ts';
import type { Meaning } from '../vocabulary/meaning.ts';
import type { DocumentKeys } from './document-keys.ts';

/** Says what a value's labels leave open or contradict. */
export type Complain = (message: string) => void;

function connectionsIn(meaning: Meaning, document: DocumentKeys, complain: Complain): string[] | undefined {
  const { connection, member, carried, bolted, quantity } = meaning;
  if (connection) return [...connection];
  const implied = bolted || quantity?.includes('bolt-factor') ? ['rigid'] : undefined;
  const said = meaning.support?.length === 2 && implied ? implied : meaning.support;
  const supports =
    said ??
    (member && (implied ?? (carried ? undefined : ['timber']))) ??
    (bolted && document.supports.includes('rigid') ? implied : undefined) ??
    (document.supports.length === 1 ? document.supports : undefined);
  if (member && !carried && !said && !implied && document.supports.join() === 'rigid')
    complain('The table does not say what the support is.');
  return supports?.flatMap((support) => connectionNames(member ?? carried ?? [document.member], support));
}

function fastenersIn(meaning: Meaning, document: DocumentKeys, complain: Complain): string[] | undefined {
  const { diameter, length, fastener = [], fastenerKind: [kind, otherKind] = [] } = meaning;
  const sizes =
    diameter && length ? diameter.flatMap((own) => length.map((each) => `${own}x${each}`)) : meaning.size;
  if (length && !diameter) {
    const fitting = sizes?.filter((size) => length.includes(size.split('x')[1] ?? ''));
    if (fitting?.length !== sizes?.length || !sizes)
      complain('The length of the fastener stands without its diameter.');
  }
  const isOfKind = (own: string): boolean => !kind || otherKind !== undefined || isNail(own) === isNail(kind);
  if (!sizes) {
    const sole = document.soleFastener();
    return sole && isOfKind(sole.kind) && (!diameter || sole.size.startsWith(`${diameter[0]}x`))
      ? [fastenerName(document.kindFor(sole.size, sole.kind), sole.size)]
      : undefined;
  }
  const names = sizes.flatMap((size) => {
    const kinds = fastener
      .filter((own) => own.endsWith(`|${size}`))
      .map((own) => own.slice(0, -size.length - 1));
    const own =
      kinds.findLast((each) => /^[A-Z]/.test(each)) ?? kinds.at(-1) ?? (otherKind ? undefined : kind);
    if (kinds.length > 0 && sizes.length > 1 && !isOfKind(own ?? '')) return [];
    if (kinds.length > 0 && !isOfKind(own ?? '')) complain('The labels disagree on the kind of fastener.');
    return own === size ? size : fastenerName(document.kindFor(size, own), size);
  });
  if (names.length === 0) complain('The labels disagree on the kind of fastener.');
  return names;
}

/** A duration that a table gives by its k_mod alone. */
function durationsIn({ duration, kmod, basis }: Meaning, complain: Complain): readonly string[] | undefined {
  if (!kmod) return duration;
  const fitting = (duration ?? DURATIONS).filter((own) => kmod.includes(String(KMOD[own as Duration])));
  if (basis?.includes('design') && !duration && kmod.length === 1) return undefined;
  if (!basis?.includes('modified') && !basis?.includes('design')) return duration;
  if (fitting.length !== (duration?.length ?? 1))
    complain(`No load duration has the k_mod of ${kmod.join(', ')}.`);
  return fitting.length > 0 ? fitting : duration;
}

/** The force of an ETA that gives one capacity, and neither numbers it nor says which way it acts. */
const UNNAMED_FORCE = 'F';

const REFERENCE_TIMBER = ['rho-350', 'c24'];

/** Tags that a query has to choose, and those that it has to only where nothing else tells values apart. */
export function tagsIn(
  meaning: Meaning,
  basis: string | undefined,
  hasSeveralTimbers: boolean,
): { variant: string[]; detail: string[] } {
  const {
    variant = [],
    detail = [],
    failure = [],
    strengthClass,
    density,
    kmod,
    duration,
    size,
    fastenerKind,
  } = meaning;
  const timber = strengthClass
    ? [tagOf(strengthClass.join(' '))]
    : (density?.map((own) => `rho-${own}`) ?? []);
  const isUsual = !hasSeveralTimbers && timber.every((tag) => REFERENCE_TIMBER.includes(tag));
  const design = basis === 'design' ? ['design', ...(kmod && !duration ? [`kmod-${kmod[0]}`] : [])] : [];
  return {
    variant: [...variant, ...(failure.length === 1 ? failure : []), ...(isUsual ? [] : timber), ...design],
    detail: [
      ...detail,
      ...(meaning.direction?.length === 1 ? meaning.direction : []),
      ...(isUsual ? timber : []),
      ...(!size && fastenerKind ? fastenerKind.map(tagOf) : []),
    ],
  };
}

/** The keys of a value, apart from its products, basis, unit and tags. One set for each duration and direction. */
export function settleKeys(meaning: Meaning, document: DocumentKeys, complain: Complain): Keys[] {
  const { count, times, per, force, direction, pattern, figure } = meaning;
  const sole = (key: keyof Meaning): string | undefined => {
    if ((meaning[key]?.length ?? 0) > 1)
      complain(`The labels name more than one ${key}: ${meaning[key]?.join(', ')}.`);
    return meaning[key]?.[0];
  };
  const brackets = sole('brackets') ?? (per?.includes('connector') ? '1' : undefined);
  if (per?.includes('connector') && brackets !== '1')
    complain('The values are per connector, of a connection with several.');
  if (times && times.join() !== (brackets ?? '1'))
    complain('The count of fasteners is for another number of connectors.');
  const nailing =
    sole('nailing') ??
    (count && [...count, ...(count.length === 1 ? (meaning.boltCount ?? []) : [])].join('+'));
  const [connections, fasteners] = [
    connectionsIn(meaning, document, complain),
    fastenersIn(meaning, document, complain),
  ];
  const common: Keys = {
    ...(connections && { connections }),
    ...(brackets && { brackets: Number(brackets) }),
    ...(nailing && { nailing }),
    ...(figure?.length === 1 && { figure: figure[0] }),
    ...(fasteners && { fasteners }),
  };
  // Fv is named after its direction, so a head that gives another is about another force.
  const isShearOnly =
    force?.join() === 'Fv' && /^(?:tension|compression|axial)$/.test(direction?.join() ?? '');
  const acting: Keys[] =
    force && !isShearOnly
      ? [{ forces: [...force], ...(direction?.length === 1 && { direction: direction[0] }) }]
      : (direction?.map((own) => ({ forces: [forceToward(own)], direction: own })) ?? [
          meaning.quantity?.includes('capacity') ? { forces: [UNNAMED_FORCE] } : {},
        ]);
  const serial = pattern?.filter((name) => !/^[a-z]{4,}$/.test(name));
  const patterns = serial?.length ? serial : (pattern ?? [undefined]);
  return (durationsIn(meaning, complain) ?? [undefined]).flatMap((duration) =>
    patterns.flatMap((name) =>
      acting.map((own) => ({
        ...common,
        ...own,
        ...(name && { pattern: name }),
        ...(duration && { duration: duration as Duration }),
      })),
    ),
  );
}
