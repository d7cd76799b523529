# FAIL 1.22. The free head leans on the column: u cot u = 1 - 3 m / 1 m, u = 2.289, N_cr = 2449 kN for a rigid head
# and 1 % less for this one. Curve c, chi = 0.62, N_b,Rd = 1135 kN.
format: 1
codes: [en1993-1-1:2005, en1993-1-1:2022]
sections: {low: {name: HEB 200, class: 1}, up: {name: HEM 300, class: 1}}
nodes: {A: [0 m, 0 m], B: [0 m, 3 m], C: [0 m, 4 m]}
members:
  column: {from: A, to: B, section: low, material: S235}
  head: {from: B, to: C, section: up, material: S235}
supports: {A: pinned, B: {fix: [x]}}
out_of_plane: [{node: [A, B], hold: fork}]
loads: {U: [{node: C, F_z: -1380 kN}]}
