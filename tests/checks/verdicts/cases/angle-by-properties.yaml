# L 80x80x8 typed from a section table. About its minor axis (I_v = 29.9 cm4) it resists about 60 kN.
# No pass, and a message that asks for the principal axes.
format: 1
codes: [en1993-1-1:2005]
sections:
  L80x8: {A: 12.3 cm2, I_y: 72.2 cm4, I_z: 72.2 cm4, I_t: 2.6 cm4, I_w: 0 cm6, t_max: 8 mm, class: 3, A_v: 6 cm2, W_el_y: 12.6 cm3, W_el_z: 12.6 cm3, curve_y: b, curve_z: b}
nodes: {A: [0 m, 0 m], B: [0 m, 3 m]}
members:
  strut: {from: A, to: B, section: L80x8, material: S355}
supports: {A: pinned, B: {fix: [x]}}
out_of_plane: [{node: [A, B], hold: fork}]
loads:
  G: [{node: B, F_z: -110 kN}]
