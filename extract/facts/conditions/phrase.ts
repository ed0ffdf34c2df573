import type { Condition, Scope } from '../../../schema/types.generated.ts';

/**
 * How far a statement reaches from where it stands.
 * - `document`: all capacities.
 * - `place`: the table above it; in an annex with none above, the annex; in a general part, the section's connections.
 * - `table-products`: the products and connections of that table, in whatever table they stand.
 * - `annex`: the products of its annex.
 * - `named`: the products that the phrase's `products` group names, or else the line that leads up to it.
 */
export type Reach = 'document' | 'place' | 'table-products' | 'annex' | 'named';

type Details = Pick<Condition, 'subject' | 'input' | 'min' | 'max' | 'unit' | 'durations'>;

/** A few words by which ETAs state a condition of use. */
export interface Phrase extends Details {
  /** The groups `min`, `max` and `subject` give those fields. */
  words: RegExp;
  /** Further words that have to stand in the same paragraph, with the same groups. */
  with?: RegExp;
  code: Condition['code'];
  reach: Reach;
  /** Narrows the reach. */
  scope?: Scope;
  /** Narrows it to the forces that the paragraph opens with, or that the table marks with a star. */
  forces?: 'opening' | 'starred';
  /** Narrows it to the tabulated fasteners or connections that fit. */
  fasteners?: RegExp;
  connections?: RegExp;
  /** In our own words; `{min}`, `{max}` and `{subject}` are filled in. */
  description: string;
}
