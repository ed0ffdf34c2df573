# Model-labelled from the converted text. No entry has been compared with the original.

formatVersion: 1
acknowledgements:
  - reason: ATF 55x110 has constants, but the page with its details is not in the text.
    findings:
      product-list:ATF 55x110:undrawn: null
  - reason: The text gives no lowest timber density, and none is assumed.
    findings:
      missing-fact:lowest-timber-density: null
