import type {
  Basis,
  BoltFactor,
  Condition,
  Direction,
  Duration,
  Status,
} from '../../schema/types.generated.ts';
import type { EvaluationError, RefusalCode } from './error.ts';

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
  /** Of a piecewise or interpolated formula, only what counts at these inputs, and the range in which it does. */
  piece?: { formula: string; numbers: string; range: string | null };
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

export interface ConditionOfUse extends Pick<Condition, 'code' | 'description'> {
  page: number | null;
  line: number;
  /** A few words that stand for it in a list. */
  label: string;
  /** The input by which a query can have it checked, if there is one. */
  input: string | null;
  /** Whether the query has settled it. If not, the designer has to. */
  checked: boolean;
  /** Whether it is one of those that every connection of the ETA has, so that a list may state it once. */
  general: boolean;
}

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
  /** Which way the force acts; null where the dataset does not say. `directionText` puts it in words. */
  direction: Direction | null;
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

/** The slip modulus K_ser of the connection under one force, in kN/mm. */
export interface Stiffness {
  force: string;
  value: number;
  page: number | null;
  line: number;
}

export interface VerifyResult extends Explained {
  /** The left side of the ETA's inequality, whose right side is 1; for one force alone, load / Rd. */
  utilisation: number;
  /** The loads over the greatest multiple of them that passes. */
  loadRatio: number;
  ok: boolean;
  forces: ForceCheck[];
  bolts: BoltLoad[];
  slipModuli: Stiffness[];
}

export interface Match extends Configuration {
  /** Fasteners in the whole connection; null where the ETA gives no count. */
  fasteners: number | null;
  utilisation: number;
  loadRatio: number;
  /** The loads as this product names them, with what the ETA adds. */
  forces: Pick<ForceCheck, 'force' | 'direction' | 'load'>[];
  /** Those that the designer has to check. */
  conditions: ConditionOfUse[];
  /** Variants that were assumed, and findings that may make the value too high. */
  warnings: string[];
}

/** Configurations that could not be judged, for one reason. */
export interface Unjudged {
  code: RefusalCode;
  reason: string;
  count: number;
  products: string[];
  /** The part of the query to change, and the inputs to give or change, for them to be judged. */
  option: EvaluationError['option'];
  inputs: string[];
}

export interface SelectResult {
  /** Fewest fasteners first, and among those the lowest load ratio. */
  matches: Match[];
  /** The loads, each with the one direction that it has for all matches. */
  loads: { name: string; direction: Direction | null; load: number }[];
  /** How many configurations were left out because a force of that name acts another way on them. */
  otherDirection: number;
  /** How many configurations were judged and are too weak. */
  tooWeak: number;
  /** How many products have no capacity for these forces, within the filters. */
  withoutCapacity: number;
  unjudged: Unjudged[];
  assumptions: Assumptions;
  warnings: string[];
}
