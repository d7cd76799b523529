# Fails. A kink of 8 mm at the hinge pulls 0.004 N / (1 - N / 4400 kN) on a tie, which reaches its 14.8 kN at N =
# 2004 kN.
format: 1
codes: ['en1993-1-1:2005']
set: {gamma_M0: 1, gamma_M1: 1}
materials:
  steel: {f_y: 235 MPa, E: 210 GPa}
sections:
  s_l: {shape: tube, d: 12 mm, t: 2 mm, fabrication: hot-finished, class: 1}
  s_r: {shape: tube, d: 12 mm, t: 2 mm, fabrication: hot-finished, class: 1}
  s_post: {shape: I, h: 300 mm, b: 300 mm, t_w: 12.50 mm, t_f: 21.43 mm, fabrication: rolled, class: 1}
  s_up: {shape: I, h: 300 mm, b: 300 mm, t_w: 12.50 mm, t_f: 21.43 mm, fabrication: rolled, class: 1}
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
  post:
    from: d
    to: c
    section: s_post
    material: steel
    hinges: [end]
  up:
    from: c
    to: e
    section: s_up
    material: steel
    hinges: [start]
supports:
  b: pinned
  f: pinned
  d: pinned
  e:
    fix: [x]
out_of_plane: held
loads:
  ULS:
  - {node: e, F_z: -3000 kN}
