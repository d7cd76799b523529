# Fails at about 1.08. The code's sway of 1/327 adds 6.1 kN a floor to 46 kN, and so 13 % to the brace. A non-linear
# analysis collapses at 0.961 times this load.
format: 1
codes: ['en1993-1-1:2005']
set: {gamma_M1: 1}
materials:
  steel: {f_y: 235 MPa, E: 210 GPa}
sections:
  H300: {shape: I, fabrication: rolled, class: 1, h: 300 mm, b: 300 mm, t_w: 11 mm, t_f: 19 mm}
  H200: {shape: I, fabrication: rolled, class: 1, h: 200 mm, b: 200 mm, t_w: 9 mm, t_f: 15 mm}
  O48: {shape: tube, fabrication: hot-finished, class: 1, d: 48.3 mm, t: 4.3 mm}
nodes:
  a: [0 m, 0 m]
  b: [0 m, 4 m]
  c: [0 m, 8 m]
  d: [4 m, 0 m]
  e: [4 m, 4 m]
  f: [4 m, 8 m]
members:
  ab: {from: a, to: b, section: H300, material: steel}
  bc: {from: b, to: c, section: H300, material: steel}
  de: {from: d, to: e, section: H300, material: steel}
  ef: {from: e, to: f, section: H300, material: steel}
  be:
    from: b
    to: e
    section: H200
    hinges: &id001 [start, end]
    material: steel
  cf:
    from: c
    to: f
    section: H200
    hinges: *id001
    material: steel
  ae:
    from: a
    to: e
    section: O48
    hinges: *id001
    material: steel
  bf:
    from: b
    to: f
    section: O48
    hinges: *id001
    material: steel
supports:
  a:
    fix: [x, z]
  d:
    fix: [x, z]
out_of_plane: held
loads:
  ULS:
  - {node: b, F_z: -1000 kN, F_x: 46 kN}
  - {node: c, F_z: -1000 kN, F_x: 46 kN}
  - {node: e, F_z: -1000 kN}
  - {node: f, F_z: -1000 kN}
