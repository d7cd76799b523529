# Passes. The wind is 1/200 of the weight, so one sway leaves both ties slack, but the frame cannot buckle without
# taking one up.
format: 1
codes: ['en1993-1-1:2005']
set: {gamma_M0: 1, gamma_M1: 1}
materials:
  steel: {f_y: 235 MPa, E: 210 GPa}
sections:
  s_cl1: {shape: I, h: 160 mm, b: 160 mm, t_w: 6.67 mm, t_f: 11.43 mm, fabrication: rolled, class: 1}
  s_cr1: {shape: I, h: 160 mm, b: 160 mm, t_w: 6.67 mm, t_f: 11.43 mm, fabrication: rolled, class: 1}
  s_b1: {shape: I, h: 160 mm, b: 160 mm, t_w: 6.67 mm, t_f: 11.43 mm, fabrication: rolled, class: 1}
  s_d1: {shape: tube, d: 40 mm, t: 5 mm, fabrication: hot-finished, class: 1}
  s_e1: {shape: tube, d: 40 mm, t: 5 mm, fabrication: hot-finished, class: 1}
nodes:
  l0: [0.000000 m, 0.000000 m]
  r0: [6.000000 m, 0.000000 m]
  l1: [0.000000 m, 4.000000 m]
  r1: [6.000000 m, 4.000000 m]
members:
  cl1:
    from: l0
    to: l1
    section: s_cl1
    material: steel
    hinges: [end]
  cr1:
    from: r0
    to: r1
    section: s_cr1
    material: steel
    hinges: [end]
  b1:
    from: l1
    to: r1
    section: s_b1
    material: steel
    hinges: [start, end]
  d1:
    from: l0
    to: r1
    section: s_d1
    material: steel
    tension_only: true
    hinges: [start, end]
  e1:
    from: r0
    to: l1
    section: s_e1
    material: steel
    tension_only: true
    hinges: [start, end]
supports: {l0: fixed, r0: fixed}
out_of_plane: held
loads:
  ULS:
  - {node: l1, F_x: 6.5 kN, F_z: -650 kN}
  - {node: r1, F_z: -650 kN}
