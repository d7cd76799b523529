# Its capacity is found without a warning from NumPy. A non-linear analysis with imperfections gives 0.850.
format: 1
codes: ['en1993-1-1:2005']
set: {gamma_M1: 1}
materials:
  steel: {f_y: 235 MPa, E: 210 GPa}
sections:
  H300: {shape: I, fabrication: rolled, class: 1, h: 300 mm, b: 300 mm, t_w: 11 mm, t_f: 19 mm}
nodes:
  a: [0 m, 0 m]
  b: [40 m, 0 m]
members:
  rib: {from: a, to: b, section: H300, shape: parabola, rise: 8 m, material: steel}
supports:
  a:
    fix: [x, z]
  b:
    fix: [x, z]
out_of_plane: held
loads:
  ULS:
  - {member: rib, q_z: -10 kN/m, projected: true}
  - member: rib
    q_z: -10 kN/m
    x: [0 m, 20 m]
    projected: true
