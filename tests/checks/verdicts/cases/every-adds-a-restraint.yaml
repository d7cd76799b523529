# 'every: 6 m' on 6.2 m makes two bays of 3.1 m, with a warning that names that spacing and points to 'at'.
# Forks at 0, 6 and 6.2 m give FAIL 1.484.
format: 1
codes: [en1993-1-1:2005]
nodes: {A: [0 m, 0 m], B: [6.2 m, 0 m]}
members:
  b: {from: A, to: B, section: IPE 300, material: S355}
supports: {A: pinned, B: roller}
out_of_plane: [{member: b, hold: fork, every: 6 m}]
loads: {Q: [{member: b, q_z: -30 kN/m}]}
