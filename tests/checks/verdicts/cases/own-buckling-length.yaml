# Fails at 1.156 for the stated L_cr: N_cr = 648 kN, curve b, chi = 0.283, N_b,Rd = 519 kN.
format: 1
codes: [en1993-1-1:2005]
materials: {s: S235}
sections: {c: {name: HEB 200, class: 1}}
nodes: {a: [0 m,0 m], b: [0 m,10 m]}
members: {c: {from: a, to: b, section: c, material: s, L_cr: 13.5 m}}
supports: {a: pinned, b: {fix: [x]}}
out_of_plane: held
loads: {U: [{node: b, F_z: -600 kN}]}
