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
    contains: "; e≥ 10"
    code: input-range
    description: The eccentricity e is entered with at least 10 mm.
    reach: table
    scope: { forces: [ F4, F5 ] }
    input: e
    min: 10
    unit: mm
  - annex: D2
    contains: "; e≥ 10"
    code: input-range
    description: The eccentricity e is entered with at least 10 mm.
    reach: table
    scope: { forces: [ F4, F5 ] }
    input: e
    min: 10
    unit: mm
  - annex: D3
    contains: "; e≥ 10"
    code: input-range
    description: The eccentricity e is entered with at least 10 mm.
    reach: table
    scope: { forces: [ F4, F5 ] }
    input: e
    min: 10
    unit: mm
  - annex: D27
    contains: minimum of e is 50
    code: input-range
    description: The eccentricity e is entered with at least 50 mm.
    reach: table
    scope: { forces: [ F4, F5 ] }
    input: e
    min: 50
    unit: mm
  - annex: D27
    contains: pattern with the most nails
    code: fullest-pattern
    description: Where forces with different patterns act together, the pattern with most fasteners is used.
  - annex: D30
    contains: "Fasteners: 9+7 threaded nails 4,0x"
    id: other:nail-diameter:BNV33
    code: fastener-diameter
    description: The nails are threaded nails of 4 mm diameter.
    min: 4
    max: 4
    unit: mm
  - annex: D45
    contains: Characteristic capacity of a CLT
    code: other
    subject: CLT only
    description: Wall and floor are of cross-laminated timber.
  - annex: D17
    contains: 34 38 42 50 45
    code: input-range
    input: alpha
    max: 45
    unit: °
    description: The roof pitch is at most 45°, where the table ends.
    scope: { connections: [ridge-rafter] }
  - annex: D57
    contains: nails Ø4,0
    code: fastener-diameter
    subject: nail
    description: The nails have a diameter of 4 mm.
    min: 4
    max: 4
    unit: mm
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
    contains: decomposed into a vertical force
    code: other
    subject: vertical-part
    description: Only the horizontal part of the rafter's compression is checked. Its vertical part, F·sin α, is to be
      checked apart, as a part of F6.
    scope:
      forces: [ Fcompression ]
  - annex: D61
    contains: 3 for using of all three bolts or 2
    code: other
    subject: bolt-count
    description: Three bolts share the load, or two, at the bottom and the top.
    input: n_bolt
    min: 2
    max: 3
    scope:
      forces: [ F1 ]
  - annex: D62
    contains: (F6) is always present
    code: other
    subject: vertical-load
    description: Patterns D, E and F presume that the vertical load F6 acts at all times.
    scope:
      patterns: [ ACW155:beam-rigid:1+2:D, ACW155:beam-rigid:2+2:E, ACW155:beam-rigid:6+2:F ]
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
  - annex: D58
    contains: b = 0 [mm] ; e = 0 [mm]
    code: other
    subject: lever-arms
    description: The lever arms b_bolt and e_bolt of the moments on the bolts are both 0.
    scope:
      variants: [ optimized-for-bolts ]
formulas:
  - annex: D7
    contains: calculated for $F_2/2
    sharedByPair: true
    reason: The sentence halves the loads on the bolts where two brackets share the force.
  - annex: D61
    contains: check of connector
    symbols: { '\qquad \qquad \text{check of connector}': '' }
    reason: The words are a label, and no condition.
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
  - reason: Some heads have lost their unit, or print none. All that show one are in kN.
    keys: { unit: kN }
  - reason: What OCR has made of the usual words of a head, mostly in a second, garbled copy of them.
    means: { adradon: ignore, aaraaon: ignore, Coofin: ignore, col: ignore, Ano: ignore, INAII: ignore, nanng: ignore, Galaton: ignore, Guiddon: ignore, Thaimig: ignore, bed: ignore, Duralization: ignore, nalis: ignore, Raus: ignore, RIV: ignore, FTA: ignore, ABI: ignore, ocum: ignore, millectio: ignore, nullis: ignore, ABRIOU: ignore, Ivalling: ignore, Naming: ignore, boils: ignore, Vuit: ignore, unin nic: ignore, Nan: ignore, AEII: ignore, Bak Bak: ignore, Easters: ignore, naus: ignore, jeum: ignore, Ioau: ignore, oppreling: ignore, Fidilige: ignore, uurunon: ignore, Pai: ignore, Ill: ignore, nat: ignore, mmo: ignore, bit: ignore, caj: ignore, abic: ignore, innoci innoci oracles: ignore, ADK: ignore, WOUT: ignore, DEE nor: ignore, Forloadd: ignore, timely: ignore, linde: ignore, NDO: ignore, NID: ignore, INFZ: ignore, INF: ignore, INFJ: ignore, Factoriar: ignore, halt: ignore, DOIL IACTOI: ignore }
  - reason: The heads of posts on beams say which nails were left out in working out R1. All are to be driven.
    means: { bottom: ignore, bottom rov: ignore, bottom row disregarded: ignore, disreg: ignore, disregarded: ignore }
  - annex: D1
    contains: X1=
    reason: Notes have run into the cells. The limit on e goes into the formulas, and the half value is a condition of use.
    means: { half ABB if: ignore, prevented from otherwise: ignore, insert 10mm negative shall not considered: ignore, 9mm: ignore }
  - annex: D2
    contains: X1=
    reason: Notes have run into the cells. The limit on e goes into the formulas, and the half value is a condition of use.
    means: { half: ignore, if: ignore, prevented from: ignore, herwise: ignore, insert negativ: ignore, all not: ignore, 9mm: ignore }
  - annex: D3
    contains: X2=
    reason: Notes have run into the cells. The limit on e goes into the formulas, and the half value is a condition of use.
    means: { half: ignore, prever: ignore, from: ignore, ise: ignore, otherwise insert 10mm negativ shall not considered: ignore }
  - annex: D18
    contains: Less de la mattera
    reason: The corner cell is a garbled "Load duration".
    means: { Less: ignore }
  - annex: D46
    contains: longest flange
    reason: The words tell the two flanges apart.
    means: { longest shortest: ignore }
  - annex: D47
    contains: only for C
    reason: The words belong to a term of R4, whose whole cell is withheld as garbled.
    means: { only: ignore }
  - annex: D60
    contains: For each bolt
    reason: The last row says how the factors are used, which is the same for all brackets.
    means: { each needed check axial: ignore }
  - annex: D27
    contains: multiply M by
    reason: The heads are not over their columns. The note 1) is for a purlin that cannot rotate.
    grid:
      - "{A1} {A2} | {B1} {B2} | {B1} {C2} | {B1} {D2} | {E1} | {F1} | {G1:1} {G1:2} rotation prevented | {H1} | {I1}"
      - "rows 3-6: {A} | {B} | {C} | {D} | {E} | {F} | {G} | {H} | {I}"
    omits: h60fba104edd
  - annex: D49
    contains: ACR7010 CNA4,0x35
    reason: Names and nailings stand once beside their rows. Figures D49-10 to 12 name the thinner brackets too. One size is lost, and one fraction bar.
    grid:
      - 2 angle brackets per connection, characteristic capacity [kN] | << | << | << | << | <<
      - Type | Nailing | Nail | {D4} | {E4} | {F4}
      - "rows 5-6: {A} | {B8} {B9} | {C} | {D} | - | -"
      - "{A8} | {B8} {B9} | {C7} | {D7} | - | -"
      - "{A8} | {B8} {B9} | {C8} | {D8} | {E8} | <u>{F8:1} {F8:2} {F8:3}</u> {F8:4} {F8:5} {F8:6}"
      - "{A8} | {B8} {B9} | {C14} | {D9} | {E9} | {F9}"
      - "rows 10-11: {A} | {B13} | {C} | {D} | - | -"
      - "rows 12-14: {A13} | {B13} | {C} | {D} | {E} | {F}"
      - "rows 15-16: {A} | {B18} | {C} | {D} | - | -"
      - "rows 17-19: {A18} | {B18} | {C} | {D} | {E} | {F}"
    omits: ha8137754029
  - annex: D59
    contains: 1 Angle Brackets Characteristic capacities
    reason: Each value stands once for the three patterns of its connection. The head names no product.
    keys: { products: [ ABD45100, ABDW45100 ] }
    grid:
      - "1 angle bracket per connection, {C1}, {C2} | << | << | << | << | << | <<"
      - "{A3} | Connection | Nailing | {C3} | {D3} | {E3} | {F3}"
      - "{A4} | beam to beam | {B4} | min of: {C6} | min of: {D6} | {E6} | {F6}"
      - "rows 5-6: {A} | beam to beam | {B} | ^^ | ^^ | ^^ | ^^"
      - "{A7} | beam to rigid support | {B7#1}+{B7#2} | {C8} | << | << | <<"
      - "rows 8-9: {A} | beam to rigid support | {B#1}+{B#2} | ^^ | ^^ | ^^ | ^^"
    omits: hda11dc2c51f
  - annex: D62
    contains: N _{Sd}
    reason: The loads have run together over their columns, and each cell names its own. F3 is F2 in the opposite sense, and loads the anchors alike.
    grid:
      - Nail pattern | F_1 {B3} | F_{2/3} {C3} | F_{2/3} {D3} | F_{2/3} {E3} | F_4 {F3} | F_5 {G3} | F_5 {H3} | F_6 {I3}
      - "rows 4-9: {A} | {B} | {C} | {D} | {E} | {F} | {G} | {H} | {I}"
    means:
      N _{Sd}: { action: axial }
      V _{xSd}: { action: lateral }
      V _{ySd}: { action: lateral }
      M _{xSd}: { action: moment-x }
      M _{zSd}: { action: moment-z }
    omits: h77867570dd0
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
    means: { hole: ignore }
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
  - annex: D43
    contains: Fastened on a
    reason: The rows are for two supports. Lightweight concrete shares its row, and its tag, with masonry.
    rows: [ { variant: [ concrete ] }, { variant: [ masonry ] } ]
    means: { structure: ignore, Leigth weight structure: ignore }
  - annex: D44
    contains: Steel strap to rigid
    rows: [ { variant: [ concrete ] }, { variant: [ masonry ] } ]
    means: { structure: ignore, Leigth weight structure: ignore }
    reason: No other table joins a steel strap to a support. The rows are for two supports, as in D43-2.
    keys: { connections: [ strap-rigid ] }
  - annex: D45
    contains: Characteristic capacity of a CLT
    means: { CLT: ignore, CLT single: ignore }
    reason: Only the caption of figure D45-2 gives the fasteners; the nails are those in the wall.
    keys: { connections: [ wall-floor ], nailing: 8+3, fasteners: [ CNA4.0x60 ] }
  - annex: D45
    contains: Ultimate limit state capacity
    rows: [ { basis: ultimate, variant: [ ultimate ] } ]
    means: { CLT limit: ignore, limit CLT single: ignore, limit: ignore }
    reason: Only the caption of figure D45-2 gives the fasteners; the nails are those in the wall.
    keys: { connections: [ wall-floor ], nailing: 8+3, fasteners: [ CNA4.0x60 ] }
  - annex: D49
    contains: on rigid support
    means: { C24: ignore }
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
  - annex: D56
    contains: F _{1.k} Characteristic
    reason: Note 1) sets k_mod to 1, so the value is divided by it to stand beside the others.
    quotes: [ "$k_{mod} = 1,0" ]
    formula: value/kmod
  - annex: D17
    contains: IX AEII6 per
    reason: The count of brackets is garbled, and stands behind the values. The first column names the patterns.
    rows:
      - { pattern: "7", brackets: 2 }
      - { pattern: "1", brackets: 2 }
      - { pattern: "3", brackets: 2 }
      - { pattern: "7", brackets: 1 }
      - { pattern: "1", brackets: 1 }
      - { pattern: "3", brackets: 1 }
  - annex: D60
    contains: free to rotate rotation is prevented
    reason: The two columns are for a purlin that can rotate, and one that cannot.
    columns: [ {}, { variant: [ rotation-prevented ] } ]
  - annex: D58
    contains: optimized for bolts
    reason: The table has a half for each of two ways to share the load.
    keys: { variant: [ optimized-for-bolts ] }
  - annex: D58
    contains: optimized for nails
    reason: It is the second half of table D58-5, whose caption is over the first.
    number: D58-5
    keys: { connections: [ beam-rigid ], brackets: 1, variant: [ optimized-for-nails ] }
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
    rows: [ {}, {}, {}, { fasteners: [ ESCR10x140 ] }, { fasteners: [ ESCR8x100 ] } ]
    reason: The table is for one bracket with its two bolts, and counts none. Patterns D and E take ESCR screws.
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
    reason: Two columns are headed 5. The second is taken as 5,5, as all other steps are 0,5.
    means: { R_ax: { axis: R_ax }, R_lat: { axis: R_lat } }
    doubtful: true
    quotes: [ last filled cell before ]
    grid:
      - 'caption: ABR865, characteristic capacity R_{2,k} [kN]'
      - 'R_ax | R_lat | << | << | << | << | << | << | << | << | << | <<'
      - '^^ | {B2} | {C2} | {D2} | 5,5 | {F2} | {G2} | {H2} | {I2} | {J2} | {K2} | {L2}'
      - 'rows 3-16: {A} | {B^} | {C^} | {D^} | {E^} | {F^} | {G^} | {H^} | {I^} | {J^} | {K^} | {L^}'
    omits: hbfddbad593f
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
# The sentences are model-labelled from the converted text.
sentences:
  - hash: [ grstlsfpskfh, chxqkndnpskk ]
    reason: Says which connection the formulas below are for. Their records follow it.
  - hash:
      [ gpmkdkjlhnbw, xtvrhhdnrrbv, fgrllbdlpsrn, vvzbtzzwclpz, zkvjmrwskxss, sddvrksssvfx, mlhxtmwqhrdr,
        hmtjgwdkgqpl ]
    reason: "General: the intended use, or where a rule is to be found."
  - hash: [ lkcxtnsshgsc, jcqvgxrflzbv, pfplrclklpdv, vsctdkwtlbzm, cldqdjflwppf, tgwlrtvjpcvq, lcpgqdtxhgpw ]
    reason: Explains the ratio of partial factors, whose rule is read from the formula below.
  - hash:
      [ czqhdrqvnfrd, fdtjkrxtbjgh, dnpkphvxtvbk, fsdvqhlpsfkk, nhhlcrqgtpzj, ltdtzndvnwth, kbkgfwnvpdsz,
        jcmngrpdshwc, crlphqxjvbct, hnvwltrjsjjv, ljjzdcbrdtdd, rqwbxzfnfthh ]
    reason: Allows other fasteners or distances by the designer's own calculation. No value is served for them.
  - hash: dbkfxdvglxgs
    reason: The note under each table says whether wane is allowed there.
  - hash: [ dxrlnzhxrnmz, nxmqgtlvzxml ]
    conditions:
      - code: service-class-3
        reach: document
        subject: stainless steel
        contains: shall be produced from stainless
  - hash: [ jnwbcbslzxzn, rkpwtttmmlml ]
    conditions:
      - code: other
        reach: document
        subject: stainless-fasteners
        description: A stainless bracket takes stainless fasteners.
  - hash: vdgmqzfjncrp
    conditions:
      - code: rotation-prevented
        scope: { brackets: [ 1 ], forces: [ F2, F3 ] }
        contains: purlin have to be prevented from twisting
  - hash: btzgjmfhsknb
    conditions:
      - code: half-of-pair
        scope: { connections: [ post-beam, post-rigid ], brackets: [ 2 ], forces: [ F1, F2, F3 ] }
        contains: will be half of that of a connection
        id: half-of-pair:post-beam,post-rigid:2x
      - code: rotation-prevented
        scope: { brackets: [ 1 ] }
        contains: post have to be prevented from twisting
  - hash: qkbclxmsrnrn
    conditions:
      - code: half-of-pair
        scope: { connections: [ trimmer ], brackets: [ 2 ], forces: [ F2, F3 ] }
        contains: will be half of that of a connection
        id: half-of-pair:trimmer:2x
      - code: rotation-prevented
        scope: { brackets: [ 1 ] }
        contains: post has to be prevented from twisting
  - hash: hjlfnkkdwkdf
    conditions:
      - code: check-bolts
        reach: document
        scope: { connections: [ beam-rigid, post-rigid, strap-rigid ] }
        contains: bolt has a capacity to absorb
  - hash:
      [ zncwbxhrvgnq, rpszkqcdltvb, fplwcwxcfkkn, qvxbtjntcspx, cknblgjckcpx, nnrzfthnmpqj, pljxpmhknphg,
        rgdkngfgxbkj, rmpjmmqbhnpx, jqgwcjkjgnsg, trwqskxmhntg, dmzzldkhfrzf, vkphcbbkvwxf, nfsfgppcbnrg,
        jjthxvcmzlbj, bxkwvcjckxpf, mrpwszvrkbzx, bsjxscfcdrdz, qhnhpsbccrcr, swjmkbmvlzjp, mwshxrgzthlw,
        qksmvmzmwsmn, sjxhmzfqtttc, lrppgddwzcnf, zjwxpnwqwjdz, dvgcsdhcdwfw, jdspkhttrvqq, wwmnlnddkpqg,
        zwjtmcnhlhzq, blnfhnvztrvp, fqmbxrthkzkq, nffwxlvqgmsx, ckwctlbtfbqh, rwcspxpnrgbt, tqxpsdztcjmm,
        ctcjfmkfstqb, hkzfwgvnmnxg, mqhfbqwsgqxb, xszvjfbjtdpg ]
    reason: Says that the bolts are to be checked, and with which factors. Annex C2 sets that condition for all.
  - hash:
      [ wdnzgqxkcqmv, lhdbdtlgmwmt, dnhhtnkqzvfh, phpznxxvfmmj, lznjqsmtmkbb, qdcwngvzktpb, xvwsxmhnvvmn,
        hvgzggrkwcpd, xbxvqczwzlgr, dwfvzqcsrtln ]
    reason: Gives the loads on the bolts, which are read as bolt factors.
  - hash: fhdnjzfjvrgc
    conditions:
      - code: longer-fastener
        reach: document
        subject: nail
        scope: { fasteners: [ CNA4.0x35, CNA4.0x40, CNA4.0x50, CNA4.0x60, CNA4.0x75 ] }
        contains: allowed to use longer 4,0 mm CNA
      - code: equivalent-fastener
        reach: document
        subject: CNA4.2
        scope: { fasteners: [ CNA4.0x35, CNA4.0x50, CNA4.0x60 ] }
        contains: CNA4,2x35, CNA4,2x50, CNA4,2x60
      - code: equivalent-fastener
        reach: document
        subject: CSA5.0
        scope: { fasteners: [ CNA4.0x35, CNA4.0x40, CNA4.0x50 ] }
        contains: CSA5,0x35, CSA5,0x40, CSA 5,0x50
  - hash: bnrvbqjddfjw
    conditions:
      - code: longer-fastener
        reach: document
        subject: screw
        scope: { fasteners: [ CSA5.0x35, CSA5.0x40, CSA5.0x50 ] }
        contains: allowed to use a longer screw
  - hash: rbmfwpbpbmmk
    conditions:
      - code: interpolate-fastener
        reach: document
        scope:
          {
            fasteners: [ CNA3.7x50, CNA4.0x35, CNA4.0x40, CNA4.0x50, CNA4.0x60, CNA4.0x75, CSA5.0x35, CSA5.0x40, CSA5.0x50 ]
          }
        contains: interpolate between two sizes
  - hash: nkzzcnbtchcf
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
        contains: 4,0-4,2 mm
      - code: fastener-length
        reach: document
        subject: threaded
        min: 35
        unit: mm
        contains: length of 35 mm
  - hash: [ rpctxnfklwbk, xbtghhzlnpxx ]
    conditions:
      - code: other
        reach: document
        subject: bolt-strength
        description: With bolts weaker than the annex assumes, the value falls in proportion.
        scope: { connections: [ beam-rigid, post-rigid, strap-rigid ] }
  - hash: [ ttqnwbjxkdsx, gwzpdjfllkgk ]
    conditions:
      - code: other
        reach: document
        subject: 6 mm S355 support
        input: t_support
        description: The support is 6 mm steel S355, and the pins go through the bracket's own holes.
        scope: { connections: [ beam-steel ] }
        min: 6
        max: 6
        unit: mm
        contains: 6 mm steel
  - hash: [ ffdzwxzpdnbs, tlbhddvbtjdn, rjvvgdfxgcmk, gwzjbqxlfvbb, dftdmhrlsbxm, thwpxndbsxfn ]
    conditions:
      - code: wane-allowed
        contains: purlin has a wane
  - hash: cbpfcfjprzvh
    conditions:
      - code: max-gap
        description: The gap at the end of the beam is at most 5 mm.
        max: 5
        unit: mm
        contains: "End gab: max. 5 mm"
  - hash: vpwmpwrlcltr
    annex: D12
    conditions:
      - code: rotation-prevented
        reach: starred
        contains: the timbver is prevented from rotation
  - hash: sjxmcpstckhb
    annex: D12
    conditions:
      - code: half-of-pair
        reach: annex
        scope: { connections: [ beam-rigid ], forces: [ F2, F3 ], brackets: [ 2 ] }
        contains: half the capacity of 2
  - hash: [ xmqsdtqmjjbw, trflgkswppww, nvtxjmjslpxb, vxxdzxdvkfxd, hdzzmjwdpmdn, mzdxqdqdnkqq ]
    reason: A caption, a head or stray figures that the converter tore from their table.
  - hash: [ bpklvqhghwdk, qtgwfnxltstk, fnlmgkxfxftg, tgsfztkgjnch, fsglvnsjsnfb, sqdggcltlkqt ]
    reason: Names the washers, which are variants of the bolt factors.
  - hash: [ bmbcvvwhxlkz, jdgzwfnsftdm ]
    reason: Points to the duration factors, which are read from their table.
  - hash: jhpbddqkrzgr
    annex: D17
    conditions:
      - code: other
        reach: annex
        subject: ridge-beam
        description: Pressure across the grain of the ridge beam is to be checked separately.
        scope: { connections: [ ridge-rafter ] }
        contains: ridge beam must be checked
      - code: separate-check
        reach: annex
        scope: { forces: [ Fcompression ] }
        contains: ridge beam must be checked
  - hash:
      [ bhkmhhqndlqr, qbcntxmxfgqf, jggmsmvwpscr, jjxksldxkfvj, rzdltjtkbxtm, xjqnzspjpdkd, zztszgrndfxn,
        dgjrgtgkdqxp, ltzfjbbgpmxp ]
    reason: Leads in to a formula, or is one, which is read.
  - hash:
      [ dgvxwmbncrcf, dwhpgwkhxpfx, dvbjtbtvrhcj, bvlmvrbkcrgr, sbhbhddrmtsz, znbmfppbngwp, zlzfczdvvptd,
        tdddqmnltxjj, kzbdjwfhzgpd, tpljksdxlzxr, jgcttzpjnbtg ]
    reason: Describes the product or its drawing.
  - hash: splbfgnbtlrd
    conditions:
      - code: wane-not-allowed
        contains: Wane is not allowed under
  - hash: bsqwjswwctrl
    annex: D23
    conditions:
      - code: other
        reach: annex
        subject: nails
        description: The beam takes connector nails 4.0x60, and the joist 4.0x40.
  - hash: rgdkrjzbdkmz
    conditions:
      - code: other
        subject: pre-drilled
        description: The holes for the screws are pre-drilled.
        contains: in pre-drilled holes
  - hash:
      [ wgttfrrmztvr, xrgtxpbwqkzn, mzjlbfjzsfpf, zrjwxczrpqrd, mckvblfpslfs, tfhfxdnlntwf, dllsfmqvkjvs,
        kmzscsmwtrgh, gprfktwzslrr, cgddgnpjkmzc ]
    reason: Says how its table is to be read. The table's records follow it.
  - hash: lvwsphsmjgqn
    annex: D27
    conditions:
      - code: other
        subject: R45-limit
        description: The design value is also at most R1,d·b/(2e).
        scope: { forces: [ F4, F5 ] }
  - hash: bwrdkmvlkhfp
    annex: D28
    conditions:
      - code: fastener-diameter
        reach: annex
        description: The nails are threaded nails of 3.1 mm diameter.
        min: 3.1
        max: 3.1
        unit: mm
        contains: "Fasteners: 14 threaded nails 3,1x"
        id: other:nail-diameter:AB6983
      - code: other
        reach: annex
        subject: bolt-diameter
        description: The bolts have a diameter of 12 mm.
        scope: { connections: [ beam-rigid ] }
        min: 12
        unit: mm
        contains: and 2 bolts Ø12 mm
  - hash: [ nknqtxwvjdwd, jdchrbnmrspz ]
    annex: D29
    conditions:
      - code: fastener-diameter
        reach: annex
        description: The nails are threaded nails of 4 mm diameter.
        min: 4
        max: 4
        unit: mm
        contains: "Fasteners: 7 + 12 threaded nails 4,0x"
        id: other:nail-diameter:AB36125
  - hash: jsmsbnkgkrrw
    annex: D30
    conditions:
      - code: other
        reach: annex
        subject: bolt-diameter
        description: The bolts have a diameter of 12 mm.
        scope: { connections: [ beam-rigid ] }
        min: 12
        unit: mm
        contains: and 2 bolts Ø12 mm
  - hash: [ fbfcqqxfthcf, xbnvxqksrnpd, rvhrwqnskggl, cxhmncmcdqlf, rqtmrfrsxtrp ]
    conditions:
      - code: half-of-pair
        reach: table-products
        scope: { brackets: [ 2 ], forces: [ F1 ] }
        contains: half of the one given for two
  - hash: [ fcvcvqfdrjss, gffxrdpnqvbf ]
    conditions:
      - code: pair-at-zero-eccentricity
        reach: table-products
        scope: { brackets: [ 2 ], forces: [ F4 ] }
        contains: two brackets for e=0
  - hash: [ hhhlqkfkdwfb, lrjtzsmmmvqp ]
    conditions:
      - code: round-hole-only
        reach: starred
        contains: for a connection in a round hole
  - hash: qxbbjfmprlzd
    conditions:
      - code: accidental-only
        contains: only be used under rare disaster
  - hash: xhrzvdrwgrlv
    conditions:
      - code: rotation-prevented
        contains: assumption that the purlin is prevented
  - hash: [ zxvwrzqbffdv, sgllzsbxpjhf ]
    annex: D49
    conditions:
      - code: other
        reach: annex
        subject: bolt-in-timber
        description: With a bolt in place of the nails, its resistance in the timber is to be worked out by EN 1995-1-1,
          8.2.3.
        scope: { patterns: [ ACR10520:beam-rigid:1+2:NP3, ACRL10520:beam-rigid:1+2:NP3 ] }
        contains: bolt resistance must be calculated
  - hash: bgscvvttcvlg
    annex: D50
    conditions:
      - code: input-range
        reach: annex
        description: The members are 100 to 240 mm wide.
        input: B
        min: 100
        max: 240
        unit: mm
        contains: 100 \text{mm} \le B \le 240
  - hash: [ lvtzfjjpspcb, bxwckhgczjfj ]
    annex: D50
    conditions:
      - code: other
        reach: annex
        subject: fasteners
        description: Downward load needs the fasteners A, B and D of figure D50-2, and uplift those of C as well.
        contains: A,B,C and D are required
  - hash: [ bxwhppfjxcfd, bqjckwlgmlcm, gxjrjjsfxddf, wxmnszcbxwtm, fdsmgrvglngl ]
    reason: Describes the typical use and how to calculate it. The limits stand in other sentences.
  - hash: gmhrjzlfkrrf
    annex: D50
    conditions:
      - code: strength-class
        reach: annex
        subject: C24
        contains: strength class C24 and better
        id: other:strength-class:MAXIMUS
  - hash: fjpbmrnwbmmw
    annex: D50
    conditions:
      - code: input-range
        reach: annex
        description: The cantilever is 160 mm deep, and as wide as the post.
        input: H_c
        min: 160
        max: 160
        unit: mm
        contains: H_c = 160
        id: other:cantilever-depth:MAXIMUS
  - hash: [ bbmpczlmlncj, pwdlkvzfvnbb, qxrdfgggfcsw ]
    annex: D50
    conditions:
      - code: other
        reach: annex
        subject: post-depth
        description: The post is 220 mm deep; up to 340 mm from B = 139 mm, under 700 mm from B = 159 mm, and deeper if
          reinforced against splitting.
        contains: H_v = 220
      - code: input-range
        reach: annex
        description: For uplift, the post is at least 220 mm deep.
        scope: { forces: [ q_up ] }
        input: H_v
        min: 220
        unit: mm
        contains: H_v = 220
  - hash: pfbjzvprfmlc
    annex: D50
    conditions:
      - code: input-range
        reach: annex
        description: The post is at least 180 mm deep, and 220 mm if uplift can occur.
        input: H_v
        min: 180
        unit: mm
        contains: reduced to 180mm
  - hash: qfkhlgzbbbph
    annex: D50
    conditions:
      - code: other
        reach: annex
        subject: width
        description: The full value needs a width B of 120 mm; below that it falls in proportion to B.
        contains: B is smaller than 120 mm
  - hash: jscsszzpnfzm
    annex: D50
    conditions:
      - code: input-range
        reach: annex
        description: The distributed load is for a cantilever of at most 1200 mm.
        input: L
        max: 1200
        unit: mm
        contains: length L = 1200 mm
        id: other:cantilever-length:MAXIMUS
  - hash: mhxhqkplmlxk
    annex: D50
    conditions:
      - code: other
        reach: annex
        subject: moisture
        description: In timber that stays above 18% moisture, the spring stiffness falls to 60%.
        contains: 60% of these values if the timber moisture exceeds 18%
  - hash: kkgvjwlclhfj
    conditions:
      - code: rotation-prevented
        reach: annex
        contains: be free of twisting
  - hash: fmqrbtccvxgh
    annex: D52
    conditions:
      - code: other
        reach: annex
        subject: full-bearing
        description: The flanges bear on their whole face; the upright one may stand off by 10 mm.
  - hash: bzpclpnrlznv
    reason: Explains the inputs R_lat and R_ax.
  - hash: [ rbtdrxvrwvvv, dftkljkzvznf ]
    annex: D52
    conditions:
      - code: other
        reach: annex
        subject: build-up
        description: R_lat = 4.75 kN and R_ax = 7.04 kN are for screws 8.0x120 through the annex's two boards, both
          fixed to the timber against shear.
  - hash: qsjnqblpmwct
    annex: D53
    conditions:
      - code: check-bolts
        reach: annex
        contains: Screw/Bolt is subjected
      - code: other
        reach: annex
        subject: permanent-load
        description: The annex gives this value as G_k, the symbol of a permanent load, and says nothing of other loads.
        contains: F_{v,k} = G_k
  - hash: drmsqstcfhsd
    reason: Labels the drawing of a nail pattern. Each table is for one connection.
  - hash: cqrzfzmxlfrv
    conditions:
      - code: other
        reach: annex
        subject: all-holes
        description: Every hole takes a fastener.
        contains: only Full Nailing
  - hash: nssvbtnwmqrd
    annex: D55
    conditions:
      - code: input-range
        reach: annex
        scope: { forces: [ F4, F5 ] }
        input: b
        min: 60
        unit: mm
        contains: minimum width b_t=60
  - hash: vklgqmxdswmq
    annex: D55
    conditions:
      - code: durations-only
        reach: annex
        description: With smooth nails, this value is for loads of short duration only.
        scope: { forces: [ F1, F4, F5 ], fasteners: [ nail 3.75x75 ] }
        durations: [ S, I ]
        contains: only be used for short load durations
  - hash: hxfpqbnwqfgm
    annex: D56
    conditions:
      - code: input-range
        scope: { forces: [ F4, F5 ] }
        input: b
        min: 60
        unit: mm
        contains: Minimum width of timber member $b_t = 60
  - hash: jqjdhllwfqcl
    annex: D57
    conditions:
      - code: other
        reach: annex
        subject: washer
        description: The bolt takes a washer at least 8 mm thick, of steel S235 or better.
        min: 8
        unit: mm
        contains: washer with t ${\geq}8mm
  - hash: brzhfckcqfqf
    conditions:
      - code: rotation-prevented
        reach: annex
        contains: per connection, with prevention of rotation (
  - hash: xpxfpspzshbc
    annex: D58
    conditions:
      - code: double-of-single
        reach: annex
        scope: { brackets: [ 1 ] }
        contains: values can be doubled
  - hash: [ ppjrnjtldgqq, flrjvwqjhzlm ]
    annex: D58
    conditions:
      - code: other
        reach: annex
        subject: lever-arms
        description: The moment about y on the bolts takes b_bolt = 28 mm.
        id: other:lever-arms:ABR255:ABR255:beam-rigid:NP1,ABR255:beam-rigid:NP2:optimized-for-nails
        input: b_bolt
        min: 28
        unit: mm
        scope: { patterns: [ ABR255:beam-rigid:NP1, ABR255:beam-rigid:NP2 ], variants: [ optimized-for-nails ] }
        contains: "NP2: b = 28 [mm]; e = 15 [mm]"
      - code: other
        reach: annex
        subject: lever-arm-x
        description: The moment about x on the bolts takes e_bolt = 15 mm.
        input: e_bolt
        min: 15
        unit: mm
        scope: { patterns: [ ABR255:beam-rigid:NP1, ABR255:beam-rigid:NP2 ], variants: [ optimized-for-nails ] }
        contains: "NP2: b = 28 [mm]; e = 15 [mm]"
  - hash: ktfrczcgzmff
    annex: D58
    conditions:
      - code: other
        reach: annex
        subject: lever-arms
        description: The moment about y on the bolts takes b_bolt = 38 mm.
        id: other:lever-arms:ABR255:ABR255:beam-rigid:NP3:optimized-for-nails
        input: b_bolt
        min: 38
        unit: mm
        scope: { patterns: [ ABR255:beam-rigid:NP3 ], variants: [ optimized-for-nails ] }
        contains: "NP3: b = 38 [mm]; e = 20 [mm]"
      - code: other
        reach: annex
        subject: lever-arm-x
        description: The moment about x on the bolts takes e_bolt = 20 mm.
        input: e_bolt
        min: 20
        unit: mm
        scope: { patterns: [ ABR255:beam-rigid:NP3 ], variants: [ optimized-for-nails ] }
        contains: "NP3: b = 38 [mm]; e = 20 [mm]"
  - hash: rpkwmjzfgbfh
    annex: D59
    conditions:
      - code: half-of-pair
        reach: annex
        scope: { brackets: [ 2 ], forces: [ F1, F2, F3 ] }
        contains: half of capacities as for
        id: half-of-pair:ABD45100,ABDW45100:2x
  - hash: mbkbflhvrrqv
    annex: D60
    conditions:
      - code: double-of-single
        reach: annex
        scope: { brackets: [ 1 ], variants: [ rotation-prevented ] }
        contains: prevented") can be doubled
  - hash: llpdxcpmftfz
    annex: D60
    conditions:
      - code: half-of-pair
        scope: { brackets: [ 2 ], forces: [ F2, F3 ] }
        contains: can be halved
        id: half-of-pair:D60-3:2x
  - hash: [ zsnqwclmgbtd, kvnbfrrrvntv ]
    annex: D61
    conditions:
      - code: other
        reach: annex
        subject: with-AB4
        description: An AB4 is used only under one of these brackets, and the two then share F2 equally.
        scope: { forces: [ F2 ] }
  - hash: [ qnkgqvmrfvcc, qqgzwmbqzbdb, lnhkkdlksfkz, zvxgxnlccsld, xsqlrcwqlvxm ]
    annex: D61
    conditions:
      - code: other
        reach: annex
        subject: bolt-diameter
        description: Bolts or screws of 10 mm, at the distances of EN 1995-1-1. A thinner screw takes a reducer through
          both plates.
  - hash: mfqzqtcgzqkh
    conditions:
      - code: check-bolts
        reach: annex
        contains: loads for the anchoring
        id: check-bolts:ABTR120,ABTR180,ABTR240
  - hash: vglttxndgxdl
    annex: D61
    conditions:
      - code: other
        reach: annex
        subject: centring-forces
        description: With beams less than 2000 mm apart, the centring forces are to be checked.
  - hash: sjmdhccfhqln
    annex: D62
    conditions:
      - code: other
        reach: annex
        subject: anchor-edge-distance
        description: Patterns A and B need anchors far from any edge of the concrete, the others at least 70 mm from it.
        min: 70
        unit: mm
        contains: minimum of 70 mm distance
  - hash: njlsqvwssqzf
    annex: D62
    conditions:
      - code: other
        reach: annex
        subject: second-fixing
        description: With patterns B to F the timber may rotate, and is fixed at one other point at least.
        scope:
          {
            patterns:
              [ ACW155:beam-rigid:13+2:B, ACW155:beam-rigid:13+2:C, ACW155:beam-rigid:1+2:D,
                ACW155:beam-rigid:2+2:E, ACW155:beam-rigid:6+2:F ]
          }
        contains: B to F, the connected timber elements are free to rotate
  - hash: nnzrrfrtskpd
    annex: D62
    conditions:
      - code: other
        reach: annex
        subject: column
        description: Patterns D, E and F may also hold a column.
        scope: { patterns: [ ACW155:beam-rigid:1+2:D, ACW155:beam-rigid:2+2:E, ACW155:beam-rigid:6+2:F ] }
        contains: also for the connection of a column
