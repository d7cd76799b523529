# The UK annex to EN 1993-1-5 (NA.2.4) takes eta = 1.0.
# By hand: 1000 kN / (450 mm x 10 mm x 345 MPa / sqrt(3)) = 1.116, a failure.
format: 1
title: "Welded girder in shear"
codes: [en1993-1-1:2005+uk]
materials:
  mat: S355
sections:
  main: {shape: I, h: 500 mm, b: 300 mm, t_w: 10 mm, t_f: 25 mm, fabrication: welded}
nodes:
  A: [0 m, 0 m]
  B: [1 m, 0 m]
  C: {member: bar, s: 0.5 m}
members:
  bar: {from: A, to: B, section: main, material: mat}
supports:
  A: pinned
  B: roller
out_of_plane: held
loads:
  design:
    - {node: C, F_z: -2000 kN}
