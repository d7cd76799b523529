# Passes. One diagonal of each pair comes taut under the sway.
format: 1
codes: [en1993-1-1:2005]
sections:
  flat: {shape: rectangle, b: 12 mm, h: 120 mm}
nodes: {A: [0 m, 0 m], B: [6 m, 0 m], C: [0 m, 4 m], D: [6 m, 4 m], E: [0 m, 8 m], F: [6 m, 8 m]}
members:
  L1: {from: A, to: C, section: HEB 200, material: S355}
  R1: {from: B, to: D, section: HEB 200, material: S355}
  L2: {from: C, to: E, section: HEB 200, material: S355}
  R2: {from: D, to: F, section: HEB 200, material: S355}
  B1: {from: C, to: D, section: IPE 300, material: S355, hinges: [start, end]}
  B2: {from: E, to: F, section: IPE 300, material: S355, hinges: [start, end]}
  X1a: {from: A, to: D, section: flat, material: S355, tension_only: true}
  X1b: {from: B, to: C, section: flat, material: S355, tension_only: true}
  X2a: {from: C, to: F, section: flat, material: S355, tension_only: true}
  X2b: {from: D, to: E, section: flat, material: S355, tension_only: true}
supports: {A: pinned, B: pinned}
out_of_plane: held
loads:
  G: [{node: [C, D, E, F], F_z: -650 kN}]
