import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { diffIssues } from '../../../dataset/diff/index.ts';
import { renderCsv } from '../../../scripts/diff/render-csv.ts';
import { renderHtml } from '../../../scripts/diff/render-html.ts';
import { renderMarkdown } from '../../../scripts/diff/render-markdown.ts';
import { renderText } from '../../../scripts/diff/render-text.ts';
import { at, capacity, disputed, issue, product } from '../../dataset/diff/made-up-issue.ts';

const lowered = diffIssues(issue(), issue({ capacities: [capacity('3', { source: at(12, '3', 2) })] }));

const withMaterial = (material) => diffIssues(issue(), issue({ products: [product({ material })] }));

describe.each([
  ['text', renderText],
  ['Markdown', renderMarkdown],
  ['HTML', renderHtml],
])('a diff as %s', (_, render) => {
  it('has both values, the per cent, both places and the fingerprint', () => {
    const parts = [
      '4 kN',
      '3 kN',
      '-25%',
      'page 1, line 10',
      'page 2, line 12',
      lowered.changes[0].fingerprint,
    ];
    for (const part of parts) expect(render(lowered)).toContain(part);
  });

  it('never shows a disputed figure without saying so', () => {
    expect(render(diffIssues(issue(), issue({ capacities: [disputed('9')] })))).toContain('9 kN (disputed)');
  });
});

describe('source text stays text', () => {
  it('in HTML', () => {
    const html = renderHtml(withMaterial('<script>alert("steel of any grade")</script>'));
    expect(html).not.toMatch(/<\/?script/);
    expect(html).toContain('&#60;');
  });

  it('in Markdown', () => {
    expect(renderMarkdown(withMaterial('a|b <img> [c](d)\n# e'))).toContain(
      'a\\|b \\<img\\> \\[c\\](d) \\# e',
    );
  });

  it('in a terminal', () => {
    expect(renderText(withMaterial('\x1b[2J'))).not.toContain('\x1b');
  });

  it('in CSV, where a fall stays a number', () => {
    expect(parse(renderCsv(withMaterial('=1+1')), { columns: true })).toMatchObject([{ new_text: "'=1+1" }]);
    expect(parse(renderCsv(lowered), { columns: true })).toMatchObject([
      { direction: 'lower', percent: '-25', old_value: '4', new_value: '3', old_line: '10', new_line: '12' },
    ]);
  });
});
