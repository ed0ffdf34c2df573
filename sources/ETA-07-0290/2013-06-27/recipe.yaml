formatVersion: 2
conditions:
  - contains: C14-C40
    code: strength-class
    subject: C14
    description: The timber is of class C14 or better.
formulas:
  - annex: B
    contains: 04/0013 in N
    unit: N
    reason: The legend gives the fasteners' capacities in N, and the embedment strength in N/mm².
  - annex: B
    contains: Rk}^c =
    symbols: { '^c': '^e' }
    reason: B.5 uses these two symbols with the mark e, and nothing else defines them.
# The sentences are model-labelled from the converted text.
sentences:
  - hash: ffrjnvxcxstd
    conditions:
      - code: for-connection
        reach: document
        subject: joist-header,beam-column
        description: For the end of a joist on a header or a column.
        contains: header or column
  - hash: [ pdcbqjrsqmlh, gwxjhrrjmfmn, pqqnqggzwjfx, kvnhvnmpfdlf, nlwhkcxwbtsr ]
    conditions:
      - code: other
        reach: document
        subject: wood-products
        description: LVL, PSL and LSL serve as header or column only, screwed across their veneers; plywood and OSB as a
          header of at least 25 mm.
  - hash:
      [ nlbpfvmtcfzw, qdmtcvgdvmrd, kbwmstsccgzr, mwmwzrwqkbvb, zfbqctnfnpbp, rbbdlhkwqgmq, lmpkxgzxjndc,
        ttqxzpjssqbs, xkdrfkstqnfv, hlnjkcnjgknb, shtxhvzzmqmt ]
    reason: "General: the product, its materials, or where a rule is to be found."
  - hash: dffznzzsfjjn
    reason: Repeats the limit on the density of the sentence before.
  - hash: [ khfrkgxflwmn, frzhtcnmwrhg, djclkxvfbkpj, wcdjbkxwkrtj ]
    conditions:
      - code: other
        reach: document
        subject: line-of-force
        description: The forces act in the middle of the connector, at the end of the joist.
  - hash: [ zjbhlslbhcvn, rjfxzczghwzj, hhzznqzzxwdd ]
    conditions:
      - code: other
        reach: document
        subject: header-torsion
        description: A header that is loaded from one side, or unevenly, is to be checked for the moment that this causes.
        contains: eccentricity moment
  - hash: [ xcgpqvkfxrwf, hwdkpjgxkhkb ]
    conditions:
      - code: other
        reach: document
        subject: screws-in-joist
        description: The joist takes screws, the header or column nails or screws, of a diameter that fits the holes.
  - hash: rzxrqgwfshzk
    conditions:
      - code: max-gap
        reach: document
        max: 1
        unit: mm
        contains: gaps shall be maximum 1 mm
  - hash: [ qmglfxngwmsq, sdkhmjnzbdjh ]
    conditions:
      - code: other
        reach: document
        subject: fit
        description: The connector lies on a plane face, and is fitted free of strain.
  - hash: [ rjkhcdmddmzn, bsjpbhcnfrkx ]
    conditions:
      - code: other
        reach: document
        subject: header-width
        description: The header or column is at least as wide as the fasteners' length plus four diameters.
        contains: at least $l+4d
  - hash: nddrbqsqshhn
    conditions:
      - code: other
        reach: document
        subject: tip-distance
        description: The screws' tips stay at least 10 mm inside the joist.
        min: 10
        unit: mm
        contains: at least 10 mm between the screw tip
  - hash: [ nbjrmbbqxwfk, lwwpzgkpnjlh ]
    conditions:
      - code: other
        reach: document
        subject: side-distance
        description: The joist reaches at least 12.5 mm past each side of the connector.
        min: 12.5
        unit: mm
        contains: at least 12,5 mm between the side
      - code: other
        reach: document
        subject: top-distance
        description: The joist reaches at least 15 mm above and below the connector.
        min: 15
        unit: mm
        contains: at least 15 mm between the top
  - hash: [ qwxxsdbknsqw, grgxgmlnqtlx ]
    reason: Heads the formulas of one variant.
  - hash: [ xpdhzdmsnxzt, lrqcdnzklxcv ]
    reason: The label of a drawing.
  - hash: tbhbjnblchvp
    conditions:
      - code: other
        reach: document
        subject: angle-in-plan
        description: In plan, joist and header meet at 25° to 155°.
        min: 25
        max: 155
        unit: °
  - hash: cpznmmzwqvck
    reason: Names the gaps that the next sentence limits.
