import { diffArrays } from 'diff';
import type { Alignment } from '../../dataset/diff/compute/alignment.ts';
import { sideOf } from '../../dataset/diff/compute/difference.ts';
import type { Difference } from '../../dataset/diff/compute/difference.ts';
import { latestOf, mapBoth, mapPair, pairUp } from '../../dataset/diff/compute/pairing.ts';
import type { Both, Pair } from '../../dataset/diff/compute/pairing.ts';
import { annexSuccessors } from '../../dataset/diff/compute/unread-tables.ts';
import { groupBy } from '../../schema/group-by.ts';
import type { ComparedParagraph } from './paragraphs.ts';
import { isNoise } from './wording.ts';

/** Aligning costs length times edits. Past this many the two are taken as rewritten, which keeps the cost linear. */
const MOST_EDITS = 1500;

/** A stretch that both sides share, or one in which they differ. */
interface EditRun<T> extends Both<T[]> {
  shared: boolean;
}

function stretchesOf<T>(items: Both<T[]>, textOf: (item: T) => string): EditRun<T>[] {
  const edits = diffArrays(items.old.map(textOf), items.new.map(textOf), { maxEditLength: MOST_EDITS });
  if (!edits) return [{ ...items, shared: false }];
  const stretches: EditRun<T>[] = [];
  const at = { old: 0, new: 0 };
  for (const { added, removed, count } of edits) {
    const shared = !added && !removed;
    if (shared || stretches.at(-1)?.shared !== false) stretches.push({ old: [], new: [], shared });
    const stretch = stretches.at(-1) as EditRun<T>;
    if (!added) stretch.old = stretch.old.concat(items.old.slice(at.old, (at.old += count)));
    if (!removed) stretch.new = stretch.new.concat(items.new.slice(at.new, (at.new += count)));
  }
  return stretches;
}

/** Those that the other side does not have word for word, either in their place or moved. */
function withoutTwins(paragraphs: Both<ComparedParagraph[]>): Both<ComparedParagraph[]> {
  const wording = ({ words }: ComparedParagraph): string => words.join(' ');
  const apart = stretchesOf(paragraphs, wording).filter(({ shared }) => !shared);
  const pairs = pairUp(
    mapBoth(paragraphs, (_, age) => apart.flatMap((stretch) => stretch[age])),
    wording,
  ).filter((pair) => !pair.old || !pair.new);
  return mapBoth(paragraphs, (_, age) => pairs.flatMap((pair) => pair[age] ?? []));
}

/**
 * `common` has the two paragraphs of each shared word. They are versions of each other if they share half of the
 * shorter one; one that was broken in two has two versions, and the three make a passage.
 */
function passagesOf(common: Both<ComparedParagraph>[]): Both<ComparedParagraph[]>[] {
  const passages: Both<ComparedParagraph[]>[] = [];
  for (const ofOld of groupBy(common, (pair) => pair.old).values()) {
    for (const [now, shared] of groupBy(ofOld, (pair) => pair.new)) {
      const { old } = shared[0] as Both<ComparedParagraph>;
      if (2 * shared.length < Math.min(old.words.length, now.words.length)) continue;
      const last = passages.at(-1);
      if (last?.old.at(-1) === old) last.new.push(now);
      else if (last?.new.at(-1) === now) last.old.push(old);
      else passages.push({ old: [old], new: [now] });
    }
  }
  return passages;
}

function joined(parts: ComparedParagraph[]): ComparedParagraph {
  const text = parts.map((part) => part.text).join(' ');
  return { ...(parts[0] as ComparedParagraph), text, endLine: parts.at(-1)?.line };
}

/** Compares word by word across the ends of paragraphs, so that breaking them elsewhere changes nothing. */
function editedParagraphs(paragraphs: Both<ComparedParagraph[]>): Pair<ComparedParagraph>[] {
  const words = mapBoth(paragraphs, (side) =>
    side.flatMap((paragraph) => paragraph.words.map((word) => ({ word, paragraph }))),
  );
  const edited = new Set<ComparedParagraph>();
  const common: Both<ComparedParagraph>[] = [];
  for (const stretch of stretchesOf(words, ({ word }) => word)) {
    const said = mapBoth(stretch, (side) => side.map(({ word }) => word));
    if (stretch.shared) {
      stretch.old.forEach(({ paragraph }, index) =>
        common.push({ old: paragraph, new: stretch.new[index]?.paragraph ?? paragraph }),
      );
    } else if (!isNoise(said.old, said.new)) {
      for (const { paragraph } of [...stretch.old, ...stretch.new]) edited.add(paragraph);
    }
  }

  const passages = passagesOf(common);
  const paired = new Set(passages.flatMap((passage) => [...passage.old, ...passage.new]));
  const isAlone = (paragraph: ComparedParagraph): boolean => edited.has(paragraph) && !paired.has(paragraph);
  return [
    ...passages
      .filter((passage) => [...passage.old, ...passage.new].some((paragraph) => edited.has(paragraph)))
      .map((passage) => mapBoth(passage, joined)),
    ...paragraphs.old.filter(isAlone).map((old) => ({ old, new: null })),
    ...paragraphs.new.filter(isAlone).map((paragraph) => ({ old: null, new: paragraph })),
  ];
}

/** Compares annex by annex, so that a note which moves to another product is not taken for the same. */
export function changedParagraphs(alignment: Alignment, paragraphs: Both<ComparedParagraph[]>): Difference[] {
  const successors = annexSuccessors(alignment);
  const renumbered = new Set(successors.values());
  const sections = {
    old: groupBy(paragraphs.old, ({ annex }) =>
      successors.has(annex)
        ? `${successors.get(annex)}`
        : `${renumbered.has(annex) ? 'former ' : ''}${annex}`,
    ),
    new: groupBy(paragraphs.new, ({ annex }) => `${annex}`),
  };
  const products = mapBoth(alignment.issues, (issue) => groupBy(issue.products, ({ annex }) => annex));
  return [...new Set([...sections.new.keys(), ...sections.old.keys()])]
    .flatMap((name) => editedParagraphs(withoutTwins(mapBoth(sections, (side) => side.get(name) ?? []))))
    .sort((a, b) => latestOf(a).line - latestOf(b).line)
    .map((pair) => {
      const { annex } = latestOf(pair);
      return {
        entity: 'paragraph',
        // Nobody knows which way a change goes in a table or formula that neither issue could be read in.
        possible: Boolean(pair.old?.isUnread && pair.new?.isUnread),
        subject: annex ? `annex ${annex}` : 'general part',
        products: (products[pair.new ? 'new' : 'old'].get(annex ?? '') ?? []).map(({ name }) => name),
        ...mapPair(pair, ({ text, endLine, ...place }) => ({
          ...sideOf(text, place),
          ...(endLine && endLine > place.line && { endLine }),
        })),
      };
    });
}
