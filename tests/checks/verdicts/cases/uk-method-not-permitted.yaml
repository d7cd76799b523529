# The UK annex puts the eigenmode method last. Its bows are unverified, so under --strict the verdict is incomplete.
format: 1
title: Pitched portal frame with tapered rafters and a leaning post
codes: [en1993-1-1:2005+uk]

materials:
  steel: {grade: S355}
sections:
  column: HEA 400
  post: CHS 168.3x8
  strut: IPE 300
  knee: {shape: I, h: 700 mm, b: 220 mm, t_w: 10 mm, t_f: 16 mm, fabrication: welded}
  apex: {shape: I, h: 450 mm, b: 220 mm, t_w: 10 mm, t_f: 16 mm, fabrication: welded}

nodes:
  A: [0 m, 0 m]
  B: [0 m, 7 m]
  C: [10 m, 8.5 m]
  D: [20 m, 7 m]
  E: [20 m, 0 m]
  F: [26 m, 7 m]
  G: [26 m, 0 m]
members:
  left column: {from: A, to: B, section: column, material: steel}
  left rafter: {from: B, to: C, section: [knee, apex], material: steel}
  right rafter: {from: C, to: D, section: [apex, knee], material: steel}
  right column: {from: D, to: E, section: column, material: steel}
  link: {from: D, to: F, section: strut, material: steel, hinges: [start, end]}
  post: {from: G, to: F, section: post, material: steel, hinges: [start, end]}
supports:
  A: {fix: [x, z], springs: {ry: 5000 kNm/rad}}
  E: {fix: [x, z], springs: {ry: 5000 kNm/rad}}
  G: pinned
out_of_plane:
  - {node: [A, E, G], hold: fork}
  - {node: B, hold: fork, about: [left column, left rafter]}
  - {node: C, hold: fork, about: [left rafter, right rafter]}
  - {node: D, hold: fork, about: [right column, right rafter]}
  - {node: F, hold: fork, about: link}
  - {member: [left rafter, right rafter, link], hold: lateral, height: top, every: 2 m}

loads:
  G:
    - self_weight
    - {member: [left rafter, right rafter, link], q_z: -3 kN/m, height: top}
  S:
    - {member: [left rafter, right rafter, link], q_z: -4.5 kN/m, projected: true, height: top}
  W:
    - {member: left column, q_x: 3 kN/m}
combinations:
  snow: {G: 1.35, S: 1.5, W: 0.9}
  wind: {G: 1.35, S: 0.75, W: 1.5}
