# FAIL. The model does not say how the moment is applied, so the least favourable way counts. As a couple of flange forces,
# M_cr is about pi / 8 m * sqrt(E I_z (G I_t + pi^2 E I_w / 64 m2)) = 63 kNm, below M_Ed = 80 kNm.
format: 1
codes: [en1993-1-1:2005]
materials: {s: S235}
sections: {c: {name: IPE 300, class: 1}}
nodes: {a: [0 m,0 m], b: [4 m,0 m]}
members: {c: {from: a, to: b, section: c, material: s}}
supports: {a: fixed}
out_of_plane: [{node: a, hold: fixed}]
loads: {U: [{node: b, M_y: 80 kNm}]}
