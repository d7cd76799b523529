# Fails: N_cr = 1845 kN on curve b gives 1.315. The strut buckles in a half wave, which the full sine of Table D.8
# does not excite. A non-linear analysis collapses at 0.952 times this load.
format: 1
codes: [en1993-2:2006]
sections: {s: {name: HEB 200, class: 1}}
nodes: {A: [0 m, 0 m], B: [8 m, 0 m]}
members:
  strut: {from: A, to: B, section: s, material: S355, shape: parabola, rise: 10 mm}
supports: {A: pinned, B: roller}
out_of_plane: held
loads: {U: [{node: B, F_x: -1400 kN}]}
