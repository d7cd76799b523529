# No pass. N_cr = 1181 kN and chi = 0.453 give 940 / 832 = 1.13, but one element gives N_cr = 1435 kN.
format: 1
codes: [en1993-1-1:2005]
materials: {s: S235}
sections: {c: {name: HEB 200, class: 1}}
nodes: {a: [0 m,0 m], b: [0 m,10 m]}
members: {c: {from: a, to: b, section: c, material: s, elements: 1}}
supports: {a: pinned, b: {fix: [x]}}
out_of_plane: held
loads: {U: [{node: b, F_z: -940 kN}]}
