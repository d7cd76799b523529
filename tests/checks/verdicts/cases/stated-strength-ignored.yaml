# A measured strength under the Eurocodes' name. No pass: with R_y = 190 MPa the column fails at 1.14.
format: 1
codes: [sp16.13330:2017]
set: {gamma_c: 1}
materials: {s: {grade: C245, f_y: 190 MPa}}
nodes: {a: [0 m, 0 m], b: [0 m, 2 m]}
members: {c: {from: a, to: b, section: HEB 200, material: s}}
supports: {a: pinned, b: {fix: [x]}}
out_of_plane: held
loads: {U: [{node: b, F_z: -1650 kN}]}
