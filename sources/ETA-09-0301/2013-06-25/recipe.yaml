formatVersion: 2
formulas:
  - annex: B
    contains: k<sub>p</sub>
    symbols: { k_p: 'k_{\rho}', 'k_{p}': 'k_{\rho}' }
    reason: B.1 and B.3 print the density factor with a rho, and the legend has only one such factor.
  - annex: B
    contains: '{\ell}'
    sizeInName: ell
    reason: The legend calls it the connector's length, and its range is that of the first figure of the names.
conditions:
  - contains: is carried out at the factory
    code: other
    subject: fitted-in-factory
    description: The plates are screwed to the timber in the factory.
  - annex: B
    contains: Force direction upward
    code: other
    subject: no-uplift
    description: The connector carries no upward force.
# The sentences are model-labelled from the converted text.
sentences:
  - hash: bkprphpfwjtv
    conditions:
      - code: for-connection
        reach: document
        subject: joist-header,beam-column
        description: For the end of a joist on a header or a column.
        contains: header and joist or column and joist
  - hash:
      [ dtfhbrctbctn, cdghwvvrtttj, qdmtcvgdvmrd, ltczfjcgcgww, lwxblpqlhxxd, gdlwnjgfwtmt, nbsjssqffcfs,
        sczcdjvvtbcv, nmgxctbtwczx, lmpkxgzxjndc, scrcnnfqxxkb, mlszhmrtlfcp, kfxwrngwjdfw, hlnjkcnjgknb,
        rxmkdclqpmxt ]
    reason: "General: the product, its materials, or where a rule is to be found."
  - hash: [ lxvghrhswtbm, gwxjhrrjmfmn, pqqnqggzwjfx, xwwxmqclhchd, vftdfwhkrpcd ]
    conditions:
      - code: other
        reach: document
        subject: wood-products
        description: LVL, PSL and LSL serve as header or column only, screwed across their veneers; plywood and OSB as a
          header only.
  - hash: [ lvhqgzlqksvc, jxgmdrvvvgrk ]
    conditions:
      - code: density-cap
        reach: document
        max: 460
        unit: kg/m³
        contains: up to 460 kg
  - hash: [ gxbfhddplpql, lhdhbxbssfjv ]
    conditions:
      - code: other
        reach: document
        subject: line-of-force
        description: The forces act at the end of the joist.
  - hash: [ ldzdkrmffrzl, lxvhfvdckdct ]
    conditions:
      - code: rotation-prevented
        reach: document
        description: The header must be held against rotation.
        contains: secured against rotation
  - hash: [ zznwmwnqzvvg, nnmtddfbcgjq, gdmsnrmxkcrt, zdvqcfvbwdxp, rjfxzczghwzj, gnfhldvrssgj, mmtqdnbtrbjq ]
    conditions:
      - code: other
        reach: document
        subject: header-torsion
        description: A header that is loaded from one side, or unevenly, is to be checked for the moment that this causes.
        contains: eccentricity moment
  - hash: [ nsmjchtfgvhm, qpwrtwhdhbcm, ktrqbqmddwxq ]
    conditions:
      - code: other
        reach: document
        subject: all-holes
        description: On a header every hole takes a screw; on a column, the holes that the drawings mark.
        contains: to columns only the marked holes
  - hash: sgzzflcghrtj
    conditions:
      - code: max-gap
        reach: document
        max: 1
        unit: mm
        contains: gaps shall be maximum 1 mm
  - hash: cpznmmzwqvck
    reason: Names the gaps that the next sentence limits.
  - hash: [ qmglfxngwmsq, qpjplgxrrtqz ]
    conditions:
      - code: other
        reach: document
        subject: fit
        description: The connector lies on a plane face, and is fitted free of strain.
  - hash: [ hmrqnjbrmxbl, nmnczmbsqnnh, klblbkckskvj,
        tndgtntjwvms ]
    conditions:
      - code: other
        reach: document
        subject: header-width
        description: The header or column is at least as wide as the screws are long, and four diameters wider with a
          joist on each side.
        contains: at least I+4d
  - hash: [ tngdwxxbrssg, qmljqjwqhjst ]
    conditions:
      - code: other
        reach: document
        subject: tip-distance
        description: The screws' tips stay at least 10 mm inside the joist.
        min: 10
        unit: mm
        contains: at least 10 mm between the screw tip
  - hash: hqzxkrgdqthw
    conditions:
      - code: other
        reach: document
        subject: side-distance
        description: The joist reaches at least 12.5 mm past each side of the connector.
        min: 12.5
        unit: mm
        contains: at least 12.5 mm between the side
  - hash: chmcgvsdnzxw
    conditions:
      - code: other
        reach: document
        subject: top-distance
        description: The joist reaches at least 15 mm above and below the connector.
        min: 15
        unit: mm
        contains: at least 15 mm between the top
  - hash: smnrhmgjzjcl
    reason: The lengths of all four connectors lie in this range.
  - hash: nnhgwpsjnqhh
    conditions:
      - code: check-splitting
        reach: document
