# Passes at 0.89, as without the 1 kN. The beam's own N_cr is pi^2 E I / L^2 = 2241 kN; the post's mode is not the
# beam's.
format: 1
codes: [en1993-1-1:2005]
materials: {s: S355}
nodes: {a: [0 m,0 m], b: [6 m,0 m], c: [6 m,-4 m]}
members:
  beam: {from: a, to: b, section: IPE 240, material: s, hinges: [end]}
  post: {from: c, to: b, section: CHS 76.1x4, material: s}
supports: {a: pinned, c: pinned}
out_of_plane: [{member: beam, hold: fork, every: 3 m}, {member: post, hold: fork}]
loads: {U: [{member: beam, q_z: -19 kN/m}, {node: b, F_x: -1 kN}]}
