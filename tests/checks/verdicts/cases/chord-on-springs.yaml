# The top chord of an open bridge, with alpha_cr = 1.165. It fails under every method, although a buckling length of
# 3 m would give 0.845.
format: 1
codes: [en1993-1-1:2005]
out_of_plane: held
sections: {c: {name: SHS 150x8, fabrication: hot-finished}}
nodes:
  n0: [0 m, 0 m]
  n1: [3 m, 0 m]
  n2: [6 m, 0 m]
  n3: [9 m, 0 m]
  n4: [12 m, 0 m]
  n5: [15 m, 0 m]
  n6: [18 m, 0 m]
  n7: [21 m, 0 m]
  n8: [24 m, 0 m]
members:
  m0: {from: n0, to: n1, section: c, material: S355}
  m1: {from: n1, to: n2, section: c, material: S355}
  m2: {from: n2, to: n3, section: c, material: S355}
  m3: {from: n3, to: n4, section: c, material: S355}
  m4: {from: n4, to: n5, section: c, material: S355}
  m5: {from: n5, to: n6, section: c, material: S355}
  m6: {from: n6, to: n7, section: c, material: S355}
  m7: {from: n7, to: n8, section: c, material: S355}
supports:
  n0: pinned
  n8: roller
  n1: {springs: {z: 400 kN/m}}
  n2: {springs: {z: 400 kN/m}}
  n3: {springs: {z: 400 kN/m}}
  n4: {springs: {z: 400 kN/m}}
  n5: {springs: {z: 400 kN/m}}
  n6: {springs: {z: 400 kN/m}}
  n7: {springs: {z: 400 kN/m}}
loads: {U: [{node: n8, F_x: -1150 kN}]}
