# Model-labelled from the converted text. No entry has been compared with the original.

formatVersion: 1
acknowledgements:
  - reason: The general part names the coating Z250, and the products have Z275.
    findings:
      coating:Z250: 'Z250'
