title: Resistances for each axis of the section
defaults: {clause: "Part 1, 7.5", source: clausework, evidence: secondary}

rules:
  EA_large: {formula: EA_d, examples: [{given: {EA: 110 MN}, expect: 100 MN}]}
  EI_large: {formula: EI_d, examples: [{given: {EI: 11 MNm2}, expect: 10.0 MNm2}]}

  M_pl_d_about_y:
    title: Design moment resistance about y
    like: M_pl_d
    with: {axis: y_axis}
    examples: [{given: {axis: z, plastic: false, W_el_y: 110 cm3, f_y_k: 240 MPa}, expect: 24.0 kNm}]
  M_pl_d_about_z:
    title: Design moment resistance about z
    like: M_pl_d
    with: {axis: z_axis}
    examples: [{given: {axis: y, plastic: true, W_pl_z: 66 cm3, W_el_z: 44 cm3, f_y_k: 240 MPa}, expect: 12.0 kNm}]

  # The model's own A_v is for shear in the plane.
  A_v_about_y: {title: Shear area of the shape in bending about y, like: A_v, with: {axis: y_axis}, input: none}
  A_v_about_z: {title: Shear area of the shape in bending about z, like: A_v, with: {axis: z_axis}, input: none}
  A_v_along_y: {title: Shear area along y, unit: cm2, table: {rows_by: axis, rows: {y: A_v_about_z, z: A_v}}}
  A_v_along_z: {title: Shear area along z, unit: cm2, table: {rows_by: axis, rows: {y: A_v, z: A_v_about_y}}}
  V_pl_d_along_y:
    title: Design shear resistance along y
    like: V_pl_d
    with: {A_v: A_v_along_y}
    examples: [{given: {axis: y, shape: I, plastic: true, b: 150 mm, t_f: 10 mm, f_y_k: 240 MPa}, expect: 377.9 kN}]
  V_pl_d_along_z:
    title: Design shear resistance along z
    like: V_pl_d
    with: {A_v: A_v_along_z}
    examples: [{given: {axis: z, shape: I, h: 80 mm, t_f: 5.2 mm, t_w: 3.8 mm, f_y_k: 240 MPa}, expect: 35.81 kN}]
