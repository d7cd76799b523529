# Fails. A sway of 1/258 gives the beam 44 kNm, against an elastic critical moment of 12 kNm between forks.
format: 1
codes: ['sp16.13330:2017']
set: {gamma_c: 1}
materials:
  steel: {E: 210 GPa, R_y: 235 MPa}
sections:
  s_l: {shape: I, h: 400 mm, b: 400 mm, t_w: 16.67 mm, t_f: 28.57 mm, fabrication: rolled, class: 1}
  s_beam: {shape: I, h: 600 mm, b: 50 mm, t_w: 8 mm, t_f: 8 mm, fabrication: rolled, class: 3}
  s_r: {shape: I, h: 400 mm, b: 400 mm, t_w: 16.67 mm, t_f: 28.57 mm, fabrication: rolled, class: 1}
nodes:
  a: [0.000000 m, 0.000000 m]
  b: [0.000000 m, 5.000000 m]
  c: [14.000000 m, 5.000000 m]
  d: [14.000000 m, 0.000000 m]
members:
  l: {from: a, to: b, section: s_l, material: steel, role: column}
  beam: {from: b, to: c, section: s_beam, material: steel, role: beam}
  r: {from: d, to: c, section: s_r, material: steel, role: column}
supports: {a: pinned, d: pinned}
out_of_plane:
- member: [l, r]
  hold: fork
- node: [b, c]
  hold: fork
  about: beam
loads:
  ULS:
  - {node: b, F_z: -1300 kN}
  - {node: c, F_z: -1300 kN}
