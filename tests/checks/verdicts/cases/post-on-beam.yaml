# FAIL 1.065, as with the load at 'height: 0.5 m' and no post: M_cr = 165 kNm, chi_LT = 0.329, M_b,Rd = 152 kNm.
format: 1
codes: [en1993-1-1:2005]
nodes: {A: [0 m, 0 m], B: [5 m, 0 m], C: {member: beam, s: 2.5 m}, T: [2.5 m, 0.5 m]}
members:
  beam: {from: A, to: B, section: IPE 400, material: S355}
  post: {from: C, to: T, section: HEB 200, material: S355}
supports: {A: pinned, B: roller}
out_of_plane: [{node: [A, B], hold: fork}]
loads: {U: [{node: T, F_z: -130 kN}]}
