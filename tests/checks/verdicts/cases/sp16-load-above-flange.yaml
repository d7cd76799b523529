# Fails at 1.11: phi_1 = M_cr / (W R_y) = 40.7 / 130.9 = 0.311, and 0.309 / (0.311 * 0.9). Table Zh.1 would put the
# load on the flange.
format: 1
codes: [sp16.13330:2017]
materials: {s: {R_y: 235 MPa, E: 210 GPa}}
set: {gamma_c: 0.9}
sections: {c: IPE 300}
nodes: {a: [0 m,0 m], b: [6 m,0 m]}
members: {c: {from: a, to: b, section: c, material: s}}
supports: {a: pinned, b: roller}
out_of_plane: [{node: [a,b], hold: fork}]
loads: {U: [{member: c, q_z: -9 kN/m, height: 600 mm}]}
