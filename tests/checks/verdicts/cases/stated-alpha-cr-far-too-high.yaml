# Fails. The true alpha_cr is about 1.1, and a non-linear analysis collapses at 0.72 times this load.
format: 1
codes: ['en1993-1-1:2005']
set: {gamma_M0: 1, gamma_M1: 1}
materials:
  steel: {f_y: 235 MPa, E: 210 GPa}
sections:
  s_c: {shape: I, h: 200 mm, b: 200 mm, t_w: 8.33 mm, t_f: 14.29 mm, fabrication: rolled, class: 1}
nodes:
  a: [0.000000 m, 0.000000 m]
  b: [0.000000 m, 8.000000 m]
members:
  c: {from: a, to: b, section: s_c, material: steel}
supports:
  a: pinned
  b:
    fix: [x]
out_of_plane: held
loads:
  ULS:
  - {node: b, F_z: -1500 kN}
results:
  ULS: {alpha_cr: 100}
