# Passes. The sway bends the columns, but their restraints leave them no way to buckle sideways.
format: 1
codes: ['en1993-1-1:2005']
set: {gamma_M0: 1, gamma_M1: 1}
materials:
  steel: {f_y: 235 MPa, E: 210 GPa}
sections:
  s_l: {shape: I, h: 400 mm, b: 400 mm, t_w: 16.67 mm, t_f: 28.57 mm, fabrication: rolled, class: 1}
  s_beam: {shape: I, h: 400 mm, b: 200 mm, t_w: 16.67 mm, t_f: 14.29 mm, fabrication: rolled, class: 1}
  s_r: {shape: I, h: 400 mm, b: 400 mm, t_w: 16.67 mm, t_f: 28.57 mm, fabrication: rolled, class: 1}
nodes:
  a: [0.000000 m, 0.000000 m]
  b: [0.000000 m, 5.000000 m]
  c: [14.000000 m, 5.000000 m]
  d: [14.000000 m, 0.000000 m]
members:
  l: {from: a, to: b, section: s_l, material: steel}
  beam: {from: b, to: c, section: s_beam, material: steel}
  r: {from: d, to: c, section: s_r, material: steel}
supports: {a: pinned, d: pinned}
out_of_plane:
- member: [l, r]
  hold: fork
- node: [b, c]
  hold: fork
  about: beam
loads:
  ULS:
  - {node: b, F_z: -500 kN}
  - {node: c, F_z: -500 kN}
