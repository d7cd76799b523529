# Fails at 1.58 or more. With E_mean, M_II = 19.2 / (1 - 1 / 2.617) = 31.1 kNm, or 23.3 MPa against f_m,d = 14.77 MPa.
format: 1
codes: [en1995-1-1:2004]
materials: {s: {grade: C24, service_class: 1}}
sections: {c: {shape: rectangle, b: 200 mm, h: 200 mm}, p: {shape: rectangle, b: 300 mm, h: 300 mm}}
nodes: {a: [0 m,0 m], b: [0 m,4 m], c: [5 m,4 m], d: [5 m,0 m]}
members:
  mast: {from: a, to: b, section: c, material: s}
  link: {from: b, to: c, section: c, material: s, hinges: [start,end]}
  post: {from: d, to: c, section: p, material: s, hinges: [end]}
supports: {a: fixed, d: pinned}
out_of_plane: held
loads: {G: [{node: c, F_z: -105 kN},{node: b, F_x: 4.8 kN}]}
combinations: {U: {G: 1, duration: medium}}
