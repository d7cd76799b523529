title: Classes and resistances for each axis of the section
defaults: {clause: "6.2", source: clausework, evidence: secondary}

# A name that stands for itself is not copied: the analysis, the axial force and the partial factor hold for both axes.
rules:
  section_class_about_y:
    title: Class for bending about y
    like: section_class
    with: &member_y {<<: &y {axis: y_axis, M_I: M_y_I, EI: EI}, N_class: N_class}
    input: section.class
  section_class_about_z:
    title: Class for bending about z
    like: section_class
    with: &member_z {<<: &z {axis: z_axis, M_I: M_z_I, EI: EI}, N_class: N_class}
    input: section.class
  M_Rk_about_y: {like: M_Rk, with: *member_y}
  M_Rk_about_z: {like: M_Rk, with: *member_z}
  M_y_Rk:
    title: Characteristic moment resistance about y
    unit: kNm
    formula: M_Rk_about_y
    examples: [{given: {axis: z, section_class: 1, W_pl_y: 2000 cm3, f_y: 235 MPa}, expect: 470 kNm}]
  M_z_Rk:
    title: Characteristic moment resistance about z
    unit: kNm
    formula: M_Rk_about_z
    examples: [{given: {axis: y, section_class: 3, W_el_z: 200 cm3, f_y: 235 MPa}, expect: 47.0 kNm}]

  # The model's own A_v is for shear in the plane.
  A_v_about_y: {title: Shear area of the shape in bending about y, like: A_v, with: {axis: y_axis}, input: none}
  A_v_about_z: {title: Shear area of the shape in bending about z, like: A_v, with: {axis: z_axis}, input: none}
  A_v_along_y: {title: Shear area along y, clause: 6.2.6, unit: cm2, table: {rows_by: axis, rows: {y: A_v_about_z, z: A_v}}}
  A_v_along_z: {title: Shear area along z, clause: 6.2.6, unit: cm2, table: {rows_by: axis, rows: {y: A_v, z: A_v_about_y}}}
  V_pl_Rd_along_y:
    title: Plastic shear resistance along y
    like: V_pl_Rd
    with: {A_v: A_v_along_y}
    examples: [{given: {axis: y, shape: I, b: 200 mm, t_f: 16 mm, f_y: 235 MPa}, expect: 868.3 kN}]
  V_pl_Rd_along_z:
    title: Plastic shear resistance along z
    like: V_pl_Rd
    with: {A_v: A_v_along_z}
    examples: [{given: {axis: z, shape: I, fabrication: welded, h: 540 mm, t_f: 20 mm, t_w: 10 mm, f_y: 235 MPa}, expect: 814.1 kN}]
  V_bw_Rd_along_y:
    title: Shear buckling resistance along y
    like: V_bw_Rd
    with: {axis: z_axis}
    examples: [{given: {axis: y, shape: box, b: 1020 mm, t_w: 10 mm, t_f: 10 mm, f_y: 235 MPa}, expect: 1946.5 kN}]
  V_bw_Rd_along_z:
    title: Shear buckling resistance along z
    like: V_bw_Rd
    with: {axis: y_axis}
    examples: [{given: {axis: z, shape: I, h: 1040 mm, t_w: 10 mm, t_f: 20 mm, f_y: 235 MPa}, expect: 973.3 kN}]

  section_class_local_about_y:
    title: Class for bending about y under the section's own forces
    like: section_class_local
    with: &section_y {<<: *y, N_design: N_design, M_design: M_in_frame_about_y}
    input: section.class
  section_class_local_about_z:
    title: Class for bending about z under the section's own forces
    like: section_class_local
    with: &section_z {<<: *z, N_design: N_design, M_design: M_in_frame_about_z}
    input: section.class
  M_N_Rd_about_y:
    title: Plastic moment resistance about y that the axial force and the shear along z leave
    like: M_N_Rd
    with: {<<: *section_y, V_design: V_in_frame_along_z, V_pl_Rd: V_pl_Rd_along_z, A_v: A_v_along_z, gamma_M_section: gamma_M_section}
    examples: [{given: {axis: z, shape: I, M_V_Rd: 100 kNm, n_pl: 0.7, a_pl: 0.4}, expect: 37.5 kNm}]
  M_N_Rd_about_z:
    title: Plastic moment resistance about z that the axial force and the shear along y leave
    like: M_N_Rd
    with: {<<: *section_z, V_design: V_in_frame_along_y, V_pl_Rd: V_pl_Rd_along_y, A_v: A_v_along_y, gamma_M_section: gamma_M_section}
    examples: [{given: {axis: y, shape: I, M_V_Rd: 100 kNm, n_pl: 0.7, a_pl: 0.4}, expect: 75.0 kNm}]
