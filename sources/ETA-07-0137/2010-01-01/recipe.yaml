formatVersion: 2
formulas:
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
  - annex: '20'
    contains: or with the dimensions 4.2 x 40 and 4.2 x 50
    code: other
    subject: thicker-nails
    description: Connector nails 4.2x40 and 4.2x50 may replace 4.0x40 and 4.0x50.
    scope: { products: [Mini 100, Midi 130, Maxi 190] }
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
