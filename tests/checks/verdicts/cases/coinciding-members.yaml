# A warning names the two members in one place. The column alone is unstable (N_cr = 1845 kN).
format: 1
codes: [en1993-1-1:2005]
nodes: {A: [0 m, 0 m], C: [0 m, 8 m]}
members:
  c1: {from: A, to: C, section: HEB 200, material: S235}
  c3: {from: A, to: C, section: HEB 200, material: S235}
supports: {A: pinned, C: {fix: [x]}}
out_of_plane: held
loads: {U: [{node: C, F_z: -2000 kN}]}
