# EN 1993-1-1:2022 gives S355 over 40 mm a yield strength of 325 MPa.
# By hand: 17200 kN / (520 cm2 x 325 MPa) = 1.018, a failure.
format: 1
title: "S355, 50 mm flanges"
codes: [en1993-1-1:2022]
materials:
  mat: S355
sections:
  main: {shape: I, h: 500 mm, b: 400 mm, t_w: 30 mm, t_f: 50 mm, fabrication: welded}
nodes:
  A: [0 m, 0 m]
  B: [1 m, 0 m]
members:
  bar: {from: A, to: B, section: main, material: mat}
supports:
  A: pinned
  B: roller
out_of_plane: held
loads:
  design:
    - {node: B, F_x: 17200 kN}
