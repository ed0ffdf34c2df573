formatVersion: 1
formulas:
  - annex: B
    contains: 04/0013 in N
    unit: N
    reason: The legend gives the fasteners' capacities in N, and the embedment strength in N/mm².
  - annex: B
    contains: Rk}^c =
    symbols: { '^c': '^e' }
    reason: B.5 uses these two symbols with the mark e, and nothing else defines them.
