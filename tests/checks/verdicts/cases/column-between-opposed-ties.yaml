# Passes. The ties hold the column at mid-height, and a non-linear analysis collapses at 1.41 times this load.
format: 1
codes: ['en1993-1-1:2005']
set: {gamma_M0: 1, gamma_M1: 1}
materials:
  steel: {f_y: 235 MPa, E: 210 GPa}
sections:
  s_l: {shape: tube, d: 40 mm, t: 5 mm, fabrication: hot-finished, class: 1}
  s_r: {shape: tube, d: 40 mm, t: 5 mm, fabrication: hot-finished, class: 1}
  s_post: {shape: I, h: 160 mm, b: 160 mm, t_w: 6.67 mm, t_f: 11.43 mm, fabrication: rolled, class: 1}
  s_up: {shape: I, h: 160 mm, b: 160 mm, t_w: 6.67 mm, t_f: 11.43 mm, fabrication: rolled, class: 1}
nodes:
  b: [0.000000 m, 4.000000 m]
  f: [12.000000 m, 4.000000 m]
  c: [6.000000 m, 4.000000 m]
  d: [6.000000 m, 0.000000 m]
  e: [6.000000 m, 8.000000 m]
members:
  l:
    from: b
    to: c
    section: s_l
    material: steel
    tension_only: true
    hinges: [start, end]
  r:
    from: f
    to: c
    section: s_r
    material: steel
    tension_only: true
    hinges: [start, end]
  post: {from: d, to: c, section: s_post, material: steel}
  up: {from: c, to: e, section: s_up, material: steel}
supports:
  b: pinned
  f: pinned
  d: pinned
  e:
    fix: [x]
out_of_plane: held
loads:
  ULS:
  - {node: e, F_z: -650 kN}
