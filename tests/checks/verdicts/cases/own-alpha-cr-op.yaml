# FAIL 1.07. M_cr = 1.1 * 135 = 148.5 kNm, lambda_LT = 1.226, curve b, chi_LT = 0.564, M_b,Rd = 126 kNm.
format: 1
codes: [en1993-1-1:2005]
nodes: {A: [0 m, 0 m], B: [6 m, 0 m]}
members:
  b: {from: A, to: B, section: IPE 300, material: S355}
supports: {A: pinned, B: roller}
out_of_plane: [{member: b, hold: fork, every: 2 m}]
loads: {Q: [{member: b, q_z: -30 kN/m}]}
results: {Q: {alpha_cr_op: 1.1}}
