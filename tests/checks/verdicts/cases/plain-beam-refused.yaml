# alpha_cr_op = 14.2: M_cr = 4437 kNm by the three-factor formula with C1 = 1.131, and M = 312.5 kNm.
format: 1
codes: [en1993-1-1:2005]
nodes: {a: [0 m, 0 m], b: [5 m, 0 m]}
members:
  beam: {from: a, to: b, section: HE 700 A, material: S355}
supports: {a: pinned, b: roller}
out_of_plane: [{node: [a, b], hold: fork}]
loads:
  design: [{member: beam, q_z: -100 kN/m}]
