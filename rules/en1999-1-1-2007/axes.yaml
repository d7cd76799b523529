title: Classes and resistances for each axis of the section
defaults: {clause: 6.2.5, source: clausework, evidence: secondary}

rules:
  M_Rd_about_y:
    title: Resistance in bending about y
    like: M_Rd
    with: {axis: y_axis}
    examples: [{given: {axis: z, fabrication: extruded, section_class: 2, W_pl_y: 110 cm3, f_o: 200 MPa}, expect: 20.0 kNm}]
  M_Rd_about_z:
    title: Resistance in bending about z
    like: M_Rd
    with: {axis: z_axis}
    examples: [{given: {axis: y, fabrication: extruded, section_class: 3, W_el_z: 55 cm3, f_o: 200 MPa}, expect: 10.0 kNm}]
  M_y_Rk:
    title: Characteristic moment resistance about y
    unit: kNm
    formula: M_Rk_about_y
    examples: [{given: {axis: z, fabrication: extruded, W_eff_y: 80 cm3, f_o: 200 MPa}, expect: 16.0 kNm}]
  M_z_Rk:
    title: Characteristic moment resistance about z
    unit: kNm
    formula: M_Rk_about_z
    examples: [{given: {axis: y, fabrication: extruded, W_eff_z: 30 cm3, f_o: 200 MPa}, expect: 6.00 kNm}]

  # The model's own A_v is for shear in the plane.
  A_v_about_y: {title: Shear area of the shape in bending about y, like: A_v, with: {axis: y_axis}, input: none}
  A_v_about_z: {title: Shear area of the shape in bending about z, like: A_v, with: {axis: z_axis}, input: none}
  A_v_along_y: {title: Shear area along y, clause: 6.2.6, unit: mm2, table: {rows_by: axis, rows: {y: A_v_about_z, z: A_v}}}
  A_v_along_z: {title: Shear area along z, clause: 6.2.6, unit: mm2, table: {rows_by: axis, rows: {y: A_v, z: A_v_about_y}}}
  V_Rd_along_y:
    title: Shear resistance along y
    like: V_Rd
    with: {axis: z_axis, A_v: A_v_along_y}
    examples: [{given: {axis: y, shape: I, longitudinal_welds: false, cross_welded: false, b: 100 mm, t_f: 10 mm, f_o: 160 MPa}, expect: 134.4 kN}]
  V_Rd_along_z:
    title: Shear resistance along z
    like: V_Rd
    with: {axis: y_axis, A_v: A_v_along_z}
    examples: [{given: {axis: z, shape: I, longitudinal_welds: false, cross_welded: false, h_side: 180 mm, t_w: 6 mm, f_o: 160 MPa}, expect: 90.70 kN}]
