# Fails. On its true length of 6 m the column resists 165 kN.
format: 1
codes: ['en1995-1-1:2004']
materials:
  steel: {grade: GL24h, service_class: 1, lamination: 20 mm}
sections:
  s_c: {shape: rectangle, b: 160 mm, h: 200 mm}
nodes:
  a: [0.000000 m, 0.000000 m]
  b: [0.000000 m, 6.000000 m]
members:
  c: {from: a, to: b, section: s_c, material: steel, L_cr: 1 m}
supports:
  a: pinned
  b:
    fix: [x]
out_of_plane: held
loads:
  ULS:
  - {node: b, F_z: -260 kN}
combinations:
  U: {ULS: 1, duration: medium}
