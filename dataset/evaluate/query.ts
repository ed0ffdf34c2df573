export type NailKind = 'threaded' | 'smooth' | 'square-twist';

export const CONFIGURATION_KEYS = ['connection', 'brackets', 'nailing', 'pattern', 'fastener'] as const;
export type ConfigurationKey = (typeof CONFIGURATION_KEYS)[number];

/** A connection and its circumstances. What has one possible value, or a default, may be left out. */
export interface Query {
  /** The product's name, an alias or its stainless version, in any case or spacing. */
  product: string;
  /** The name that `findProducts` matched, which may be that of a stainless version. */
  matched?: string;
  /** What is joined to what, as `beam-beam`. */
  connection?: string | null;
  /** Connectors in the connection. */
  brackets?: number | null;
  /** Fasteners per bracket in each flange, as `4+6`. */
  nailing?: string | null;
  /** A nail pattern's id, name or figure. */
  pattern?: string | null;
  /** As `CNA4.0x60`; the kind may be left out. */
  fastener?: string | null;
  /** What holds for the connection: `wane`, `rotation-prevented`, `flap-up`, ... */
  variant?: readonly string[];
  /** Load duration class: `P`, `L`, `M`, `S` or `I`, or its name. */
  duration?: string;
  /** 1, 2 or 3. Default: 1. */
  serviceClass?: number;
  /** Strength class of EN 338 or EN 14080. Default: C24. */
  timber?: string;
  /** Characteristic density in kg/m³, in place of a strength class. */
  density?: number;
  /** Partial factor for timber connections. Default: 1.3. */
  gammaM?: number;
  /** Works out `R_lat` and `R_ax` by EN 1995-1-1, for such a nail of the size in `fastener`. */
  nail?: NailKind;
  /** Numbers for the expressions' inputs, in the units that the dataset declares. */
  inputs?: Readonly<Record<string, number>>;
}

export interface CapacityQuery extends Query {
  /** As `F1` or `FZ`. */
  force?: string;
}

export interface VerifyQuery extends Query {
  /** Design loads by force, as `F1`, or by direction, as `up`. None is negative, and each is in the unit of the capacity: kN for a plain force. */
  loads: Readonly<Record<string, number>>;
}

/** Here the product, connection, brackets, nailing, pattern and fastener are filters. */
export interface SelectQuery extends Omit<VerifyQuery, 'product'> {
  /** Only products whose name, alias or family holds this text. */
  product?: string;
}
