import type { Basis, BoltFactor, Condition, Duration, Status } from '../../schema/types.generated.ts';
import type { RefusalCode } from './error.ts';

/** One line of working: symbol = formula = numbers = result. */
export interface Step {
  symbol: string;
  /** In the dataset's expression language. */
  formula: string;
  /** The formula with its inputs filled in, rounded for display. */
  numbers: string;
  result: number;
  unit: string | null;
  /** The table, clause or rule that the formula is from. */
  reference: string;
}

/** A record that a result rests on. */
export interface Citation {
  eta: string;
  issued: string;
  kind: 'capacity' | 'duration-factor' | 'formula' | 'condition';
  id: string;
  table: string | null;
  page: number | null;
  line: number;
  /** Null for formulas and conditions, which have none. */
  status: Status | null;
}

export interface Configuration {
  eta: string;
  issued: string;
  product: string;
  connection: string | null;
  brackets: number | null;
  nailing: string | null;
  pattern: string | null;
  fastener: string | null;
  variant: string[];
}

/** The circumstances that were used, defaults included. */
export interface Assumptions {
  /** Null where the result is the same for all, or `kmod` was given. */
  duration: Duration | null;
  serviceClass: number;
  /** Null where a density was given. */
  timber: string | null;
  /** In kg/m³. */
  density: number;
  gammaM: number;
  gammaMSteel: number;
  wane: boolean;
}

export type ConditionOfUse = Pick<Condition, 'code' | 'description'> & { page: number | null; line: number };

interface Explained {
  configuration: Configuration;
  assumptions: Assumptions;
  steps: Step[];
  sources: Citation[];
  conditions: ConditionOfUse[];
  warnings: string[];
}

export interface Resistance {
  force: string;
  /** The ETA's value on the basis below, before the factors for density and safety. */
  R: number;
  basis: Basis;
  /** The design resistance. */
  Rd: number;
  unit: string;
  /** Which failure governs, where the ETA gives the two apart. */
  governs: 'timber' | 'steel' | null;
}

export interface CapacityResult extends Resistance, Explained {}

interface ForceCheck extends Resistance {
  /** The design load, with what the ETA adds to it. */
  load: number;
  /** load / Rd. */
  ratio: number;
}

/** A load for which a bolt or bolt group must be checked. */
export interface BoltLoad extends Pick<BoltFactor, 'force' | 'action' | 'bolt' | 'variant'> {
  formula: string | null;
  /** Null where it cannot be worked out; `reason` then says why. */
  load: number | null;
  unit: 'kN' | 'kNmm';
  reason: string | null;
  page: number | null;
  line: number;
}

export interface VerifyResult extends Explained {
  /** The left side of the ETA's inequality, whose right side is 1; for one force alone, load / Rd. */
  utilisation: number;
  ok: boolean;
  forces: ForceCheck[];
  bolts: BoltLoad[];
}

export interface Match extends Configuration {
  /** Fasteners in the whole connection; null where the ETA gives no count. */
  fasteners: number | null;
  utilisation: number;
}

/** Configurations that could not be judged, for one reason. */
export interface Unjudged {
  code: RefusalCode;
  reason: string;
  count: number;
  products: string[];
}

export interface SelectResult {
  /** Fewest fasteners first. */
  matches: Match[];
  /** How many configurations were judged and are too weak. */
  tooWeak: number;
  /** How many products have no capacity for these forces, within the filters. */
  withoutCapacity: number;
  unjudged: Unjudged[];
  assumptions: Assumptions;
  warnings: string[];
}
