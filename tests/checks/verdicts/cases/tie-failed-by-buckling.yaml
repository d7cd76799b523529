# Passes at 0.95. The tie is in pure tension, so gamma_M0 holds.
format: 1
codes: [en1993-2:2006]
nodes: {A: [0 m, 0 m], B: [4 m, 0 m], C: [0 m, 3 m]}
members:
  strut: {from: A, to: B, section: HEB 200, material: S355, hinges: [start, end]}
  tie: {from: C, to: B, section: SHS 100x5, material: S355, hinges: [start, end]}
supports: {A: pinned, C: pinned}
out_of_plane: held
loads: {G: [{node: B, F_z: -379 kN}]}
