formatVersion: 2
superseded:
  issued: 2016-12-06
facts:
  - annex: D18
    contains: AG40412 (3 and 4 mm) and AG40314/AG40414 (3 and 4 mm)
    reason: The note on the material gives 3 mm for all. The figure gives 4 mm to the second of each pair.
    products: [ AG40412, AG40414 ]
    dimensions: { thickness: 4 }
  - annex: D18
    contains: "hole no.: 11 1,12,15,16"
    reason: The row is cut through the first number, whose second digit is printed twice.
    products: [ AG40412, AG40414 ]
    connection: beam-rigid
    holes: [ 11, 12, 15, 16 ]
  - annex: D18
    contains: "in hole no.: 9,12,13,16"
    reason: The list stands in a row of the table of capacities.
    products: [ AG40412, AG40414 ]
    connection: post-rigid
    holes: [ 9, 12, 13, 16 ]
  - annex: D50
    contains: Small holes diameter 5 mm
    reason: The holes are not counted.
    dimensions: { small hole diameter: 5 }
  - annex: D50
    contains: Big hole diameter 21 mm
    reason: The holes are not counted.
    dimensions: { big hole diameter: 21 }
conditions:
  - annex: D1
    contains: half of the values
    code: half-of-pair
    description: One connector carries half the value of two, if the timber cannot rotate.
    scope:
      connections: [ beam-rigid ]
      forces: [ F2, F3 ]
      brackets: [ 2 ]
  - annex: D2
    contains: half of the valu
    code: half-of-pair
    description: One connector carries half the value of two, if the timber cannot rotate.
    scope:
      connections: [ beam-rigid ]
      forces: [ F2, F3 ]
      brackets: [ 2 ]
  - annex: D3
    contains: half of the values
    code: half-of-pair
    description: One connector carries half the value of two, if the timber cannot rotate.
    scope:
      connections: [ beam-rigid ]
      forces: [ F2, F3 ]
      brackets: [ 2 ]
  - annex: D12
    contains: half the capacity of 2
    code: half-of-pair
    description: One connector carries half the value of two, if the timber cannot rotate.
    scope:
      connections: [ beam-rigid ]
      forces: [ F2, F3 ]
      brackets: [ 2 ]
  - annex: D17
    contains: 4,0x40 in rafter and 4,0x60 in ridge beam
    code: other
    subject: nails
    description: The rafter takes connector nails 4.0x40, and the ridge beam 4.0x60.
    scope:
      connections: [ ridge-rafter ]
  - annex: D17
    contains: Same roof pitch
    code: other
    subject: roof-pitch
    description: Both rafters have the same pitch.
    scope:
      connections: [ ridge-rafter ]
  - annex: D17
    contains: ridge beam must be checked
    code: other
    subject: ridge-beam
    description: Pressure across the grain of the ridge beam is to be checked separately.
    scope:
      connections: [ ridge-rafter ]
  - annex: D49
    contains: bolt resistance must be calculated
    code: other
    subject: bolt-in-timber
    description: With a bolt in place of the nails, its resistance in the timber is to be worked out by EN
      1995-1-1, 8.2.3.
    scope:
      patterns: [ ACR10520:beam-rigid:1+2:NP3, ACRL10520:beam-rigid:1+2:NP3 ]
  - annex: D50
    contains: strength class C24 and better
    code: other
    subject: strength-class
    description: The timber is of class C24 or better.
  - annex: D50
    contains: H_c = 160
    code: other
    subject: cantilever-depth
    description: The cantilever is 160 mm deep, and as wide as the post.
    min: 160
    max: 160
    unit: mm
  - annex: D50
    contains: H_v = 220
    code: other
    subject: post-depth
    description: The post is 220 mm deep. The annex allows a deeper post where it is wide or reinforced, and a
      shallower one for downward load alone.
    min: 220
    unit: mm
  - annex: D50
    contains: B is smaller than 120 mm
    code: other
    subject: width
    description: The full value needs a width B of 120 mm; below that it falls in proportion to B.
    min: 120
    unit: mm
  - annex: D50
    contains: length L = 1200 mm
    code: other
    subject: cantilever-length
    description: The distributed load is for a cantilever 1200 mm long.
    max: 1200
    unit: mm
  - annex: D50
    contains: A,B,C and D are required
    code: other
    subject: fasteners
    description: Downward load needs the fasteners A, B and D of figure D50-2, and uplift those of C as well.
  - annex: D57
    contains: washer with t ${\geq}8mm
    code: other
    subject: washer
    description: The bolt takes a steel washer at least 8 mm thick.
    min: 8
    unit: mm
  - annex: D62
    contains: (F6) is always present
    code: other
    subject: vertical-load
    description: Patterns D, E and F presume that the vertical load F6 acts at all times.
    scope:
      patterns: [ ACW155:beam-rigid:1+2:D, ACW155:beam-rigid:2+2:E, ACW155:beam-rigid:6+2:F ]
  - annex: D62
    contains: minimum of 70 mm distance
    code: other
    subject: anchor-edge-distance
    description: Patterns A and B need anchors far from any edge of the concrete, the others at least 70 mm from it.
    min: 70
    unit: mm
  - annex: D19
    contains: 1 M8 bolt
    code: other
    subject: bolt-diameter
    description: The bolt is an M8.
  - annex: D31
    contains: which is made of Stainless steel
    code: other
    subject: stainless-fasteners
    description: This bracket is of stainless steel, and takes stainless fasteners.
    scope:
      products: [ E5IX/1.5/1122/11 ]
  - annex: D45
    contains: (or CSA5,0x50)
    code: other
    subject: screws-in-wall
    description: Connector screws CSA5.0x50 may replace the nails in the wall.
  - annex: D50
    contains: 60% of these values if the timber moisture exceeds 18%
    code: other
    subject: moisture
    description: In timber that stays above 18% moisture, the spring stiffness falls to 60%.
  - annex: D53
    contains: F_{v,k} = G_k
    code: other
    subject: permanent-load
    description: The annex gives this value as G_k, the symbol of a permanent load, and says nothing of other loads.
  - annex: D58
    contains: b = 0 [mm] ; e = 0 [mm]
    code: other
    subject: lever-arms
    description: The lever arms b_bolt and e_bolt of the moments on the bolts are both 0.
    scope:
      variants: [ optimized-for-bolts ]
  - annex: D58
    contains: "NP2: b = 28 [mm]; e = 15 [mm]"
    code: other
    subject: lever-arms
    description: The moments on the bolts take b_bolt = 28 mm and e_bolt = 15 mm.
    scope:
      patterns: [ ABR255:beam-rigid:NP1, ABR255:beam-rigid:NP2 ]
      variants: [ optimized-for-nails ]
  - annex: D58
    contains: "NP3: b = 38 [mm]; e = 20 [mm]"
    code: other
    subject: lever-arms
    description: The moments on the bolts take b_bolt = 38 mm and e_bolt = 20 mm.
    scope:
      patterns: [ ABR255:beam-rigid:NP3 ]
      variants: [ optimized-for-nails ]
  - annex: D62
    contains: B to F, the connected timber elements are free to rotate
    code: other
    subject: second-fixing
    description: With patterns B to F the timber may rotate, and is fixed at one other point at least.
    scope:
      patterns:
        [
          ACW155:beam-rigid:13+2:B,
          ACW155:beam-rigid:13+2:C,
          ACW155:beam-rigid:1+2:D,
          ACW155:beam-rigid:2+2:E,
          ACW155:beam-rigid:6+2:F
        ]
  - annex: D62
    contains: also for the connection of a column
    code: other
    subject: column
    description: Patterns D, E and F may also hold a column.
    scope:
      patterns: [ ACW155:beam-rigid:1+2:D, ACW155:beam-rigid:2+2:E, ACW155:beam-rigid:6+2:F ]
formulas:
  - contains: R \left\{ \eta
    notData: true
    reason: It quotes the general form of a design resistance from EN 1990.
  - contains: $$k_{madi} =
    notData: true
    reason: It states the ratio behind the tables, which the reduction factor below it holds too.
  - contains: k_{m\alpha li}
    symbols:
      k_{m\alpha li}: k_{modi}
    reason: The sentence above makes the factor depend on k_modi.
  - annex: D7
    contains: bolt group shall
    symbols:
      $F_{2,d}: $V = F_{2,d}
      F_{2,d}: F_{2/3,d}
    reason: The force listed before the two moments is the shear, and the table has R2 = R3.
  - annex: D17
    contains: single sided forces
    keys: { connections: [ ridge-rafter ], brackets: 2 }
    results:
      R_tension:
        forces: [ Ftension ]
    symbols:
      symmetrich: symmetrical
      symmetrick: symmetrical
      singlesidd},d}: singlesided,d}}
      singlesidd: singlesided
      singlesidk: singlesided
      tensiond: tension,d
      \le R_{c,90,k}: \le R_{compression,d}
    reason: These formulas belong to Table D17-6, whose head spells the subscripts that are clipped here. The
      bearing check is made against the design value of the capacity defined above it.
  - annex: D17
    contains: k} = f_{c,
    unit: N
    results:
      R_c_90_k:
        forces: [ Fcompression ]
    reason: It is a strength times an area in mm², and is the capacity for the rafter's thrust on the ridge beam.
  - annex: D27
    contains: \frac{|
    symbols:
      \frac{|: "{"
      "{\\text{In case": \quad{\text{In case
    reason: The lower edge of a frame was taken for a fraction bar.
  - annex: D28
    contains: R_{2k} =
    keys: { connections: [ beam-rigid ], nailing: 14+2 }
    reason: The sentence below the formula names 14 nails and 2 bolts in concrete.
  - annex: D29
    contains: Timber to timber
    symbols:
      -\nu: -v
      "nai \\vdash ": nail-
      ^{-k_{mod} changed}: ""
    reason: The legend spells the subscripts. The superscript is a revision remark from the margin.
  - annex: D30
    contains: changed}
    symbols:
      ^{-k_{mod} changed}: ""
      ^{-k_{\text{mod}} \text{ changed}}: ""
    reason: The superscript is a revision remark from the margin.
  - annex: D46
    contains: To table D46-2
    keys: { brackets: 2 }
    symbols:
      $F_{2,d}: $V = F_{2,d}
      F_{2,d}: F_{2/3,d}
    reason: The force listed before the two moments is the shear. Table D46-2 is for two brackets and has R2 = R3.
  - annex: D55
    contains: "{power}"
    tabulated: [ R_1_k, power, R_k_steel ]
    reason: Table D55-3 gives these for A33 and A88.
  - annex: D58
    contains: V_{y,d}
    symbols:
      \times e M: \times e_{bolt} \quad M
      \times b: \times b_{bolt}
    reason: Two equations have run together, and their e and b are the lever arms noted under Table D58-5.
  - annex: D59
    contains: R_{bolt.lat}
    anyBrackets: true
    symbols:
      F_{2.d}: F_{2/3.d}
      = F_2: = F_{2/3.d}
    reason: Its legend names one or two brackets, and the table above is for F2/3.
  - annex: D61
    contains: "{a}_{dia}"
    tabulated: [ R_1a_k, a_dia ]
    reason: The table above gives these for each type and washer.
  - annex: D61
    contains: number of anchorings
    symbols:
      1/n: 1/n_{bolt}
    reason: Here n counts bolts, not nails.
tables:
  - annex: D4
    contains: Flap turned downwards
    reason: The side labels have lost the nail sizes. Its twin D2-3 is for 4,0x40 and 4,0x60, and the second group
      of rows carries more.
    doubtful: true
    rows:
      - { fasteners: [ CNA4.0x40 ] }
      - { fasteners: [ CNA4.0x60 ] }
  - annex: D7
    contains: "Joist flap:"
    reason: The side label is cut in two, and has lost the name of the second flange.
    keys: { nailing: 18+16 }
  - annex: D10
    contains: 2 Angle Bracket ABR9015 per connection
    reason: The caption is lost. The annex has one nail pattern, for beam to beam.
    doubtful: true
    keys: { connections: [ beam-beam ] }
  - annex: D11
    contains: For force Nailing
    reason: The force labels are garbled (E 1, ED) and stand once for two rows. The nail patterns named are those
      of beam to beam.
    keys: { connections: [ beam-beam ], brackets: 2 }
    rows:
      - { forces: [ F1 ] }
      - { forces: [ F1 ] }
      - { forces: [ F2 ] }
      - { forces: [ F2 ] }
  - annex: D12
    contains: For R1 Kser
    reason: The table names no connection. Its moduli follow the capacities of D12-3, which is for beam to beam.
    keys: { connections: [ beam-beam ] }
  - annex: D18
    contains: "Beam/Pu rlin: 4+4"
    reason: Tables D18-1 to D18-4 are headed beam/column to beam, and figure D18-2 says beam to column. The tables
      are followed, so their second nailing is taken for a post on a beam.
    doubtful: true
  - annex: D18
    contains: "Nails in hole no.:"
    reason: The caption is lost. The rows list four nails and a bolt, which figure D18-3 shows for the 4 mm
      brackets only, as in D18-6.
    doubtful: true
    keys: { products: [ AG40412, AG40414 ], connections: [ beam-rigid, post-rigid ], nailing: 4+1 }
  - annex: D41
    contains: Beam to beam connection - Characteristic
    reason: The first row has lost its label. The caption names partial nailing first, and table D41-1 gives its
      counts.
    doubtful: true
    rows:
      - { nailing: 6+4, pattern: partial }
  - annex: D42
    contains: Beam to beam connection - Characteristic
    reason: The first row has lost its label. The caption names partial nailing first, and table D42-1 gives its
      counts.
    doubtful: true
    rows:
      - { nailing: 6+4, pattern: partial }
  - annex: D42
    contains: olumn to bea iling 12+1
    reason: The head counts 12 nails and 1 bolt, as for a post on a rigid support, but the table is for a post on
      a beam. The count is taken as 12+4, which D40 and D41 print for that connection.
    doubtful: true
    keys: { nailing: 12+4 }
  - annex: D44
    contains: Steel strap to rigid
    reason: No other table joins a steel strap to a support.
    keys: { connections: [ strap-rigid ] }
  - annex: D45
    contains: Characteristic capacity of a CLT
    reason: Only the caption of figure D45-2 gives the fasteners; the nails are those in the wall.
    keys: { connections: [ wall-floor ], nailing: 8+3, fasteners: [ CNA4.0x60 ] }
  - annex: D45
    contains: Ultimate limit state capacity
    reason: Only the caption of figure D45-2 gives the fasteners; the nails are those in the wall.
    keys: { connections: [ wall-floor ], nailing: 8+3, fasteners: [ CNA4.0x60 ] }
  - annex: D49
    contains: on rigid support
    reason: The rows cite figures D49-14 to 16, but the three patterns are drawn in D49-13 to 15, which are taken
      in their place. The count of brackets is that of the torn caption below the table.
    keys: { brackets: 2 }
    rows:
      - { pattern: NP1, figure: D49-13 }
      - { pattern: NP2, figure: D49-14 }
      - { pattern: NP3, figure: D49-15 }
    doubtful: true
  - annex: D50
    contains: The horizontal cantilevered timber member
    reason: Sizes of the timber members that the loads presume. They are stated as conditions of use.
    notData: true
  - annex: D58
    contains: "timber to timber: K_{ser}"
    reason: The pattern names are garbled (ND1, NDO, NID2). D58-6 has NP1 to NP3 in the same columns.
    columns:
      - { pattern: NP1 }
      - { pattern: NP2 }
      - { pattern: NP3 }
      - { pattern: NP1 }
      - { pattern: NP2 }
      - { pattern: NP3 }
  - annex: D62
    contains: Header Joist/Beam
    reason: The table is for one bracket with its two bolts, and counts none.
    keys: { brackets: 1 }
  - annex: D12
    contains: 'e [mm] steel timber steel timber'
    reason: The heads of R5 and of the nail sizes are garbled, and the counts are those of figure D12-3. A value that holds for the smallest e too is printed once, below the blanks. k_mod applies to the timber values only.
    grid:
      - 'caption: ABR100, beam to rigid support, 1 bracket per connection, characteristic capacity [kN], nailing 10+1, CNA4,0x40, 4,0x50 or 4,0x60'
      - 'R_{1,k} | e [mm] | R_{4,k} | R_{5,k}'
      - '{B7-B10} | - | - | -'
      - 'rows 7-9: - | {E} | =min({G9}, {F9}/kmod) | =min({I}, {H9}/kmod)'
      - 'rows 10-11: - | {E} | =min({G9}, {F}/kmod) | =min({I}, {H}/kmod)'
    omits: hf35f33a2287
  - annex: D17
    contains: 'Roof pitch'
    reason: The heads are cut and shifted. The table names no pattern; the list of patterns gives pattern 5 for ridge beam to rafter.
    keys: { connections: [ ridge-rafter ] }
    means:
      b: { axis: b }
      singlesided: { force: F6_singlesided, duration: I }
      symmetrical: { force: F6_symmetrical, duration: I }
      h_contact: { coefficient: h_contact, unit: mm }
    formula: { F6_symmetrical: 'cases(b >= 80, value)' }
    grid:
      - 'caption: AE116, 2 brackets per connection, modified characteristic capacity [kN], pattern 5'
      - 'α | singlesided | << | << | << | symmetrical | h_contact | << | << | <<'
      - '^^ | b | << | << | << | ^^ | b | << | << | <<'
      - '^^ | {B4} | {C4} | {D4} | {E4} | ^^ | {G4} | {H4} | {I4} | {J4}'
      - 'rows 6-15: {A} | {B} | {C} | {D} | {E} | {F} | {G} | {H} | {I} | {J}'
    omits: h7ac9b417884
  - annex: D19
    contains: '1 M8 bolt in horizontal flap'
    reason: The rows are the terms of one minimum, the first two with wane. The factor c, from the next table, multiplies the nails only. The terms take off two nails, and the flange has five.
    withNext: true
    means: { c: { term: c } }
    formula: cases(and(n >= 2, n <= 5), value)
    grid:
      - 'caption: AH9035, beam to concrete, 1 bracket per connection, nailing 5+1, modified characteristic capacity R_{1,k} [kN]'
      - 'Load case | CNA4,0x40 | CNA4,0x60 | c'
      - 'without wane | =min({B6}, {B7}, {B8#1}*F_bolt + {B8#2}, {B9#1}*F_anchor + {B9#2}) | =min({C6}, {C7}, {B8#1}*F_bolt + {B8#2}, {B9#1}*F_anchor + {B9#2}) | -'
      - 'with wane | =min({B4}, {B5}, {B8#1}*F_bolt + {B8#2}, {B9#1}*F_anchor + {B9#2}) | =min({C4}, {C5}, {B8#1}*F_bolt + {B8#2}, {B9#1}*F_anchor + {B9#2}) | -'
      - 'P | - | - | {B11}'
      - 'L | - | - | {C11}'
      - 'M | - | - | {D11}'
      - 'S | - | - | {E11}'
      - 'I | - | - | {F11}'
    omits: hac9678a24d8
  - annex: D23
    contains: '1 Knight Bracket per connection'
    reason: Each cell runs over several rows, and its ranges were taken for HTML. The rows give only the size, which is once misread.
    quotes: [ for short load ]
    grid:
      - 'caption: beam to beam, 1 bracket per connection, modified characteristic capacity [kN], load duration S'
      - 'Bracket type | R_{1,k} | R_{2,k}'
      - 'KNAG90 | {B3-C7} | {D3} {E3} {D4#1} < e ≤ {D4#2}: {E4#1}/{E5} e > {D6#1}: {E6-E7}'
      - 'KNAG130 | {B8-C13} | {D8} {E8} {D10#1} < e ≤ {D10#2}: {E10#1}/{E11} e > {D12#1}: {E12-E13}'
      - 'KNAG170 | {B14-C18} | {D14} {E14} {D15#1} < e ≤ {D15#2}: {E15#1}/{E16} e > {D17#1}: {E17-E18}'
      - 'KNAG210 | {B19-C23} | {D19} {E19} {D20#1} < e ≤ {D20#2}: {E20#1}/{E21} e > {D22#1}: {E22-E23}'
    omits: hcee118fdadd
  - annex: D23
    contains: 'Joist width'
    reason: The size stands beside the middle one of its three rows, and the ranges of R2 stand apart from their values.
    quotes: [ for short load ]
    means:
      Joist anchor: variant
      Joist width:
        requires: { subject: joist width, input: b, unit: mm, description: 'The joist is # mm wide.' }
      Anchor force:
        requires: { subject: joist anchor, unit: kN, description: 'The joist is held by joist anchors that carry at least # kN.' }
    grid:
      - 'caption: beam to beam, 1 bracket per connection, modified characteristic capacity [kN], load duration S'
      - 'Bracket type | Joist anchor | Joist width | Anchor force | R_{1,k} | R_{2,k}'
      - 'rows 3-5: KNAG{A4} | b{B} | {B} | {C} | {E} | e ≤ {F#1}: {G#1} e > {F#2}: {G:2} {G:3}'
      - 'rows 6-8: KNAG{A7} | b{B} | {B} | {C} | {E} | e ≤ {F#1}: {G#1} e > {F#2}: {G:2} {G:3}'
      - 'rows 9-11: KNAG{A10} | b{B} | {B} | {C} | {E} | e ≤ {F#1}: {G#1} e > {F#2}: {G:2} {G:3}'
      - 'rows 12-14: KNAG{A13} | b{B} | {B} | {C} | {E} | e ≤ {F#1}: {G#1} e > {F#2}: {G:2} {G:3}'
    omits: ha65bf1a7a07
  - annex: D26
    contains: 'Load duration P L M S I'
    reason: The durations have run into one cell. Only the caption of figure D26-4 names the force.
    quotes: [ 'screws # x #' ]
    grid:
      - 'caption: beam to beam, 1 bracket per connection, modified characteristic capacity R_{1,k} [kN], screws $1x$2'
      - 'Bracket type | P | L | M | S | I'
      - 'rows 3-4: {A} | {B} | {C} | {D} | {E} | {F}'
    omits: h4f2179c3bd4
  - annex: D27
    contains: '2 Angle Brackets Characteristic capacity per connection'
    reason: The sizes are cut short; the table of duration factors lists them. The note lets the greatest e be interpolated between two widths.
    quotes: [ to interpolate ]
    grid:
      - '2 brackets per connection | Characteristic capacity [kN], load duration M | << | <<'
      - '^^ | CNA4,0x40 | CNA4,0x50 | CNA4,0x60'
      - 'rows 5-6: {A} | {B} | {C} | {D}'
      - 'R_{4/5,k} 14+9 nails (fig. 27-2 C) | =cases(and(b >= {B7#3}, e <= interp(min(b, {B7#6}), {B7#3}, {B7#2}, {B7#6}, {B7#5})), {B7#1}) | =cases(and(b >= {C7#3}, e <= interp(min(b, {C7#6}), {C7#3}, {C7#2}, {C7#6}, {C7#5})), {C7#1}) | =cases(and(b >= {D7#3}, e <= interp(min(b, {D7#6}), {D7#3}, {D7#2}, {D7#6}, {D7#5})), {D7#1})'
    omits: h29a7ef5ee36
  - annex: D27
    contains: '1 Angle Brackets Characteristic capacity per connection'
    reason: The sizes are cut short; the table of duration factors lists them. The note lets the greatest e be interpolated between two widths.
    quotes: [ to interpolate ]
    grid:
      - '1 bracket per connection | Characteristic capacity [kN], load duration M | << | <<'
      - '^^ | CNA4,0x40 | CNA4,0x50 | CNA4,0x60'
      - 'rows 5-6: {A} | {B} | {C} | {D}'
      - 'R_{4,k} 14+9 nails (fig. 27-2 C) | {B7} | {C7} | {D7}'
      - 'R_{4,k} 14+9 nails (fig. 27-2 C) without rotation | {C8#1} | << | <<'
      - 'R_{5,k} 14+9 nails (fig. 27-2 C) | =cases(and(b >= {B9#3}, e <= interp(min(b, {B9#6}), {B9#3}, {B9#2}, {B9#6}, {B9#5})), {B9#1}) | =cases(and(b >= {C9#3}, e <= interp(min(b, {C9#6}), {C9#3}, {C9#2}, {C9#6}, {C9#5})), {C9#1}) | =cases(and(b >= {D9#3}, e <= interp(min(b, {D9#6}), {D9#3}, {D9#2}, {D9#6}, {D9#5})), {D9#1})'
    omits: h228ba4fc80a
  - annex: D27
    contains: 'nailing 8+2'
    reason: The head is cut, and the last row has one value for all sizes beside its limit.
    grid:
      - '2 brackets per connection | Characteristic capacity [kN] | << | <<'
      - '^^ | CNA4,0x40 | CNA4,0x50 | CNA4,0x60'
      - 'rows 4-5: {A} | {B} | {C} | {D}'
      - '{A6} | =cases(e >= {B6#1}, {C6}) | << | <<'
    omits: h7f5c6eb89a5
  - annex: D27
    contains: 'nailing 12+2'
    reason: R1 is labelled 12+2, but table D27-3 counts 8+2 for the same figure. The higher count is kept.
    doubtful: true
    grid:
      - '1 bracket per connection | Characteristic capacity [kN] | << | <<'
      - '^^ | CNA4,0x40 | CNA4,0x50 | CNA4,0x60'
      - 'rows 4-5: {A} | {B} | {C} | {D}'
      - '{A6-A7} | {B6}: {C6} {B7}: {C7} | << | <<'
      - '{A8} | =cases(e <= {B8#1}, {C8}) | << | <<'
    omits: hb2481e885e1
  - annex: D49
    contains: 'ACR7015 4+6 See fig. D49-10'
    reason: Each cell runs over several rows and narrow columns. The last term of R5 has its brackets misplaced in the larger sizes, and some exponents of R4 are garbled; these pieces are left out.
    grid:
      - 'caption: beam to beam, 1 bracket per connection, characteristic capacity [kN]'
      - 'Type | Nailing | R_{1,k} | << | R_{2/3,k} | << | R_{4,k} | << | R_{5,k} | <<'
      - '^^ | ^^ | CNA4,0x40 | CNA4,0x60 | CNA4,0x40 | CNA4,0x60 | CNA4,0x40 | CNA4,0x60 | CNA4,0x40 | CNA4,0x60'
      - 'ACR7015 | 4+6 maximum nailing fig. D49-10 | {C7} | {D8} | {E8} | {F8} | min of: {H6}; {H7#1}/({H8}); {H9}/((e - {H10#1})·k_mod) | min of: {K6}; {K7#1}/({K8}); {K9}/({I10}) | min of: {M6}; {M7#1}/({M8}); ({M9})/{M10} | min of: {O6}; {O7#1}/({O8}); ({O9})/{O10}'
      - 'ACR9020 | {B15} maximum nailing fig. D49-11 | {C15} | {D15} | {E15} | {F15} | =interp(e, {G12}, {H12}, {G13}, {H13}, {G14}, {H14}, {G15}, {H15}, {G16}, {H16}, {G17}, {H17}, {G18}, {H18}) | =interp(e, {I12}, {K12}, {I13}, {K13}, {I14}, null, {I15}, null, {I16}, null, {I17}, null, {I18}, null) | =cases(true, {M12#1}/kmod^{M13#1}, e < {M16#1}, {M15#1}/({M16#1} - e), e > {M18#1}, null) | =cases(true, {O12#1}/kmod^{O13#1}, e < {O16#1}, {O15#1}/({O16#1} - e), e > {O18#1}, null)'
      - 'ACR10520, ACRL10520 | {B23} maximum nailing fig. D49-12 | {C23} | {D23} | {E23} | {F23} | =interp(e, {G20}, {H20}, {G21}, {H21}, {G22}, {H22}, {G23}, {H23}, {G24}, {H24}, {G25}, {H25#1}/kmod^{H25#2}, {G26}, {H26}) | =interp(e, {I20}, {K20}, {I21}, {K21}, {I22}, null, {I23}, null, {I24}, null, {I25}, null, {I26}, null) | =cases(true, {M20#1}/kmod^{M21#1}, e < {M24#1}, {M23#1}/({M24#1} - e), e > {M26#1}, null) | =cases(true, {O20#1}/kmod^{O21#1}, e < {O24#1}, {O23#1}/({O24#1} - e), e > {O26#1}, null)'
    omits: h70d2e4e02b9
  - annex: D50
    contains: 'Spring stiffness'
    reason: One load stands beside all load durations. It is taken as characteristic, with k_mod to apply. A member that is narrower than the annex presumes carries less in proportion.
    doubtful: true
    quotes: [ 'factor B/#' ]
    means:
      Spring stiffness: { coefficient: C_phi, unit: kNm }
      Downward: { quantity: capacity, force: q_down, direction: down, basis: characteristic, unit: kN/m }
      Uplift: { quantity: capacity, force: q_up, direction: up, basis: characteristic, unit: kN/m }
    formula: value*min(B/$1, 1)
    grid:
      - 'caption: MAXIMUS, beam to post, 1 bracket per connection'
      - 'Load duration | Spring stiffness | Downward | Uplift'
      - 'rows 3-7: {A} | {B} | - | -'
      - '- | - | {C5} | {D5#1}'
    omits: h4bd5f06f36b
  - annex: D52
    contains: '4,0 5,9 6,1'
    reason: Two columns are headed 5. The second is taken as 5,5, as all other steps are 0,5.
    means: { R_ax: { axis: R_ax }, R_lat: { axis: R_lat } }
    doubtful: true
    quotes: [ 'min [tablevalue; #/k_{mod}]' ]
    formula: 'min(value, $1/kmod)'
    grid:
      - 'caption: ABR865, characteristic capacity R_{1,k} [kN]'
      - 'R_ax | R_lat | << | << | << | << | << | << | << | << | << | <<'
      - '^^ | {B2} | {C2} | {D2} | 5,5 | {F2} | {G2} | {H2} | {I2} | {J2} | {K2} | {L2}'
      - 'rows 3-16: {A} | {B^} | {C^} | {D^} | {E^} | {F^} | {G^} | {H^} | {I^} | {J^} | {K^} | {L^}'
    omits: hbfddbad593f
  - annex: D52
    contains: '4,0 5,96 6,51'
    id: D52-3
    reason: Two columns are headed 5. The second is taken as 5,5, as all other steps are 0,5.
    means: { R_ax: { axis: R_ax }, R_lat: { axis: R_lat } }
    doubtful: true
    quotes: [ last filled cell before ]
    grid:
      - 'caption: ABR865, characteristic capacity R_{2,k} [kN]'
      - 'R_ax | R_lat | << | << | << | << | << | << | << | << | << | <<'
      - '^^ | {B2} | {C2} | {D2} | 5,5 | {F2} | {G2} | {H2} | {I2} | {J2} | {K2} | {L2}'
      - 'rows 3-16: {A} | {B^} | {C^} | {D^} | {E^} | {F^} | {G^} | {H^} | {I^} | {J^} | {K^} | {L^}'
    omits: h28f41ab19aa
  - annex: D53
    contains: 'Vertical displacement'
    reason: The table is for one bracket on one concrete screw, and gives the load as a moment over a lever arm. Its formula for the displacement is no capacity.
    keys: { forces: [ G ] }
    grid:
      - 'caption: 1 bracket per connection'
      - 'Characteristic capacity [kN]'
      - '={C3#1}/(e - {C3#2})'
    omits: ha13c7c4755e
  - annex: D55
    contains: 'power'
    reason: The heads are cut. k_mod acts on the value of R1 only in part, and on the steel not at all, as the formula below the table says.
    quotes: [ '(k_{\text{mod}})^{power}' ]
    means: { power: { term: power }, steel: { term: steel } }
    formula: { F1: 'min(value/kmod^power, steel/kmod)' }
    grid:
      - 'caption: Characteristic capacity [kN], beam to beam or post to beam, 1 bracket per connection'
      - 'Model | R_{1,k} | << | << | << | R_{2/3,k} | <<'
      - '^^ | nail 3.75x30 | nail 3.75x75 | power | steel | nail 3.75x30 | nail 3.75x75'
      - 'rows 3-6: {A} | {B} | {C} | {D} | {E} | {F} | {G}'
    omits: h39940b575be
  - annex: D55
    contains: 'with rotation'
    reason: The heads are cut, and each name stands beside the middle one of its three rows.
    quotes: [ 'minimum width b_t=#' ]
    formula: cases(b >= $1, value)
    grid:
      - 'caption: Characteristic capacity [kN], beam to beam or post to beam, 1 bracket per connection'
      - 'Model | Fastener | e [mm] | R_{4,k} | e [mm] | R_{5,k}'
      - 'rows 4-6: {A5} | nail 3.75x30 | {B} | {C} | {H} | {I}'
      - 'rows 7-9: {A8} | nail 3.75x30 | {B} | {C} | {H} | {I}'
      - 'rows 10-12: {A11} | nail 3.75x75 | {E} | {F} | {J} | {K}'
      - 'rows 13-15: {A14} | nail 3.75x75 | {E} | {F} | {J} | {K}'
      - '{A5} | nail 3.75x30 | - | without rotation: {D5} | - | -'
      - '{A8} | nail 3.75x30 | - | without rotation: {D8} | - | -'
      - '{A11} | nail 3.75x75 | - | without rotation: {G11} | - | -'
      - '{A14} | nail 3.75x75 | - | without rotation: {G14} | - | -'
    omits: hf8da22ac664
  - annex: D55
    contains: 'R _{4/5,k}'
    reason: The heads are cut, and each name stands beside the middle one of its three rows.
    quotes: [ 'minimum width b_t=#' ]
    formula: cases(b >= $1, value)
    grid:
      - 'caption: Characteristic capacity [kN], beam to beam or post to beam, 2 brackets per connection'
      - 'Model | Fastener | e [mm] | R_{4/5,k}'
      - 'rows 4-6: {A5} | nail 3.75x30 | {B} | {C}'
      - 'rows 7-9: {A8} | nail 3.75x30 | {B} | {C}'
      - 'rows 10-12: {A11} | nail 3.75x75 | {D} | {E}'
      - 'rows 13-15: {A14} | nail 3.75x75 | {D} | {E}'
    omits: h832ca938cbf
  - annex: D56
    contains: 'Characteristic capacity (KN) F _{2/3,k}'
    reason: The corner cell names both products, as in table D56-3, but the first is garbled. The cells of R4/5 list a value for each e.
    quotes: [ 'Minimum width of timber member $b_t = #' ]
    formula: { F4: 'cases(b >= $1, value)' }
    grid:
      - 'caption: ABR98 and ABRL98, beam to beam, 2 brackets per connection, characteristic capacity [kN]'
      - 'Nailing | R_{1,k} | << | << | << | R_{2/3,k} | << | << | << | R_{4/5,k} | << | << | <<'
      - '^^ | CNA4,0x{B4} | CNA4,0x{C4} | CNA4,0x{D4} | CNA4,0x{E4} | CNA4,0x{F4} | CNA4,0x{G4} | CNA4,0x{H4} | CNA4,0x{I4} | CNA4,0x{K4} | CNA4,0x{L4} | CNA4,0x{M4} | CNA4,0x{N4}'
      - 'rows 5-6: {A} | {B} | {C} | {D} | {E} | {F} | {G} | {H} | {I} | =interp(e, {J#1}, {K#1}, {J#2}, {K#2}, {J#3}, {K#3}) | =interp(e, {J#1}, {L#1}, {J#2}, {L#2}, {J#3}, {L#3}) | =interp(e, {J#1}, {M#1}, {J#2}, {M#2}, {J#3}, {M#3}) | =interp(e, {J#1}, {N#1}, {J#2}, {N#2}, {J#3}, {N#3})'
    omits: hb6317921f43
  - annex: D56
    contains: 'Factor Partial nailing'
    id: D56-2
    reason: These are the factors of the formula for other fasteners, and the counts are those of the table above.
    means:
      Factor: {}
      'k_{lat.v}': { coefficient: k_lat_v }
      'k_{ax.v}': { coefficient: k_ax_v }
      'k_{lat.h}': { coefficient: k_lat_h }
      'k_{ax.h}': { coefficient: k_ax_h }
    grid:
      - 'caption: ABR98 and ABRL98, 2 brackets per connection'
      - 'Factor | 4+6 | 10+12'
      - 'rows 2-5: {A} | {B} | {C}'
    omits: hdea293b7c79
  - annex: D57
    contains: 'load direction fixing'
    reason: The table is for one bracket with its one bolt, and counts none. Each row lists the terms of one minimum, for at most five nails.
    means: { normal: {}, special: { variant: [ close-spacing ] } }
    formula: cases(n <= 5, value)
    grid:
      - 'caption: beam to rigid support, 1 bracket per connection, nailing 5+1'
      - 'Installation | Characteristic capacity R_{1,k} [kN]'
      - 'rows 2-3: {C} | =min({D}, {E})'
    omits: h891bea7fef6
  - annex: D61
    contains: 'Washer on'
    reason: The values are for the lever arm a_dia, and the formula below the table gives them for any other.
    id: D61 F1
    quotes: [ '\mathsf{a}_{dia} / \mathsf{a}_{F1}', 'smaller than a_{dia} +#mm' ]
    grid:
      - 'caption: Characteristic capacity R_{1,k} [kN]'
      - 'Washer | ABTR{B2#1} | ABTR{C2#1} | ABTR{D2#1}'
      - 'rows 5-6: {A} | ={B}*{B3#1}/max(a_F1, {B3#1} + $1) | ={C}*{C3#1}/max(a_F1, {C3#1} + $1) | ={D}*{D3#1}/max(a_F1, {D3#1} + $1)'
    omits: h66c8836f6d0
  - annex: D61
    contains: 'type 240 AB4'
    reason: The heads give the products by their size alone.
    id: D61 F2
    grid:
      - 'caption: Characteristic capacity R_{2,k} [kN]'
      - 'Type | ABTR{A2#1} | ABTR{B2#1} | ABTR{C2#1} | {D2}'
      - '- | {A3} | {B3} | {C3} | {D3}'
    omits: h718f5dfaa82
  - annex: D61
    contains: 'a _{dia} [mm]'
    reason: The table gives the lever arm that the capacities are for.
    id: D61 constants
    means: { 'a_{dia} [mm]': { coefficient: a_dia, unit: mm } }
    grid:
      - 'Type | {B1}'
      - 'rows 2-4: {A} | {B}'
    omits: h0ea28b450f5
  - reason: The remark tells how the issuer worked out R1, and asks nothing of the user.
    means:
      '(bottom row of nails in vertical flap disregarded for R_{1,k})': {}
  - annex: D58
    reason: These are two ways to share the load between nails and bolts, with lever arms of their own.
    means:
      optimized for bolts: { variant: [ optimized-for-bolts ] }
      optimized for nails: { variant: [ optimized-for-nails ] }
directions:
  - contains: and its support to a 6 mm steel member
    scope: { connections: [beam-steel], forces: [F1] }
    direction: up
    reason: Annex C3 calls the steel member a support, and F1 of a beam on a support lifts it (C2-1).
  - annex: D25
    contains: and parallel to it
    scope: { products: [LS30, LS50, LS70, LS90] }
    direction: along-bend
    reason: The caption of figure D25-3 puts the force in the bend line.
  - annex: D46
    contains: Characteristic capacity for one AG922
    scope: { tables: [D46-6] }
    reason: C2-1 would make F1 uplift. But this table has the pattern and nearly the value of D46-5, where F1 is downward, and its bolts take F1 in shear. One bracket would also carry 0.8 of what two do in uplift.
