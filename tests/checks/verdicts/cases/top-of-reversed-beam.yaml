# On a beam drawn from right to left 'top' is the lower flange, with a warning that points to 'upper'.
# With 'height: upper' it gives FAIL 1.256, as does 'top' on the beam drawn from A to B.
format: 1
codes: [en1993-1-1:2005]
nodes: {A: [0 m, 0 m], B: [6 m, 0 m]}
members:
  b: {from: B, to: A, section: IPE 300, material: S355}
supports: {A: pinned, B: roller}
out_of_plane: [{node: [A, B], hold: fork}]
loads: {Q: [{member: b, q_z: -22 kN/m, height: top}]}
