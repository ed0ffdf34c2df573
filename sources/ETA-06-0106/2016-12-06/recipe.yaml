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
    contains: e [mm] steel timber steel timber
    reason: The heads of R5 and of the nail sizes are garbled ("4,0X4 0 10 4,08 00" for 4,0x40 to 4,0x60). The
      counts are those of figure D12-3.
    keys: { nailing: 10+1, fasteners: [ CNA4.0x40, CNA4.0x50, CNA4.0x60 ] }
    columns:
      - { forces: [ F4 ] }
      - { forces: [ F4 ] }
      - { forces: [ F5 ] }
      - { forces: [ F5 ] }
  - annex: D12
    contains: For R1 Kser
    reason: The table names no connection. Its moduli follow the capacities of D12-3, which is for beam to beam.
    keys: { connections: [ beam-beam ] }
  - annex: D17
    contains: Roof pitch
    reason: The table names no pattern; the list of patterns gives pattern 5 for ridge beam to rafter.
    keys: { pattern: "5" }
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
  - annex: D26
    contains: Load duration P L M S I
    reason: Only the caption of figure D26-4 names the force.
    keys: { forces: [ F1 ] }
  - annex: D27
    contains: 2 Angle Brackets Characteristic capacity per connection
    reason: The head has lost the middle size, which the table of duration factors lists.
    columns:
      - { fasteners: [ CNA4.0x40 ] }
      - { fasteners: [ CNA4.0x50 ] }
      - { fasteners: [ CNA4.0x60 ] }
  - annex: D27
    contains: 1 Angle Brackets Characteristic capacity per connection
    reason: The last size is cut short; the table of duration factors lists it.
    columns:
      - { fasteners: [ CNA4.0x40 ] }
      - { fasteners: [ CNA4.0x50 ] }
      - { fasteners: [ CNA4.0x60 ] }
  - annex: D27
    contains: nailing 12+2
    reason: R1 is labelled 12+2, but table D27-3 counts 8+2 for the same figure. The higher count is kept.
    doubtful: true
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
    contains: Spring stiffness
    reason: The head gives the load per connector, and counts none.
    keys: { brackets: 1 }
  - annex: D50
    contains: The horizontal cantilevered timber member
    reason: Sizes of the timber members that the loads presume. They are stated as conditions of use.
    notData: true
  - annex: D53
    contains: Vertical displacement
    reason: The table is for one bracket on one concrete screw, and counts none.
    keys: { brackets: 1 }
  - annex: D56
    contains: Characteristic capacity (KN) F _{2/3,k}
    reason: The corner cell names both products, as in table D56-3, but the first is garbled.
    keys: { products: [ ABR98, ABRL98 ] }
  - annex: D57
    contains: load direction fixing
    reason: The table is for one bracket with its one bolt, and counts none.
    keys: { brackets: 1 }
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
