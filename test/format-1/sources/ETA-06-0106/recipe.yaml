formatVersion: 1
superseded:
  issued: 2016-12-06
conditions:
  - annex: D1
    contains: half of the values
    code: half-of-pair
    description: One connector carries half the value of two, if the timber cannot rotate.
    scope:
      connections:
        - beam-rigid
      forces:
        - F2
        - F3
      brackets:
        - 2
  - annex: D2
    contains: half of the valu
    code: half-of-pair
    description: One connector carries half the value of two, if the timber cannot rotate.
    scope:
      connections:
        - beam-rigid
      forces:
        - F2
        - F3
      brackets:
        - 2
formulas:
  - contains: R \left\{ \eta
    notData: true
    reason: It quotes the general form of a design resistance from EN 1990.
  - contains: $$k_{madi} =
    notData: true
    reason: It states the ratio behind the tables, which the reduction factor below
      it holds too.
  - contains: k_{m\alpha li}
    symbols:
      k_{m\alpha li}: k_{modi}
    reason: The sentence above makes the factor depend on k_modi.
