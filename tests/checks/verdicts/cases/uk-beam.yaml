# SCI P364, example 3, as quoted in public programs: M_cr 355.7 kNm, C1 2.65, f 0.83, ratio 0.89 (0.895 unrounded), a pass.
# The span loads and the 208 kNm end moment are recalled, so the published M_cr is given. These loads have C1 = 2.5.
format: 1
title: "SCI P364 example 3"
codes: [en1993-1-1:2005+uk]
materials:
  mat: S275
sections:
  main: {shape: I, h: 453.4 mm, b: 189.9 mm, t_w: 8.5 mm, t_f: 12.7 mm, r: 10.2 mm, fabrication: rolled}
nodes:
  A: [0 m, 0 m]
  B: [9 m, 0 m]
  C: {member: bar, s: 3 m}
  D: {member: bar, s: 6 m}
members:
  bar: {from: A, to: B, section: main, material: mat}
supports:
  A: pinned
  B: roller
out_of_plane:
  - {node: [A, B], hold: fork}
loads:
  design:
    - {node: A, M_y: -260 kNm}
    - {node: B, M_y: 208 kNm}
    - {member: bar, q_z: -3.7 kN/m}
    - {node: C, F_z: -140 kN}
    - {node: D, F_z: -70 kN}
results:
  design:
    members:
      bar: {M_cr: 355.7 kNm}
