# Fails. alpha_cr = 1.07, so a sway of 1/200 gives about 600 kNm against M_pl = 146 kNm. A non-linear analysis
# collapses at 0.766 times this load.
format: 1
codes: [en1993-1-1:2005]
materials: {s: S235}
sections: {c: {shape: I, h: 200 mm, b: 200 mm, t_w: 9 mm, t_f: 15 mm, fabrication: rolled}, p: HEB 300}
nodes: {a: [0 m,0 m], b: [0 m,4 m], c: [6 m,4 m], d: [6 m,0 m]}
members:
  mast: {from: a, to: b, section: c, material: s}
  link: {from: b, to: c, section: c, material: s, hinges: [start,end]}
  post: {from: d, to: c, section: p, material: s, hinges: [end]}
supports: {a: fixed, d: pinned}
out_of_plane: held
loads: {G: [{node: c, F_z: -2000 kN}, {node: b, F_z: -20 kN}]}
