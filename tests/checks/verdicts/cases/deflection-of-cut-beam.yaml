# FAIL 1.33. P L^3 / 48 EI = 42.6 mm against 8 m / 250 = 32 mm. The node in the middle does not end the span.
format: 1
codes: [en1993-1-1:2005]
nodes: {A: [0 m, 0 m], C: [4 m, 0 m], B: [8 m, 0 m]}
members:
  b1: {from: A, to: C, section: IPE 300, material: S355, deflection_limit: L/250}
  b2: {from: C, to: B, section: IPE 300, material: S355, deflection_limit: L/250}
supports: {A: pinned, B: roller}
out_of_plane: held
loads: {Q: [{node: C, F_z: -70 kN}]}
combinations: {U: {Q: 1.5}, S: {Q: 1, limit_state: service}}
