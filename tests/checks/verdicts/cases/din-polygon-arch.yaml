# Fails. A non-linear analysis with an antisymmetric l/1000 collapses at 0.92 times this load. Sway and a bow on each
# piece do not excite the arch's mode.
format: 1
codes: [din18800-2:1990]
sections: {s: {name: HEB 300, class: 1}}
nodes:
  n0: [0 m, 0.0000 m]
  n1: [2 m, 1.1250 m]
  n2: [4 m, 2.1000 m]
  n3: [6 m, 2.9250 m]
  n4: [8 m, 3.6000 m]
  n5: [10 m, 4.1250 m]
  n6: [12 m, 4.5000 m]
  n7: [14 m, 4.7250 m]
  n8: [16 m, 4.8000 m]
  n9: [18 m, 4.7250 m]
  n10: [20 m, 4.5000 m]
  n11: [22 m, 4.1250 m]
  n12: [24 m, 3.6000 m]
  n13: [26 m, 2.9250 m]
  n14: [28 m, 2.1000 m]
  n15: [30 m, 1.1250 m]
  n16: [32 m, 0.0000 m]
members:
  m0: {from: n0, to: n1, section: s, material: S235}
  m1: {from: n1, to: n2, section: s, material: S235}
  m2: {from: n2, to: n3, section: s, material: S235}
  m3: {from: n3, to: n4, section: s, material: S235}
  m4: {from: n4, to: n5, section: s, material: S235}
  m5: {from: n5, to: n6, section: s, material: S235}
  m6: {from: n6, to: n7, section: s, material: S235}
  m7: {from: n7, to: n8, section: s, material: S235}
  m8: {from: n8, to: n9, section: s, material: S235}
  m9: {from: n9, to: n10, section: s, material: S235}
  m10: {from: n10, to: n11, section: s, material: S235}
  m11: {from: n11, to: n12, section: s, material: S235}
  m12: {from: n12, to: n13, section: s, material: S235}
  m13: {from: n13, to: n14, section: s, material: S235}
  m14: {from: n14, to: n15, section: s, material: S235}
  m15: {from: n15, to: n16, section: s, material: S235}
supports: {n0: pinned, n16: pinned}
out_of_plane: held
loads:
  U: [{node: [n1, n2, n3, n4, n5, n6, n7, n8, n9, n10, n11, n12, n13, n14, n15], F_z: -104 kN}]
