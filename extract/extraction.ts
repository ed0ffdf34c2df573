import type { Capacity, Finding, Issue, LedgerEntry, Recipe } from '../schema/types.generated.ts';
import type { Block } from './blocks/block.ts';
import type { Cell } from './cells/figure.ts';
import type { PatternLabel } from './vocabulary/mentions.ts';
import type { LoadedRecipe } from './recipe/migrate.ts';

export type CapacityKeys = Pick<
  Capacity,
  | 'product'
  | 'connection'
  | 'brackets'
  | 'nailing'
  | 'pattern'
  | 'fastener'
  | 'force'
  | 'direction'
  | 'duration'
  | 'variant'
  | 'basis'
  | 'unit'
  | 'table'
>;

/** A capacity as read, before the checks settle its status. */
export interface Draft extends CapacityKeys {
  id: string;
  cell: Cell;
  /** What its table says of the pattern, which the pattern's own figure may contradict. */
  label: PatternLabel;
}

export type Outcome = Pick<LedgerEntry, 'outcome' | 'reason' | 'leftOver'> & { table?: string };

/** A stretch of one block's text. */
export interface Quotation {
  block: Block;
  start: number;
  end: number;
}

type Records = Omit<Issue, 'formatVersion' | 'assessment' | 'inputs' | 'capacities' | 'ledger'>;

/** The work in hand on one issue: the readers take its blocks and add their records. */
export interface Extraction extends Records {
  blocks: readonly Block[];
  recipe: LoadedRecipe;
  drafts: Draft[];
  outcomes: Map<Block, Outcome>;
  /** Notes that a table's reader has understood in full. */
  explainedNotes: Set<Block>;
  /** For each note that a mark in a table refers to, the ids of the records that the mark bears on. */
  markedNotes: Map<Block, string[]>;
  /** Tables that print no unit, and take that of a heading or sentence above. */
  unitlessTables: Set<Block>;
  /** The words that facts were read from; the figures edition keeps no others of a sentence. */
  quotations: Quotation[];
  /** Where each limiting sentence stands, and the hashes that the figures edition has to keep of it. */
  limitingSentences: { parts: Quotation[]; hashes: string[] }[];
  /** Recipe entries that matched a block, and whether they changed what was read. */
  recipeUse: Map<object, 'needed' | 'needless'>;
}

export function startExtraction(blocks: readonly Block[], recipe: Recipe = { formatVersion: 2 }): Extraction {
  return {
    blocks,
    recipe,
    products: [],
    patterns: [],
    tables: [],
    drafts: [],
    coefficients: [],
    durationFactors: [],
    boltFactors: [],
    slipModuli: [],
    formulas: [],
    conditions: [],
    findings: [],
    outcomes: new Map(),
    explainedNotes: new Set(),
    markedNotes: new Map(),
    unitlessTables: new Set(),
    quotations: [],
    limitingSentences: [],
    recipeUse: new Map(),
  };
}

type FindingFields = Pick<Finding, 'rule' | 'severity' | 'message'> & Partial<Omit<Finding, 'id'>>;

/** `subject` says what the finding is about by meaning, never by line or value, which keeps its id stable. */
export function addFinding(extraction: Extraction, subject: string, fields: FindingFields): Finding {
  const { rule, severity, message, ...details } = fields;
  const finding: Finding = {
    id: `${rule}:${subject}`,
    rule,
    severity,
    message,
    table: null,
    products: [],
    records: [],
    sources: [],
    printed: null,
    expected: null,
    unsafe: null,
    state: 'open',
    ...details,
  };
  extraction.findings.push(finding);
  return finding;
}
