// Generated from schema/json by `npm run generate`. Do not edit.

/**
 * How far a value can be trusted. verified, read and repaired are served; partial is served in its sound ranges; disputed and unreadable are not served.
 */
export type Status = 'verified' | 'read' | 'repaired' | 'partial' | 'disputed' | 'unreadable';
/**
 * Which way a force acts on the connected member. up, down: against and with gravity. along: along the member. along-bend: parallel to the bend line of the bracket. towards, away: across the member, towards or away from the connector. across: across the member, either way. lateral, vertical: sideways, or up or down, where the ETA says no more. normal: perpendicular to the plates of the connector. shear: in the joint between two members. tension, compression: in the member.
 */
export type Direction = string;
/**
 * Load duration class of EN 1995-1-1: permanent, long, medium, short, instantaneous.
 */
export type Duration = 'P' | 'L' | 'M' | 'S' | 'I';
/**
 * What a value includes. characteristic: k_mod and gamma_M still to apply. modified: k_mod included. design: both included. ultimate: for accidental situations only, and never a characteristic value.
 */
export type Basis = 'characteristic' | 'modified' | 'design' | 'ultimate';
/**
 * How far it holds from where the sentence stands. table, the default: the values that the note is marked on or stands under; in a product's annex, the table above; otherwise as annex. place: the same, but where all products share an annex, an unmarked note holds for all of it. starred: the forces whose heads carry a star in the table above, or else all of it. table-products: the products and connections of the table above, in any table. annex: the annex's products, or the connections that the section is about. document: all capacities.
 */
export type Reach = 'table' | 'place' | 'starred' | 'table-products' | 'annex' | 'document';
/**
 * LaTeX without a decimal number.
 */
export type SymbolText = string;
/**
 * Twelve consonants, as a finding prints them.
 */
export type SentenceHash = string;

/**
 * Every schema, by file name.
 */
export interface Schemas {
  assessment?: Assessment;
  'bolt-factor'?: BoltFactor;
  capacity?: Capacity;
  coefficient?: Coefficient;
  condition?: Condition;
  corrections?: Corrections;
  'diff-change'?: Change;
  diff?: Diff;
  'duration-factor'?: DurationFactor;
  finding?: Finding;
  formula?: Formula;
  index?: DatasetIndex;
  input?: Input;
  issue?: Issue;
  ledger?: LedgerEntry;
  pattern?: Pattern;
  product?: Product;
  'recipe-condition'?: ConditionRecipe;
  'recipe-direction'?: DirectionRecipe;
  'recipe-fact'?: FactRecipe;
  'recipe-formula'?: FormulaRecipe;
  'recipe-sentence'?: SentenceRecipe;
  'recipe-table'?: TableRecipe;
  recipe?: Recipe;
  'slip-modulus'?: SlipModulus;
  table?: Table;
}
/**
 * One issue of an ETA: its cover and the facts that hold for all of it. A fact that the text does not state is null or empty, and has a finding.
 */
export interface Assessment {
  /**
   * The ETA number, as ETA-06/0106.
   */
  id: string;
  /**
   * Date of issue.
   */
  issued: string;
  /**
   * SHA-256 of the PDF that the issue was read from; left out for a text.
   */
  pdfSha256?: string;
  /**
   * Last day of validity; assessments have none.
   */
  validUntil: string | null;
  /**
   * Whether a later issue is known to have replaced this one.
   */
  superseded: boolean;
  /**
   * Approval (until mid 2013) or assessment.
   */
  kind: 'approval' | 'assessment';
  /**
   * The body that issued it.
   */
  issuingBody: string | null;
  /**
   * The holder or manufacturer.
   */
  holder: string | null;
  /**
   * Trade name of the products.
   */
  tradeName: string | null;
  /**
   * Date of the issue that this one replaces.
   */
  replaces: string | null;
  /**
   * Guideline or assessment document, as ETAG 015.
   */
  guideline: string | null;
  /**
   * Number of pages.
   */
  pages: number | null;
  /**
   * Characteristic timber densities that the ETA covers.
   */
  density: {
    /**
     * Lowest density. Unit: kg/m³.
     */
    min: number | null;
    /**
     * Highest density. Unit: kg/m³.
     */
    max: number | null;
  };
  /**
   * False if the product family or the guideline shows that the ETA is not for timber. The evaluator then gives no design value. Absent otherwise.
   */
  forTimber?: boolean;
  /**
   * Service classes of EN 1995-1-1 that the standard product may be used in. A condition service-class-3 says how class 3 is reached.
   */
  serviceClasses: (1 | 2 | 3)[];
  /**
   * Fasteners that the ETA allows.
   */
  fasteners: AllowedFastener[];
  /**
   * The revision history, where the ETA prints one.
   */
  revisions: Revision[];
  /**
   * Where each of the facts above was read, by field name.
   */
  sources: {
    [k: string]: Source;
  };
}
/**
 * One kind and size of fastener.
 */
export interface AllowedFastener {
  /**
   * connector nail, connector screw, threaded nail, smooth nail, square twist nail, screw, pin or bolt.
   */
  kind: string;
  /**
   * The ETA or standard that it conforms to.
   */
  standard: string | null;
  /**
   * Diameter. Unit: mm.
   */
  diameter: number;
  /**
   * Shortest length. Unit: mm.
   */
  minLength: number | null;
  /**
   * Greatest length. Unit: mm.
   */
  maxLength: number | null;
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * A place in the text of an ETA.
 */
export interface Source {
  /**
   * Page of the ETA; null where its page marks do not settle it.
   */
  page: number | null;
  /**
   * Line on which the text starts, from 1.
   */
  line: number;
  /**
   * Last line, where the text spans several.
   */
  endLine?: number;
  /**
   * The text as printed, damage included. Of a sentence, only the words that the fact is read from.
   */
  raw: string;
}
/**
 * What changed against one earlier issue.
 */
export interface Revision {
  /**
   * Date of the earlier issue.
   */
  previous: string;
  /**
   * The entries, as figures and codes.
   */
  changes: RevisionEntry[];
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * One entry of a revision history.
 */
export interface RevisionEntry {
  /**
   * Pages as printed.
   */
  pages: string | null;
  /**
   * The kind of change.
   */
  kind: 'added' | 'changed' | 'corrected' | 'other';
  /**
   * Annexes, tables and products that it names.
   */
  subjects: string[];
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * Gives the load that a bolt or bolt group must resist: the factor times the design load on the connection.
 */
export interface BoltFactor {
  /**
   * Made from what the record means, so it is the same in every issue that holds the record.
   */
  id: string;
  /**
   * Name of the product.
   */
  product: string;
  /**
   * Connectors in the connection; null where the ETA does not count them.
   */
  brackets: number | null;
  /**
   * Name of the pattern that it is for; null for all.
   */
  pattern: string | null;
  /**
   * The load on the connection.
   */
  force: string;
  /**
   * What the bolt takes. Moments are about the axes that the ETA names.
   */
  action: 'axial' | 'lateral' | 'moment' | 'moment-x' | 'moment-y' | 'moment-z';
  /**
   * Which bolt, where the ETA tells them apart.
   */
  bolt: string | null;
  /**
   * Tags that tell apart values with otherwise equal keys, sorted: wane, timber, steel, flap-up, rotation-prevented, ...
   */
  variant: string[];
  /**
   * The factor; null where it is withheld.
   */
  expression: string | null;
  /**
   * Unit of the factor: a pure number for a force, a lever arm for a moment.
   */
  unit: '1' | 'mm';
  /**
   * How far it can be trusted.
   */
  status: Status;
  /**
   * Why it is withheld.
   */
  reason?: string;
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * One resistance: a product in a connection, under one force, with one fastener.
 */
export interface Capacity {
  /**
   * Made from what the record means, so it is the same in every issue that holds the record.
   */
  id: string;
  /**
   * Name of the product.
   */
  product: string;
  /**
   * What is joined to what; null where the ETA does not say.
   */
  connection: string | null;
  /**
   * Connectors in the connection; null where the ETA does not count them.
   */
  brackets: number | null;
  /**
   * Fasteners per bracket in each flange, bolts included, as 4+6.
   */
  nailing: string | null;
  /**
   * Id of the nail pattern.
   */
  pattern: string | null;
  /**
   * Kind, then diameter x length in mm (CNA4.0x40); null where any fastener may be used or the flanges differ.
   */
  fastener: string | null;
  /**
   * The force that it resists.
   */
  force: string;
  /**
   * Which way the force acts; left out where the document does not say.
   */
  direction?: Direction;
  /**
   * Null where the value is not given per load duration.
   */
  duration: Duration | null;
  /**
   * Tags that tell apart values with otherwise equal keys, sorted: wane, timber, steel, flap-up, rotation-prevented, ...
   */
  variant: string[];
  /**
   * What the value includes.
   */
  basis: Basis;
  /**
   * Unit of the value: kN, unless the quantity is not a plain force.
   */
  unit: string;
  /**
   * The served value if it is a number, in the unit above.
   */
  value: number | null;
  /**
   * The served value as an expression, constants and sub-formulas filled in; null where nothing is served.
   */
  expression: string | null;
  /**
   * How far it can be trusted.
   */
  status: Status;
  /**
   * Why it is withheld or partial, or how it was repaired.
   */
  reason?: string;
  /**
   * The expression as printed, where that is not what is served.
   */
  printed?: string;
  /**
   * What the relations suggest: a hint for the maintainer, never a value to use.
   */
  expected?: string;
  /**
   * Names of the rules that confirm it.
   */
  confirmedBy?: string[];
  /**
   * Ids of findings about it.
   */
  findings?: string[];
  correction?: AppliedCorrection;
  /**
   * Id of the formula that it was filled in from.
   */
  formula?: string;
  /**
   * Id of the table that prints it.
   */
  table: string;
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * The correction that it rests on.
 */
export interface AppliedCorrection {
  /**
   * Why the text was corrected.
   */
  reason: string;
  /**
   * What supports the new reading.
   */
  evidence: string;
}
/**
 * A tabulated constant that formulas use, or another figure that is no capacity.
 */
export interface Coefficient {
  /**
   * Made from what the record means, so it is the same in every issue that holds the record.
   */
  id: string;
  /**
   * Its symbol, as k_1.
   */
  symbol: string;
  /**
   * Names of the products that it is for.
   */
  products: string[];
  /**
   * Connectors in the connection; null where the ETA does not count them.
   */
  brackets: number | null;
  /**
   * The nailing that it is for.
   */
  nailing: string | null;
  /**
   * Kind, then diameter x length in mm (CNA4.0x40); null where any fastener may be used or the flanges differ.
   */
  fastener: string | null;
  /**
   * The load duration that it is for.
   */
  duration: Duration | null;
  /**
   * Further keys, as inputs and their values.
   */
  at: {
    [k: string]: number;
  };
  /**
   * The value in the unit below; null where it is withheld.
   */
  value: number | null;
  /**
   * Its unit as printed; null where none is.
   */
  unit: string | null;
  /**
   * How far it can be trusted.
   */
  status: Status;
  /**
   * Id of the table that prints it.
   */
  table: string;
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * A condition of use, as a code and figures.
 */
export interface Condition {
  /**
   * Made from what the record means, so it is the same in every issue that holds the record.
   */
  id: string;
  /**
   * wane-not-allowed, wane-allowed: wane under the bracket. input-range: input lies within min and max. durations-only: only the durations listed. service-class: only the service classes up to max. half-of-pair: one connector, prevented from rotating, carries half of two. double-of-single: two carry twice one. pair-at-zero-eccentricity: one connector, prevented from rotating, carries what two do at e = 0. sum-of-opposite: two connectors carry the sum of the two forces in scope. exclusive-forces: the forces in scope cannot act together. fullest-pattern: where forces with different patterns act together, the pattern with most fasteners carries them all. density-cap: no more than max enters a formula. thick-plate, thin-plate: the plate model for the kind of nail in subject. longer-fastener: a longer fastener takes the tabulated value. interpolate-fastener: one between two tabulated lengths is interpolated. service-class-3: what class 3 takes, in subject. strength-class: the timber is at least of the class in subject. glulam-classes: glulam whose class number lies within min and max is allowed, even above the range of densities. fastener-diameter, fastener-length: limits for the kind of nail in subject, or for every fastener; those that name products replace the general ones. equivalent-fastener: the kind and diameter in subject takes the value of a tabulated fastener of the same length. separate-check: the forces in scope are verified apart from the others, by their own rule. for-connection: capacities that name no connection hold for those listed in subject. The others are for the designer to observe.
   */
  code:
    | 'wane-not-allowed'
    | 'wane-allowed'
    | 'input-range'
    | 'durations-only'
    | 'service-class'
    | 'half-of-pair'
    | 'double-of-single'
    | 'pair-at-zero-eccentricity'
    | 'sum-of-opposite'
    | 'exclusive-forces'
    | 'fullest-pattern'
    | 'density-cap'
    | 'thick-plate'
    | 'thin-plate'
    | 'longer-fastener'
    | 'interpolate-fastener'
    | 'service-class-3'
    | 'corrosion-protection'
    | 'round-hole-only'
    | 'rotation-prevented'
    | 'max-gap'
    | 'check-splitting'
    | 'check-bolts'
    | 'accidental-only'
    | 'strength-class'
    | 'glulam-classes'
    | 'fastener-diameter'
    | 'fastener-length'
    | 'equivalent-fastener'
    | 'separate-check'
    | 'for-connection'
    | 'other';
  /**
   * What it means, in this project's words.
   */
  description: string;
  /**
   * The capacities that it applies to.
   */
  scope: Scope;
  /**
   * What it is about, where the code needs that.
   */
  subject?: string;
  /**
   * The input that it limits.
   */
  input?: string;
  /**
   * Lower limit, in the unit below.
   */
  min?: number;
  /**
   * Upper limit, in the unit below.
   */
  max?: number;
  /**
   * Unit of the limits.
   */
  unit?: string;
  /**
   * The load durations allowed.
   */
  durations?: Duration[];
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * The capacities that a rule applies to. A list that is left out matches all.
 */
export interface Scope {
  /**
   * Product names.
   */
  products?: string[];
  /**
   * Table ids.
   */
  tables?: string[];
  /**
   * Connections.
   */
  connections?: string[];
  /**
   * Numbers of connectors.
   */
  brackets?: number[];
  /**
   * Pattern ids.
   */
  patterns?: string[];
  /**
   * Fasteners.
   */
  fasteners?: string[];
  /**
   * Forces.
   */
  forces?: string[];
  /**
   * Variant tags, of which a capacity has at least one.
   */
  variants?: string[];
}
/**
 * Corrections and acknowledgements for one issue. They are found by content, so they survive a revision that moves pages.
 */
export interface Corrections {
  /**
   * Version of this file format.
   */
  formatVersion: 1;
  /**
   * New readings of cells.
   */
  corrections?: Correction[];
  /**
   * Findings that somebody has looked at and accepted. Acknowledging a withheld value does not serve it.
   */
  acknowledgements?: Acknowledgement[];
}
/**
 * Replaces the reading of one cell, for every capacity that shares the cell.
 */
export interface Correction {
  /**
   * Id of one of the cell's capacities, which is made from its keys.
   */
  capacity: string;
  /**
   * The cell's text, in quotes. White space is folded. If the cell no longer says this, the correction is stale and is not applied.
   */
  printed: string;
  /**
   * What the cell should say: a number in the unit of the capacity, or an expression.
   */
  reading: number | string;
  /**
   * What is wrong with the text.
   */
  reason: string;
  /**
   * What supports the new reading: a page of the original, or other places in the text.
   */
  evidence: string;
}
/**
 * Accepts findings that have one cause.
 */
export interface Acknowledgement {
  /**
   * Why they stand.
   */
  reason: string;
  /**
   * For the id of each finding, its `printed`, in quotes. If that has changed, the finding is open again.
   */
  findings: {
    [k: string]: string | null;
  };
}
/**
 * One difference between two issues.
 */
export interface Change {
  /**
   * Made from what changed and its two values, never from a place, so every run that finds this change gives the same.
   */
  fingerprint: string;
  /**
   * What changed. status: only the trust in a value, which is itself the same. table: a block that no reader understood. paragraph: text outside the data. sentence: a limiting sentence, a note, an equation or words of a table that no recipe accounts for.
   */
  entity:
    | 'capacity'
    | 'product'
    | 'alias'
    | 'pattern'
    | 'formula'
    | 'coefficient'
    | 'duration-factor'
    | 'bolt-factor'
    | 'slip-modulus'
    | 'condition'
    | 'assessment'
    | 'fastener'
    | 'table'
    | 'paragraph'
    | 'status'
    | 'sentence';
  /**
   * Whether the new issue, the old issue or both hold it.
   */
  kind: 'added' | 'removed' | 'changed';
  /**
   * Where the figure went. A narrower range, a stricter condition and a served value that was removed are lower. mixed: lower in some cases and higher in others.
   */
  direction: 'lower' | 'higher' | 'mixed' | 'none';
  /**
   * document: the ETA says something else. reading: it prints the same, and a status or correction differs. unknown: a side is unreadable, so the two could not be compared.
   */
  cause: 'document' | 'reading' | 'unknown';
  /**
   * Whether a design made with the old issue may no longer hold, whatever the cause. A higher load on a bolt reduces, too. It is true of a possible reduction as well.
   */
  reduces: boolean;
  /**
   * Whether a value was served for some inputs and now is not.
   */
  withdrawn: boolean;
  /**
   * What it is about, in words.
   */
  subject: string;
  /**
   * Names of the products concerned; empty where it is about the whole ETA.
   */
  products: string[];
  /**
   * New against old. For a formula, the greatest fall over its inputs, or else the greatest rise. Null where there is no ratio. Unit: %.
   */
  percent: number | null;
  /**
   * What else a reviewer must know: the inputs at which a formula differs most, or why a value is withheld.
   */
  notes: string[];
  /**
   * The old side; null if it was added.
   */
  old: ChangeSide | null;
  /**
   * The new side; null if it was removed.
   */
  new: ChangeSide | null;
  /**
   * True where it reduces only because nobody has shown that it does not.
   */
  possible?: boolean;
  /**
   * The reason with which a reviewer has signed it off.
   */
  accepted?: string;
}
/**
 * What one issue says, and where.
 */
export interface ChangeSide {
  /**
   * What it says: the value with its unit, the formula, the fact or the paragraph.
   */
  text: string;
  /**
   * The served value, if it is a number, in the unit below.
   */
  value?: number | null;
  /**
   * The served expression; null where nothing is served.
   */
  expression?: string | null;
  /**
   * The expression as printed, where that is not what is served.
   */
  printed?: string;
  /**
   * Unit of the value; null for a pure number.
   */
  unit?: string | null;
  /**
   * What the value includes.
   */
  basis?: Basis;
  /**
   * How far the value can be trusted.
   */
  status?: Status;
  /**
   * Id of the record in that issue.
   */
  id?: string;
  /**
   * Id of the table in that issue.
   */
  table?: string;
  /**
   * The page, if known.
   */
  page: number | null;
  /**
   * The line on which it starts; null for a fact that the issue does not state.
   */
  line: number | null;
  /**
   * The last line of a passage.
   */
  endLine?: number;
  /**
   * The words of a sentence that is known by its hash, where the full text was at hand.
   */
  quote?: string;
}
/**
 * What changed between two issues of an ETA.
 */
export interface Diff {
  /**
   * Version of this file format.
   */
  formatVersion: 1;
  summary: DiffSummary;
  /**
   * The changes, reductions and withdrawals first.
   */
  changes: Change[];
  /**
   * The changes as a person reads them: those that follow from one printed change are one entry. Each change is in exactly one.
   */
  entries: DiffEntry[];
}
/**
 * The two issues, and counts of the changes.
 */
export interface DiffSummary {
  /**
   * The old issue.
   */
  old: ComparedIssue;
  /**
   * The new issue.
   */
  new: ComparedIssue;
  /**
   * All changes.
   */
  total: number;
  /**
   * Changes of kind added.
   */
  added: number;
  /**
   * Changes of kind removed.
   */
  removed: number;
  /**
   * Changes of kind changed.
   */
  changed: number;
  /**
   * Changes that reduce, withdrawals included.
   */
  reductions: number;
  /**
   * Values that are no longer served, in whole or in part.
   */
  withdrawals: number;
  /**
   * Changes whose cause is unknown.
   */
  uncompared: number;
  /**
   * Changes of the reading alone.
   */
  readings: number;
  /**
   * Capacities that both issues hold.
   */
  capacitiesCompared: number;
  /**
   * Whether the text outside the data was compared, which takes two full texts.
   */
  paragraphsCompared: boolean;
  /**
   * What this comparison could not see.
   */
  notes: string[];
  /**
   * Changes that are signed off. They are among the other counts too.
   */
  accepted?: number;
  /**
   * Sign-offs that fit no change.
   */
  stale?: SignOff[];
  inputs?: DiffInputs;
  /**
   * Name and version of the command.
   */
  tool?: string;
}
/**
 * One of the two issues.
 */
export interface ComparedIssue {
  /**
   * The ETA number.
   */
  eta: string;
  /**
   * Date of issue.
   */
  issued: string;
}
/**
 * A change or an entry that a reviewer accepts.
 */
export interface SignOff {
  /**
   * Of the change or entry.
   */
  fingerprint: string;
  /**
   * Why it is accepted.
   */
  reason: string;
}
/**
 * What the command was given.
 */
export interface DiffInputs {
  /**
   * The old side.
   */
  old: DiffInput;
  /**
   * The new side.
   */
  new: DiffInput;
}
/**
 * One of the two files.
 */
export interface DiffInput {
  /**
   * The file or issue, as it was given.
   */
  name: string;
  /**
   * SHA-256 of the file that was read.
   */
  sha256: string;
}
/**
 * One printed change, and all the records that it touches.
 */
export interface DiffEntry {
  /**
   * That of its only change, or else made from those of all its changes.
   */
  fingerprint: string;
  /**
   * reduction: the document gives less. possible: it may, until someone has looked. document: another change in it. paragraph: text outside the data that limits nothing. uncompared: a side was not read. reading: the document is the same. accepted: signed off.
   */
  group: 'reduction' | 'possible' | 'document' | 'paragraph' | 'uncompared' | 'reading' | 'accepted';
  /**
   * Whether one of its changes reduces and is not signed off.
   */
  reduces: boolean;
  /**
   * What it is about, in words.
   */
  subject: string;
  /**
   * Names of the products concerned; empty where it is about the whole ETA.
   */
  products: string[];
  /**
   * Id of the table, if it concerns one and no other.
   */
  table: string | null;
  /**
   * The greatest fall among its changes, or else the greatest rise. Unit: %.
   */
  percent: number | null;
  /**
   * Fingerprints of its changes. The first is the one that the others follow from.
   *
   * @minItems 1
   */
  changes: string[];
}
/**
 * Turns a capacity for one load duration into one for a duration that the table does not print.
 */
export interface DurationFactor {
  /**
   * Made from what the record means, so it is the same in every issue that holds the record.
   */
  id: string;
  /**
   * Id of the table whose capacities it multiplies.
   */
  table: string;
  /**
   * Names of the products whose capacities it multiplies.
   */
  products?: string[];
  /**
   * Ids of their nail patterns.
   */
  patterns?: string[];
  /**
   * The forces that it applies to.
   *
   * Items: A force as the ETA names it: F1 to F6, FX, FY, FZ, and others as needed.
   */
  forces: string[];
  /**
   * The fastener that it applies to; null for all.
   */
  fastener: string | null;
  /**
   * Variant tags that the capacity must have. Of several factors that fit, the one with most tags applies.
   */
  variant: string[];
  /**
   * The printed duration.
   */
  from: Duration;
  /**
   * The duration that it gives.
   */
  to: Duration;
  /**
   * The factor; null where it is withheld. Unit: 1.
   */
  factor: number | null;
  /**
   * How far it can be trusted.
   */
  status: Status;
  /**
   * Why it is withheld.
   */
  reason?: string;
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * Something that the document gets wrong or leaves unclear, or an entry of a recipe or corrections file that needs attention.
 */
export interface Finding {
  /**
   * Made from the rule and the meaning of what it is about, so it is stable.
   */
  id: string;
  /**
   * Name of the rule that raised it.
   */
  rule: string;
  /**
   * contradiction: a value is withheld. oddity: noted, and the value is served. gap: something is lost or missing. upkeep: a recipe or corrections entry is stale or needless.
   */
  severity: 'contradiction' | 'oddity' | 'gap' | 'upkeep';
  /**
   * What is wrong.
   */
  message: string;
  /**
   * Id of the table that it is about.
   */
  table: string | null;
  /**
   * Names of the products involved.
   */
  products: string[];
  /**
   * Ids of the records involved.
   */
  records: string[];
  /**
   * The text involved.
   */
  sources: Source[];
  /**
   * The printed value.
   */
  printed: string | null;
  /**
   * The value that the relation expects.
   */
  expected: string | null;
  /**
   * Whether the printed value is on the unsafe side; null where that has no meaning.
   */
  unsafe: boolean | null;
  /**
   * open: nobody has looked. settled: a correction or a confirmed repair resolves it. acknowledged: accepted as a fault of the document.
   */
  state: 'open' | 'settled' | 'acknowledged';
  /**
   * The reason given for settling or acknowledging it.
   */
  note?: string;
}
/**
 * A formula of the ETA, parsed from its text.
 */
export interface Formula {
  /**
   * Made from what the record means, so it is the same in every issue that holds the record.
   */
  id: string;
  /**
   * The ETA's own reference, as B.9.
   */
  reference: string | null;
  /**
   * capacity: gives capacities. part: used by other formulas, or given for information. density: the factor on capacities, over all densities. partial-factor: the factor on capacities in terms of gamma_M and gamma_M_steel. design: the design value of a capacity R_k (characteristic) or R_k_mod (modified), or of the variants R_k_timber and R_k_steel. combination: the left side of an inequality whose right side is 1, in loads F1, F2_3, FX and resistances R1, R2_3, RX (F2_3 is F2 or F3); of several, the one with the fewest loads that covers those acting applies. added-load: added to the load that its symbol names. bolt-load: a load on the anchorage that is no multiple of a load on the connection, and so no bolt factor.
   */
  role:
    | 'capacity'
    | 'part'
    | 'density'
    | 'partial-factor'
    | 'design'
    | 'combination'
    | 'added-load'
    | 'bolt-load';
  /**
   * The symbol that it defines.
   */
  symbol: string | null;
  /**
   * The right side, with constants and other formulas as symbols. In a rule (density to added-load) they are filled in.
   */
  expression: string;
  /**
   * Unit of the result; null for a pure number.
   */
  unit: string | null;
  /**
   * The inputs that it takes, with their units.
   */
  inputs: FormulaInput[];
  /**
   * Ids of the formulas whose symbols it uses.
   */
  uses: string[];
  /**
   * Symbols of the tabulated coefficients that it uses.
   */
  constants: string[];
  /**
   * Of a general rule for combined loads: the direction of each force that it is written for. A force that acts another way takes the term of its direction, whatever its number.
   */
  directions?: {
    [k: string]: Direction;
  };
  /**
   * The capacities that it applies to. A rule that names products replaces the general one of its role.
   */
  scope: Scope;
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * An input of a formula.
 */
export interface FormulaInput {
  /**
   * Its name in the expression.
   */
  name: string;
  /**
   * Its unit; null for a pure number.
   */
  unit: string | null;
}
/**
 * What a built dataset holds: enough to find a product without loading any issue.
 */
export interface DatasetIndex {
  /**
   * Version of this file format.
   */
  formatVersion: 1;
  /**
   * Every issue, by ETA number and then by date.
   */
  issues: IssueEntry[];
}
/**
 * One issue of one ETA.
 */
export interface IssueEntry {
  /**
   * The ETA number, as ETA-06/0106.
   */
  eta: string;
  /**
   * Date of issue.
   */
  issued: string;
  /**
   * Last day of validity; assessments have none.
   */
  validUntil: string | null;
  /**
   * Whether a later issue is known to have replaced this one.
   */
  superseded: boolean;
  /**
   * The holder or manufacturer.
   */
  holder: string | null;
  /**
   * Trade name of the products.
   */
  tradeName: string | null;
  /**
   * Path of the issue's file, from the folder of the index.
   */
  file: string;
  /**
   * Its products.
   */
  products: ProductEntry[];
}
/**
 * The names of one product.
 */
export interface ProductEntry {
  /**
   * Its own name.
   */
  name: string;
  /**
   * The name under which the ETA lists it with other sizes.
   */
  family: string | null;
  /**
   * The annex that defines it.
   */
  annex: string | null;
  /**
   * Its other names.
   */
  aliases: string[];
  /**
   * All names of its stainless versions.
   */
  stainless: string[];
  /**
   * How many capacities it has, served or not.
   */
  capacities: number;
  /**
   * How many of them are served, in full or in part.
   */
  served: number;
}
/**
 * A name that expressions take a number for.
 */
export interface Input {
  /**
   * The name.
   */
  name: string;
  /**
   * Its unit; null for a pure number.
   */
  unit: string | null;
  /**
   * What it means.
   */
  description: string;
}
/**
 * Everything extracted from one issue of one ETA.
 */
export interface Issue {
  /**
   * Version of this file format.
   */
  formatVersion: 1;
  /**
   * The issue itself.
   */
  assessment: Assessment;
  /**
   * Every input that its expressions take.
   */
  inputs: Input[];
  /**
   * Its products.
   */
  products: Product[];
  /**
   * Its nail patterns.
   */
  patterns: Pattern[];
  /**
   * Its tables.
   */
  tables: Table[];
  /**
   * Its capacities, served or not.
   */
  capacities: Capacity[];
  /**
   * Its tabulated constants.
   */
  coefficients: Coefficient[];
  /**
   * Its factors for other load durations.
   */
  durationFactors: DurationFactor[];
  /**
   * Its bolt factors.
   */
  boltFactors: BoltFactor[];
  /**
   * Its slip moduli.
   */
  slipModuli: SlipModulus[];
  /**
   * Its formulas and rules.
   */
  formulas: Formula[];
  /**
   * Its conditions of use.
   */
  conditions: Condition[];
  /**
   * The outcome of every table block and display formula.
   */
  ledger: LedgerEntry[];
  /**
   * What the checks found.
   */
  findings: Finding[];
}
/**
 * A connector that the ETA covers.
 */
export interface Product {
  /**
   * The name, which is also its id.
   */
  name: string;
  /**
   * The name under which the ETA lists it with other sizes, as ES10.
   */
  family: string | null;
  /**
   * The annex that defines it.
   */
  annex: string | null;
  /**
   * Other names.
   */
  aliases: Alias[];
  /**
   * Versions in stainless steel that share its capacities.
   */
  stainlessVariants: StainlessVariant[];
  /**
   * Steel grade.
   */
  material: string | null;
  /**
   * Coating.
   */
  coating: string | null;
  /**
   * Dimensions given as figures; drawings are lost.
   */
  dimensions: Dimension[];
  /**
   * Holes given as figures.
   */
  holes: Holes[];
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * Another name of a product.
 */
export interface Alias {
  /**
   * The name.
   */
  name: string;
  /**
   * ISO 3166 code of the market; null where none is given.
   */
  country: string | null;
}
/**
 * A stainless version.
 */
export interface StainlessVariant {
  /**
   * The name.
   */
  name: string;
  /**
   * Its other names.
   */
  aliases: Alias[];
}
/**
 * One dimension.
 */
export interface Dimension {
  /**
   * The letter or word that the ETA uses: A, B, thickness, ...
   */
  name: string;
  /**
   * The size, or the lower end of its range. Unit: mm.
   */
  value: number;
  /**
   * Upper end of the range. Unit: mm.
   */
  max?: number;
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * Holes of one size.
 */
export interface Holes {
  /**
   * The flange; null for the whole product.
   */
  flange: string | null;
  /**
   * Diameter, or width x length of an oblong hole. Unit: mm.
   */
  size: string;
  /**
   * How many.
   */
  count: number;
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * A nail pattern: which fasteners go where in one product, for one connection.
 */
export interface Pattern {
  /**
   * Made from what the record means, so it is the same in every issue that holds the record.
   */
  id: string;
  /**
   * Name of the product.
   */
  product: string;
  /**
   * What is joined to what; null where the ETA does not say.
   */
  connection: string | null;
  /**
   * What the ETA calls it: minimum, maximum, partial, full, 2, A, NP1.
   */
  name: string | null;
  /**
   * The figure that shows it.
   */
  figure: string | null;
  /**
   * Fasteners per bracket in each flange, bolts included, as 4+6; null where the text gives no count.
   */
  nailing: string | null;
  /**
   * The flanges, in the order of nailing.
   */
  flanges: Flange[];
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * The fasteners in one flange.
 */
export interface Flange {
  /**
   * vertical, horizontal, A, B, joist, ...
   */
  name: string | null;
  /**
   * Fasteners, bolts included.
   */
  count: number | null;
  /**
   * How many of them are bolts or anchors.
   */
  bolts: number;
  /**
   * Hole numbers; empty where the text lists none.
   */
  holes: number[];
  /**
   * The fastener, where the pattern fixes it.
   */
  fastener: string | null;
}
/**
 * A table of the ETA, or a group of formulas that gives capacities. It may be printed as several blocks.
 */
export interface Table {
  /**
   * The true number where there is one, made unique; otherwise a description.
   */
  id: string;
  /**
   * The true number, as D1-1, whatever the caption prints.
   */
  number: string | null;
  /**
   * The caption as printed.
   */
  caption: string | null;
  /**
   * The annex that holds it.
   */
  annex: string | null;
  /**
   * Names of the products that it is about.
   */
  products: string[];
  /**
   * The basis of its capacities, decided by structure; null if it has none.
   */
  basis: Basis | null;
  /**
   * How it was read: grid, repaired-grid, recipe-grid, formulas, or the kind of facts that it holds.
   */
  layout: string;
  /**
   * Whether a recipe had to say what its columns mean.
   */
  columnsFromRecipe: boolean;
  /**
   * The meaning given to the caption and to each head of a table that was not repaired.
   */
  meanings?: HeadMeaning[];
  /**
   * Its blocks, each with all of its lines.
   *
   * @minItems 1
   */
  sources: Source[];
}
/**
 * One caption or head, and its meaning.
 */
export interface HeadMeaning {
  /**
   * Its words.
   */
  text: string;
  /**
   * Its meaning; null where some of it is unexplained.
   */
  means: string | null;
  /**
   * Its line.
   */
  line: number;
  /**
   * Its first column, from 0; left out for a caption.
   */
  column?: number;
}
/**
 * Stiffness of a connection: K_ser, unless it is marked as ultimate.
 */
export interface SlipModulus {
  /**
   * Made from what the record means, so it is the same in every issue that holds the record.
   */
  id: string;
  /**
   * Name of the product.
   */
  product: string;
  /**
   * What is joined to what; null where the ETA does not say.
   */
  connection: string | null;
  /**
   * Connectors in the connection; null where the ETA does not count them.
   */
  brackets: number | null;
  /**
   * Fasteners per bracket in each flange.
   */
  nailing: string | null;
  /**
   * Name of the pattern.
   */
  pattern: string | null;
  /**
   * Kind, then diameter x length in mm (CNA4.0x40); null where any fastener may be used or the flanges differ.
   */
  fastener: string | null;
  /**
   * The direction.
   */
  force: string;
  /**
   * Tags that tell apart moduli with otherwise equal keys, as those of the capacities do.
   */
  variant?: string[];
  /**
   * Set for K_u, the modulus for ultimate limit states.
   */
  ultimate?: true;
  /**
   * The modulus; null where it is withheld. Unit: kN/mm.
   */
  value: number | null;
  /**
   * How far it can be trusted.
   */
  status: Status;
  /**
   * Why it is withheld.
   */
  reason?: string;
  /**
   * Id of the table that prints it.
   */
  table: string;
  /**
   * Where the record was read.
   */
  source: Source;
}
/**
 * The outcome of one table block or display formula.
 */
export interface LedgerEntry {
  /**
   * The kind of block.
   */
  block: 'table' | 'formula';
  /**
   * The annex that holds it.
   */
  annex: string | null;
  /**
   * Id of the table that it is part of.
   */
  table: string | null;
  /**
   * What became of it. not-extracted: no reader knows its layout.
   */
  outcome: 'extracted' | 'partly-extracted' | 'not-data' | 'unreadable' | 'not-extracted';
  /**
   * Why it is no data, or what is lost.
   */
  reason?: string;
  /**
   * Cells of a partly extracted block that gave no record.
   */
  leftOver?: Source[];
  /**
   * Its page, if known.
   */
  page: number | null;
  /**
   * Its first line.
   */
  line: number;
  /**
   * Its last line.
   */
  endLine: number;
}
/**
 * A condition of use that no general phrase finds. The entry is stale unless its words stand exactly once in its annex.
 */
export interface ConditionRecipe {
  /**
   * The annex that states it; left out for the general part.
   */
  annex?: string;
  /**
   * A few words of the sentence, as printed. They include any min and max.
   */
  contains: string;
  /**
   * The kind of condition.
   */
  code:
    | 'wane-not-allowed'
    | 'wane-allowed'
    | 'input-range'
    | 'durations-only'
    | 'service-class'
    | 'half-of-pair'
    | 'double-of-single'
    | 'pair-at-zero-eccentricity'
    | 'sum-of-opposite'
    | 'exclusive-forces'
    | 'fullest-pattern'
    | 'density-cap'
    | 'thick-plate'
    | 'thin-plate'
    | 'longer-fastener'
    | 'interpolate-fastener'
    | 'service-class-3'
    | 'corrosion-protection'
    | 'round-hole-only'
    | 'rotation-prevented'
    | 'max-gap'
    | 'check-splitting'
    | 'check-bolts'
    | 'accidental-only'
    | 'strength-class'
    | 'glulam-classes'
    | 'fastener-diameter'
    | 'fastener-length'
    | 'equivalent-fastener'
    | 'separate-check'
    | 'for-connection'
    | 'other';
  /**
   * What it means, in your own words.
   */
  description: string;
  /**
   * The capacities that it applies to. With no tables, it is limited to the annex's products.
   */
  scope?: Scope;
  /**
   * How far it holds from where its words stand. Left out, for the annex's products.
   */
  reach?: Reach;
  /**
   * What it is about, where the code needs that.
   */
  subject?: string;
  /**
   * The input that it limits.
   */
  input?: string;
  /**
   * Lower limit, in the unit below.
   */
  min?: number;
  /**
   * Upper limit, in the unit below.
   */
  max?: number;
  /**
   * Unit of the limits.
   */
  unit?: string;
  /**
   * The id to publish it under, where an earlier release has given it one.
   */
  id?: string;
  /**
   * The load durations allowed.
   */
  durations?: Duration[];
}
/**
 * Which way some forces act, where no general phrase finds it or finds it wrongly. The entry is stale unless its words stand in the text and its scope holds a capacity.
 */
export interface DirectionRecipe {
  /**
   * The annex to look in; left out, the whole text.
   */
  annex?: string;
  /**
   * A few of the words that give the direction, as printed.
   */
  contains: string;
  /**
   * The capacities that it is for.
   */
  scope: Scope;
  /**
   * Their direction; left out where the document does not settle it.
   */
  direction?: Direction;
  /**
   * What shows the direction.
   */
  reason: string;
}
/**
 * A size or a list of holes that the text gives in words that no reader knows. Each figure must stand in the quoted words.
 */
export interface FactRecipe {
  /**
   * The annex that holds the words.
   */
  annex: string;
  /**
   * The words, which stand in one block of the annex. White space is folded.
   */
  contains: string;
  /**
   * Why the text is not enough, and what shows the meaning.
   */
  reason: string;
  /**
   * The products that it is about; left out, all of the annex.
   */
  products?: string[];
  /**
   * Sizes by name, as thickness. Each replaces one of that name. Unit: mm.
   */
  dimensions?: {
    [k: string]: number;
  };
  /**
   * The connection whose nail pattern has the holes.
   */
  connection?: string;
  /**
   * The numbers of the holes in the pattern's first flange, one for each of its fasteners.
   *
   * @minItems 1
   */
  holes?: number[];
}
/**
 * What only a sentence says of some formulas, or what a misprinted symbol meant. It holds no capacity and no coefficient.
 */
export interface FormulaRecipe {
  /**
   * The annex to look in; left out, the whole text.
   */
  annex?: string;
  /**
   * Quoted text. In a display formula, the entry is for that formula; in a heading or sentence, for all formulas of that section. It may be found in several places.
   */
  contains: string;
  /**
   * Why the text is not enough, and what shows the meaning.
   */
  reason: string;
  /**
   * Pieces of LaTeX as printed, and what is read in their place, in this order. Neither may hold a decimal number.
   */
  symbols?: {
    [k: string]: SymbolText;
  };
  /**
   * Keys of the capacities or bolt loads. Of a combined-load rule, the connections that it is for.
   */
  keys?: RecipeKeys;
  /**
   * Keys of single results, by symbol, as R_2_k. A symbol that is given forces is a capacity.
   */
  results?: {
    [k: string]: RecipeKeys;
  };
  /**
   * Unit of the result, where neither the formula nor its section says kN for a capacity, and a part is no pure number. Capacities in N are converted to kN.
   */
  unit?: 'N' | 'kN' | 'mm';
  /**
   * Letters that begin a label in a table of constants, and the letters of the products that they stand for.
   */
  standsFor?: {
    [k: string]: string[];
  };
  /**
   * The symbol for the first figure of a product's name.
   */
  sizeInName?: string;
  /**
   * Symbols that a capacity table gives. The reader of that table applies the formula, which is only recorded.
   */
  tabulated?: string[];
  /**
   * The bolt loads hold for any number of connectors, not just that of the table above.
   */
  anyBrackets?: true;
  /**
   * The bolt loads are for one connector, and each of two takes half.
   */
  sharedByPair?: true;
  /**
   * The maker's name for the nails whose sizes the tables of constants give, as CNA.
   */
  nailName?: string;
  /**
   * The symbol of the formula above whose value the quoted words give in mm: first for the most nails, then for fewer.
   */
  byNailCount?: string;
  /**
   * The formula in the quoted sentence replaces the one above at instantaneous loads, for these nails.
   */
  instantaneousFor?: {
    /**
     * Nails in each flange.
     */
    nails: number;
    /**
     * The fastener, as CNA4.0x50.
     */
    fastener: string;
  };
  /**
   * The text contradicts itself or is misprinted here. The reason is published as a finding on the capacities.
   */
  doubtful?: true;
  /**
   * The formula holds no data; the reason says why.
   */
  notData?: true;
}
/**
 * Keys of capacities.
 */
export interface RecipeKeys {
  /**
   * Product names.
   */
  products?: string[];
  /**
   * Connections.
   *
   * Items: beam-beam, beam-column, post-beam, trimmer, beam-rigid, post-rigid, beam-steel, and others as needed.
   */
  connections?: string[];
  /**
   * Connectors in the connection.
   */
  brackets?: number;
  /**
   * Fasteners per flange, as 4+6.
   */
  nailing?: string;
  /**
   * The figure that shows the nail pattern, as D1-2.
   */
  figure?: string;
  /**
   * Name of the nail pattern.
   */
  pattern?: string;
  /**
   * Fasteners, as CNA4.0x40.
   */
  fasteners?: string[];
  /**
   * Forces.
   *
   * Items: A force as the ETA names it: F1 to F6, FX, FY, FZ, and others as needed.
   */
  forces?: string[];
  /**
   * Which way the forces act.
   */
  direction?: Direction;
  /**
   * Load duration.
   */
  duration?: Duration;
  /**
   * Variant tags.
   */
  variant?: string[];
  /**
   * Basis.
   */
  basis?: Basis;
  /**
   * Unit.
   */
  unit?: string;
}
/**
 * Accounts for a limiting sentence or an unread equation, wherever it stands. With no reason, conditions or latex it counts as absent.
 */
export interface SentenceRecipe {
  /**
   * The hash of the sentence, or of several that say the same.
   */
  hash: SentenceHash | SentenceHash[];
  /**
   * Only where it stands in this annex.
   */
  annex?: string;
  /**
   * Why it has no bearing on the values, or which record says it already.
   */
  reason?: string;
  /**
   * All the conditions that it states. The general phrases are not applied to it.
   */
  conditions?: SentenceCondition[];
  /**
   * The equation, to be read in its place. Each of its figures has to be among the printed ones.
   */
  latex?: string;
  /**
   * What is still to be answered.
   */
  question?: string;
}
/**
 * A condition of use that the sentence states.
 */
export interface SentenceCondition {
  /**
   * The kind of condition.
   */
  code:
    | 'wane-not-allowed'
    | 'wane-allowed'
    | 'input-range'
    | 'durations-only'
    | 'service-class'
    | 'half-of-pair'
    | 'double-of-single'
    | 'pair-at-zero-eccentricity'
    | 'sum-of-opposite'
    | 'exclusive-forces'
    | 'fullest-pattern'
    | 'density-cap'
    | 'thick-plate'
    | 'thin-plate'
    | 'longer-fastener'
    | 'interpolate-fastener'
    | 'service-class-3'
    | 'corrosion-protection'
    | 'round-hole-only'
    | 'rotation-prevented'
    | 'max-gap'
    | 'check-splitting'
    | 'check-bolts'
    | 'accidental-only'
    | 'strength-class'
    | 'glulam-classes'
    | 'fastener-diameter'
    | 'fastener-length'
    | 'equivalent-fastener'
    | 'separate-check'
    | 'for-connection'
    | 'other';
  /**
   * What it means, in your own words. Left out, it is made from the code and the figures.
   */
  description?: string;
  reach?: Reach;
  /**
   * Narrows the reach, or replaces those lists of it that it names.
   */
  scope?: Scope;
  /**
   * It holds for the products whose family ends in this word, besides those in scope.
   */
  family?: string;
  /**
   * What it is about, where the code needs that.
   */
  subject?: string;
  /**
   * The input that it limits.
   */
  input?: string;
  /**
   * Lower limit, in the unit below.
   */
  min?: number;
  /**
   * Upper limit, in the unit below.
   */
  max?: number;
  /**
   * Unit of the limits.
   */
  unit?: string;
  /**
   * The load durations allowed.
   */
  durations?: Duration[];
  /**
   * A few words of the sentence, as printed, which the record's source and the figures edition keep.
   */
  contains?: string;
  /**
   * The id to publish it under, where an earlier release has given it one.
   */
  id?: string;
}
/**
 * What the words of a table mean, or what its damaged text no longer says. It holds no capacity.
 */
export interface TableRecipe {
  /**
   * The annex that holds the table; left out, any.
   */
  annex?: string;
  /**
   * Text that the table or its caption contains; left out, the entry is for every table. White space is folded. An entry with more than `means` must fit one table only.
   */
  contains?: string;
  /**
   * Why the text is not enough, and what shows the meaning.
   */
  reason?: string;
  /**
   * What a person has to answer. An entry with nothing but a question counts as absent.
   */
  question?: string;
  /**
   * The true table number.
   */
  number?: string;
  /**
   * Printed words, and what they mean. `ignore` leaves out the row or column that they head, or else the words. The other names say what the cells under the words are. Null is no answer.
   */
  means?: {
    [k: string]:
      | 'ignore'
      | 'product'
      | 'variant'
      | 'count'
      | 'holes'
      | 'pattern'
      | 'fastener'
      | 'dimension'
      | RecipeMeaning
      | null;
  };
  /**
   * How the columns combine: an expression in `value`, terms and inputs, or one for each of some forces. It holds no capacity.
   */
  formula?:
    | string
    | {
        [k: string]: string;
      };
  /**
   * Words of the annex that the entry rests on. Each `#` stands for a printed number, which `formula` and `grid` take as $1, $2 and so on. Where the words no longer stand, the table's values are withheld.
   */
  quotes?: string[];
  /**
   * Lays out a damaged table anew: a line for each row, with `|` between the cells. `{C4}` is a printed cell, `{C4:2}` its second word, `{C4#2}` its second number, `{C4^}` it or the filled cell above it, and `{C4-C9}` several cells. A cell that starts with `=` is an expression in these. `rows 3-9: {A} | {C}` lays out each of some rows, and `caption: ...` replaces the caption.
   *
   * @minItems 1
   */
  grid?: string[];
  /**
   * The rows of the next table follow those of this one, for `grid` to refer to.
   */
  withNext?: true;
  /**
   * The hash of the printed text that `grid` leaves out. Where that text changes, the entry is stale.
   */
  omits?: string;
  /**
   * The id of a table that the ETA does not number.
   */
  id?: string;
  /**
   * Keys that hold for the whole block.
   */
  keys?: RecipeKeys;
  /**
   * Keys of each value column, from the left.
   */
  columns?: RecipeKeys[];
  /**
   * Keys of each row, or each group of rows, from the top.
   */
  rows?: RecipeKeys[];
  /**
   * The text contradicts itself or is misprinted here. The reason is published as a finding on the capacities.
   */
  doubtful?: true;
  /**
   * The block holds no data; the reason says why.
   */
  notData?: true;
  /**
   * The block is lost; the reason says what it held.
   */
  unreadable?: true;
}
/**
 * What some printed words say of the values that they bear on. With no key, they have no bearing.
 */
export interface RecipeMeaning {
  /**
   * Product names.
   */
  products?: string[];
  /**
   * Connections.
   *
   * Items: beam-beam, beam-column, post-beam, trimmer, beam-rigid, post-rigid, beam-steel, and others as needed.
   */
  connections?: string[];
  /**
   * Connectors in the connection.
   */
  brackets?: number;
  /**
   * Fasteners per flange, as 4+6.
   */
  nailing?: string;
  /**
   * The figure that shows the nail pattern, as D1-2.
   */
  figure?: string;
  /**
   * Name of the nail pattern.
   */
  pattern?: string;
  /**
   * Fasteners, as CNA4.0x40.
   */
  fasteners?: string[];
  /**
   * Forces.
   *
   * Items: A force as the ETA names it: F1 to F6, FX, FY, FZ, and others as needed.
   */
  forces?: string[];
  /**
   * Which way the forces act.
   */
  direction?: Direction;
  /**
   * Load duration.
   */
  duration?: Duration;
  /**
   * Variant tags.
   */
  variant?: string[];
  /**
   * Basis.
   */
  basis?: Basis;
  /**
   * Unit.
   */
  unit?: string;
  /**
   * One product.
   */
  product?: string;
  /**
   * One connection.
   */
  connection?: string;
  /**
   * One fastener.
   */
  fastener?: string;
  /**
   * One force.
   */
  force?: string;
  /**
   * What the values are.
   */
  quantity?: 'capacity' | 'slip-modulus' | 'ultimate-slip-modulus' | 'bolt-factor' | 'duration-factor';
  /**
   * What a bolt factor gives.
   */
  action?: 'axial' | 'lateral' | 'moment' | 'moment-x' | 'moment-y' | 'moment-z';
  /**
   * The bolt that a bolt factor is for.
   */
  bolt?: string;
  /**
   * The values are a coefficient with this symbol.
   */
  coefficient?: string;
  /**
   * The values go into the entry's formula under this name.
   */
  term?: string;
  /**
   * The words head the points of this input, between which values are interpolated.
   */
  axis?: string;
  /**
   * The words head figures that are conditions of use of their rows.
   */
  requires?: {
    /**
     * What is required.
     */
    subject: string;
    /**
     * The condition in your own words, with # for the figure.
     */
    description: string;
    /**
     * The input that must have that value. Without one, the figure is a minimum.
     */
    input?: string;
    /**
     * Unit of the figure.
     */
    unit?: string;
  };
}
/**
 * Tells the readers what damaged or missing text meant.
 */
export interface Recipe {
  /**
   * Version of this file format. A recipe of format 1 gains the entries of the bundled recipes when it is loaded; one of format 2 stands alone.
   */
  formatVersion: 1 | 2;
  /**
   * Says that the issue of this date has been replaced. It is not carried over to other issues.
   */
  superseded?: {
    /**
     * Date of the replaced issue.
     */
    issued: string;
  };
  /**
   * Products that no table names.
   */
  products?: ProductRecipe[];
  /**
   * Sizes and hole numbers that only some words give.
   */
  facts?: FactRecipe[];
  /**
   * Entries for table blocks.
   */
  tables?: TableRecipe[];
  /**
   * Entries for formulas.
   */
  formulas?: FormulaRecipe[];
  /**
   * Which way forces act, where no general phrase says so.
   */
  directions?: DirectionRecipe[];
  /**
   * Entries for limiting sentences and unread equations.
   */
  sentences?: SentenceRecipe[];
  /**
   * Conditions that only a sentence gives.
   */
  conditions?: ConditionRecipe[];
}
/**
 * A product that the recipe declares.
 */
export interface ProductRecipe {
  /**
   * Its name.
   */
  name: string;
  /**
   * The annex whose tables are for it, unless they name others.
   */
  annex?: string;
  /**
   * The name under which the ETA lists it with other sizes.
   */
  family?: string;
  /**
   * Other names that tables give it.
   */
  aliases?: string[];
}
