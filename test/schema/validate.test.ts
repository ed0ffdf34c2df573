import { describe, expect, it } from 'vitest';
import { issueFaults } from '../../schema/validate/issue.ts';
import { faultPath } from '../../schema/validate/shape.ts';
import { shortIssue } from '../published.ts';

function faultsAfter(edit) {
  const issue = shortIssue();
  edit(issue.capacities[0], issue);
  return issueFaults(issue).map((fault) => `${faultPath(fault)}: ${fault.problem}`);
}

const setting = (fields) => faultsAfter((capacity) => Object.assign(capacity, fields));

describe('the validator', () => {
  it.each([
    [{ value: '1,72' }, 'capacities[0].value: expected a number or null, found "1,72"'],
    [{ value: 0 }, 'capacities[0].value: expected a value that must be > 0, found 0'],
    [{ duration: 'X' }, 'capacities[0].duration: expected one of P, L, M, S, I, found "X"'],
    [{ force: undefined }, 'capacities[0]: expected the key "force"'],
    [{ colour: 'red' }, 'capacities[0].colour: unknown key; expected one of id, product,'],
    [{ source: { page: 1, line: 1.5, raw: '' } }, 'capacities[0].source.line: expected a whole number'],
  ])('names place and expectation for %j', (fields, fault) => {
    expect(setting(fields)).toEqual([expect.stringContaining(fault)]);
  });

  it.each([
    [{ product: 'X', pattern: null }, 'capacities[0].product: expected a product of this issue, found "X"'],
    [{ table: 'X' }, 'capacities[0].table: expected a table of this issue'],
    [{ pattern: 'X' }, 'capacities[0].pattern: expected a pattern of this issue'],
    [{ findings: ['X'] }, 'capacities[0].findings: expected a finding of this issue'],
    [{ product: '6170' }, 'capacities[0].pattern: expected a pattern of 6170, found one of 6108'],
  ])('refuses the reference %j', (fields, fault) => {
    expect(setting(fields)).toEqual([expect.stringContaining(fault)]);
  });

  it.each([
    [{ value: null, expression: 'min(2,' }, 'expected an expression'],
    [{ value: null, expression: '2*q' }, 'expected only declared inputs in its expression, found "q"'],
    [{ value: 3, expression: '2' }, 'expected the value 2 of its expression, found 3'],
    [{ status: 'disputed', reason: 'Too high.' }, 'expected no value with status disputed'],
    [{ status: 'read', value: null, expression: null, reason: 'Lost.' }, 'expected a value with status read'],
    [{ status: 'unreadable', value: null, expression: null }, 'expected the reason why it is withheld'],
    [{ status: 'partial' }, 'expected a null piece'],
    [{ status: 'verified', confirmedBy: [] }, 'expected the rules that confirm it'],
  ])('refuses the value %j', (fields, fault) => {
    expect(setting(fields)).toEqual([expect.stringContaining(`capacities[0]: ${fault}`)]);
  });

  it('refuses an id that is used twice', () => {
    expect(faultsAfter((capacity, issue) => issue.capacities.splice(1, 0, capacity))).toEqual([
      expect.stringContaining('capacities[1]: expected a unique id'),
    ]);
  });

  it('refuses a rule for a product that the issue does not have', () => {
    expect(faultsAfter((_, issue) => (issue.formulas[0].scope = { products: ['X'] }))).toEqual([
      'formulas[0].scope.products: expected a product of this issue, found "X"',
    ]);
  });

  it('says of a newer format only that it is newer', () => {
    expect(issueFaults({ formatVersion: 2, records: [] })).toEqual([
      { path: ['formatVersion'], problem: expect.stringMatching(/found 2.*newer timber-eta/) },
    ]);
  });
});
