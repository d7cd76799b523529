# EN 1999-1-1 6.3.3.1 limits the shape factor to 1.25, and W_pl is 1.5 W_el here.
# With 1.25 W_el the row equivalent_member is 1.022.
format: 1
title: "Aluminium I about z"
codes: [en1999-1-1:2007]
materials:
  mat: {grade: 6060 T6, f_y: 140 MPa}
sections:
  main: {shape: I, h: 100 mm, b: 100 mm, t_w: 8 mm, t_f: 12 mm, fabrication: extruded}
nodes:
  A: [0 m, 0 m]
  B: [2 m, 0 m]
members:
  bar: {from: A, to: B, section: main, material: mat, bending_axis: z}
supports:
  A: pinned
  B: roller
out_of_plane: held
loads:
  design:
    - {node: B, F_x: -40 kN}
    - {node: A, M_y: 4.6 kNm}
    - {node: B, M_y: -4.6 kNm}
set: {transverse_welds: none}
