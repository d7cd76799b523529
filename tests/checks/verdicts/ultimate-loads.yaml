# Structures of benchmarks/verdicts, by their ids. `ultimate` is the factor on the loads at which each collapses in
# OpenSeesPy, with fibres, large displacements, imperfections and residual stresses. Every member is of one steel.
column-031:
  ultimate: 1.043
  sections: {s1: {shape: I, fabrication: rolled, class: 2, h: 535 mm, b: 268 mm, t_w: 16.2 mm, t_f: 20.6 mm}}
  nodes: {foot: [0 m, 0 m], head: [0 m, 8.3 m]}
  members: {column: {from: foot, to: head, section: s1}}
  supports: {foot: fixed, head: {fix: [ry]}}
  loads: [{node: head, F_z: -3820 kN}]
column-034:
  ultimate: 1.032
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 498 mm, b: 498 mm, t_w: 20.8 mm, t_f: 35.6 mm}}
  nodes: {foot: [0 m, 0 m], head: [0 m, 8.5 m]}
  members: {column: {from: foot, to: head, section: s1}}
  supports: {foot: fixed, head: {fix: [ry]}}
  loads: [{node: head, F_z: -8760 kN}]
beam-column-020:
  ultimate: 0.5417
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 550 mm, b: 550 mm, t_w: 22.9 mm, t_f: 39.3 mm}}
  nodes: {foot: [0 m, 0 m], head: [0 m, 8.1 m]}
  members: {column: {from: foot, to: head, section: s1, bending_axis: z}}
  supports: {foot: fixed}
  loads: [{node: head, F_z: -7260 kN}, {node: head, F_x: 45.1 kN}]
beam-column-027:
  ultimate: 0.6518
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 550 mm, b: 550 mm, t_w: 22.9 mm, t_f: 39.3 mm}}
  nodes: {foot: [0 m, 0 m], head: [0 m, 7.2 m]}
  members: {column: {from: foot, to: head, section: s1, bending_axis: z}}
  supports: {foot: fixed}
  loads: [{node: head, F_z: -7070 kN}, {member: column, q_x: 14.8 kN/m}]
sway-frame-027:
  ultimate: 1.499
  sections: {s1: {shape: tube, fabrication: hot-finished, class: 1, d: 299 mm, t: 10.5 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 441 mm, b: 220 mm, t_w: 13.4 mm, t_f: 17 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 4.4 m], n1_0: [9.4 m, 0 m], n1_1: [9.4 m, 4.4 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column1_0: {from: n1_0, to: n1_1, section: s1},
    beam0_1: {from: n0_1, to: n1_1, section: s2}}
  supports: {n0_0: pinned, n1_0: pinned}
  loads: [{node: n0_1, F_z: -850 kN, F_x: 2.65 kN}, {node: n1_1, F_z: -850 kN}]
sway-frame-036:
  ultimate: 0.9807
  sections: {s1: {shape: I, fabrication: rolled, class: 2, h: 684 mm, b: 342 mm, t_w: 20.7 mm, t_f: 26.3 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 350 mm, b: 175 mm, t_w: 10.6 mm, t_f: 13.5 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 4.9 m], n1_0: [4.2 m, 0 m], n1_1: [4.2 m, 4.9 m], n2_0: [8.4 m, 0 m],
    n2_1: [8.4 m, 4.9 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column1_0: {from: n1_0, to: n1_1, section: s1},
    column2_0: {from: n2_0, to: n2_1, section: s1}, beam0_1: {from: n0_1, to: n1_1, section: s2},
    beam1_1: {from: n1_1, to: n2_1, section: s2}}
  supports: {n0_0: pinned, n1_0: pinned, n2_0: pinned}
  loads: [{node: n0_1, F_z: -4010 kN, F_x: 58.8 kN}, {node: n1_1, F_z: -4010 kN}, {node: n2_1, F_z: -4010 kN}]
sway-frame-047:
  ultimate: 1.751
  sections: {s1: {shape: tube, fabrication: hot-finished, class: 1, d: 604 mm, t: 25.5 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 808 mm, b: 404 mm, t_w: 24.5 mm, t_f: 31.1 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 4.8 m], n1_0: [9.7 m, 0 m], n1_1: [9.7 m, 4.8 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column1_0: {from: n1_0, to: n1_1, section: s1},
    beam0_1: {from: n0_1, to: n1_1, section: s2}}
  supports: {n0_0: pinned, n1_0: pinned}
  loads: [{node: n0_1, F_z: -5330 kN}, {node: n1_1, F_z: -5330 kN}]
sway-frame-061:
  ultimate: 3.372
  sections: {s1: {shape: I, fabrication: rolled, class: 2, h: 100 mm, b: 50 mm, t_w: 3.03 mm, t_f: 3.85 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 153 mm, b: 76.5 mm, t_w: 4.64 mm, t_f: 5.88 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 3.2 m], n0_2: [0 m, 6.4 m], n0_3: [0 m, 9.6 m], n1_0: [7.9 m, 0 m],
    n1_1: [7.9 m, 3.2 m], n1_2: [7.9 m, 6.4 m], n1_3: [7.9 m, 9.6 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column0_1: {from: n0_1, to: n0_2, section: s1},
    column0_2: {from: n0_2, to: n0_3, section: s1}, column1_0: {from: n1_0, to: n1_1, section: s1},
    column1_1: {from: n1_1, to: n1_2, section: s1}, column1_2: {from: n1_2, to: n1_3, section: s1},
    beam0_1: {from: n0_1, to: n1_1, section: s2}, beam0_2: {from: n0_2, to: n1_2, section: s2},
    beam0_3: {from: n0_3, to: n1_3, section: s2}}
  supports: {n0_0: fixed, n1_0: fixed}
  loads: [{node: n0_1, F_z: -10.1 kN}, {node: n1_1, F_z: -10.1 kN}, {node: n0_2, F_z: -10.1 kN},
    {node: n1_2, F_z: -10.1 kN}, {node: n0_3, F_z: -10.1 kN}, {node: n1_3, F_z: -10.1 kN}]
braced-frame-001:
  ultimate: 0.9004
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 150 mm, b: 150 mm, t_w: 6.25 mm, t_f: 10.7 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 238 mm, b: 119 mm, t_w: 7.21 mm, t_f: 9.15 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 99 mm, t: 3.6 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 3.8 m], n0_2: [0 m, 7.6 m], n1_0: [9.9 m, 0 m], n1_1: [9.9 m, 3.8 m],
    n1_2: [9.9 m, 7.6 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1, bending_axis: z},
    column0_1: {from: n0_1, to: n0_2, section: s1, bending_axis: z},
    column1_0: {from: n1_0, to: n1_1, section: s1, bending_axis: z},
    column1_1: {from: n1_1, to: n1_2, section: s1, bending_axis: z}, beam0_1: {from: n0_1, to: n1_1, section: s2},
    beam0_2: {from: n0_2, to: n1_2, section: s2}, brace0: {from: n1_0, to: n0_1, section: s3, hinges: [start, end]},
    brace1: {from: n1_1, to: n0_2, section: s3, hinges: [start, end]}}
  supports: {n0_0: pinned, n1_0: pinned}
  loads: [{node: n0_1, F_z: -222 kN, F_x: 7.89 kN}, {node: n1_1, F_z: -222 kN},
    {node: n0_2, F_z: -222 kN, F_x: 7.89 kN}, {node: n1_2, F_z: -222 kN}]
braced-frame-008:
  ultimate: 1.03
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 170 mm, b: 170 mm, t_w: 7.08 mm, t_f: 12.1 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 178 mm, b: 89 mm, t_w: 5.39 mm, t_f: 6.85 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 80 mm, t: 3.1 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 5.3 m], n1_0: [8.7 m, 0 m], n1_1: [8.7 m, 5.3 m], n2_0: [17.4 m, 0 m],
    n2_1: [17.4 m, 5.3 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column1_0: {from: n1_0, to: n1_1, section: s1},
    column2_0: {from: n2_0, to: n2_1, section: s1}, beam0_1: {from: n0_1, to: n1_1, section: s2, hinges: [start, end]},
    beam1_1: {from: n1_1, to: n2_1, section: s2, hinges: [start, end]},
    brace0: {from: n1_0, to: n0_1, section: s3, hinges: [start, end]}}
  supports: {n0_0: pinned, n1_0: pinned, n2_0: pinned}
  loads: [{member: beam0_1, q_z: -1.44 kN/m}, {member: beam1_1, q_z: -1.44 kN/m}, {node: n0_1, F_z: -664 kN},
    {node: n1_1, F_z: -191 kN}, {node: n2_1, F_z: -746 kN}]
braced-frame-027:
  ultimate: 0.8117
  sections: {s1: {shape: tube, fabrication: hot-finished, class: 1, d: 229 mm, t: 7.2 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 321 mm, b: 160 mm, t_w: 9.73 mm, t_f: 12.3 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 106 mm, t: 4.1 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 4.2 m], n0_2: [0 m, 8.4 m], n1_0: [4.5 m, 0 m], n1_1: [4.5 m, 4.2 m],
    n1_2: [4.5 m, 8.4 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column0_1: {from: n0_1, to: n0_2, section: s1},
    column1_0: {from: n1_0, to: n1_1, section: s1}, column1_1: {from: n1_1, to: n1_2, section: s1},
    beam0_1: {from: n0_1, to: n1_1, section: s2, hinges: [start, end]},
    beam0_2: {from: n0_2, to: n1_2, section: s2, hinges: [start, end]},
    brace0: {from: n1_0, to: n0_1, section: s3, hinges: [start, end]},
    brace1: {from: n1_1, to: n0_2, section: s3, hinges: [start, end]}}
  supports: {n0_0: pinned, n1_0: pinned}
  loads: [{member: beam0_1, q_z: -48 kN/m}, {member: beam0_2, q_z: -48 kN/m}, {node: n0_1, F_z: -440 kN, F_x: 32.1 kN},
    {node: n1_1, F_z: -440 kN}, {node: n0_2, F_z: -440 kN, F_x: 32.1 kN}, {node: n1_2, F_z: -440 kN}]
braced-frame-034:
  ultimate: 0.6837
  sections: {s1: {shape: tube, fabrication: hot-finished, class: 1, d: 289 mm, t: 15.6 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 326 mm, b: 163 mm, t_w: 9.88 mm, t_f: 12.5 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 98 mm, t: 3.5 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 4.5 m], n1_0: [10 m, 0 m], n1_1: [10 m, 4.5 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column1_0: {from: n1_0, to: n1_1, section: s1},
    beam0_1: {from: n0_1, to: n1_1, section: s2, hinges: [start, end]},
    brace0: {from: n0_0, to: n1_1, section: s3, hinges: [start, end]}}
  supports: {n0_0: pinned, n1_0: pinned}
  loads: [{member: beam0_1, q_z: -6.22 kN/m}, {node: n0_1, F_z: -1820 kN}, {node: n1_1, F_z: -2530 kN}]
braced-frame-037:
  ultimate: 1.049
  sections: {s1: {shape: I, fabrication: rolled, class: 2, h: 269 mm, b: 134 mm, t_w: 8.15 mm, t_f: 10.3 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 373 mm, b: 186 mm, t_w: 11.3 mm, t_f: 14.3 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 136 mm, t: 6.7 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 5.9 m], n1_0: [5.3 m, 0 m], n1_1: [5.3 m, 5.9 m], n2_0: [10.6 m, 0 m],
    n2_1: [10.6 m, 5.9 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column1_0: {from: n1_0, to: n1_1, section: s1},
    column2_0: {from: n2_0, to: n2_1, section: s1}, beam0_1: {from: n0_1, to: n1_1, section: s2, hinges: [start, end]},
    beam1_1: {from: n1_1, to: n2_1, section: s2, hinges: [start, end]},
    brace0: {from: n1_0, to: n0_1, section: s3, hinges: [start, end]}}
  supports: {n0_0: pinned, n1_0: pinned, n2_0: pinned}
  loads: [{member: beam0_1, q_z: -8.42 kN/m}, {member: beam1_1, q_z: -8.42 kN/m},
    {node: n0_1, F_z: -842 kN, F_x: 96.3 kN}, {node: n1_1, F_z: -842 kN}, {node: n2_1, F_z: -842 kN}]
leaning-005:
  ultimate: 0.9889
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 207 mm, b: 207 mm, t_w: 8.62 mm, t_f: 14.8 mm},
    s2: {shape: I, fabrication: rolled, class: 1, h: 222 mm, b: 222 mm, t_w: 9.25 mm, t_f: 15.9 mm},
    s3: {shape: I, fabrication: rolled, class: 2, h: 409 mm, b: 204 mm, t_w: 12.4 mm, t_f: 15.7 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 3.1 m], n1_0: [6.1 m, 0 m], n1_1: [6.1 m, 3.1 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1, bending_axis: z},
    column1_0: {from: n1_0, to: n1_1, section: s2}, beam0: {from: n0_1, to: n1_1, section: s3, hinges: [start, end]}}
  supports: {n0_0: fixed, n1_0: pinned}
  loads: [{node: n0_1, F_z: -9.63 kN}, {node: n1_1, F_z: -954 kN}]
leaning-006:
  ultimate: 1.418
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 216 mm, b: 216 mm, t_w: 9 mm, t_f: 15.4 mm},
    s2: {shape: I, fabrication: rolled, class: 1, h: 272 mm, b: 272 mm, t_w: 11.3 mm, t_f: 19.4 mm},
    s3: {shape: I, fabrication: rolled, class: 2, h: 382 mm, b: 191 mm, t_w: 11.6 mm, t_f: 14.7 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 4.8 m], n1_0: [5.3 m, 0 m], n1_1: [5.3 m, 4.8 m], n2_0: [10.6 m, 0 m],
    n2_1: [10.6 m, 4.8 m], n3_0: [15.9 m, 0 m], n3_1: [15.9 m, 4.8 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1, bending_axis: z},
    column1_0: {from: n1_0, to: n1_1, section: s1, bending_axis: z}, column2_0: {from: n2_0, to: n2_1, section: s2},
    column3_0: {from: n3_0, to: n3_1, section: s2}, beam0: {from: n0_1, to: n1_1, section: s3},
    beam1: {from: n1_1, to: n2_1, section: s3, hinges: [start, end]},
    beam2: {from: n2_1, to: n3_1, section: s3, hinges: [start, end]}}
  supports: {n0_0: fixed, n1_0: fixed, n2_0: pinned, n3_0: pinned}
  loads: [{node: n0_1, F_z: -131 kN}, {node: n1_1, F_z: -131 kN}, {node: n2_1, F_z: -986 kN},
    {node: n3_1, F_z: -986 kN}]
leaning-023:
  ultimate: 1.302
  sections: {s1: {shape: I, fabrication: rolled, class: 2, h: 473 mm, b: 236 mm, t_w: 14.3 mm, t_f: 18.2 mm},
    s2: {shape: I, fabrication: rolled, class: 1, h: 452 mm, b: 452 mm, t_w: 18.8 mm, t_f: 32.3 mm},
    s3: {shape: I, fabrication: rolled, class: 2, h: 525 mm, b: 262 mm, t_w: 15.9 mm, t_f: 20.2 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 5.3 m], n1_0: [6.3 m, 0 m], n1_1: [6.3 m, 5.3 m], n2_0: [12.6 m, 0 m],
    n2_1: [12.6 m, 5.3 m], n3_0: [18.9 m, 0 m], n3_1: [18.9 m, 5.3 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column1_0: {from: n1_0, to: n1_1, section: s1},
    column2_0: {from: n2_0, to: n2_1, section: s2}, column3_0: {from: n3_0, to: n3_1, section: s2},
    beam0: {from: n0_1, to: n1_1, section: s3}, beam1: {from: n1_1, to: n2_1, section: s3, hinges: [start, end]},
    beam2: {from: n2_1, to: n3_1, section: s3, hinges: [start, end]}}
  supports: {n0_0: pinned, n1_0: pinned, n2_0: pinned, n3_0: pinned}
  loads: [{node: n2_1, F_z: -4300 kN}, {node: n3_1, F_z: -4300 kN}, {node: n0_1, F_x: 10.5 kN}]
leaning-035:
  ultimate: 1.118
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 206 mm, b: 206 mm, t_w: 8.58 mm, t_f: 14.7 mm},
    s2: {shape: I, fabrication: rolled, class: 1, h: 493 mm, b: 493 mm, t_w: 20.5 mm, t_f: 35.2 mm},
    s3: {shape: I, fabrication: rolled, class: 2, h: 237 mm, b: 118 mm, t_w: 7.18 mm, t_f: 9.12 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 4.8 m], n1_0: [6.3 m, 0 m], n1_1: [6.3 m, 4.8 m], n2_0: [12.6 m, 0 m],
    n2_1: [12.6 m, 4.8 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column1_0: {from: n1_0, to: n1_1, section: s1},
    column2_0: {from: n2_0, to: n2_1, section: s2}, beam0: {from: n0_1, to: n1_1, section: s3},
    beam1: {from: n1_1, to: n2_1, section: s3, hinges: [start, end]}}
  supports: {n0_0: fixed, n1_0: fixed, n2_0: pinned}
  loads: [{node: n2_1, F_z: -3990 kN}, {node: n0_1, F_x: 4.68 kN}]
leaning-042:
  ultimate: 1.475
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 277 mm, b: 277 mm, t_w: 11.5 mm, t_f: 19.8 mm},
    s2: {shape: I, fabrication: rolled, class: 1, h: 496 mm, b: 496 mm, t_w: 20.7 mm, t_f: 35.4 mm},
    s3: {shape: I, fabrication: rolled, class: 2, h: 358 mm, b: 179 mm, t_w: 10.8 mm, t_f: 13.8 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 3.1 m], n1_0: [4.3 m, 0 m], n1_1: [4.3 m, 3.1 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column1_0: {from: n1_0, to: n1_1, section: s2},
    beam0: {from: n0_1, to: n1_1, section: s3, hinges: [start, end]}}
  supports: {n0_0: fixed, n1_0: pinned}
  loads: [{node: n0_1, F_z: -51.8 kN}, {node: n1_1, F_z: -5120 kN}]
leaning-054:
  ultimate: 1.152
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 276 mm, b: 276 mm, t_w: 11.5 mm, t_f: 19.7 mm},
    s2: {shape: I, fabrication: rolled, class: 1, h: 282 mm, b: 282 mm, t_w: 11.8 mm, t_f: 20.1 mm},
    s3: {shape: I, fabrication: rolled, class: 2, h: 404 mm, b: 202 mm, t_w: 12.2 mm, t_f: 15.5 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 3.9 m], n1_0: [6.9 m, 0 m], n1_1: [6.9 m, 3.9 m], n2_0: [13.8 m, 0 m],
    n2_1: [13.8 m, 3.9 m], n3_0: [20.7 m, 0 m], n3_1: [20.7 m, 3.9 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1, bending_axis: z},
    column1_0: {from: n1_0, to: n1_1, section: s1, bending_axis: z}, column2_0: {from: n2_0, to: n2_1, section: s2},
    column3_0: {from: n3_0, to: n3_1, section: s2}, beam0: {from: n0_1, to: n1_1, section: s3},
    beam1: {from: n1_1, to: n2_1, section: s3, hinges: [start, end]},
    beam2: {from: n2_1, to: n3_1, section: s3, hinges: [start, end]}}
  supports: {n0_0: pinned, n1_0: pinned, n2_0: pinned, n3_0: pinned}
  loads: [{node: n2_1, F_z: -1380 kN}, {node: n3_1, F_z: -1380 kN}, {node: n0_1, F_x: 2.01 kN}]
tension-bracing-002:
  ultimate: 0.9828
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 427 mm, b: 427 mm, t_w: 17.8 mm, t_f: 30.5 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 655 mm, b: 328 mm, t_w: 19.8 mm, t_f: 25.2 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 38.2 mm, t: 7.63 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 3.9 m], n0_2: [0 m, 7.8 m], n1_0: [9.2 m, 0 m], n1_1: [9.2 m, 3.9 m],
    n1_2: [9.2 m, 7.8 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1, bending_axis: z},
    column0_1: {from: n0_1, to: n0_2, section: s1, bending_axis: z, hinges: [start]},
    column1_0: {from: n1_0, to: n1_1, section: s1, bending_axis: z},
    column1_1: {from: n1_1, to: n1_2, section: s1, bending_axis: z, hinges: [start]},
    beam0_1: {from: n0_1, to: n1_1, section: s2, hinges: [start, end]},
    beam0_2: {from: n0_2, to: n1_2, section: s2, hinges: [start, end]},
    tie0a: {from: n0_0, to: n1_1, section: s3, tension_only: true},
    tie0b: {from: n1_0, to: n0_1, section: s3, tension_only: true},
    tie1a: {from: n0_1, to: n1_2, section: s3, tension_only: true},
    tie1b: {from: n1_1, to: n0_2, section: s3, tension_only: true}}
  supports: {n0_0: pinned, n1_0: pinned}
  loads: [{member: beam0_1, q_z: -34.1 kN/m}, {member: beam0_2, q_z: -34.1 kN/m}, {node: n0_1, F_z: -1020 kN},
    {node: n1_1, F_z: -3340 kN}, {node: n0_2, F_z: -1020 kN}, {node: n1_2, F_z: -3340 kN}]
tension-bracing-006:
  ultimate: 0.6658
  sections: {s1: {shape: tube, fabrication: hot-finished, class: 1, d: 506 mm, t: 19.9 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 350 mm, b: 175 mm, t_w: 10.6 mm, t_f: 13.5 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 54.6 mm, t: 10.9 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 5.9 m], n1_0: [4.9 m, 0 m], n1_1: [4.9 m, 5.9 m], n2_0: [9.8 m, 0 m],
    n2_1: [9.8 m, 5.9 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column1_0: {from: n1_0, to: n1_1, section: s1},
    column2_0: {from: n2_0, to: n2_1, section: s1}, beam0_1: {from: n0_1, to: n1_1, section: s2, hinges: [start, end]},
    beam1_1: {from: n1_1, to: n2_1, section: s2, hinges: [start, end]},
    tie0a: {from: n0_0, to: n1_1, section: s3, tension_only: true},
    tie0b: {from: n1_0, to: n0_1, section: s3, tension_only: true}}
  supports: {n0_0: pinned, n1_0: pinned, n2_0: pinned}
  loads: [{member: beam0_1, q_z: -24.8 kN/m}, {member: beam1_1, q_z: -24.8 kN/m},
    {node: n0_1, F_z: -6280 kN, F_x: 180 kN}, {node: n1_1, F_z: -6280 kN}, {node: n2_1, F_z: -6280 kN}]
tension-bracing-012:
  ultimate: 1.074
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 129 mm, b: 129 mm, t_w: 5.38 mm, t_f: 9.21 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 216 mm, b: 108 mm, t_w: 6.55 mm, t_f: 8.31 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 13.3 mm, t: 2.66 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 5.1 m], n0_2: [0 m, 10.2 m], n0_3: [0 m, 15.3 m], n1_0: [5.8 m, 0 m],
    n1_1: [5.8 m, 5.1 m], n1_2: [5.8 m, 10.2 m], n1_3: [5.8 m, 15.3 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1}, column0_1: {from: n0_1, to: n0_2, section: s1},
    column0_2: {from: n0_2, to: n0_3, section: s1}, column1_0: {from: n1_0, to: n1_1, section: s1},
    column1_1: {from: n1_1, to: n1_2, section: s1}, column1_2: {from: n1_2, to: n1_3, section: s1},
    beam0_1: {from: n0_1, to: n1_1, section: s2, hinges: [start, end]},
    beam0_2: {from: n0_2, to: n1_2, section: s2, hinges: [start, end]},
    beam0_3: {from: n0_3, to: n1_3, section: s2, hinges: [start, end]},
    tie0a: {from: n0_0, to: n1_1, section: s3, tension_only: true},
    tie0b: {from: n1_0, to: n0_1, section: s3, tension_only: true},
    tie1a: {from: n0_1, to: n1_2, section: s3, tension_only: true},
    tie1b: {from: n1_1, to: n0_2, section: s3, tension_only: true},
    tie2a: {from: n0_2, to: n1_3, section: s3, tension_only: true},
    tie2b: {from: n1_2, to: n0_3, section: s3, tension_only: true}}
  supports: {n0_0: pinned, n1_0: pinned}
  loads: [{member: beam0_1, q_z: -3.22 kN/m}, {member: beam0_2, q_z: -3.22 kN/m}, {member: beam0_3, q_z: -3.22 kN/m},
    {node: n0_1, F_z: -117 kN, F_x: 2.63 kN}, {node: n1_1, F_z: -117 kN}, {node: n0_2, F_z: -117 kN, F_x: 2.63 kN},
    {node: n1_2, F_z: -117 kN}, {node: n0_3, F_z: -117 kN, F_x: 2.63 kN}, {node: n1_3, F_z: -117 kN}]
tension-bracing-028:
  ultimate: 0.9711
  sections: {s1: {shape: tube, fabrication: hot-finished, class: 1, d: 269 mm, t: 10.9 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 393 mm, b: 196 mm, t_w: 11.9 mm, t_f: 15.1 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 16.1 mm, t: 3.23 mm}}
  nodes: {n0_0: [0 m, 0 m], n0_1: [0 m, 4.4 m], n0_2: [0 m, 8.8 m], n1_0: [9.2 m, 0 m], n1_1: [9.2 m, 4.4 m],
    n1_2: [9.2 m, 8.8 m]}
  members: {column0_0: {from: n0_0, to: n0_1, section: s1},
    column0_1: {from: n0_1, to: n0_2, section: s1, hinges: [start]}, column1_0: {from: n1_0, to: n1_1, section: s1},
    column1_1: {from: n1_1, to: n1_2, section: s1, hinges: [start]},
    beam0_1: {from: n0_1, to: n1_1, section: s2, hinges: [start, end]},
    beam0_2: {from: n0_2, to: n1_2, section: s2, hinges: [start, end]},
    tie0a: {from: n0_0, to: n1_1, section: s3, tension_only: true},
    tie0b: {from: n1_0, to: n0_1, section: s3, tension_only: true},
    tie1a: {from: n0_1, to: n1_2, section: s3, tension_only: true},
    tie1b: {from: n1_1, to: n0_2, section: s3, tension_only: true}}
  supports: {n0_0: pinned, n1_0: pinned}
  loads: [{member: beam0_1, q_z: -7.41 kN/m}, {member: beam0_2, q_z: -7.41 kN/m}, {node: n0_1, F_z: -817 kN},
    {node: n1_1, F_z: -817 kN}, {node: n0_2, F_z: -817 kN}, {node: n1_2, F_z: -817 kN}]
truss-006:
  ultimate: 0.9255
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 334 mm, b: 334 mm, t_w: 13.9 mm, t_f: 23.9 mm},
    s2: {shape: tube, fabrication: hot-finished, class: 1, d: 384 mm, t: 15.9 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 392 mm, t: 15.4 mm}}
  nodes: {b0: [0 m, 0 m], b1: [3.6 m, 0 m], b2: [7.2 m, 0 m], t0: [1.8 m, 1.7393 m], t1: [5.4 m, 1.7393 m]}
  members: {bottom0: {from: b0, to: b1, section: s2}, up0: {from: b0, to: t0, section: s3, hinges: [start, end]},
    down0: {from: t0, to: b1, section: s3, hinges: [start, end]}, bottom1: {from: b1, to: b2, section: s2},
    up1: {from: b1, to: t1, section: s3, hinges: [start, end]},
    down1: {from: t1, to: b2, section: s3, hinges: [start, end]},
    top0: {from: t0, to: t1, section: s1, bending_axis: z}}
  supports: {b0: pinned, b2: roller}
  loads: [{node: t0, F_z: -3760 kN}, {node: t1, F_z: -1500 kN}]
truss-035:
  ultimate: 1.496
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 244 mm, b: 244 mm, t_w: 10.2 mm, t_f: 17.4 mm},
    s2: {shape: tube, fabrication: hot-finished, class: 1, d: 396 mm, t: 16.9 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 431 mm, t: 13.7 mm}}
  nodes: {b0: [0 m, 0 m], b1: [3.6 m, 0 m], b2: [7.2 m, 0 m], b3: [10.8 m, 0 m], b4: [14.4 m, 0 m],
    t0: [1.8 m, 2.4225 m], t1: [5.4 m, 2.4225 m], t2: [9 m, 2.4225 m], t3: [12.6 m, 2.4225 m]}
  members: {bottom0: {from: b0, to: b1, section: s2, hinges: [start, end]},
    up0: {from: b0, to: t0, section: s3, hinges: [start, end]},
    down0: {from: t0, to: b1, section: s3, hinges: [start, end]},
    bottom1: {from: b1, to: b2, section: s2, hinges: [start, end]},
    up1: {from: b1, to: t1, section: s3, hinges: [start, end]},
    down1: {from: t1, to: b2, section: s3, hinges: [start, end]},
    bottom2: {from: b2, to: b3, section: s2, hinges: [start, end]},
    up2: {from: b2, to: t2, section: s3, hinges: [start, end]},
    down2: {from: t2, to: b3, section: s3, hinges: [start, end]},
    bottom3: {from: b3, to: b4, section: s2, hinges: [start, end]},
    up3: {from: b3, to: t3, section: s3, hinges: [start, end]},
    down3: {from: t3, to: b4, section: s3, hinges: [start, end]},
    top0: {from: t0, to: t1, section: s1, bending_axis: z, hinges: [start, end]},
    top1: {from: t1, to: t2, section: s1, bending_axis: z, hinges: [start, end]},
    top2: {from: t2, to: t3, section: s1, bending_axis: z, hinges: [start, end]}}
  supports: {b0: pinned, b4: roller}
  loads: [{node: t0, F_z: -609 kN}, {node: t1, F_z: -609 kN}, {node: t2, F_z: -244 kN}, {node: t3, F_z: -244 kN}]
chord-on-springs-001:
  ultimate: 1.056
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 150 mm, b: 150 mm, t_w: 6.25 mm, t_f: 10.7 mm}}
  nodes: {n0: [0 m, 0 m], n1: [2 m, 0 m], n2: [4 m, 0 m], n3: [6 m, 0 m]}
  members: {chord0: {from: n0, to: n1, section: s1, bending_axis: z},
    chord1: {from: n1, to: n2, section: s1, bending_axis: z}, chord2: {from: n2, to: n3, section: s1, bending_axis: z}}
  supports: {n1: {springs: {z: 5680 kN/m}}, n2: {springs: {z: 5680 kN/m}}, n0: pinned, n3: roller}
  loads: [{node: n3, F_x: -715 kN}]
chord-on-springs-015:
  ultimate: 1.187
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 199 mm, b: 199 mm, t_w: 8.29 mm, t_f: 14.2 mm}}
  nodes: {n0: [0 m, 0 m], n1: [3.7 m, 0 m], n2: [7.4 m, 0 m]}
  members: {chord0: {from: n0, to: n1, section: s1, bending_axis: z},
    chord1: {from: n1, to: n2, section: s1, bending_axis: z}}
  supports: {n1: {springs: {z: 1790 kN/m}}, n0: pinned, n2: roller}
  loads: [{node: n2, F_x: -934 kN}]
stepped-004:
  ultimate: 0.7193
  sections: {s1: {shape: I, fabrication: rolled, class: 2, h: 144 mm, b: 72 mm, t_w: 4.36 mm, t_f: 5.54 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 100 mm, b: 50 mm, t_w: 3.03 mm, t_f: 3.85 mm}}
  nodes: {foot: [0 m, 0 m], head: [0 m, 4.3 m], step: [0 m, 1.5 m]}
  members: {lower: {from: foot, to: step, section: s1}, upper: {from: step, to: head, section: s2}}
  supports: {foot: fixed}
  loads: [{node: head, F_z: -61.4 kN}]
stepped-012:
  ultimate: 0.4807
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 330 mm, b: 330 mm, t_w: 13.8 mm, t_f: 23.6 mm},
    s2: {shape: I, fabrication: rolled, class: 1, h: 165 mm, b: 165 mm, t_w: 6.88 mm, t_f: 11.8 mm}}
  nodes: {foot: [0 m, 0 m], head: [0 m, 7.1 m], step: [0 m, 4.9 m]}
  members: {lower: {from: foot, to: step, section: s1}, upper: {from: step, to: head, section: s2}}
  supports: {foot: fixed}
  loads: [{node: head, F_z: -1520 kN, F_x: 2.92 kN}, {node: step, M_y: 10.9 kNm}]
stepped-023:
  ultimate: 0.9345
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 150 mm, b: 150 mm, t_w: 6.25 mm, t_f: 10.7 mm},
    s2: {shape: I, fabrication: rolled, class: 1, h: 86 mm, b: 86 mm, t_w: 3.58 mm, t_f: 6.14 mm}}
  nodes: {foot: [0 m, 0 m], head: [0 m, 4.1 m], step: [0 m, 2.8 m]}
  members: {lower: {from: foot, to: step, section: s1}, upper: {from: step, to: head, section: s2}}
  supports: {foot: pinned, head: {fix: [x]}}
  loads: [{node: head, F_z: -198 kN}, {node: step, F_z: -323 kN, M_y: 0.636 kNm}]
tapered-002:
  ultimate: 1.061
  sections: {s1: {shape: tube, fabrication: hot-finished, class: 1, d: 170 mm, t: 7.1 mm},
    s2: {shape: tube, fabrication: hot-finished, class: 1, d: 117 mm, t: 7.1 mm}}
  nodes: {foot: [0 m, 0 m], head: [0 m, 3.4 m]}
  members: {column: {from: foot, to: head, section: [s1, s2]}}
  supports: {foot: fixed}
  loads: [{node: head, F_z: -212 kN}, {node: head, F_x: 2.32 kN}]
tapered-019:
  ultimate: 1.483
  sections: {s1: {shape: I, fabrication: rolled, class: 2, h: 549 mm, b: 274 mm, t_w: 16.6 mm, t_f: 21.1 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 406 mm, b: 274 mm, t_w: 16.6 mm, t_f: 21.1 mm}}
  nodes: {foot: [0 m, 0 m], head: [0 m, 8.3 m]}
  members: {column: {from: foot, to: head, section: [s1, s2]}}
  supports: {foot: fixed}
  loads: [{node: head, F_z: -2090 kN}]
arch-014:
  ultimate: 0.309
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 550 mm, b: 550 mm, t_w: 22.9 mm, t_f: 39.3 mm}}
  nodes: {a: [0 m, 0 m], b: [38 m, 0 m]}
  members: {rib: {from: a, to: b, section: s1, bending_axis: z, shape: parabola, rise: 12.7 m}}
  supports: {a: pinned, b: pinned}
  loads: [{member: rib, q_z: -256 kN/m, projected: true},
    {member: rib, q_z: -60.8 kN/m, projected: true, x: [0 m, 19 m]}]
arch-019:
  ultimate: 0.6576
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 550 mm, b: 550 mm, t_w: 22.9 mm, t_f: 39.3 mm}}
  nodes: {a: [0 m, 0 m], b: [46 m, 0 m]}
  members: {rib: {from: a, to: b, section: s1, bending_axis: z, shape: parabola, rise: 9.79 m}}
  supports: {a: pinned, b: pinned}
  loads: [{member: rib, q_z: -96.9 kN/m, projected: true},
    {member: rib, q_z: -7.39 kN/m, projected: true, x: [0 m, 23 m]}]
arch-049:
  ultimate: 0.6266
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 550 mm, b: 550 mm, t_w: 22.9 mm, t_f: 39.3 mm}}
  nodes: {a: [0 m, 0 m], b: [32 m, 0 m]}
  members: {rib: {from: a, to: b, section: s1, bending_axis: z, shape: circle, rise: 4.95 m}}
  supports: {a: pinned, b: pinned}
  loads: [{member: rib, q_normal: -221 kN/m}, {member: rib, q_z: -11.3 kN/m, projected: true, x: [0 m, 16 m]}]
arch-062:
  ultimate: 0.2967
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 550 mm, b: 550 mm, t_w: 22.9 mm, t_f: 39.3 mm}}
  nodes: {a: [0 m, 0 m], b: [44 m, 0 m], crown: [22 m, 3.81 m]}
  members: {rib1: {from: a, to: crown, section: s1, bending_axis: z, shape: parabola, rise: 0.9385 m, hinges: [end]},
    rib2: {from: crown, to: b, section: s1, bending_axis: z, shape: parabola, rise: 0.9385 m}}
  supports: {a: pinned, b: pinned}
  loads: [{member: rib1, q_z: -121 kN/m, projected: true}, {member: rib2, q_z: -121 kN/m, projected: true}]
tied-arch-010:
  ultimate: 0.7833
  sections: {s1: {shape: I, fabrication: rolled, class: 2, h: 108 mm, b: 54 mm, t_w: 3.27 mm, t_f: 4.15 mm},
    s2: {shape: tube, fabrication: hot-finished, class: 1, d: 29.3 mm, t: 5.85 mm}}
  nodes: {a: [0 m, 0 m], b: [14.7 m, 0 m]}
  members: {rib: {from: a, to: b, section: s1, shape: parabola, rise: 1.59 m},
    tie: {from: a, to: b, section: s2, tension_only: true}}
  supports: {a: pinned, b: roller}
  loads: [{member: rib, q_z: -2.69 kN/m, projected: true},
    {member: rib, q_z: -0.245 kN/m, projected: true, x: [0 m, 7.35 m]}]
tied-arch-016:
  ultimate: 1.042
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 292 mm, b: 292 mm, t_w: 12.2 mm, t_f: 20.9 mm},
    s2: {shape: tube, fabrication: hot-finished, class: 1, d: 173 mm, t: 34.6 mm}}
  nodes: {a: [0 m, 0 m], b: [16.5 m, 0 m]}
  members: {rib: {from: a, to: b, section: s1, bending_axis: z, shape: parabola, rise: 2.21 m},
    tie: {from: a, to: b, section: s2, tension_only: true}}
  supports: {a: pinned, b: roller}
  loads: [{member: rib, q_z: -81.7 kN/m, projected: true}]
deck-on-posts-008:
  ultimate: 0.6306
  sections: {s1: {shape: I, fabrication: rolled, class: 1, h: 171 mm, b: 171 mm, t_w: 7.12 mm, t_f: 12.2 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 131 mm, b: 65.5 mm, t_w: 3.97 mm, t_f: 5.04 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 129 mm, t: 5.6 mm}}
  nodes: {a: [0 m, 0 m], b: [18.8 m, 0 m], r1: {member: rib, x: 4.7 m}, r2: {member: rib, x: 9.4 m},
    r3: {member: rib, x: 14.1 m}, d0: [0 m, 4.95 m], d1: [4.7 m, 4.95 m], d2: [9.4 m, 4.95 m], d3: [14.1 m, 4.95 m],
    d4: [18.8 m, 4.95 m]}
  members: {rib: {from: a, to: b, section: s1, bending_axis: z, shape: parabola, rise: 3.35 m},
    deck0: {from: d0, to: d1, section: s2}, deck1: {from: d1, to: d2, section: s2},
    deck2: {from: d2, to: d3, section: s2}, deck3: {from: d3, to: d4, section: s2},
    post1: {from: r1, to: d1, section: s3, hinges: [start, end]},
    post2: {from: r2, to: d2, section: s3, hinges: [start, end]},
    post3: {from: r3, to: d3, section: s3, hinges: [start, end]}}
  supports: {a: pinned, b: pinned, d0: pinned, d4: roller}
  loads: [{node: d1, F_z: -86.3 kN}, {node: d2, F_z: -86.3 kN}, {node: d3, F_z: -86.3 kN}]
deck-on-posts-030:
  ultimate: 0.5369
  sections: {s1: {shape: I, fabrication: rolled, class: 2, h: 137 mm, b: 68.5 mm, t_w: 4.15 mm, t_f: 5.27 mm},
    s2: {shape: I, fabrication: rolled, class: 2, h: 100 mm, b: 50 mm, t_w: 3.03 mm, t_f: 3.85 mm},
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 170 mm, t: 8.6 mm}}
  nodes: {a: [0 m, 0 m], b: [24 m, 0 m], r1: {member: rib, x: 4.8 m}, r2: {member: rib, x: 9.6 m},
    r3: {member: rib, x: 14.4 m}, r4: {member: rib, x: 19.2 m}, d0: [0 m, 6.82 m], d1: [4.8 m, 6.82 m],
    d2: [9.6 m, 6.82 m], d3: [14.4 m, 6.82 m], d4: [19.2 m, 6.82 m], d5: [24 m, 6.82 m]}
  members: {rib: {from: a, to: b, section: s1, shape: parabola, rise: 5.92 m}, deck0: {from: d0, to: d1, section: s2},
    deck1: {from: d1, to: d2, section: s2}, deck2: {from: d2, to: d3, section: s2},
    deck3: {from: d3, to: d4, section: s2}, deck4: {from: d4, to: d5, section: s2},
    post1: {from: r1, to: d1, section: s3, hinges: [start, end]},
    post2: {from: r2, to: d2, section: s3, hinges: [start, end]},
    post3: {from: r3, to: d3, section: s3, hinges: [start, end]},
    post4: {from: r4, to: d4, section: s3, hinges: [start, end]}}
  supports: {a: fixed, b: fixed, d0: pinned, d5: roller}
  loads: [{node: d1, F_z: -38.3 kN}, {node: d2, F_z: -38.3 kN}, {node: d3, F_z: -38.3 kN}, {node: d4, F_z: -38.3 kN}]
tension-bracing-034:
  ultimate: 1.052
  sections:
    s1: {shape: I, fabrication: rolled, class: 1, h: 173 mm, b: 173 mm, t_w: 7.21 mm, t_f: 12.4 mm}
    s2: {shape: I, fabrication: rolled, class: 2, h: 225 mm, b: 112 mm, t_w: 6.82 mm, t_f: 8.65 mm}
    s3: {shape: tube, fabrication: hot-finished, class: 1, d: 11.5 mm, t: 2.31 mm}
  nodes:
    n0_0: [0 m, 0 m]
    n0_1: [0 m, 4 m]
    n0_2: [0 m, 8 m]
    n1_0: [5 m, 0 m]
    n1_1: [5 m, 4 m]
    n1_2: [5 m, 8 m]
  members:
    column0_0: {from: n0_0, to: n0_1, section: s1, bending_axis: z}
    column0_1: {from: n0_1, to: n0_2, section: s1, bending_axis: z}
    column1_0: {from: n1_0, to: n1_1, section: s1, bending_axis: z}
    column1_1: {from: n1_1, to: n1_2, section: s1, bending_axis: z}
    beam0_1:
      from: n0_1
      to: n1_1
      section: s2
      hinges: [start, end]
    beam0_2:
      from: n0_2
      to: n1_2
      section: s2
      hinges: [start, end]
    tie0a: {from: n0_0, to: n1_1, section: s3, tension_only: true}
    tie0b: {from: n1_0, to: n0_1, section: s3, tension_only: true}
    tie1a: {from: n0_1, to: n1_2, section: s3, tension_only: true}
    tie1b: {from: n1_1, to: n0_2, section: s3, tension_only: true}
  supports: {n0_0: pinned, n1_0: pinned}
  loads:
  - {member: beam0_1, q_z: -4.76 kN/m}
  - {member: beam0_2, q_z: -4.76 kN/m}
  - {node: n0_1, F_z: -325 kN}
  - {node: n1_1, F_z: -325 kN}
  - {node: n0_2, F_z: -325 kN}
  - {node: n1_2, F_z: -325 kN}
