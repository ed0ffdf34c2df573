formatVersion: 2
formulas:
  - contains: 4.0 x 40
    nailName: CNA
    reason: The tables are for the connector nails of ETA-04/0013, which the text calls CNA.
  - contains: except for 6 nails 4.0 x 50 and instantaneous
    instantaneousFor: { nails: 6, fastener: CNA4.0x50 }
    reason: Only this sentence says what its formula is for.
  - contains: 50 mm for the maximum number of nails and 70 mm for fewer
    byNailCount: e
    reason: Here e is a lever arm within the connection, and no input.
  - contains: 60 mm for the maximum number of nails and 80 mm for fewer
    byNailCount: e
    reason: The same for R3.
  - contains: in the flat cross section
    symbols: { ' in the flat cross section': '', ' in the folded cross section': '' }
    reason: The words name the steel section that each term is for.
  - annex: '7'
    contains: '{R_{2,d}} + \frac{F_{4,d}}'
    symbols: { '_{2,d}': '_{2/3,d}', '_{4,d}': '_{4/5,d}' }
    reason: These brackets have R2 = R3 and R4 = R5, and the sentences above define each pair as one force.
  - contains: k_1 = \text{Min}
    unit: kN
    reason: The tables of the other universal brackets give k_1 in kN.
  - contains: k_2 = [
    unit: mm
    reason: It is added to the width b.
  - contains: k_2 \cdot k_{mod} / f
    symbols: { '/ f': '/ e' }
    reason: The second piece of R5 prints f, which is read as e. R5 is ranged by e, and for 6 nails its pieces meet at the tabulated e_lim only so.
    doubtful: true
  - contains: two joist anchors for horizontal
    results: { R_2_k: { brackets: 2 } }
    reason: The sentence gives uplift for one anchor and the horizontal force for two.
  - contains: + M_y ] / e
    reason: The ETA does not define e for the PS and PST anchors. It is taken as the distance from the force to the contact surface, as for the PFU anchors.
    doubtful: true
  - contains: valid for PSG and PSD
    standsFor: { PS: [PSG, PSD], PST: [PSTG, PSTD] }
    reason: Two sentences say so. The second prints PSDG, which is no product; Table 3 lists PSTD.
  - contains: 'Joist anchors type A35'
    results:
      R_A1_k: { connections: [beam-beam] }
      R_A2_k: { connections: [beam-column] }
      R_C1_k: { connections: [beam-beam] }
      R_C2_k: { connections: [beam-column] }
      R_D2_k: { connections: [beam-column], forces: [FD] }
      R_E_k: { connections: [beam-beam] }
      R_F1_k: { connections: [joist-header] }
      R_F2_k: { connections: [joist-header] }
    reason: The line above each formula names the members for each load case, and calls the fifth case D.
conditions:
  - contains: connections of joists
    code: for-connection
    subject: beam-beam
    description: For a joist or purlin on the timber that supports it.
  - annex: '21'
    contains: brackets + 1 nail in the horizontal flap
    code: other
    subject: nail-in-flap
    description: Besides the nails at its ends, each bracket takes one nail in its level flange.
    scope: { brackets: [2], forces: [F1, F2, F3] }
directions:
  - contains: axial capacities in the direction of the joist
    scope: { products: [Micro 96, Mini 100, Midi 130, Maxi 190], forces: [F2, F3] }
    direction: along
    reason: F2 and F3 have one meaning for the universal brackets and another for the anchors.
  - contains: compressed against the bracket
    scope: { products: [Maxi 190], brackets: [1], forces: [F4] }
    direction: towards
    reason: For a single bracket, F4 presses the joist against it.
  - contains: results in tension in the nails
    scope: { products: [Maxi 190], brackets: [1], forces: [F5] }
    direction: away
    reason: For a single bracket, F5 pulls on its nails.
  - contains: toward the anchor
    scope: { tables: [Purlin anchor formulas, 170E+210E formulas, A34 formulas, PFU formulas], forces: [F2] }
    direction: towards
    reason: The definition for all purlin and joist anchors.
  - contains: away from the anchor
    scope: { tables: [Purlin anchor formulas, 170E+210E formulas, A34 formulas, PFU formulas], forces: [F3] }
    direction: away
    reason: The definition for all purlin and joist anchors.
  - contains: capacity with two joist anchors (one on each side)
    scope: { tables: [PSD+PSG+PSTD+PSTG formulas, H2.5 formulas], forces: [F2] }
    direction: across
    reason: The force is perpendicular to the joist, and so acts towards one anchor of the pair and away from the other.
# The sentences are model-labelled from the converted text.
sentences:
  - hash:
      [ djstbjggjjxl, bwtzckdphjhl, lwkxplmdqjsf, rtcnsvxvntzh, kxsggnlkcwvr, jjxhpxmjfqcc, chstwxvzbnlb,
        dthdmzckxtss, qsdzzkrlsfwd, qtplskfzqsxl, fdtsxmjpkxff, jnqmzvqsprfv, shnkgwhfxqgr ]
    reason: "General: the intended use, production, or where a rule is to be found."
  - hash: [ vxnsnzcrwskt, lfxprwxwnpsz ]
    conditions:
      - code: other
        reach: document
        subject: seismic
        description: Not for use where earthquakes may load it.
        contains: seismic action
  - hash: lzzmxmqcdfxz
    reason: Names the nails of the tables.
  - hash: zjdsbzwcrtjh
    conditions:
      - code: equivalent-fastener
        reach: document
        subject: CSA5.0
        scope: { fasteners: [ CNA4.0x40, CNA4.0x50 ] }
        contains: screws with a diameter of 5 mm
  - hash: [ ghmfdphhxmzw, qfqjljmqvggl ]
    conditions:
      - code: equivalent-fastener
        reach: document
        subject: CNA4.2
        scope: { fasteners: [ CNA4.0x40, CNA4.0x50 ] }
        contains: or with the dimensions 4.2 x 40 and 4.2 x 50
      - code: other
        reach: document
        subject: thicker-nails
        description: Connector nails 4.2x40 and 4.2x50 may replace 4.0x40 and 4.0x50.
        scope: { products: [ Mini 100, Midi 130, Maxi 190 ] }
        contains: or with the dimensions 4.2 x 40 and 4.2 x 50
  - hash: jtffwblnzsbj
    conditions:
      - code: thick-plate
        reach: document
        subject: threaded
        contains: thick steel plate when
      - code: fastener-diameter
        reach: document
        subject: threaded
        min: 4
        max: 4.2
        unit: mm
        contains: 4,0 – 4,2 mm
      - code: fastener-diameter
        reach: document
        scope: { products: [ Micro 96 ] }
        min: 3.1
        max: 3.1
        unit: mm
        contains: "Micro 96: 3.1 mm"
      - code: fastener-length
        reach: document
        subject: threaded
        min: 35
        unit: mm
        contains: length of 35 mm
  - hash: mkpdllrqbfpr
    reason: Allows other nails by the designer's own calculation. No value is served for them.
  - hash: [ pglskdfvtrtr, vxszdwggrqcd ]
    conditions:
      - code: other
        reach: document
        subject: stainless-fasteners
        description: A stainless connector takes stainless fasteners that carry as much as the connector nails.
  - hash: [ sqfgpjjzmhtw, ckjbcwwptccf ]
    conditions:
      - code: service-class-3
        reach: document
        subject: stainless steel
  - hash: [ mlpgptnqwdtk, pzqgshznvwgr, vtcpwlcgsldk ]
    conditions:
      - code: other
        reach: document
        subject: nail-distances
        description: The nails keep the least edge distances, and for F2 or F3 on an anchor stand as near the joint as
          those allow.
  - hash: pqnvcqflmtcs
    conditions:
      - code: other
        reach: document
        subject: unaltered
        description: The connector is not drilled or reshaped.
  - hash: [ lcbgkhnfvkqm, pdnwnqcvdtsw, lgvbbcgzchxt, prtmjrbrbzcv ]
    reason: A heading or the label of a drawing.
  - hash: [ gsbxwsjjbjkk, znkkxgggjbrg, xvgmdddlwvlk, hbsbtkhkfdzc, schvhqdqdcxb, jjhkmhwvszbg ]
    reason: Says where a force acts, as the formulas and their inputs have it.
  - hash: rthnnlkpdmmj
    conditions:
      - code: half-of-pair
        reach: document
        description: One bracket carries half the uplift of two, if the force is kept in its bending line.
        scope: { products: [ Micro 96, Mini 100, Midi 130 ], brackets: [ 2 ], forces: [ F1 ] }
        contains: is half that of a connection with 2 brackets
      - code: for-connection
        reach: document
        subject: post-beam
        description: For uplift of a post from a sill.
        scope: { products: [ Micro 96, Mini 100, Midi 130 ], forces: [ F1 ] }
  - hash: ghrdckzgzxjb
    conditions:
      - code: other
        reach: document
        subject: supported-ends
        description: The purlin is supported at both ends, so that the force acts at its underside.
        scope: { forces: [ F2, F3 ] }
  - hash: [ kkgrwhlmlncr, fknqwdxlpxqx, gfzbffndvvbs, mbnmfdbctwwp, lgtgdbwtsxjj, mdsnhzdqvgxj, zmvvjjdmzmxp ]
    reason: Leads in to a formula, which is read.
  - hash: dmsdwflzpxck
    conditions:
      - code: exclusive-forces
        reach: document
        scope: { forces: [ F2, F3 ] }
        contains: has a value then
      - code: exclusive-forces
        reach: document
        scope: { forces: [ F4, F5 ] }
        contains: has a value then
  - hash: llftpfwfqxwd
    conditions:
      - code: double-of-single
        reach: document
        family: anchor
        scope: { brackets: [ 1 ], forces: [ F1 ] }
        contains: is half that of a connection with 2 anchors
      - code: rotation-prevented
        reach: document
        description: The uplift value is for one anchor of a diagonal pair, or one with the force kept in its bending line.
        family: anchor
        scope: { brackets: [ 1 ], forces: [ F1 ] }
        contains: only 1 anchor in the connection
      - code: for-connection
        reach: document
        subject: post-beam
        description: For uplift of a post from a sill.
        family: anchor
        scope: { forces: [ F1 ] }
  - hash: [ fqmgsxrgbpcs, pklvmjlmwzvr ]
    reason: Repeats that the uplift is for one anchor of a diagonal pair.
  - hash: dtftpzzpkmhn
    # The formulas of the PS and PFU anchors take an e of their own, and give more for a smaller one. So it
    # is not limited there.
    conditions:
      - code: other
        reach: document
        subject: height-of-force
        description: A horizontal force on a purlin or joist anchor is taken to act at most 20 mm above the beam.
        family: anchor
        scope: { forces: [ F2, F3 ] }
        max: 20
        unit: mm
        contains: not more than 20 mm above
        id: other:height-of-force:F2,F3
      - code: input-range
        reach: document
        description: The force acts at most 20 mm above the beam.
        family: Purlin anchor
        scope: { products: [ 170E, 210E, H2.5, A34 ], forces: [ F2, F3 ] }
        input: e
        max: 20
        unit: mm
        contains: not more than 20 mm above
  - hash: [ dwflrbkjzhgk, snqcpdskplcz ]
    conditions:
      - code: density-cap
        reach: document
        family: anchor
        scope: { products: [ Micro 96 ] }
        max: 460
        unit: kg/m³
        contains: up to 460 kg
  - hash: [ jgkswghwwrgt, vpmxwvgcnshs ]
    reason: Names the nailings of its table, and the nail in the level flange that is stated under conditions.
  - hash: [ htwpqtvtvgdr, lcqwtzrtcpcv, fvdlgpbjbksw ]
    conditions:
      - code: sum-of-opposite
        reach: table-products
        scope: { brackets: [ 1 ], forces: [ F2, F3 ] }
        contains: sum of the above stated capacities
  - hash:
      [ cdpfnmmprzxd, pkcnrmjdlwtr, xpqzspbjrvwb, kqsbmrxbzvhv, bpmldhvpljck, dhqhnmshwqfj, vqfbhbntrbtm,
        kqxkwlcztkbw, dbbxsfwhlkrn ]
    reason: Says which products, or how many, the formulas are for. Their records follow it.
