# Fails at 1.06: large displacements give N = 550 kN, and N_b,Rd = 520 kN. A non-linear analysis collapses at 0.959
# times this load.
format: 1
codes: [en1993-1-1:2005]
analysis: {large_displacement: true}
sections: {s: {name: HEB 120, class: 1}}
nodes: {A: [0 m, 0 m], C: [5 m, 0.25 m], B: [10 m, 0 m]}
members:
  l: {from: A, to: C, section: s, material: S355, hinges: [end]}
  r: {from: C, to: B, section: s, material: S355}
supports: {A: pinned, B: pinned}
out_of_plane: held
loads: {U: [{node: C, F_z: -34 kN}]}
