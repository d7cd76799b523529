# Fails at 1.25 or more. alpha_cr = 2.70 raises the beam's moment from 150 to 235.3 kNm, against M_b,Rd = 189 kNm.
format: 1
codes: [en1993-1-1:2005]
materials: {s: S355}
sections: {c: {name: HEB 300, class: 1}, b: {name: IPE 400, class: 1}}
nodes: {a: [0 m,0 m], b: [0 m,5 m], c: [14 m,5 m], d: [14 m,0 m]}
members:
  left: {from: a, to: b, section: c, material: s}
  beam: {from: b, to: c, section: b, material: s}
  right: {from: d, to: c, section: c, material: s}
supports: {a: pinned, d: pinned}
out_of_plane: [{member: [left,right], hold: fork},{node: [b,c], hold: fork, about: beam}]
loads: {G: [{node: [b,c], F_z: -900 kN},{node: [b,c], F_x: 30 kN}]}
