formatVersion: 2
# The sentences are model-labelled from the converted text.
sentences:
  - hash:
      [ nmgkqpkcwltf, vrjxlsmvqhgm, nkrvvxfslkwk, gmtrfpcrtbbp, qpvzznjpptnz, wdvvvtmvwksz, mwflxrxqsqdk,
        dzlbrjjdtcjs ]
    reason: "General: the intended use, or where a rule is to be found."
  - hash: [ qkzngzgdzhvk, bqpknnffxktx, gjtlszmnhphf, czbbvcgldlth, xcvmsxrndptt, xqrsgbqjtrrl ]
    reason: Explains a formula, which is read.
  - hash: [ dlcmrkhdrtpb, jbtzznfwrdmd, dctmglmsmsmg ]
    reason: Says which nails, patterns and brackets the tables are for. Their records follow it.
  - hash: smdfjlqrmpxf
    conditions:
      - code: input-range
        reach: document
        description: At least 30 mm of profiled shank are in the timber.
        input: t_pen
        min: 30
        unit: mm
  - hash: xqmhfkqhmmlq
    conditions:
      - code: other
        reach: document
        subject: nail-head
        description: The nails have a cone under the head, wider than the hole.
  - hash: [ qqnmbjmxbmkc, mtgkpszgcpct ]
    reason: Says which member is held against rotation, and by what. The condition is set for all values.
  - hash: bbdrfsknnzql
    reason: No solid timber is graded lower.
  - hash: jnhlwztbxzkn
    conditions:
      - code: other
        reach: document
        subject: end-bearing
        description: The bearing capacity of the timber is to be checked separately.
  - hash: kwpqxtkskzxz
    reason: Repeats that opposite forces do not act together.
