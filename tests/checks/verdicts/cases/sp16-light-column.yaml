# Passes. The lightly loaded column does not take the length of the frame's mode. The ultimate load is 1.385 times
# this one.
format: 1
codes: ['sp16.13330:2017']
set: {gamma_c: 1}
materials:
  steel: {R_y: 235 MPa, E: 210 GPa}
sections:
  H200: {shape: I, fabrication: rolled, class: 1, h: 200 mm, b: 200 mm, t_w: 9 mm, t_f: 15 mm}
  I400: {shape: I, fabrication: rolled, class: 1, h: 400 mm, b: 180 mm, t_w: 8.6 mm, t_f: 13.5 mm}
nodes:
  a: [0 m, 0 m]
  b: [0 m, 4 m]
  c: [6 m, 4 m]
  d: [6 m, 0 m]
members:
  left: {from: a, to: b, section: H200, material: steel}
  beam: {from: b, to: c, section: I400, material: steel}
  right: {from: d, to: c, section: H200, material: steel}
supports:
  a:
    fix: [x, z]
  d:
    fix: [x, z]
out_of_plane: held
loads:
  ULS:
  - {node: b, F_z: -1000 kN}
  - {node: c, F_z: -50 kN}
