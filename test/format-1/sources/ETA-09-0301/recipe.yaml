formatVersion: 1
formulas:
  - annex: B
    contains: k<sub>p</sub>
    symbols: { k_p: 'k_{\rho}', 'k_{p}': 'k_{\rho}' }
    reason: B.1 and B.3 print the density factor with a rho, and the legend has only one such factor.
  - annex: B
    contains: '{\ell}'
    sizeInName: ell
    reason: The legend calls it the connector's length, and its range is that of the first figure of the names.
