# Model-labelled from the converted text. No entry has been compared with the original.

formatVersion: 1
acknowledgements:
  - reason: The series is smooth, but rises a few per cent faster than k_mod. Its last value is served unconfirmed.
    findings:
      duration-series:Mini 100:2x:F4: '1.9 2.2 2.6 3 3.8'
  - reason: k1 of Mini 100 with nails 4,0x40 is 3,5 for instantaneous load, where the other durations give about 3,2.
    findings:
      duration-series:Mini 100:2x:CNA4.0x40:F4:I: 'min(4*kmod*R_lat, 3.5*(b + 16)/e)'
  - reason: The two formulas for R5 of one Maxi 190 with 3 nails do not meet at e_lim. They would if k1 and k2 were swapped.
    findings:
      pieces-meet:Maxi 190:3+3:1x:CNA4.0x40:F5: 'cases(e <= 56, 63*kmod/(93 - e), e >= 56, 41*kmod/e)'
      pieces-meet:Maxi 190:3+3:1x:CNA4.0x50:F5: 'cases(e <= 56, 83*kmod/(93 - e), e >= 56, 54*kmod/e)'
  - reason: The formulas for characteristic capacities include k_mod. They are served as modified.
    findings:
      basis-heading:formulas: null
  - reason: The text is misprinted or at odds with itself. The recipe has chosen the reading that the finding states.
    findings:
      doubtful-reading:Maxi 190:3+3:1x:CNA4.0x40:F5: null
  - reason: Sizes are listed by article number, and nothing in the text ties those to the products.
    findings:
      product-list:sizes:2: null
  - reason: The text leaves an input undefined, or has lost a key. The recipe has chosen the reading that the finding states.
    findings:
      doubtful-reading:PSD200/30/1.5:2x:F2: null
