import type { Solid, Spot } from './projection.ts';

/** A line on which forces act. That of the `connector` runs across the member, away from a connector at its side. */
export type Axis = 'vertical' | 'member' | 'bend' | 'across' | 'connector';

export interface Scene {
  /** From the back to the front. */
  solids: Solid[];
  /** From the member outwards. An axis that this connection does not fix is left out, and gets no arrow. */
  axes: Partial<Record<Axis, [inner: Spot, outer: Spot]>>;
}

const solid = (material: Solid['material'], from: Spot, to: Spot): Solid => ({ material, from, to });

const BEAM_BELOW = solid('timber', [-17, -56, -26], [17, 62, 0]);
const STEEL_BELOW = solid('steel', [-22, -56, -5], [22, 62, 0]);
const SLAB = solid('rigid', [-48, -44, -14], [44, 52, 0]);
const BRACKET = [
  solid('connector', [-12, 14, 0], [12, 40, 0]),
  solid('connector', [-12, 14, 0], [12, 14, 26]),
];

function lyingOn(support: Solid, height = 34): Scene {
  const sideways: [Spot, Spot] = [
    [18, -16, height - 6],
    [18, -64, height - 6],
  ];
  return {
    solids: [support, solid('member', [-56, -14, 0], [50, 14, height]), ...BRACKET],
    axes: {
      vertical: [
        [-8, 0, height],
        [-8, 0, height + 38],
      ],
      member: [
        [52, 0, 12],
        [96, 0, 12],
      ],
      across: sideways,
      connector: sideways,
    },
  };
}

function standingOn(support: Solid): Scene {
  const sideways: [Spot, Spot] = [
    [8, -20, 26],
    [8, -68, 26],
  ];
  return {
    solids: [support, solid('member', [-15, -14, 0], [15, 14, 46]), ...BRACKET],
    axes: {
      vertical: [
        [0, 0, 46],
        [0, 0, 80],
      ],
      bend: [
        [26, 0, 4],
        [72, 0, 4],
      ],
      across: sideways,
      connector: sideways,
    },
  };
}

/** A member whose end meets the face of its support. */
function endingAt(support: Solid, connector: Solid[]): Scene {
  return {
    solids: [support, solid('member', [-30, -13, 0], [44, 13, 32]), ...connector],
    axes: {
      vertical: [
        [16, 0, 32],
        [16, 0, 72],
      ],
      member: [
        [46, 0, 14],
        [90, 0, 14],
      ],
      across: [
        [40, -16, 22],
        [40, -62, 22],
      ],
    },
  };
}

const HEADER = solid('timber', [-52, -52, -8], [-30, 56, 36]);
const COLUMN = solid('timber', [-58, -18, -44], [-30, 18, 56]);
const AT_THE_SIDE = [
  solid('connector', [-30, 13, 3], [-30, 36, 29]),
  solid('connector', [-30, 13, 3], [-6, 13, 29]),
];
const UNDERNEATH = [
  solid('connector', [-30, -11, -28], [-30, 13, 0]),
  solid('connector', [-30, -11, -2], [-2, 13, 0]),
];

const trimmer = endingAt(HEADER, AT_THE_SIDE);
const column = endingAt(COLUMN, []);

const SCENES = new Map<string, Scene>([
  ['beam-beam', lyingOn(BEAM_BELOW)],
  ['beam-rigid', lyingOn(SLAB)],
  ['beam-steel', lyingOn(STEEL_BELOW)],
  ['wall-floor', lyingOn({ ...SLAB, material: 'timber' }, 44)],
  ['post-beam', standingOn(BEAM_BELOW)],
  ['post-rigid', standingOn(SLAB)],
  ['beam-column', { ...column, solids: column.solids.toSpliced(1, 0, ...UNDERNEATH) }],
  ['joist-header', trimmer],
  // Here the bend of a bracket is upright.
  ['trimmer', { ...trimmer, axes: { ...trimmer.axes, bend: trimmer.axes.vertical } }],
]);

function memberAlone({ solids, axes: { vertical, member, across } }: Scene): Scene {
  return {
    solids: solids.filter(({ material }) => material === 'member'),
    axes: { vertical, member, across },
  };
}

/** Of any other connection, only the member is drawn. */
export const sceneOf = (connection: string | null): Scene =>
  SCENES.get(connection ?? '') ??
  memberAlone(connection?.startsWith('post-') ? standingOn(SLAB) : lyingOn(SLAB));

const NAMES = new Map(Object.entries({ rigid: 'rigid support', steel: 'steel' }));

/** `beam-rigid` is "beam to rigid support". */
export function connectionText(connection: string | null): string {
  const parts = connection?.split('-').map((part) => NAMES.get(part) ?? part) ?? ['connection not named'];
  return parts.join(parts.length === 2 ? ' to ' : ' ');
}
