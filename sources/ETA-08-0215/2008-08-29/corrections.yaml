# Model-labelled from the converted text. No entry has been compared with the original.

formatVersion: 1
acknowledgements:
  - reason: One bracket carries somewhat more than two. The values are likely from separate calculations.
    findings:
      one-above-two:6150:beam-beam:1x:F4: '9.42 against 6.9'
