# A run of SCIA Engineer 26 with the Belgian annex, reported in LLE4000/DEV_Etudes_structure (case S1).
# With lambda_LT,0 = 0.2 and beta = 1 the ratio is 1.08 (f = 0.97) or 1.099 (f = 1), a failure.
format: 1
title: "IPE 300, Belgian annex"
codes: [en1993-1-1:2005+be]
materials:
  mat: S235
sections:
  main: IPE 300
nodes:
  A: [0 m, 0 m]
  B: [6 m, 0 m]
  C: {member: bar, s: 3 m}
members:
  bar: {from: A, to: B, section: main, material: mat}
supports:
  A: pinned
  B: roller
out_of_plane:
  - {node: [A, B], hold: fork}
loads:
  design:
    - {member: bar, q_z: -3.267 kN/m, height: top}
    - {node: C, F_z: -36 kN, height: top}
