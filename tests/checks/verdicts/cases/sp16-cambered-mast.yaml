# Fails. A non-linear analysis collapses at 0.80 times this load.
format: 1
codes: ['sp16.13330:2017']
set: {gamma_c: 1}
materials:
  steel: {E: 210 GPa, R_y: 235 MPa}
sections:
  s_mast: {shape: I, h: 200 mm, b: 200 mm, t_w: 8.33 mm, t_f: 14.29 mm, fabrication: rolled, class: 1}
  s_link: {shape: I, h: 200 mm, b: 200 mm, t_w: 8.33 mm, t_f: 14.29 mm, fabrication: rolled, class: 1}
  s_post: {shape: I, h: 500 mm, b: 500 mm, t_w: 20.83 mm, t_f: 35.71 mm, fabrication: rolled, class: 1}
nodes:
  a: [0.000000 m, 0.000000 m]
  b: [0.000000 m, 2.000000 m]
  c: [4.000000 m, 2.000000 m]
  d: [4.000000 m, 0.000000 m]
members:
  mast: {from: a, to: b, section: s_mast, material: steel, shape: parabola, rise: 0.02 m, role: column}
  link:
    from: b
    to: c
    section: s_link
    material: steel
    hinges: [start, end]
    role: brace
  post:
    from: d
    to: c
    section: s_post
    material: steel
    hinges: [end]
    role: column
supports: {a: fixed, d: pinned}
out_of_plane: held
loads:
  ULS:
  - {node: c, F_z: -6000 kN}
